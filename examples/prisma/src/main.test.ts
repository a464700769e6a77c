import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';

it('writes, finds, sorts and refuses dates', () => {
  const output = execFileSync(process.execPath, [`${import.meta.dirname}/../dist/main.js`], {
    encoding: 'utf8',
  });
  expect(output.split('\n')).toEqual([
    'Bosch, born 1450~',
    '  1490/1510: The Garden of Earthly Delights',
    '  1516~: The Haywain',
    '  undated: A lost altarpiece',
    expect.stringContaining('Refused (invalid_day)'),
    '',
  ]);
});
