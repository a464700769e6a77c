// Scores the parser on a collection's date texts.
// Usage: node bench/score-corpus.js FILE.tsv... [--misses] [--locale TAG]
// The columns are text, expected_earliest, expected_latest (years) and count, with no quoting.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { extractDate, safeParseText } from '@fuzzy-date/parser';

const WORDS_SHOWN = 15;

const { values: flags, positionals: files } = parseArgs({
  options: { misses: { type: 'boolean' }, locale: { type: 'string' } },
  allowPositionals: true,
});
if (!files.length) {
  console.error('Usage: npm run score -- FILE.tsv... [--misses] [--locale TAG]');
  process.exit(2);
}

const percent = (part, whole) => `${((100 * part) / (whole || 1)).toFixed(2)}%`;

/** Curators have no year 0: their -500 is 500 BCE, which is our -499. */
const ourYear = (year) => Number(year) + (Number(year) < 0 ? 1 : 0);

function score(file) {
  const options = { locale: flags.locale };
  const totals = { records: 0, read: 0, whole: 0, compared: 0, disjoint: 0 };
  const leftOver = new Map();
  for (const line of readFileSync(file, 'utf8').split(/\r?\n/).slice(1)) {
    const [text, earliest, latest, count] = line.split('\t');
    if (!/\d/.test(text)) continue;
    const records = Number(count);
    totals.records += records;
    if (safeParseText(text, options).ok) totals.whole += records;
    const result = extractDate(text, options);
    if (!result.ok) {
      if (flags.misses) console.log(`${count}\t${text}\t${result.issue.code}`);
      continue;
    }
    totals.read += records;
    for (const word of new Set(result.rest.toLowerCase().match(/[\p{L}\p{M}]+/gu)))
      leftOver.set(word, (leftOver.get(word) ?? 0) + records);
    if (!earliest || !latest) continue;
    totals.compared += records;
    const { value } = result;
    const yearOf = (key) => Math.floor(key / 10_000);
    if (
      yearOf(value.latestKey) < ourYear(earliest) ||
      yearOf(value.earliestKey) > ourYear(latest)
    ) {
      totals.disjoint += records;
      if (flags.misses) console.log(`${count}\t${text}\t${value} misses ${earliest}–${latest}`);
    }
  }
  return { ...totals, leftOver };
}

for (const file of files) {
  const { records, read, whole, compared, disjoint, leftOver } = score(file);
  console.log(
    `${file}: ${records} records, ${percent(read, records)} read, ` +
      `${percent(whole, records)} whole, ${percent(disjoint, compared)} disjoint`,
  );
  const frequent = [...leftOver].sort(([, a], [, b]) => b - a).slice(0, WORDS_SHOWN);
  const listed = frequent.map(([word, count]) => `${word} ${count}`).join(', ');
  console.log(`  left in rest: ${listed || 'no words'}`);
}
