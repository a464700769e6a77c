// Early looks at what `final-values.ts` will decide, for a better report. Nothing rests on them.
import type { Model } from 'sequelize';
import { validationError } from '../errors.js';
import type { Instance } from '../internals.js';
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

/** With `individualHooks` each row is a statement, and a bad date must stop the first of them. */
export function checkBeforeRowByRow(models: Model[], options: object): void {
  const { individualHooks, validate } = options as Record<string, unknown>;
  if (!individualHooks) return;
  for (const instance of models as Instance[]) {
    // A bulkCreate that validates gathers the errors of every row itself.
    if (validate && instance.isNewRecord) return;
    for (const date of datesOf(instance)) {
      const result = instance._changed.has(date.name) && acceptHeld(instance, date);
      if (!result || result.ok) continue;
      const input = inputOf(instance.dataValues[date.name]);
      throw validationError(date.name, result.issue, input, instance);
    }
  }
}
