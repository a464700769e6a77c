import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';

it('saves, refuses, filters and sorts', () => {
  const output = execFileSync(process.execPath, [`${import.meta.dirname}/../dist/main.js`], {
    encoding: 'utf8',
  });
  expect(output).toContain('Refused (invalid_day)');
  expect(output).toContain('Caesar -0099, Bosch 1450~, Bruegel 1525/1530\n');
});
