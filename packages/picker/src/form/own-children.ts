// The controls lie in the page's DOM, where its classes reach them. But a framework takes an
// element's children for its own: it replaces them with a new label, or finds too many of them when
// it hydrates.
import { element } from './dom.js';

const OWN_CHILD = 'data-fuzzy-date-part';

export function ownChild<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  slot: string,
  attributes?: Record<string, string>,
): HTMLElementTagNameMap[Tag] {
  return element(tag, { ...attributes, slot, [OWN_CHILD]: slot });
}

export const isOwn = (node: Node) => (node as Partial<Element>).hasAttribute?.(OWN_CHILD);
const pageChildren = (host: Node) => [...host.childNodes].filter((node) => !isOwn(node));

/** These are what frameworks walk and replace children by. Ours come first, so no sibling leads to them. */
export function hideOwnChildren(prototype: object): void {
  Object.defineProperties(prototype, {
    firstChild: {
      get(this: Node) {
        return pageChildren(this)[0] ?? null;
      },
    },
    lastChild: {
      get(this: Node) {
        return pageChildren(this).at(-1) ?? null;
      },
    },
    textContent: {
      get(this: Node) {
        const nodes = pageChildren(this).filter((node) => !(node instanceof Comment));
        return nodes.map((node) => node.textContent).join('');
      },
      set(this: Element, text: string | null) {
        for (const node of pageChildren(this)) node.remove();
        if (text !== null && text !== '') this.append(text);
      },
    },
  });
}

/**
 * Puts the children back, with the focus, whenever anything else removes them.
 * @param listChildren Its list may grow.
 * @returns What adds them at first. An element may not gain children before it is connected.
 */
export function keepChildren(host: HTMLElement, listChildren: () => HTMLElement[]): () => void {
  let focused: HTMLElement | undefined;
  const findFocus = () => (focused = listChildren().find((child) => child.matches(':focus')));
  host.addEventListener('focusin', findFocus);
  // Later, since removing the focused control may fire this too.
  host.addEventListener('focusout', () => setTimeout(findFocus));

  function attach(): void {
    const children = listChildren();
    // A clone, or HTML that was saved from a live page, has another element's.
    for (const child of [...host.children] as HTMLElement[])
      if (isOwn(child) && !children.includes(child)) child.remove();
    const missing = children.filter((child) => child.parentNode !== host);
    if (!missing.length) return;
    const lost = missing.find((child) => child === focused);
    // Each goes after its neighbour, so that none that is there has to move.
    for (const child of missing) {
      const before = children[children.indexOf(child) - 1];
      if (before) before.after(child);
      else host.prepend(child);
    }
    lost?.focus();
  }
  new MutationObserver(attach).observe(host, { childList: true });
  return attach;
}
