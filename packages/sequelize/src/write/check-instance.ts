// Early looks at what `final-values.ts` will decide, so that a write of several statements does not
// begin. Nothing else rests on them.
import { Model } from 'sequelize';
import { validationError } from '../errors.js';
import type { Instance, Options } from '../internals.js';
import { datesOf, type ModelDate } from '../model-date.js';
import { inputOf } from '../read/held-value.js';

/** What saving the instance would store; undefined where it would leave the date alone. */
export function acceptHeld(instance: Instance, date: ModelDate) {
  const held: unknown = instance.dataValues[date.name];
  if (held !== undefined) return date.accept(held);
  return (
    date.acceptWrite(undefined, instance.dataValues) ??
    (instance.isNewRecord ? date.accept(null) : undefined)
  );
}

function checkDates(instance: Instance, fields: string[] | undefined): void {
  for (const date of datesOf(instance)) {
    const isWritten = instance._changed.has(date.name) && (fields?.includes(date.name) ?? true);
    const result = (isWritten || instance.isNewRecord) && acceptHeld(instance, date);
    if (!result || result.ok || (!isWritten && instance._changed.has(date.name))) continue;
    const input = inputOf(instance.dataValues[date.name]);
    throw validationError(date.name, result.issue, input, instance);
  }
}

const MENDING_HOOKS = [
  'beforeValidate',
  'afterValidate',
  'beforeCreate',
  'beforeBulkCreate',
] as const;

/** A row whose model has hooks is left to its own turn, since they may still mend its date. */
function checkNested({ dataValues, _options }: Instance): void {
  for (const [as, include] of Object.entries(_options.includeMap ?? {})) {
    for (const child of [dataValues[as]].flat() as Instance[]) {
      if (!(child instanceof Model)) continue;
      if (MENDING_HOOKS.some((hook) => child.constructor.hasHook(hook))) continue;
      checkDates(child, include.fields);
      checkNested(child);
    }
  }
}

/** With `individualHooks` or `include` a write is several statements, and a bad date stops the first. */
export function checkBeforeWriting(models: Model[], given: object, willValidate = false): void {
  const options = given as Options;
  for (const instance of models as Instance[]) {
    const isNested = instance.isNewRecord && instance._options.includeMap !== undefined;
    // Validation reports a bad date together with the other errors.
    if ((isNested || options.individualHooks) && !willValidate)
      checkDates(instance, options.individualHooks ? undefined : options.fields);
    if (isNested) checkNested(instance);
  }
}
