type Method = (this: unknown, ...args: unknown[]) => unknown;

/** How engines and compilers refuse to read a `#private` member, which no copy has. */
const NO_PRIVATE = /(read|get|access)\b.* private (member|field|method)|Receiver must be/;

function orOnOriginal(member: Method, original: object, key: string, isGetter: boolean): Method {
  return function (...args) {
    try {
      return member.apply(this, args);
    } catch (error) {
      if (!(error instanceof TypeError && NO_PRIVATE.test(error.message))) throw error;
      // Read anew, since the original may be such a copy itself.
      const found: unknown = Reflect.get(original, key);
      return isGetter ? found : (found as Method).apply(original, args);
    }
  };
}

/** An object of the class of `original` that has `fields`, so that `@Exclude` still holds for it. */
export function copyInstance(original: object, fields: object): object {
  let owner = Object.getPrototypeOf(original) as object | null;
  if (owner === Object.prototype) return fields;
  const copy = Object.create(owner, Object.getOwnPropertyDescriptors(fields)) as object;
  const seen = new Set(['constructor', ...Object.keys(fields)]);
  for (; owner && owner !== Object.prototype; owner = Object.getPrototypeOf(owner) as object) {
    for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (seen.has(key)) continue;
      seen.add(key);
      const slot = 'get' in descriptor ? 'get' : 'value';
      const member: unknown = Reflect.get(descriptor, slot);
      if (typeof member !== 'function') continue;
      const guarded = orOnOriginal(member as Method, original, key, slot === 'get');
      Object.defineProperty(copy, key, { ...descriptor, enumerable: false, [slot]: guarded });
    }
  }
  return copy;
}
