import { formatter } from './display.js';
import { byId, element } from './dom.js';
import { explain, readDate } from './read-date.js';

export function showReading(): void {
  const box = byId<HTMLInputElement>('text');
  const result = readDate(box.value);
  if (!result.ok) {
    const note = result.issue.code === 'empty' ? 'No date.' : explain(result.issue, box);
    return byId('reading').replaceChildren(element('p', {}, note));
  }
  const { value } = result;
  const facts = {
    'Stored as': value.toString(),
    Earliest: value.earliest ?? 'no limit',
    Latest: value.latest ?? 'no limit',
    'Shown as': formatter.asFuzzyDate(value),
  };
  const entries = Object.entries(facts).map(([name, text]) =>
    element('div', {}, element('dt', {}, name), element('dd', {}, element('bdi', {}, text))),
  );
  byId('reading').replaceChildren(element('dl', {}, ...entries));
}
