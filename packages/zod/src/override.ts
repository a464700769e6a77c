/** Gives one schema methods of its own. Some versions of zod keep theirs on a prototype. */
export function override<Schema extends object>(
  schema: Schema,
  methods: Record<string, (...args: never[]) => unknown>,
): Schema {
  for (const [name, value] of Object.entries(methods))
    Object.defineProperty(schema, name, { value, configurable: true, writable: true });
  return schema;
}
