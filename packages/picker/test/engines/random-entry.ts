// Random keys, pastes, clicks and renders on two elements. After each, what an element submits is
// what it visibly says, or it is invalid; and the other one is as it was.
import { FuzzyDate } from '@fuzzy-date/core';
import { safeParseText } from '@fuzzy-date/parser';
import { expect, it } from 'vitest';
import { fc } from '../../../../tests/support/arbitraries.js';
import { formPage, userOf } from './page.js';

const { ENTRY_STEPS = 70, ENTRY_SEED = 19800403 } = process.env;

const KEYS = ['1980', '1750', '80', '4', '13', '0403', '31', '0', '2999', ' BC', '-02', 'c. '];
const PASTES = ['1818', '03/04/1850', 'late 18th century', '1980-02-30', '１９８０', '12'];
const RECORDS = ['', '1980-04', '0080', '1750~', '-0043/0014', '../1850?', '2999', '1850-03-04'];

const one = (kind, values) => fc.constantFrom(...values).map((what) => ({ kind, what }));
const step = fc.record({
  on: fc.constantFrom(0, 1),
  at: fc.nat(20),
  action: fc.oneof(
    one('replace', KEYS),
    one('replace', KEYS),
    one('type', KEYS),
    one('paste', PASTES),
    one('press', ['Backspace', 'ArrowRight']),
    one('click', ['']),
    one('load', RECORDS),
    one('render', ['echo', 'clone', 'attribute']),
  ),
});

/** In the page: each element's visible controls, and what the form has of it. */
const look = () =>
  [...document.querySelectorAll('[name=born], [name=died]')].map((element) => {
    const shown = (root, selector) =>
      [...root.querySelectorAll(selector)].filter((node) => node.getClientRects().length);
    const fields = shown(element, 'input, select').map((node) => [node.slot, node.value]);
    const ticked = shown(element.shadowRoot, 'input:checked');
    return {
      fields: Object.fromEntries(fields),
      flags: ticked.map((box) => box.parentNode.textContent),
      sent: new FormData(element.form).get(element.name),
      isValid: element.validity.valid,
    };
  });

/** What a person would take the controls to say. Undefined where that is no date. */
function readByEye({ fields, flags }) {
  if ('text' in fields) {
    const result = safeParseText(fields.text, { locale: 'en' });
    return result.ok ? String(result.value) : result.issue.code === 'empty' ? '' : undefined;
  }
  const flag = ['', '~', '?', '%'][flags.includes('Circa') + 2 * flags.includes('Uncertain')];
  const ends = (fields.kind === 'between' ? ['', 'end-'] : ['']).map((prefix) => {
    const [year, month, day] = ['year', 'month', 'day'].map((name) =>
      fields[prefix + name].normalize('NFKC').trim(),
    );
    if (!(year || month || day)) return '';
    const era = fields[`${prefix}era`];
    if (!/^\d+$/.test(year) || (!era && year.length < 3)) return 'no year';
    const parts = { y: era === 'bce' ? 1 - year : Number(year), m: month, d: day };
    return (FuzzyDate.safeFrom(parts.y ? parts : '0000').value ?? 'no date') + flag;
  });
  if (ends.every((end) => !end)) return '';
  const text = { before: `../${ends[0]}`, after: `${ends[0]}/..` }[fields.kind] ?? ends.join('/');
  return FuzzyDate.safeFrom(text).value?.toString();
}

export function randomEntry(browser) {
  const user = userOf(browser);

  /** In the page. Focuses a control, or gives the place of a button or box. */
  function prepare({ on, at, action: { kind, what } }) {
    const element = document.querySelectorAll('[name=born], [name=died]')[on];
    const pick = (root, selector) => {
      const shown = [...root.querySelectorAll(selector)].filter((n) => n.getClientRects().length);
      return shown[at % shown.length];
    };
    if (kind === 'load') return void (element.value = what);
    if (what === 'echo') return void (element.value = String(element.value));
    if (what === 'attribute') return void element.toggleAttribute('allow-bce');
    if (what === 'clone')
      return element.replaceWith(Object.assign(element.cloneNode(), { value: element.value }));
    if (kind === 'click') {
      const box = pick(element.shadowRoot, 'label, [part~=today], [part~=candidate]');
      const { x, y, width, height } = box?.getBoundingClientRect() ?? {};
      return box && [x + width / 2, y + height / 2];
    }
    const control = pick(element, kind === 'paste' ? 'input' : 'input, select');
    control.focus();
    if (kind === 'replace' || kind === 'paste') control.select?.();
    if (kind === 'paste') document.execCommand('insertText', false, what);
    return control.localName;
  }

  async function perform(current) {
    const { kind, what } = current.action;
    const target = await user.run(prepare, current);
    if (kind === 'click' && target) await browser.clickAt(...target);
    if (kind === 'press') await browser.press(what);
    // A space would open a list.
    if (kind === 'type' || kind === 'replace')
      await browser.type(target === 'select' ? what.replace(/\W/g, '') : what);
    await browser.evaluate('new Promise((resolve) => setTimeout(resolve, 5))');
  }

  it.each([
    ['fuzzy-date-picker', 'allow-circa allow-uncertain allow-range'],
    ['fuzzy-date-input', ''],
  ])(
    'two of %s submit what they show, whatever is done',
    { timeout: 300_000 },
    async (tag, own) => {
      await user.open(() =>
        formPage(browser, tag, `value-as-typed ${own}`).replace(
          '<p><button>',
          `<${tag} name="died" aria-label="Died" value-as-typed></${tag}>$&`,
        ),
      );
      const steps = fc.sample(step, { seed: Number(ENTRY_SEED), numRuns: Number(ENTRY_STEPS) });
      const outcomes = new Set();
      let before = await user.run(look);
      for (const current of steps) {
        await perform(current);
        const after = await user.run(look);
        const [touched, other] = [after[current.on], after[1 - current.on]];
        const context = JSON.stringify({ current, touched });
        if (touched.isValid) expect(touched.sent, context).toBe(readByEye(touched));
        else expect(touched.sent, context).not.toBe('');
        if (current.action.kind === 'load')
          expect([touched.sent, touched.isValid], context).toEqual([current.action.what, true]);
        // A blank picker that is left forgets its "Circa".
        if (other.sent) expect(other, context).toEqual(before[1 - current.on]);
        else expect(before[1 - current.on].sent, context).toBe('');
        outcomes.add(touched.isValid);
        before = after;
      }
      expect(outcomes.size).toBe(2);
    },
  );
}
