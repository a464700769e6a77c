import type { FuzzyDate } from '@fuzzy-date/core';
import { type Hero, type HeroList, request } from './api.js';
import { setUpDisplay } from './display.js';
import { byId, element } from './dom.js';
import { openEditor } from './editor.js';
import { setUpExamples } from './examples.js';
import { type Group, readFilter } from './filter.js';
import { keepingFocus } from './focus.js';
import { heroTable } from './hero-table.js';
import { describePage, lastOffset, PAGE_SIZE } from './pager.js';
import { showReading } from './text-reader.js';
import { timelineFor } from './timeline.js';

let sort = '-born';
/** One for each list on the page. */
let offsets: number[] = [];
let latestRefresh = 0;

function edit(hero?: Hero): void {
  openEditor(hero, (summary) => {
    byId('status').textContent = summary;
    void refresh();
  });
}

interface Page {
  group: Group;
  list: HeroList;
  offset: number;
}

async function loadPage(group: Group, offset: number): Promise<Page> {
  const parameters = new URLSearchParams({
    ...group.query,
    sort,
    limit: String(PAGE_SIZE),
    offset: String(offset),
  });
  const list = await request<HeroList>('GET', `heroes?${parameters}`);
  // The last row of the last page may just have been deleted.
  const last = lastOffset(list.total);
  return offset > last ? loadPage(group, last) : { group, list, offset };
}

/** The pager is below its list, so a new page has to be shown from its top. */
async function turnPage(key: number, offset: number): Promise<void> {
  offsets[key] = offset;
  await refresh();
  const list = byId('lists').children[key];
  if (list && list.getBoundingClientRect().top < 0) list.scrollIntoView();
}

function onSort(chosen: string): void {
  sort = chosen;
  restart();
}

function show(pages: Page[], period?: FuzzyDate): void {
  const timeline = timelineFor(
    pages.flatMap(({ list }) => list.items),
    period,
  );
  const tables = pages.map(({ group: { title }, list, offset }, key) => {
    const onPage = (chosen: number) => void turnPage(key, chosen);
    return heroTable(list, { key, title, timeline, sort, offset, onEdit: edit, onSort, onPage });
  });
  keepingFocus(() => byId('lists').replaceChildren(...tables));
  byId('found').replaceChildren(
    ...pages.map(({ group, list, offset }) =>
      element(
        'span',
        {},
        element('strong', {}, String(list.total)),
        ` ${group.short} `,
        element('span', { className: 'unseen' }, `(${describePage(list, offset)}).`),
      ),
    ),
  );
}

async function refresh(): Promise<void> {
  const thisRefresh = ++latestRefresh;
  try {
    const { groups, period } = readFilter();
    const pages = await Promise.all(groups.map((group, key) => loadPage(group, offsets[key] ?? 0)));
    // An answer to an earlier keystroke can arrive after that to a later one.
    if (thisRefresh !== latestRefresh) return;
    offsets = pages.map(({ offset }) => offset);
    show(pages, period);
    byId('failure').textContent = '';
  } catch (error) {
    if (thisRefresh === latestRefresh) byId('failure').textContent = (error as Error).message;
  }
}

function restart(): void {
  offsets = [];
  void refresh();
}

setUpDisplay(() => {
  showReading();
  void refresh();
});
byId('text').oninput = showReading;
byId('filter').oninput = restart;
byId('filter').onsubmit = (event) => event.preventDefault();
byId('add').onclick = () => edit();
// On a phone it starts folded, which leaves the first screen to the people.
byId<HTMLDetailsElement>('reader').open = matchMedia('(width >= 48rem)').matches;
setUpExamples();
showReading();
restart();
