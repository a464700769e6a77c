/** A label may be around the element, whose own text is no part of its name. */
function textOutside(node: Node, host: Node): string {
  if (node === host || (node instanceof Element && node.matches('[hidden], [aria-hidden=true]')))
    return '';
  if (node instanceof Text) return node.data;
  return [...node.childNodes].map((child) => textOutside(child, host)).join('');
}

/** The element's name, for its text box: a screen reader says the name of what has the focus. */
export function labelText(host: HTMLElement & { labels: NodeList | null }): string {
  const root = host.getRootNode() as Partial<Document>;
  const ids = host.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  const join = (nodes: Node[]) =>
    nodes
      .flatMap((label) => [...label.childNodes].map((node) => textOutside(node, host)).join(''))
      .join(' ')
      .replace(/\s+/g, ' ')
      .trim();
  return (
    join(ids.flatMap((id) => root.getElementById?.(id) ?? [])) ||
    host.getAttribute('aria-label') ||
    join([...(host.labels ?? [])])
  );
}
