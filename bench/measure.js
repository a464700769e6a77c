import { seeded } from './samples.js';

/** Keeps results alive, so that the compiler cannot drop the work. */
export const sink = { last: undefined };

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/**
 * The median milliseconds of each contender. They take turns, so that all meet the same noise;
 * the first round only warms up. `before` runs untimed ahead of every turn. No collection is forced,
 * since that makes V8 discard optimized code.
 */
export async function race(contenders, { rounds = 15, before } = {}) {
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round <= rounds; round++) {
    // Each pays for the garbage of the one before it, so the order changes.
    const turns = Object.entries(contenders);
    for (const [name, run] of round % 2 ? turns.toReversed() : turns) {
      await before?.(name);
      const start = performance.now();
      sink.last = await run();
      if (round) times[name].push(performance.now() - start);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, list]) => [name, median(list)]));
}

const READ_TURNS = 60;

/**
 * The mean milliseconds of each contender, for reads of many rows. Full collections are a third of
 * that work: a median would count them for one contender only, and so would a regular order.
 */
export async function raceReads(contenders) {
  const turns = Object.entries(contenders);
  const means = Object.fromEntries(turns.map(([name]) => [name, 0]));
  for (const [, run] of turns) sink.last = await run();
  const shuffled = (below) =>
    turns.reduce((order, turn, at) => order.toSpliced(below(at + 1), 0, turn), []);
  for (const [name, run] of seeded(READ_TURNS, shuffled).flat()) {
    const start = performance.now();
    sink.last = await run();
    means[name] += (performance.now() - start) / READ_TURNS;
  }
  return means;
}

let loops = 0;

/** Nanoseconds a call for each `[function, inputs]`, in turns of about `turn` milliseconds. */
export async function perCall(contenders, { turn = 50 } = {}) {
  const calls = {};
  const runs = Object.entries(contenders).map(([name, [call, inputs]]) => {
    // A loop of its own for each, or the call in a shared loop would be slow for all but the first.
    const loop = new Function(
      'call',
      'inputs',
      'sink',
      `/* ${loops++} */ for (const input of inputs) sink.last = call(input)`,
    );
    // Warms up, and finds how many passes make a turn.
    let warmUps = 0;
    for (const end = performance.now() + 8 * turn; performance.now() < end; warmUps++)
      loop(call, inputs, sink);
    const passes = Math.ceil(warmUps / 8);
    calls[name] = passes * inputs.length;
    return [name, () => Array.from({ length: passes }, () => loop(call, inputs, sink))];
  });
  const times = await race(Object.fromEntries(runs));
  return Object.fromEntries(
    Object.entries(times).map(([name, time]) => [name, (time * 1e6) / calls[name]]),
  );
}

export function report(work, figure, target, isMet) {
  console.log(`| ${work} | ${figure} | ${target} | ${isMet ? 'met' : 'MISSED'} |`);
}

/** A row that only informs. */
export function note(work, figure) {
  console.log(`| ${work} | ${figure} | none | |`);
}

const round = (time) => time.toFixed(time < 20 ? 1 : 0);
const both = (ours, theirs, unit) => `${round(ours)} against ${round(theirs)} ${unit}`;

/** With no `limit`, the row has no target. */
export function atMost(work, ours, theirs, limit, unit = 'ns') {
  const figure = `${(ours / theirs).toFixed(2)}× the time (${both(ours, theirs, unit)})`;
  if (limit) report(work, figure, `≤ ${limit}×`, ours / theirs <= limit);
  else note(work, figure);
}

export function atLeast(work, ours, theirs, factor) {
  report(
    work,
    `${(theirs / ours).toFixed(1)}× as fast (${both(ours, theirs, 'ns')})`,
    `≥ ${factor}×`,
    theirs / ours >= factor,
  );
}
