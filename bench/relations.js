import { FuzzyDate } from '@fuzzy-date/core';
import { atMost, perCall } from './measure.js';
import { mixOfKinds } from './samples.js';

const COUNT = 10_000;

export async function run() {
  const values = mixOfKinds(COUNT).map((text) => FuzzyDate.from(text));
  const other = FuzzyDate.from('1750/1759');
  const { earliestKey: first, latestKey: last } = other;
  // Written out, so that each has a call site of its own, as it would in a program.
  // prettier-ignore
  const rows = [
    ['`equals`', () => values.filter((a) => a.equals(other)), () => values.filter((a) => a.earliestKey === first && a.latestKey === last), 2.5],
    ['`within`', () => values.filter((a) => a.within(other)), () => values.filter((a) => a.earliestKey >= first && a.latestKey <= last), 2.5],
    ['`contains`', () => values.filter((a) => a.contains(other)), () => values.filter((a) => a.earliestKey <= first && a.latestKey >= last), 2.5],
    ['`overlaps`', () => values.filter((a) => a.overlaps(other)), () => values.filter((a) => a.earliestKey <= last && a.latestKey >= first), 2.5],
    ['`certainlyBefore`', () => values.filter((a) => a.certainlyBefore(other)), () => values.filter((a) => a.latestKey < first), 2.5],
    ['`possiblyBefore`', () => values.filter((a) => a.possiblyBefore(other)), () => values.filter((a) => a.earliestKey < last), 2.5],
    ['`certainlyAfter`', () => values.filter((a) => a.certainlyAfter(other)), () => values.filter((a) => a.earliestKey > last), 2.5],
    ['`possiblyAfter`', () => values.filter((a) => a.possiblyAfter(other)), () => values.filter((a) => a.latestKey > first), 2.5],
    ['`within` a string', () => values.filter((a) => a.within('175X')), () => values.filter((a) => a.earliestKey >= first && a.latestKey <= last)],
  ];
  // All run before any is timed, since a program that uses several may make each slower.
  for (const [name, ours, byHand] of rows) {
    if (String(ours()) !== String(byHand())) throw new Error(`${name} differs from its twin.`);
  }
  for (const [name, ours, byHand, limit] of rows) {
    const time = await perCall({ ours: [ours, [0]], byHand: [byHand, [0]] }, { turn: 20 });
    atMost(
      `filtering by ${name} against comparing keys`,
      time.ours / COUNT,
      time.byHand / COUNT,
      limit,
    );
  }
}
