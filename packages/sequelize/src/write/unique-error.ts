import { UniqueConstraintError } from 'sequelize';
import type { Method } from '../attach/wrap-methods.js';
import { fieldOf, type Instance, type ModelClass, type Options } from '../internals.js';
import { datesOf } from '../model-date.js';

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
      if (model && error instanceof UniqueConstraintError) nameDates(error, model);
      throw error;
    }
  };
