import { checkNotBefore } from '@fuzzy-date/core';
import { type GivenDate, givenDate, type Hero, type HeroList } from './api.js';
import { formatter } from './display.js';
import { element } from './dom.js';
import { pager, type PagerOptions } from './pager.js';
import type { Timeline } from './timeline.js';

export interface TableOptions extends PagerOptions {
  timeline: Timeline;
  sort: string;
  onSort: (sort: string) => void;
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

function cell(label: string, text: string): HTMLElement {
  const node = element('td', {}, element('bdi', { lang: formatter.locale }, text));
  node.dataset.label = label;
  return node;
}

/** In the calendar that it was given in, with its own words below where they differ. */
function dateCell(label: string, { value, text, calendar }: GivenDate): HTMLElement {
  const shown = formatter.asFuzzyDate(value, null, { calendar });
  const node = cell(label, shown);
  if (calendar) node.title = `Gregorian: ${formatter.asFuzzyDate(value)}`;
  if (text && text !== shown)
    node.append(element('small', {}, element('q', {}, element('bdi', {}, text))));
  return node;
}

function row(hero: Hero, { timeline, onEdit }: TableOptions): HTMLElement {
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
    dateCell('Born', givenDate(hero, 'born')),
    dateCell('Died', givenDate(hero, 'died')),
    cell('Age', age),
    element(
      'td',
      { className: 'timeline' },
      timeline.track(hero, formatter.asLifeSpan(born, died)),
    ),
    element('td', { className: 'edit' }, edit),
  );
}

export function heroTable(list: HeroList, options: TableOptions): HTMLElement {
  const heading = element('h2', {}, `${options.title} (${list.total})`);
  if (!list.total)
    return element(
      'section',
      { className: 'card' },
      heading,
      element('p', {}, 'Nobody was found.'),
    );
  const header = element(
    'tr',
    {},
    sortHeader('name', 'Name', options),
    sortHeader('born', 'Born', options),
    sortHeader('died', 'Died', options),
    element('th', { scope: 'col', className: 'age' }, 'Age at death'),
    element(
      'th',
      { scope: 'col', className: 'timeline', ariaLabel: 'Timeline' },
      options.timeline.axis(),
    ),
    element('td', { className: 'edit' }),
  );
  const rows = list.items.map((hero) => row(hero, options));
  const table = element('table', {}, element('thead', {}, header), element('tbody', {}, ...rows));
  return element('section', { className: 'card' }, heading, table, pager(list, options));
}
