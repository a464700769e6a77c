import { formatter } from './display.js';
import { byId } from './dom.js';
import { explain, readDate } from './read-date.js';

export interface Group {
  title: string;
  query: Record<string, string>;
}

const RELATIONS = {
  in: ['within', 'overlaps'],
  before: ['certainlyBefore', 'possiblyBefore'],
  after: ['certainlyAfter', 'possiblyAfter'],
} as const;

/** The lists that the filter asks for: everyone, or the certain and the merely possible matches. */
export function readFilter(): Group[] {
  const field = byId<HTMLSelectElement>('filter-field').value;
  const relation = byId<HTMLSelectElement>('filter-relation').value as keyof typeof RELATIONS;
  const period = byId<HTMLInputElement>('filter-text');
  const result = readDate(period.value);
  byId('filter-note').replaceChildren(
    result.ok || result.issue.code === 'empty'
      ? 'Those who certainly match are listed apart from those who only might.'
      : explain(result.issue, period),
  );
  const name = byId<HTMLInputElement>('filter-name').value.trim();
  const named = name && ` with “${name}” in the name`;
  if (!result.ok) return [{ title: `Everyone${named}`, query: { name } }];

  const [certain, possible] = RELATIONS[relation].map(
    (one) => `${one}:${result.value.toString()}`,
  ) as [string, string];
  const what = `${field} ${relation} ${formatter.asFuzzyDate(result.value)}${named}`;
  return [
    { title: `Certainly ${what}`, query: { name, [field]: certain } },
    { title: `Possibly ${what}`, query: { name, [field]: possible, [`${field}Not`]: certain } },
  ];
}
