// Older driver adapters take the year 79 for 1979 in a DateTime field. An adapter does not tell its
// version, so the database is asked once, before the first call that could go wrong.
import { CAUSES, misuse } from './causes.js';
import type { Request } from './internals/intercept.js';
import type { Model } from './set-up/models.js';

const DAY = '0079-08-24';

const soundAdapters = new WeakSet<object>();

/** PostgreSQL's adapter misread a timestamp, and MariaDB's miswrote every DateTime. */
async function keepsEarlyYears({ select }: Request, { table }: Model): Promise<boolean> {
  const [row] = await (table.dialect === 'postgres'
    ? select(`SELECT TIMESTAMP '${DAY}' AS early`)
    : select('SELECT CAST(? AS CHAR) AS early', new Date(DAY)));
  return JSON.stringify(row?.early).startsWith(`"${DAY}`);
}

/** Gives what a call must wait for. That is nothing once `adapter` has passed, or if no date is at risk. */
export function createDriverCheck(adapter: object | undefined, models: Model[]) {
  const [atRisk] = models.flatMap((model) =>
    [...model.dates.values()]
      .filter(({ isDateTime }) => isDateTime)
      .filter(
        ({ earliest, latest }) =>
          model.table.dialect === 'mysql' ||
          ![earliest, latest].every((bound) =>
            /@\w+\.Date\b/.test(model.declarations.get(bound) ?? ''),
          ),
      )
      .map((date) => ({ model, date })),
  );
  return (request: Request): Promise<void> | undefined => {
    if (!adapter || !atRisk || soundAdapters.has(adapter)) return;
    return keepsEarlyYears(request, atRisk.model).then((isSound) => {
      if (!isSound) throw misuse(CAUSES.oldAdapter(atRisk.date.path));
      soundAdapters.add(adapter);
    });
  };
}
