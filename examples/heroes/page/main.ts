import { type Hero, type HeroList, request } from './api.js';
import { setUpDisplay } from './display.js';
import { byId } from './dom.js';
import { openEditor } from './editor.js';
import { type Group, readFilter } from './filter.js';
import { keepingFocus } from './focus.js';
import { heroTable } from './hero-table.js';
import { describePage, lastOffset, PAGE_SIZE } from './pager.js';
import { showReading } from './text-reader.js';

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

async function loadList(
  query: Record<string, string>,
  offset: number,
): Promise<[HeroList, number]> {
  const parameters = new URLSearchParams({
    ...query,
    sort,
    limit: String(PAGE_SIZE),
    offset: String(offset),
  });
  const list = await request<HeroList>('GET', `heroes?${parameters}`);
  // The last row of the last page may just have been deleted.
  const last = lastOffset(list.total);
  return offset > last ? loadList(query, last) : [list, offset];
}

/** The pager stays in view while a list scrolls, so a new page has to be shown from its top. */
async function turnPage(key: number, offset: number): Promise<void> {
  offsets[key] = offset;
  await refresh();
  const list = byId('lists').children[key];
  if (list && list.getBoundingClientRect().top < 0) list.scrollIntoView();
}

async function loadTable({ title, query }: Group, key: number) {
  const [list, offset] = await loadList(query, offsets[key] ?? 0);
  const table = heroTable(list, {
    key,
    title,
    sort,
    offset,
    onEdit: edit,
    onSort(chosen) {
      sort = chosen;
      restart();
    },
    onPage: (chosen) => void turnPage(key, chosen),
  });
  return { table, offset, summary: `${title}: ${describePage(list, offset)}.` };
}

async function refresh(): Promise<void> {
  const thisRefresh = ++latestRefresh;
  try {
    const lists = await Promise.all(readFilter().map(loadTable));
    // An answer to an earlier keystroke can arrive after that to a later one.
    if (thisRefresh !== latestRefresh) return;
    offsets = lists.map(({ offset }) => offset);
    keepingFocus(() => byId('lists').replaceChildren(...lists.map(({ table }) => table)));
    byId('found').textContent = lists.map(({ summary }) => summary).join(' ');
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
showReading();
restart();
