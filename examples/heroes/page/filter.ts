import { safeParseText } from '@fuzzy-date/parser';
import { formatter } from './display.js';
import { byId } from './dom.js';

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
  const result = safeParseText(byId<HTMLInputElement>('filter-text').value, {
    locale: formatter.locale,
  });
  const issue = result.ok || result.issue.code === 'empty' ? undefined : result.issue;
  const note = byId('filter-note');
  note.className = issue ? 'error' : '';
  note.textContent =
    issue?.message ?? 'Those who certainly match are listed apart from those who only might.';
  if (!result.ok) return [{ title: 'Everyone', query: {} }];

  const [certain, possible] = RELATIONS[relation].map(
    (name) => `${name}:${result.value.toString()}`,
  ) as [string, string];
  const what = `${field} ${relation} ${formatter.asFuzzyDate(result.value)}`;
  return [
    { title: `Certainly ${what}`, query: { [field]: certain } },
    { title: `Possibly ${what}`, query: { [field]: possible, [`${field}Not`]: certain } },
  ];
}
