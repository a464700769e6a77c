import { fillSortTextSql } from '@fuzzy-date/sql';
import { createHandler } from './handle-request.js';
import { type Client, globalOmissions, intercept, readSchema } from './internals.js';
import { linkModels } from './set-up/models.js';
import type { FuzzyDatesConfig } from './set-up/options.js';
import type { FuzzyExtension } from './types/client.js';

interface Extended extends Client {
  $fillSortFields?: (this: Client) => Promise<number>;
}

/**
 * A client extension that makes each named date a field of its model, over the fields `born1` and
 * `born2` for `born`.
 * @example prisma.$extends(fuzzyDates({ hero: ['born'], work: { made: { notFuture: true } } }))
 */
export function fuzzyDates<const Config extends FuzzyDatesConfig, Target = never>(
  config: Config,
): FuzzyExtension<Config, Target> {
  function extend(client: Extended) {
    const omissions = globalOmissions(client);
    const models = linkModels(readSchema(client), config, omissions);
    const all = [...models.values()];
    const fills = all.flatMap(({ table, fields, dates }) =>
      [...dates.values()]
        .filter(({ sortFields }) => sortFields.size)
        .map((date) =>
          fillSortTextSql(table, date, date.sortFields, (name) => fields.get(name)?.column ?? name),
        ),
    );
    // An earlier `fuzzyDates` on the same client has dates of its own to fill.
    const fillEarlier = client.$fillSortFields;

    return intercept(client, {
      omissions: { ...omissions, ...Object.fromEntries(all.map(({ key, omit }) => [key, omit])) },
      isDate: (model, name) => models.get(model)?.dates.has(name) ?? false,
      handle: createHandler(models),
      methods: {
        async $fillSortFields(this: Client) {
          let changed = (await fillEarlier?.call(this)) ?? 0;
          for (const sql of fills) changed += await this.$executeRawUnsafe(sql);
          return changed;
        },
      },
    });
  }
  return extend as unknown as FuzzyExtension<Config, Target>;
}
