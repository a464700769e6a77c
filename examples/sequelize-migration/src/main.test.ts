import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';

it('takes the text column to a queryable one', () => {
  const output = execFileSync(process.execPath, [`${import.meta.dirname}/../dist/main.js`], {
    encoding: 'utf8',
  });
  expect(output).toContain('5 filled, 1 blank, 2 left for a person');
  expect(output).toContain('1819-04-03, 1820/1823, 1830~/1841~, 1845?\n');
});
