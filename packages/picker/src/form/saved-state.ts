// What a browser keeps for Back and reload.

interface SavedState {
  /** The page's value at the time. */
  given: string;
  draft: unknown;
}

export const writeState = (state: SavedState): string => JSON.stringify(state);

/** The user's entry, unless the page has since been given a newer value. */
export function readState(state: unknown, given: string): unknown {
  try {
    const saved = JSON.parse(state as string) as SavedState;
    return saved.given === given ? saved.draft : undefined;
  } catch {
    return undefined;
  }
}
