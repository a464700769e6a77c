/** Strings among the children become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

export function button(
  part: string,
  onClick: () => void,
  ...children: (Node | string)[]
): HTMLButtonElement {
  const node = element('button', { type: 'button', part }, ...children);
  node.addEventListener('click', onClick);
  return node;
}

export function icon(path: string): SVGElement {
  const create = (tag: string) => document.createElementNS('http://www.w3.org/2000/svg', tag);
  const svg = create('svg');
  svg.setAttribute('viewBox', '0 0 16 16');
  svg.setAttribute('aria-hidden', 'true');
  svg.appendChild(create('path')).setAttribute('d', path);
  return svg;
}

/** Leaves equal text alone, since replacing it would make a screen reader say it again. */
export function setText(node: Node | undefined, text: string): void {
  if (node && node.textContent !== text) node.textContent = text;
}

/** A server has no registry, and a page may load a script twice. */
export function define(tag: string, constructor: CustomElementConstructor): void {
  if (globalThis.customElements && !customElements.get(tag))
    customElements.define(tag, constructor);
}

const sheets: Record<string, CSSStyleSheet | undefined> = {};

export function attachShadow(host: HTMLElement, styles: string, ...children: Node[]): void {
  let sheet = sheets[styles];
  if (!sheet) (sheet = sheets[styles] = new CSSStyleSheet()).replaceSync(styles);
  const shadow = host.attachShadow({ mode: 'open' });
  shadow.adoptedStyleSheets = [sheet];
  shadow.append(...children);
}
