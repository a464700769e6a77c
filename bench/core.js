import { parse as parseEdtf } from '@edtf-ts/core';
import { FuzzyDate } from '@fuzzy-date/core';
import { parseDate } from '@internationalized/date';
import { DateTime } from 'luxon';
import { BUDGETS, gzippedSize } from '../scripts/sizes.js';
import { atLeast, atMost, perCall, race, report, sink } from './measure.js';
import { isoStrings } from './samples.js';

async function reading() {
  const mixed = isoStrings(10_000, { mixed: true });
  const days = isoStrings(10_000, { mixed: false });
  const time = await perCall({
    ours: [FuzzyDate.from, mixed],
    native: [Date.parse, mixed],
    luxon: [(text) => DateTime.fromISO(text, { zone: 'utc' }), mixed],
    edtf: [parseEdtf, mixed],
    oursOnDays: [FuzzyDate.from, days],
    internationalized: [parseDate, days],
  });
  atMost('`from` against `Date.parse`', time.ours, time.native, 1.2);
  atLeast(
    '`from` against @internationalized/date, exact days',
    time.oursOnDays,
    time.internationalized,
    2.5,
  );
  atLeast('`from` against Luxon', time.ours, time.luxon, 25);
  atLeast('`from` against @edtf-ts/core', time.ours, time.edtf, 25);
}

async function sorting() {
  const values = isoStrings(100_000, { mixed: true }).map((text) => FuzzyDate.from(text));
  const objects = values.map(({ earliestKey }) => ({ key: earliestKey }));
  const byKey = (a, b) => a.key - b.key;
  const time = await race({
    ours: () => values.toSorted(FuzzyDate.compare),
    plain: () => objects.toSorted(byKey),
  });
  atMost('sorting 100,000 against one numeric field', time.ours, time.plain, 1.5, 'ms');
}

function memory() {
  const texts = isoStrings(1_000_000, { mixed: true });
  const usedHeap = () => (globalThis.gc(), process.memoryUsage().heapUsed);
  sink.last = undefined;
  const before = usedHeap();
  const values = texts.map((text) => FuzzyDate.from(text));
  const bytes = (usedHeap() - before) / values.length;
  // Keeps the strings in both measurements.
  sink.last = texts.length;
  report(
    'memory a value, its array slot included',
    `${bytes.toFixed(1)} bytes`,
    '≤ 64',
    bytes <= 64,
  );
}

export async function run() {
  await reading();
  await sorting();
  memory();
  for (const [name, budget] of Object.entries(BUDGETS)) {
    const size = await gzippedSize(name);
    report(`${name}, minified and gzipped`, `${size} bytes`, `≤ ${budget}`, size <= budget);
  }
}
