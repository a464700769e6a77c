import { fillSortTextSql } from '@fuzzy-date/sql';
import { CAUSES, misuse } from './causes.js';
import { createHandler } from './handle-request.js';
import { type Client, globalOmissions, intercept, readSchema } from './internals.js';
import { linkModels, type Model } from './set-up/models.js';
import type { FuzzyDatesConfig } from './set-up/options.js';
import type { FuzzyExtension } from './types/client.js';

interface Extended extends Client {
  $fillSortFields?: (this: Client) => Promise<number>;
}

/** `hero.fields.born` would be undefined, and Prisma drops a condition with that. */
function guardReferences(client: Client, { key, dates }: Model): object {
  const { fields } = Reflect.get(client, key) as { fields: object };
  return new Proxy(fields, {
    get(target, name): unknown {
      const date = dates.get(name as string);
      if (date) throw misuse(CAUSES.reference(date.path));
      return Reflect.get(target, name);
    },
  });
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
    const dated = [...models.values()].filter(({ dates }) => dates.size);
    const fills = dated.flatMap(({ table, fields, dates }) =>
      [...dates.values()]
        .filter(({ sortFields }) => sortFields.size)
        .map((date) =>
          fillSortTextSql(table, date, date.sortFields, (name) => fields.get(name)?.column ?? name),
        ),
    );
    // An earlier `fuzzyDates` on the same client has dates of its own to fill.
    const fillEarlier = client.$fillSortFields;
    async function $fillSortFields(this: Client) {
      let changed = (await fillEarlier?.call(this)) ?? 0;
      for (const sql of fills) changed += await this.$executeRawUnsafe(sql);
      return changed;
    }

    return intercept(client, {
      omissions: { ...omissions, ...Object.fromEntries(dated.map(({ key, omit }) => [key, omit])) },
      isDate: (model, name) => models.get(model)?.dates.has(name) ?? false,
      handle: createHandler(models),
      members: {
        client: { $fillSortFields },
        model: Object.fromEntries(
          dated.map((model) => [model.key, { fields: guardReferences(client, model) }]),
        ),
      },
    });
  }
  return extend as unknown as FuzzyExtension<Config, Target>;
}
