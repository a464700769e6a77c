// drizzle-kit reads a table through `getTableConfig`, which takes the same list of columns as queries
// do. Only the call stack tells them apart.

const NAMES_ONLY = {
  // `callers`, `isTableConfigAsking`, the trap, `Object.values` and the function that called it.
  stackTraceLimit: 5,
  // Cheaper than the usual text, and it keeps source maps out.
  prepareStackTrace: (_: Error, sites: NodeJS.CallSite[]) =>
    sites.map((site) => site.getFunctionName()),
};

/** Not by assignment, which throws where the built-ins are frozen. */
function configure(settings: Record<keyof typeof NAMES_ONLY, unknown>): void {
  Reflect.set(Error, 'stackTraceLimit', settings.stackTraceLimit);
  Reflect.set(Error, 'prepareStackTrace', settings.prepareStackTrace);
}

/** The names of the nearest calling functions, innermost first. */
function callers(): unknown[] {
  const { stackTraceLimit, prepareStackTrace } = Error as unknown as typeof NAMES_ONLY;
  configure(NAMES_ONLY);
  try {
    const stack: unknown = new Error().stack;
    if (Array.isArray(stack)) return stack;
    return String(stack)
      .split('\n', NAMES_ONLY.stackTraceLimit + 1)
      .map((line) => /([\w$]+)(?: \(|@)/.exec(line)?.[1]);
  } finally {
    configure({ stackTraceLimit, prepareStackTrace });
  }
}

/**
 * Whether it is `getTableConfig` that lists a table's columns. Call it from the `ownKeys` trap.
 * @param bundledName Its name in this program, which a bundler or a minifier may have changed.
 */
export const isTableConfigAsking = (bundledName: string): boolean =>
  callers().some(
    (name, at, names) =>
      (/^getTableConfig\d*$/.test(String(name)) || name === bundledName) &&
      names[at - 1] === 'values',
  );
