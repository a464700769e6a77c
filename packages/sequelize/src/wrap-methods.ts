// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each wrapper types its own arguments
export type Method = (this: any, ...args: any[]) => unknown;

/** For each method's name, a function from the method to its replacement. */
export type Wrappers = Record<string, (original: Method) => Method>;

/** Wraps methods on `target` alone, inherited ones too. Returns a function that undoes it. */
export function wrapMethods(target: object, wrappers: Wrappers): () => void {
  const methods = target as Record<string, Method>;
  const undoSteps = Object.entries(wrappers).map(([name, wrap]) => {
    const own = Object.getOwnPropertyDescriptor(target, name);
    const wrapper = wrap(methods[name] as Method);
    Object.defineProperty(target, name, { value: wrapper, configurable: true, writable: true });
    return () => {
      // Someone who wrapped it since still calls ours, which is idle with nothing attached.
      if (methods[name] !== wrapper) return;
      if (own) Object.defineProperty(target, name, own);
      else delete methods[name];
    };
  });
  return () => undoSteps.forEach((undo) => undo());
}
