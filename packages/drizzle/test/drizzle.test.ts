// One file runs every suite, since loading Drizzle and its kit takes longer than most of them.
import { describe, expect, it } from 'vitest';
import { commandLine } from './command-line.js';
import { conformance } from './conformance.js';
import { differential } from './differential.js';
import { IS_1, onEachDatabase } from './harness.js';
import { migrations } from './migrations.js';
import { naming } from './naming.js';
import { neighbours } from './neighbours.js';
import { queries } from './queries.js';
import { schemaChanges } from './schema-changes.js';
import { writing } from './writing.js';

const { DRIZZLE_MAJOR } = process.env;

it.runIf(DRIZZLE_MAJOR)('runs on the major that it is meant for', () => {
  expect(IS_1 ? '1' : '0').toBe(DRIZZLE_MAJOR);
});

onEachDatabase((on) => {
  const suites = {
    conformance,
    writing,
    queries,
    naming,
    migrations,
    schemaChanges,
    commandLine,
    differential,
  };
  if (on.dialect === 'sqlite') suites.neighbours = neighbours;
  describe.each(Object.keys(suites))('%s', (name) => suites[name](on));
});
