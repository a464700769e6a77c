import { checkNotBefore } from '@fuzzy-date/core';
import type { Hero, HeroList } from './api.js';
import { formatter } from './display.js';
import { element } from './dom.js';
import { timelineFor } from './timeline.js';

export const PAGE_SIZE = 15;

export interface TableOptions {
  /** Makes the ids of this table's buttons, by which the focus finds them again. */
  key: number;
  title: string;
  sort: string;
  offset: number;
  onSort: (sort: string) => void;
  onPage: (offset: number) => void;
  onEdit: (hero: Hero) => void;
}

function sortHeader(field: string, text: string, { key, sort, onSort }: TableOptions): HTMLElement {
  const ariaSort = sort === field ? 'ascending' : sort === `-${field}` ? 'descending' : null;
  const onclick = () => onSort(sort === field ? `-${field}` : field);
  return element(
    'th',
    { scope: 'col', ariaSort },
    element('button', { id: `sort-${field}-${key}`, className: 'plain', onclick }, text),
  );
}

function dateCell(label: string, text: string): HTMLElement {
  const cell = element('td', {}, element('bdi', { lang: formatter.locale }, text));
  cell.dataset.label = label;
  return cell;
}

function row(
  hero: Hero,
  timeline: ReturnType<typeof timelineFor>,
  { onEdit }: TableOptions,
): HTMLElement {
  const { id, name, born, died } = hero;
  // Another program that shares the table may have stored a death before the birth.
  const age = checkNotBefore(died, born, 'born') ? '?' : formatter.asAge(born, died);
  const edit = element(
    'button',
    {
      id: `edit-${id}`,
      className: 'plain',
      ariaLabel: `Edit ${name}`,
      onclick: () => onEdit(hero),
    },
    'Edit',
  );
  return element(
    'tr',
    {},
    element('th', { scope: 'row' }, name),
    dateCell('Born', formatter.asFuzzyDate(born)),
    dateCell('Died', formatter.asFuzzyDate(died)),
    dateCell('Age', age),
    element(
      'td',
      { className: 'timeline' },
      timeline.track(hero, formatter.asLifeSpan(born, died)),
    ),
    element('td', { className: 'edit' }, edit),
  );
}

function pager({ items, total }: HeroList, { key, offset, onPage }: TableOptions): HTMLElement {
  const turn = (text: string, to: number) =>
    element(
      'button',
      { id: `${text}-${key}`, disabled: to < 0 || to >= total, onclick: () => onPage(to) },
      text,
    );
  const place = element('span', {}, `${offset + 1}–${offset + items.length} of ${total}`);
  return element(
    'div',
    { className: 'pager', hidden: total <= PAGE_SIZE },
    place,
    turn('Previous', offset - PAGE_SIZE),
    turn('Next', offset + PAGE_SIZE),
  );
}

export function heroTable(list: HeroList, options: TableOptions): HTMLElement {
  const heading = element('h2', {}, `${options.title} (${list.total})`);
  if (!list.total)
    return element('section', { className: 'card' }, heading, element('p', {}, 'Nobody.'));
  const timeline = timelineFor(list.items);
  const header = element(
    'tr',
    {},
    sortHeader('name', 'Name', options),
    sortHeader('born', 'Born', options),
    sortHeader('died', 'Died', options),
    element('th', { scope: 'col', className: 'age' }, 'Age at death'),
    element('th', { scope: 'col', className: 'timeline', ariaLabel: 'Timeline' }, timeline.axis),
    element('td', { className: 'edit' }),
  );
  const rows = list.items.map((hero) => row(hero, timeline, options));
  const table = element('table', {}, element('thead', {}, header), element('tbody', {}, ...rows));
  return element('section', { className: 'card' }, heading, table, pager(list, options));
}
