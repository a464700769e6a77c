import type { FuzzyDate } from '@fuzzy-date/core';
import { formatter } from './display.js';
import { byId } from './dom.js';
import { explain, readDate } from './read-date.js';

export interface Group {
  title: string;
  /** Its name in the line of counts. */
  short: string;
  query: Record<string, string>;
}

export interface Filter {
  groups: Group[];
  /** The days that were asked for. */
  period?: FuzzyDate;
}

const RELATIONS = {
  in: ['within', 'overlaps'],
  before: ['certainlyBefore', 'possiblyBefore'],
  after: ['certainlyAfter', 'possiblyAfter'],
} as const;

/** The lists that the filter asks for: everyone, or the certain matches, the possible and the rest. */
export function readFilter(): Filter {
  const field = byId<HTMLSelectElement>('filter-field').value;
  const relation = byId<HTMLSelectElement>('filter-relation').value as keyof typeof RELATIONS;
  const period = byId<HTMLInputElement>('filter-text');
  const result = readDate(period.value);
  byId('filter-note').replaceChildren(
    result.ok || result.issue.code === 'empty' ? '' : explain(result.issue, period),
  );
  const name = byId<HTMLInputElement>('filter-name').value.trim();
  const named = name && ` with “${name}” in the name`;
  if (!result.ok)
    return { groups: [{ title: `Everyone${named}`, short: 'in all', query: { name } }] };

  const [certain, possible] = RELATIONS[relation].map(
    (one) => `${one}:${result.value.toString()}`,
  ) as [string, string];
  const what = `${field} ${relation} ${formatter.asFuzzyDate(result.value)}${named}`;
  const groups: Group[] = [
    { title: `Certainly ${what}`, short: 'certainly', query: { name, [field]: certain } },
    {
      title: `Possibly ${what}`,
      short: 'possibly',
      query: { name, [field]: possible, [`${field}Not`]: certain },
    },
    { title: `Everyone else${named}`, short: 'other', query: { name, [`${field}Not`]: possible } },
  ];
  return { groups, period: result.value };
}
