import { safeParseText } from '@fuzzy-date/parser';
import { formatter } from './display.js';
import { byId, element } from './dom.js';

export function showReading(): void {
  const result = safeParseText(byId<HTMLInputElement>('text').value, { locale: formatter.locale });
  if (!result.ok) {
    const isBlank = result.issue.code === 'empty';
    const text = isBlank
      ? 'No date. Try “late 18th century”, “before 1850” or “1900s”.'
      : result.issue.message;
    return byId('reading').replaceChildren(
      element('p', { className: isBlank ? '' : 'error' }, text),
    );
  }
  const { value } = result;
  const facts = {
    Value: value.toString(),
    Earliest: value.earliest ?? 'open',
    Latest: value.latest ?? 'open',
    'Shown as': formatter.asFuzzyDate(value),
  };
  const entries = Object.entries(facts).map(([name, text]) =>
    element('div', {}, element('dt', {}, name), element('dd', {}, element('bdi', {}, text))),
  );
  byId('reading').replaceChildren(element('dl', {}, ...entries));
}
