import { fail } from './issue.js';

const NAMES = ['min', 'max', 'notFuture', 'precisions', 'allowFlags', 'parse', 'messages'];

/** class-validator's own option, which an adapter may pass on with ours. */
const HOST_NAMES = ['message'];

/** Options are checked on every read, so each harmless name is examined once. */
const harmless = new Set<string>();

const fold = (name: string) => name.toLowerCase().replace(/[-_ ]/g, '');

/** Takes folded names. */
function isNearMiss(given: string, name: string): boolean {
  if (given.startsWith(name) && /^(s|r|date|year|imum)?$/.test(given.slice(name.length))) {
    return true;
  }
  let at = 0;
  while (at < name.length && given[at] === name[at]) at++;
  const matchAfter = (inGiven: number, inName: number) =>
    given.slice(at + inGiven) === name.slice(at + inName);
  if (given[at] === name[at + 1] && given[at + 1] === name[at] && matchAfter(2, 2)) return true;
  // One letter away from a short name is often another word: "main", "map", "sparse".
  return name.length > 5 && (matchAfter(1, 1) || matchAfter(0, 1) || matchAfter(1, 0));
}

/** Other keys pass, since an adapter hands on its options whole. */
export function checkOptionNames(options: object, ownNames?: readonly string[]): void {
  for (const key in options) {
    if (!ownNames && (harmless.has(key) || HOST_NAMES.includes(key))) continue;
    const names = [...NAMES, ...(ownNames ?? [])];
    const meant = !names.includes(key) && names.find((name) => isNearMiss(fold(key), fold(name)));
    if (meant) fail('invalid_option', `option "${key}"`, `"${meant}"`);
    if (!ownNames) harmless.add(key);
  }
}
