/** Runs a probe at set-up, so that a host that has changed gives one clear error and no wrong answer. */
export function prove(point: string, probe: () => unknown): void {
  let cause: unknown;
  try {
    if (probe()) return;
  } catch (error) {
    cause = error;
  }
  throw new Error(
    `@fuzzy-date/nestjs relies on ${point}, which the installed version has changed. Upgrade @fuzzy-date/nestjs, or go back to the version that worked.`,
    { cause },
  );
}
