import type { HeroList } from './api.js';
import { element } from './dom.js';

export const PAGE_SIZE = 15;

export const lastOffset = (total: number) =>
  Math.max(0, Math.ceil(total / PAGE_SIZE) - 1) * PAGE_SIZE;

export const describePage = ({ items, total }: HeroList, offset: number) =>
  total ? `${offset + 1}–${offset + items.length} of ${total}` : 'nobody';

export function pager(list: HeroList, { key, title, offset, onPage }: PagerOptions): HTMLElement {
  const last = lastOffset(list.total);
  function turn(name: string, text: string, to: number): HTMLElement {
    // A disabled button would drop the focus on reaching the first or last page.
    const isOff = to === offset || to < 0 || to > last;
    const onclick = () => isOff || onPage(to);
    return element(
      'button',
      { id: `${name}-${key}`, ariaLabel: name, title: name, ariaDisabled: String(isOff), onclick },
      text,
    );
  }
  return element(
    'nav',
    { className: 'pager', ariaLabel: `Pages: ${title}`, hidden: !last },
    turn('First', '«', 0),
    turn('Previous', '‹', offset - PAGE_SIZE),
    element('span', {}, describePage(list, offset)),
    turn('Next', '›', offset + PAGE_SIZE),
    turn('Last', '»', last),
  );
}

export interface PagerOptions {
  /** Makes the ids of this list's buttons, by which the focus finds them again. */
  key: number;
  title: string;
  offset: number;
  onPage: (offset: number) => void;
}
