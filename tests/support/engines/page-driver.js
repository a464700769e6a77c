/** Playwright and Puppeteer name these alike. */
export function drivePage(page, browser, wheel) {
  const { keyboard, mouse } = page;
  return {
    goto: (url) => page.goto(url),
    // Their own goBack waits for a load event, which a page from the cache does not fire.
    back: () => page.evaluate('void setTimeout(() => history.back())'),
    reload: () => page.reload(),
    evaluate: (script) => page.evaluate(script),
    type: (text) => keyboard.type(text),
    async press(chord) {
      const keys = chord.split('+');
      for (const key of keys) await keyboard.down(key);
      for (const key of keys.toReversed()) await keyboard.up(key);
    },
    clickAt: (x, y) => mouse.click(x, y),
    wheelAt: (x, y) => mouse.move(x, y).then(wheel),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}
