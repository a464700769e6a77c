// Scores extractDate on a collection's date texts.
// Usage: node bench/score-corpus.js FILE.tsv [--misses]
// The columns are text, expected_earliest, expected_latest (years) and count, with no quoting.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { extractDate } from '@fuzzy-date/parser';

const { values: flags, positionals: files } = parseArgs({
  options: { misses: { type: 'boolean' }, locale: { type: 'string' } },
  allowPositionals: true,
});
if (!files.length) {
  console.error('Usage: npm run score -- FILE.tsv... [--misses] [--locale TAG]');
  process.exit(2);
}

const percent = (part, whole) => `${((100 * part) / (whole || 1)).toFixed(2)}%`;

for (const file of files) {
  const totals = { records: 0, read: 0, compared: 0, disjoint: 0 };
  for (const line of readFileSync(file, 'utf8').split(/\r?\n/).slice(1)) {
    const [text, earliest, latest, count] = line.split('\t');
    if (!/\d/.test(text)) continue;
    const records = Number(count);
    totals.records += records;
    const result = extractDate(text, { locale: flags.locale });
    if (!result.ok) {
      if (flags.misses) console.log(`${count}\t${text}\t${result.issue.code}`);
      continue;
    }
    totals.read += records;
    if (!earliest || !latest) continue;
    totals.compared += records;
    const { value } = result;
    if (value.certainlyBefore(Number(earliest)) || value.certainlyAfter(Number(latest))) {
      totals.disjoint += records;
      if (flags.misses) console.log(`${count}\t${text}\t${value} misses ${earliest}–${latest}`);
    }
  }
  const read = percent(totals.read, totals.records);
  const disjoint = percent(totals.disjoint, totals.compared);
  console.log(`${file}: ${totals.records} records, ${read} read, ${disjoint} disjoint`);
}
