// Random calls on a model with the behavior and on its plain twin. With exact days, the rows, the
// results and what the hooks saw must agree. DIFFERENTIAL_RUNS and DIFFERENTIAL_SEED search further.
import { inspect } from 'node:util';
import { Sequelize } from 'sequelize';
import { expect, it, onTestFinished } from 'vitest';
import { fc } from '../../../../tests/support/arbitraries.js';
import { expectAsTwin } from '../../../../tests/support/record.js';
import { onEachDatabase } from '../harness.js';
import { adapt, callArguments, CALLS } from './calls.js';
import { HOOKS } from './hooks.js';
import { createWorld } from './world.js';

const {
  WIDE_MATRIX,
  DIFFERENTIAL_RUNS = WIDE_MATRIX ? 25 : 8,
  DIFFERENTIAL_SEED = 19800403,
} = process.env;

const FLAT = { depth: null, breakLength: Infinity, compact: true };

const EVERYTHING = { order: ['id'], paranoid: false, hooks: false };

const shapes = fc.record({
  born: fc.constantFrom('born', 'birthDate'),
  underscored: fc.boolean(),
  paranoid: fc.boolean(),
  oldColumn: fc.boolean(),
  declared: fc.boolean(),
  defaultScope: fc.constantFrom(undefined, undefined, 'dated', 'discreet', 'modest'),
  hooks: fc.uniqueArray(fc.constantFrom(...Object.keys(HOOKS)), { maxLength: 3 }),
});

const steps = fc.array(
  fc.record({
    call: fc.constantFrom(...Object.keys(CALLS)),
    args: callArguments,
    ending: fc.constantFrom(undefined, undefined, undefined, 'commit', 'rollback'),
  }),
  { minLength: 1, maxLength: 16, size: 'max' },
);

async function perform(world, { call, args, ending }) {
  const transaction = ending && (await world.sequelize.transaction());
  Object.assign(world, { log: [], details: [] });
  let outcome;
  try {
    outcome = { result: world.view(await CALLS[call](world, adapt(args, world), { transaction })) };
  } catch (error) {
    outcome = { error: error.name };
    if (error.errors) world.details.push({ paths: error.errors.map(({ path }) => path) });
  }
  await transaction?.[outcome.error ? 'rollback' : ending]();
  return {
    ...outcome,
    // Hooks of several rows run side by side.
    hooks: world.log.toSorted((a, b) => (a[1]?.[0]?.id ?? 0) - (b[1]?.[0]?.id ?? 0)),
    heroes: world.view(await world.Hero.unscoped().findAll(EVERYTHING)),
    members: world.view(await world.Member.findAll({ order: ['HeroId', 'TeamId'] })),
  };
}

onEachDatabase((db) => {
  it('behaves as a plain column does', { timeout: 1_800_000 }, async () => {
    const connections = [new Sequelize(db.options), new Sequelize(db.options)];
    onTestFinished(() => Promise.all(connections.map((sequelize) => sequelize.close())));
    const failures = [];
    await fc.assert(
      fc.asyncProperty(shapes, steps, async (shape, sequence) => {
        const ours = await createWorld(connections[0], shape, true);
        const twin = await createWorld(connections[1], shape, false);
        for (const step of sequence) {
          const expected = await perform(twin, step);
          const outcome = await perform(ours, step);
          const details = ours.details.toSorted((a, b) => (a.id ?? 0) - (b.id ?? 0));
          const stored = await ours.Hero.unscoped().findAll({ ...EVERYTHING, raw: true });
          expectAsTwin(inspect([shape, step], FLAT), outcome, expected, {
            details,
            stored: stored.map((row) => ({ ...row, deletedAt: !!row.deletedAt })),
          });
          failures.push('error' in expected);
        }
      }),
      // Shrinking would take minutes, and the message names the call.
      { numRuns: Number(DIFFERENTIAL_RUNS), seed: Number(DIFFERENTIAL_SEED), endOnFailure: true },
    );
    // Two calls that both fail agree too, and prove little.
    expect(failures.filter(Boolean).length / failures.length).toBeLessThan(0.2);
  });
});
