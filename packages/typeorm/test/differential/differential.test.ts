// Random calls on an entity with fuzzy dates and on its plain twin. With exact days, the rows, the
// results and what the listeners saw must agree. DIFFERENTIAL_RUNS and DIFFERENTIAL_SEED search further.
import { inspect } from 'node:util';
import { expect, it } from 'vitest';
import { fc } from '../../../../tests/support/arbitraries.js';
import { expectAsTwin } from '../../../../tests/support/record.js';
import { isWide } from '../../../../tests/support/services.js';
import { onEachDatabase } from '../harness.js';
import { adapt, callArguments, CALLS } from './calls.js';
import { createWorld } from './world.js';

const { DIFFERENTIAL_RUNS = isWide ? 12 : 6, DIFFERENTIAL_SEED = 19800403 } = process.env;

const listeners = fc.constantFrom(undefined, 'fills', 'copies', 'reads');
const steps = fc.array(
  fc.record({
    call: fc.constantFrom(...Object.keys(CALLS)),
    args: callArguments,
    inTransaction: fc.constantFrom(false, false, true),
  }),
  { minLength: 6, maxLength: 16, size: 'max' },
);

async function reset(world, listener) {
  const { source, Hero, Team } = world;
  for (const entity of [Hero, Team])
    await source.createQueryBuilder().delete().from(entity).execute();
  await source.manager.insert(Team, { id: 1 });
  await source.manager.insert(Hero, [
    { id: 1, born: '1994-12-31', reign: { began: '1995-01-01' }, team: { id: 1 } },
    { id: 2, born: '1980-04-03' },
    { id: 3 },
  ]);
  world.listener = listener;
}

async function perform(world, { call, args, inTransaction }) {
  const { source, Hero, Team, view } = world;
  const act = (manager) =>
    CALLS[call](
      { heroes: manager.getRepository(Hero), teams: manager.getRepository(Team) },
      adapt(args, world),
    );
  world.log = [];
  const outcome = await (inTransaction ? source.transaction(act) : act(source.manager)).then(
    (result) => ({ result: view(result) }),
    (error) => ({ error: error.name }),
  );
  const log = world.log.toSorted();
  const everything = { withDeleted: true, order: { id: 'ASC' }, loadRelationIds: true };
  return { ...outcome, log, rows: view(await source.manager.find(Hero, everything)) };
}

onEachDatabase((db) => {
  it('behaves as a plain column does', { timeout: 1_800_000 }, async () => {
    const [ours, twin] = [await createWorld(db, true), await createWorld(db, false)];
    const failures = [];
    await fc.assert(
      fc.asyncProperty(listeners, steps, async (listener, sequence) => {
        for (const world of [ours, twin]) await reset(world, listener);
        for (const step of sequence) {
          const expected = await perform(twin, step);
          const context = inspect([listener, step], {
            depth: null,
            breakLength: Infinity,
            compact: true,
          });
          expectAsTwin(context, await perform(ours, step), expected);
          failures.push('error' in expected);
        }
      }),
      // Shrinking would take minutes, and the message names the call.
      { numRuns: Number(DIFFERENTIAL_RUNS), seed: Number(DIFFERENTIAL_SEED), endOnFailure: true },
    );
    // Two calls that both fail agree too, and prove little.
    expect(failures.filter(Boolean).length / failures.length).toBeLessThan(0.1);
  });
});
