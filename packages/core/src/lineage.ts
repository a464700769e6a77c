/** What every loaded copy of core shares. `new Lineage()` gives an empty object. */
export interface Lineage {
  new (): object;
  /** Set once class-transformer has been taught to copy dates. */
  isCopyable?: boolean;
}

const KEY = Symbol.for('fuzzy-date.lineage');

/**
 * The static parent of each copy's `FuzzyDate`. Hosts look for a class's metadata along that chain,
 * so what an adapter registers here holds for ESM and CommonJS values alike.
 */
export const Lineage = ((globalThis as Record<symbol, unknown>)[KEY] ??= function () {
  return {};
}) as Lineage;
