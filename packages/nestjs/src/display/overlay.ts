type Fields = Record<string | symbol, unknown>;

/**
 * `original` with the own properties of `extra` laid over it; `original` is not changed. A copy of
 * an instance would lack its `#private` fields, so an instance gets a proxy.
 */
export function overlay(original: object, extra: object): object {
  const prototype = Object.getPrototypeOf(original) as object | null;
  if (Array.isArray(original) || prototype === Object.prototype || prototype === null) {
    const copy = Array.isArray(original) ? [...(original as unknown[])] : { ...original };
    return Object.defineProperties(copy, Object.getOwnPropertyDescriptors(extra));
  }
  const owner = (key: string | symbol) => (Object.hasOwn(extra, key) ? extra : original) as Fields;
  // The target is a dummy, since a proxy may not differ from a frozen one.
  return new Proxy(
    {},
    {
      get(_, key) {
        const value = owner(key)[key];
        const isMethod = typeof value === 'function' && key !== 'constructor';
        return isMethod ? (value.bind(original) as unknown) : value;
      },
      set: (_, key, value) => Reflect.set(owner(key), key, value),
      has: (_, key) => key in owner(key),
      deleteProperty: (_, key) => Reflect.deleteProperty(owner(key), key),
      ownKeys: () => [...new Set([...Reflect.ownKeys(original), ...Reflect.ownKeys(extra)])],
      getOwnPropertyDescriptor(_, key) {
        const descriptor = Object.getOwnPropertyDescriptor(owner(key), key);
        return descriptor && { ...descriptor, configurable: true };
      },
      getPrototypeOf: () => prototype,
    },
  );
}
