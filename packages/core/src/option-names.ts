import { fail } from './issue.js';

const NAMES = ['min', 'max', 'notFuture', 'precisions', 'allowFlags', 'parse', 'messages'];

/**
 * Options are checked on every read, so each harmless name is examined once. `message` is an option
 * of class-validator and zod, which callers pass on with ours.
 */
const harmless = new Set([...NAMES, 'message']);

const fold = (name: string) => name.toLowerCase().replace(/[-_ ]/g, '');

/** Takes folded names. */
function isNearMiss(given: string, name: string): boolean {
  let at = 0;
  while (name[at] && given[at] === name[at]) at++;
  const matchAfter = (inGiven: number, inName: number) =>
    given.slice(at + inGiven) === name.slice(at + inName);
  return (
    (!name[at] && /^(s|r|date|year|imum)?$/.test(given.slice(at))) ||
    (given[at] === name[at + 1] && given[at + 1] === name[at] && matchAfter(2, 2)) ||
    // One letter away from a short name is often another word: "main", "map", "sparse".
    (name.length > 5 && (matchAfter(1, 1) || matchAfter(0, 1) || matchAfter(1, 0)))
  );
}

/** Other keys pass, since an adapter hands on its options whole. */
export function checkOptionNames(options: object, names = NAMES, passed = harmless): void {
  for (const key in options) {
    // The commonest first, since a comparison costs less than a look-up.
    if (key === 'min' || key === 'max' || key === 'notFuture' || passed.has(key)) continue;
    const meant = names.find((name) => isNearMiss(fold(key), fold(name)));
    if (meant) fail('invalid_option', `option "${key}"`, `"${meant}"`);
    passed.add(key);
  }
}

/** As `checkOptionNames`, for an adapter that has further options. */
export function checkAdapterOptionNames(options: object, ownNames: readonly string[]): void {
  const names = [...NAMES, ...ownNames];
  checkOptionNames(options, names, new Set([...names, 'message']));
}
