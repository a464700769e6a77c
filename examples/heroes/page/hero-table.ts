import { julian } from '@fuzzy-date/calendars';
import { checkNotBefore, FuzzyDate } from '@fuzzy-date/core';
import type { Hero, HeroList } from './api.js';
import { formatter } from './display.js';
import { element } from './dom.js';
import { pager, type PagerOptions } from './pager.js';
import { timelineFor } from './timeline.js';

const BRITISH_REFORM = '1752-09-14';

export interface TableOptions extends PagerOptions {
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

function cell(label: string, text: string, note?: string): HTMLElement {
  const lang = formatter.locale;
  const node = element('td', {}, element('bdi', { lang }, text));
  if (note) node.append(element('small', {}, element('bdi', { lang }, note)));
  node.dataset.label = label;
  return node;
}

/** Books quote an early day or month in the Julian calendar, so that stands below it. */
function dateCell(label: string, text: string | null): HTMLElement {
  const isEarly =
    text && /\d-\d/.test(text) && FuzzyDate.from(text).certainlyBefore(BRITISH_REFORM);
  const note = isEarly ? formatter.asFuzzyDate(text, null, { calendar: julian }) : undefined;
  return cell(label, formatter.asFuzzyDate(text), note);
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
    dateCell('Born', born),
    dateCell('Died', died),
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
