import { isDeepStrictEqual } from 'node:util';

const isObject = (value) => typeof value === 'object' && value !== null;

/** A list of names is compared whole, so that one more name is one difference. */
const isLeaf = (value) =>
  !isObject(value) || (Array.isArray(value) && value.every((one) => typeof one === 'string'));

function* leaves(before, after, path) {
  if (isDeepStrictEqual(before, after)) return;
  if (isLeaf(before) || isLeaf(after)) return yield { path: path.join('.'), before, after };
  for (const key of new Set([...Object.keys(before), ...Object.keys(after)]))
    yield* leaves(before[key], after[key], [...path, key]);
}

/** Test files run side by side, so only the records of one test are in order. */
function byStep(records) {
  const counts = new Map();
  return new Map(
    records.map((one) => {
      const test = `${one.program} ${one.test}`;
      counts.set(test, (counts.get(test) ?? 0) + 1);
      return [`${test} ${counts.get(test)}`, one];
    }),
  );
}

/** Each is `{ program, test, step, path, before, after, at }`, where `at` reads another path of the
 * current record. A step that one side lacks is one too. */
export function differences(released, current) {
  const [before, after] = [released, current].map(byStep);
  return [...new Set([...before.keys(), ...after.keys()])].flatMap((key) => {
    const { program, test, step } = before.get(key) ?? after.get(key);
    const found = leaves(before.get(key)?.observed, after.get(key)?.observed, []);
    const observed = {
      at: (path) =>
        path.split('.').reduce((value, name) => value?.[name], after.get(key)?.observed),
    };
    return [...found].map((leaf) => ({ program, test, step, ...leaf, ...observed }));
  });
}
