const TRAITS = Symbol.for('fuzzy-date.nestjs.pipe');

/** What set-up needs to know of one of our pipes. */
export interface PipeTraits {
  reads: 'date' | 'filter';
  optional: boolean;
}

/** @param pipe An instance, or the prototype of a class. */
export function setTraits(pipe: object, traits: Partial<PipeTraits>): void {
  Object.defineProperty(pipe, TRAITS, { value: { ...traitsOf(pipe), ...traits } });
}

/** Undefined for a pipe, class or instance, that is not ours. */
export function traitsOf(pipe: unknown): PipeTraits | undefined {
  const own = (owner: unknown) => (owner as { [TRAITS]?: PipeTraits } | undefined)?.[TRAITS];
  return own(pipe) ?? own((pipe as { prototype?: unknown } | undefined)?.prototype);
}

/** Those of the first pipe that is ours. */
export const traitsAmong = (pipes: unknown[]) => pipes.map(traitsOf).find(Boolean);
