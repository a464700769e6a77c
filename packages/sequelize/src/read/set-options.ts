import type { ModelDate } from '../model-date.js';

export interface SetOptions {
  raw?: boolean;
  reset?: boolean;

  attributes?: unknown[];
}

/** The rows of one query have equal lists, and this is the hottest path of reading. */
let last = {
  dates: [] as readonly ModelDate[],
  selected: [] as unknown[],
  options: {} as SetOptions,
};

/** Sequelize need not set the selected dates' columns, since `loadRow` does. */
export function withoutDates(dates: readonly ModelDate[], options: SetOptions): SetOptions {
  const { attributes: selected, reset } = options;
  if (!selected || reset) return options;
  let isSame = dates === last.dates && selected.length === last.selected.length;
  for (let at = 0; isSame && at < selected.length; at++)
    isSame = selected[at] === last.selected[at];
  if (!isSame) {
    const ours = dates.flatMap(({ name, columns }) =>
      selected.includes(name) ? [name, ...columns] : [],
    );
    const attributes = selected.filter((key) => !ours.includes(key as string));
    last = { dates, selected: [...selected], options: { raw: true, attributes } };
  }
  return last.options;
}
