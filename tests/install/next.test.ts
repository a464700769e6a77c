import { spawn } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { expect, it, onTestFinished, vi } from 'vitest';
import { browserPath } from '../support/services.js';
import { scratch, tarball } from './harness.js';

const OURS = ['core', 'locales', 'parser', 'formatter', 'picker'].map(tarball);

it.runIf(browserPath)(
  'a server action in Next gets the dates, with scripts or without',
  async () => {
    const { folder, env, run } = scratch();
    cpSync(join(import.meta.dirname, 'projects/next'), folder, { recursive: true });
    env.NEXT_TELEMETRY_DISABLED = '1';
    await run(
      'npm',
      'install',
      '--ignore-scripts',
      '--no-audit',
      'next@16',
      'react@19',
      'react-dom@19',
      ...OURS,
    );
    await run('npx', 'next', 'build');

    const start = ['node_modules/next/dist/bin/next', 'start', '--hostname=127.0.0.1', '--port=0'];
    const server = spawn(process.execPath, start, { cwd: folder, env });
    onTestFinished(() => void server.kill());
    let output = '';
    server.stdout.on('data', (text) => (output += text));
    const url = await vi.waitUntil(() => /http:\/\/127\.0\.0\.1:\d+/.exec(output)?.[0], 60_000);
    const browser = await chromium.launch({ executablePath: browserPath });
    onTestFinished(() => browser.close());
    const field = (page, name) => page.getByRole('textbox', { name, exact: true });
    async function save(page, expected) {
      await page.getByText('Save').click();
      const stored = async () => JSON.parse(await page.locator('output').textContent());
      await expect.poll(stored, { timeout: 30_000 }).toEqual(expected);
    }

    const plain = await browser.newPage({ javaScriptEnabled: false });
    await plain.goto(url);
    await field(plain, 'Born').fill('1750~');
    await save(plain, ['1750~', '1767/1799', 'late 18th century', 1]);

    // The user is quicker than the scripts.
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    let release;
    const held = new Promise((resolve) => (release = resolve));
    await page.route('**/*.js', (route) => held.then(() => route.continue()));
    await page.goto(url, { waitUntil: 'commit' });
    await field(page, 'Born').fill('1818-04');
    release();
    await expect.poll(() => field(page, 'Year').inputValue(), { timeout: 30_000 }).toBe('1818');
    await expect.poll(() => field(page, 'Made').inputValue()).toBe('late 18th century');
    await save(page, ['1818-04', '1767/1799', 'late 18th century', 2]);

    await field(page, 'Made').fill('c. 1818-20');
    await save(page, ['1818-04', '1818~/1820~', 'c. 1818-20', 3]);
    // React resets the form after each action.
    await save(page, ['1818-04', '1818~/1820~', 'c. 1818-20', 4]);
    expect(errors).toEqual([]);
  },
);
