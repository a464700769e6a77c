import { readFileSync } from 'node:fs';
import { expect, onTestFinished } from 'vitest';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

/** What a test may call inside the page. `find` looks in the element's shadow root too. */
export const HELPERS = `<script>
  var errors = [];
  addEventListener('error', (event) => errors.push(event.message));
  console.error = (...details) => errors.push(details.join(' '));
  var host = () => document.querySelector('fuzzy-date-picker, fuzzy-date-input');
  var all = (selector) => [document, host().shadowRoot].flatMap((root) => [...root.querySelectorAll(selector)]);
  var find = (name) => all('input, select, button, td, label[part]').find(
    (node) => node.getClientRects().length && (node.ariaLabel ?? node.textContent.trim()) === name,
  );
</script>`;

let pages = 0;

/** A user's actions on the page that `browser` shows. Controls go by their accessible names. */
export function userOf(browser) {
  const run = (script, ...args) => browser.evaluate(`(${script})(...${JSON.stringify(args)})`);
  const centre = (name) =>
    run((wanted) => {
      const { x, y, width, height } = find(wanted).getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    }, name);
  const user = {
    run,
    centre,
    click: async (name) => browser.clickAt(...(await centre(name))),
    focus: (name) => run((wanted) => find(wanted).focus(), name),
    async fill(name, text) {
      await user.focus(name);
      await browser.press('Control+a');
      await (text ? browser.type(text) : browser.press('Backspace'));
    },
    texts: (...names) => run((wanted) => wanted.map((name) => find(name).value), names),
    value: () => run(() => host().value),
    isValid: () => run(() => host().validity.valid),
    message: () => run(() => all('[role=alert]')[0].textContent),
    formValue: () => run(() => new FormData(document.forms[0]).get('born')),
    /** Opens a page whose HTML `write` gives anew at each request. Any error in it fails the test. */
    async open(write) {
      const path = `/page-${++pages}`;
      browser.files.set(path, write);
      await browser.goto(browser.origin + path);
      onTestFinished(async () => expect(await run(() => window.errors ?? [])).toEqual([]));
    },
  };
  return user;
}

/** One labelled element in a form, from its script tag. */
export function formPage(browser, tag, attributes = '', { head = '', children = '' } = {}) {
  browser.files.set(`/${tag}.js`, read(`../../dist/${tag}.js`));
  return `<!doctype html><html lang="en-US"><title>Test</title>${HELPERS}${head}
    <script src="/${tag}.js"></script><main><h1>Test</h1>
    <form onsubmit="event.preventDefault(); submitted.push(new FormData(this).get('born'))"><fieldset>
      <label for="born">Born</label>
      <${tag} id="born" name="born" ${attributes}>${children}</${tag}>
      <p><button>Save</button> <button type="reset">Reset</button></p>
    </fieldset></form></main><script>var submitted = []</script>`;
}

export function mounter(browser, tag) {
  const user = userOf(browser);
  const mount = (attributes, options) =>
    user.open(() => formPage(browser, tag, attributes, options));
  return { user, mount };
}
