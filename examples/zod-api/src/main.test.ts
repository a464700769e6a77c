import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, it, onTestFinished } from 'vitest';

it('validates, stores and lists people', async () => {
  const server = spawn(process.execPath, [`${import.meta.dirname}/../dist/main.js`], {
    env: { ...process.env, PORT: '0' },
  });
  onTestFinished(() => void server.kill());
  const url = String(await once(server.stdout, 'data')).trim();
  const post = async (person) =>
    (await fetch(url, { method: 'POST', body: JSON.stringify(person) })).json();

  expect(await post({ name: 'B', born: 'c. 1750', died: 1828 })).toEqual({
    name: 'B',
    born: '1750~',
    died: '1828',
    life: 'c. 1750 – 1828',
  });
  expect(await post({ name: 'C', born: 1750, died: 1700 })).toMatchObject([
    { path: ['died'], params: { code: 'before_other' } },
  ]);
  await post({ name: 'A', born: '17XX', died: '' });
  expect((await (await fetch(url)).json()).map(({ name }) => name)).toEqual(['A', 'B']);
});
