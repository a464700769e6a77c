import { FuzzyDateError } from '@fuzzy-date/core';
import { CAUSES } from './causes.js';
import type { Request } from './internals/intercept.js';
import { readRows } from './read-rows.js';
import type { Model } from './set-up/models.js';
import { checkAhead, guardFor } from './sort-guard.js';
import { translateCall } from './translate/arguments.js';
import type { Shape } from './translate/selection.js';
import { isWrite } from './translate/values.js';

export async function handleRequest(
  model: Model,
  request: Request,
  mayFlatten = true,
): Promise<unknown> {
  const { args, shape, sorts, isFlattened } = translateCall(model, request, mayFlatten);
  const part = request.path.reduce<Shape | undefined>(
    (outer, name) => outer?.relations.get(name),
    shape,
  );
  const guards = sorts.flatMap((sorted) => guardFor(request, sorted) ?? []);
  const ahead = checkAhead(request, guards);
  if (ahead) await ahead;
  const checked =
    guards.length &&
    Promise.all(guards.map(async (guard) => guard.check(await request.sendBeside(guard))));
  // A write waits, since an error after it would hide that it took place. A batch goes as one.
  if (checked && isWrite(request.operation) && !request.batch) await checked;
  // The call's own error comes first.
  else if (checked) checked.catch(() => {});

  const { rows, decode } = await request.send(args, part !== undefined);
  // One statement gives null where the key's row fails the other conditions, such as the flags. It
  // has changed nothing then, and Prisma's longer way says why.
  if (isFlattened && rows === null && !request.batch) return handleRequest(model, request, false);
  try {
    if (checked) await checked;
    return part ? readRows(rows, part, decode) : rows;
  } catch (error) {
    if (!request.batch || !FuzzyDateError.is(error)) throw error;
    throw new FuzzyDateError({ code: error.code, message: CAUSES.afterCommit(error.message) });
  }
}
