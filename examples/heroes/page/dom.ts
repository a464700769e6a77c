export const byId = <Type extends HTMLElement = HTMLElement>(id: string) =>
  document.getElementById(id) as Type;

/** Strings among the children become text, so a name can never be markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}
