import { FuzzyDate } from '@fuzzy-date/core';
import { atMost, perCall, sink } from './measure.js';
import { mixOfKinds } from './samples.js';

const COUNT = 10_000;

export async function run() {
  const values = mixOfKinds(COUNT).map((text) => FuzzyDate.from(text));
  const other = FuzzyDate.from('1750/1759');
  const { earliestKey: first, latestKey: last } = other;
  // Written out, so that each has a call site of its own, as it would in a program.
  // prettier-ignore
  const rows = [
    ['`equals`', (list) => list.filter((a) => a.equals(other)), (list) => list.filter((a) => a.earliestKey === first && a.latestKey === last), 2.5],
    ['`within`', (list) => list.filter((a) => a.within(other)), (list) => list.filter((a) => a.earliestKey >= first && a.latestKey <= last), 2.5],
    ['`contains`', (list) => list.filter((a) => a.contains(other)), (list) => list.filter((a) => a.earliestKey <= first && a.latestKey >= last), 2.5],
    ['`overlaps`', (list) => list.filter((a) => a.overlaps(other)), (list) => list.filter((a) => a.earliestKey <= last && a.latestKey >= first), 2.5],
    ['`certainlyBefore`', (list) => list.filter((a) => a.certainlyBefore(other)), (list) => list.filter((a) => a.latestKey < first), 2.5],
    ['`possiblyBefore`', (list) => list.filter((a) => a.possiblyBefore(other)), (list) => list.filter((a) => a.earliestKey < last), 2.5],
    ['`certainlyAfter`', (list) => list.filter((a) => a.certainlyAfter(other)), (list) => list.filter((a) => a.earliestKey > last), 2.5],
    ['`possiblyAfter`', (list) => list.filter((a) => a.possiblyAfter(other)), (list) => list.filter((a) => a.latestKey > first), 2.5],
    ['`within` a string', (list) => list.filter((a) => a.within('175X')), (list) => list.filter((a) => a.earliestKey >= first && a.latestKey <= last)],
  ];
  // All run before any is timed, since a program that uses several may make each slower.
  for (const [name, ours, byHand] of rows) {
    if (String(ours(values)) !== String(byHand(values)))
      throw new Error(`${name} differs from its twin.`);
    // V8 inlines `filter` after many calls, not after a long time. Warmed by time alone, one side
    // can be compiled and the other not, which is a difference of 4× or more for the same code.
    for (let call = 0; call < 50_000; call++) {
      const start = (call * 20) % COUNT;
      const few = values.slice(start, start + 20);
      sink.last = [ours(few), byHand(few)];
    }
  }
  for (const [name, ours, byHand, limit] of rows) {
    const time = await perCall(
      { ours: [ours, [values]], byHand: [byHand, [values]] },
      { turn: 20 },
    );
    atMost(
      `filtering by ${name} against comparing keys`,
      time.ours / COUNT,
      time.byHand / COUNT,
      limit,
    );
  }
}
