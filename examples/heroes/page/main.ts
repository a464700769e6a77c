import { type Hero, type HeroList, request } from './api.js';
import { setUpDisplay } from './display.js';
import { byId } from './dom.js';
import { openEditor } from './editor.js';
import { type Group, readFilter } from './filter.js';
import { heroTable, PAGE_SIZE } from './hero-table.js';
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
  return offset && !list.items.length ? loadList(query, offset - PAGE_SIZE) : [list, offset];
}

async function loadTable({ title, query }: Group, key: number): Promise<HTMLElement> {
  const [list, offset] = await loadList(query, offsets[key] ?? 0);
  return heroTable(list, {
    key,
    title,
    sort,
    offset,
    onEdit: edit,
    onSort(chosen) {
      sort = chosen;
      restart();
    },
    onPage(chosen) {
      offsets[key] = chosen;
      void refresh();
    },
  });
}

async function refresh(): Promise<void> {
  const thisRefresh = ++latestRefresh;
  try {
    const tables = await Promise.all(readFilter().map(loadTable));
    // An answer to an earlier keystroke can arrive after that to a later one.
    if (thisRefresh !== latestRefresh) return;
    const focusedId = document.activeElement?.id;
    byId('lists').replaceChildren(...tables);
    if (focusedId) document.getElementById(focusedId)?.focus();
    byId('failure').textContent = '';
  } catch (error) {
    byId('failure').textContent = (error as Error).message;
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
