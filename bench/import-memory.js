// Usage: node bench/import-memory.js [good] [bad], after `npm run build`.
// It imports into a new SQLite file. DATABASE_URL names another database, which keeps the rows.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { report } from './measure.js';

const MAIN = fileURLToPath(new URL('../examples/heroes/dist/main.mjs', import.meta.url));
const SIZES = [50_000, 500_000];
const LIMIT = 1.3;
/** The system's own high-water mark, which no sampling can miss. */
const PRINT_PEAK = `data:text/javascript,
  process.on('SIGTERM', () => process.exit());
  process.on('exit', () => console.log('Peak', process.resourceUsage().maxRSS));`;

const BIRTHS = [
  (year) => `${year}`,
  (year) => `c. ${year}`,
  (year, day) => `${day} Jun ${year}`,
  (year, day) => `${year}-04-${String(day).padStart(2, '0')} 00:00:00`,
  (year) => `${year}–${year + 2}`,
];

function* csv(size, kind) {
  let text = 'name,born,died\n';
  for (let row = 0; row < size; row++) {
    const year = 1500 + (row % 397);
    const born = BIRTHS[row % BIRTHS.length](year, 1 + (row % 28));
    text += `Zoë Example ${row},${born},${kind === 'bad' ? '30 Feb' : 'Feb'} ${year + 60}\n`;
    if (row % 1000) continue;
    yield text;
    text = '';
  }
  yield text;
}

async function peakMiB(size, kind, databaseUrl) {
  const folder = await mkdtemp(join(tmpdir(), 'fuzzy-date-'));
  try {
    const file = join(folder, 'people.csv');
    await writeFile(file, csv(size, kind));
    const DATABASE_URL = databaseUrl ?? `sqlite:${join(folder, 'heroes.sqlite')}`;
    const child = spawn(process.execPath, ['--import', PRINT_PEAK, MAIN, '--import', file], {
      env: { ...process.env, PORT: '0', DATABASE_URL },
    });
    let output = '';
    let errors = '';
    child.stdout.on('data', (data) => /OpenAPI/.test((output += data)) && child.kill());
    child.stderr.on('data', (data) => (errors = (errors + data).slice(-1000)));
    await once(child, 'close');
    const expected = kind === 'bad' ? `${size} of ${size} rows are bad` : `Imported ${size} people`;
    if (!(output + errors).includes(expected)) throw new Error(`The import failed:\n${errors}`);
    return /Peak (\d+)/.exec(output)[1] / 1024;
  } finally {
    await rm(folder, { recursive: true });
  }
}

export async function run({ kinds = ['good', 'bad'], databaseUrl } = {}) {
  for (const kind of kinds) {
    const small = await peakMiB(SIZES[0], kind, databaseUrl);
    const large = await peakMiB(SIZES[1], kind, databaseUrl);
    report(
      `the heroes import's peak memory, 500,000 against 50,000 ${kind} rows`,
      `${(large / small).toFixed(2)}× (${large.toFixed(0)} against ${small.toFixed(0)} MiB)`,
      `≤ ${LIMIT}×`,
      large / small <= LIMIT,
    );
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const kinds = process.argv.slice(2);
  await run({ kinds: kinds.length ? kinds : undefined, databaseUrl: process.env.DATABASE_URL });
}
