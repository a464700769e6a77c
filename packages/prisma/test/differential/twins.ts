// The same calls on models with fuzzy dates and on their plain twins. Results, errors and the rows
// that are left must agree. DIFFERENTIAL_RUNS and DIFFERENTIAL_SEED search further.
import { inspect } from 'node:util';
import { expect } from 'vitest';
import { expectAsTwin } from '../../../../tests/support/record.js';
import { json } from '../harness.js';
import { randomCall } from './calls.js';

const {
  WIDE_MATRIX,
  DIFFERENTIAL_RUNS = WIDE_MATRIX ? 15 : 3,
  DIFFERENTIAL_SEED = 19800403,
} = process.env;
const CALLS_A_RUN = 12;

const BORN = ['1994-12-31', null, '0079-08-24', '1994-12-31', '1980-01-01', null];
const MADE = ['../1850', '1850', null, '1850/..', '-0043', '../1850'];
const ROWS = {
  guild: [{ id: 1 }, { id: 2 }],
  team: [1, 2, 3, 4].map((id) => ({ id, guildId: id % 3 || null })),
  hero: BORN.map((born, at) => ({
    id: at + 1,
    name: at % 2 ? null : 'A',
    born,
    teamId: at % 3 || null,
  })),
  work: MADE.map((made, at) => ({ id: at + 1, made, heroId: at % 4 || null })),
};

const twinOf = (model) => `twin${model[0].toUpperCase()}${model.slice(1)}`;

function freeze(value) {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(freeze);
  return value;
}

async function outcome(tableOf, { model, operation, args, fluent }) {
  const call = tableOf(model)[operation](freeze(args));
  const result = await (fluent ? call[fluent[0]](freeze(fluent[1])) : call).then(
    (value) => ({
      value: operation === 'updateManyAndReturn' ? value.sort((a, b) => a.id - b.id) : value,
    }),
    (error) => ({ error: `${error.name} ${error.code}` }),
  );
  const rows = {};
  if (/^(create|up|delete)/.test(operation))
    for (const name in ROWS) rows[name] = await tableOf(name).findMany({ orderBy: { id: 'asc' } });
  return json({ ...result, rows });
}

export async function compareWithTwins({ db, plain }) {
  const sides = [(model) => db[model], (model) => plain[twinOf(model)]];
  let succeeded = 0;
  for (let run = 0; run < DIFFERENTIAL_RUNS; run++) {
    for (const tableOf of sides) {
      for (const [model, data] of Object.entries(ROWS)) {
        await tableOf(model).deleteMany();
        await tableOf(model).createMany({ data });
      }
    }
    for (let step = 0; step < CALLS_A_RUN; step++) {
      const seed = Number(DIFFERENTIAL_SEED) + run * CALLS_A_RUN + step;
      const call = randomCall(seed, false);
      const ours = await outcome(sides[0], call);
      const theirs = await outcome(sides[1], randomCall(seed, true));
      const seen = inspect(call, { depth: null, breakLength: Infinity, compact: true });
      expectAsTwin(`seed ${seed - step}, step ${step}: ${seen}`, ours, theirs);
      if (!ours.error) succeeded++;
    }
    // No write may have left a sort field stale.
    expect(await db.$fillSortFields()).toBe(0);
  }
  expect(succeeded).toBeGreaterThan((DIFFERENTIAL_RUNS * CALLS_A_RUN) / 2);
}
