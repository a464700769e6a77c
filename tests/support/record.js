// The release gate runs the same programs on two builds, and compares what they record here.
import { appendFileSync } from 'node:fs';
import { expect } from 'vitest';

const { RECORD_TO } = process.env;

export function record(step, observed) {
  const program = expect.getState().testPath.replace(/.*\/(packages|programs)\/(\w+).*/, '$2');
  const line = { program, test: expect.getState().currentTestName, step, observed };
  appendFileSync(RECORD_TO, `${JSON.stringify(line)}\n`);
}

/**
 * A step of a differential test. Under the gate it is recorded and not judged, since the release
 * may have a fault that the working tree's test knows of.
 * @param details What a plain column has no counterpart of.
 */
export function expectAsTwin(step, ours, twin, details) {
  if (RECORD_TO) record(step, { ...ours, ...details });
  else expect(ours, step).toEqual(twin);
}
