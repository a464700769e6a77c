import { Model, UniqueConstraintError } from 'sequelize';
import type { Method } from '../attach/wrap-methods.js';
import { fieldOf, type Instance, type ModelClass, type Options } from '../internals.js';
import { dateBehind, datesOf } from '../model-date.js';

function nameDates(error: UniqueConstraintError, model: ModelClass): void {
  for (const date of datesOf(model).filter(({ isUnique }) => isUnique)) {
    const [first, second] = [date.earliest, date.latest].map((column) =>
      error.errors.find(({ path }) => path === fieldOf(model, column)),
    );
    if (!first || !second) continue;
    const declared = Object.values(model.uniqueKeys).find(({ fields }) =>
      fields.includes(date.field),
    );
    Object.assign(first, {
      path: date.name,
      message: declared?.msg ?? `${date.name} must be unique`,
    });
    error.errors.splice(error.errors.indexOf(second), 1);
    error.message = declared?.msg ?? error.message;
  }
}

/** After a lost race, `findOrCreate` compares each of the error's fields with its `where`. */
function keepSearchedFields({ fields }: UniqueConstraintError, model: ModelClass, where: Options) {
  const reported = Object.keys(fields).map(
    (field) => [field, model.fieldAttributeMap[field] ?? field] as const,
  );
  const dates = reported.flatMap(([, name]) => dateBehind(model, name) ?? []);
  const searched = dates.filter(({ name }) => where[name]);
  if (!dates.length || !(searched.length || reported.some(([, name]) => where[name]))) return;
  for (const [field, name] of reported) if (!where[name]) delete fields[field];
  for (const { field, name } of searched) fields[field] = where[name];
}

/** The database reports a duplicate on two columns. The user declared one attribute, and its message. */
export const namingUniqueDates =
  (write: Method): Method =>
  async (...args: unknown[]) => {
    try {
      return await write(...args);
    } catch (error) {
      const owners = args.map(
        (one) => (one as Options | null)?.model ?? (one as Instance | null)?.constructor,
      );
      const model = owners.find((owner) => datesOf(owner).length);
      if (!model || !(error instanceof UniqueConstraintError)) throw error;
      nameDates(error, model);
      // An insert has a condition only where it follows a search.
      const { where } = args.at(-1) as Options;
      if (where && args[0] instanceof Model && args[0].isNewRecord)
        keepSearchedFields(error, model, where as Options);
      throw error;
    }
  };
