import { type BackfillResult, fillSortTextSql } from '@fuzzy-date/sql';
import { backfillDate } from './backfill.js';
import { CAUSES, misuse } from './causes.js';
import type { Client } from './internals/client.js';
import { columnOf, type Model } from './set-up/models.js';
import type { BackfillFuzzyDatesOptions } from './set-up/options.js';

interface Methods {
  $fillSortFields: (this: Client) => Promise<number>;
  $backfillFuzzyDates: (
    this: Client,
    model: string,
    date: string,
    options: BackfillFuzzyDatesOptions,
  ) => Promise<BackfillResult>;
}

/** @param earlier The client so far. If it has a `fuzzyDates` already, that has dates of its own. */
export function clientMethods(earlier: Client & Partial<Methods>, models: Model[]): Methods {
  // A view shows the sort fields of its table.
  const fills = models
    .filter(({ isView }) => !isView)
    .flatMap((model) =>
      [...model.dates.values()]
        .filter(({ sortFields }) => sortFields.size)
        .map((date) =>
          fillSortTextSql(model.table, date, date.sortFields, (field) => columnOf(model, field)),
        ),
    );
  return {
    async $fillSortFields() {
      let changed = (await earlier.$fillSortFields?.call(this)) ?? 0;
      for (const sql of fills) changed += await this.$executeRawUnsafe(sql);
      return changed;
    },
    async $backfillFuzzyDates(key, name, options) {
      const model = models.find((model) => model.key === key);
      const date = model?.dates.get(name);
      if (model && date) return backfillDate(this, model, date, options);
      if (!earlier.$backfillFuzzyDates) throw misuse(CAUSES.unknownDate(key, name));
      return earlier.$backfillFuzzyDates.call(this, key, name, options);
    },
  };
}
