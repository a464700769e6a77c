import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';

it('migrates, writes and queries', () => {
  const output = execFileSync(process.execPath, [`${import.meta.dirname}/../dist/main.js`], {
    encoding: 'utf8',
  });
  expect(output).toContain('Refused (invalid_day)');
  expect(output).toContain('Born in the 1400s: Memling 143X, Bosch 1450~, Dürer 1471-05-21\n');
});
