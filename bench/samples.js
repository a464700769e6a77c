const pad = (number) => String(number).padStart(2, '0');

/** `count` results of `make`, which gets a seeded source of whole numbers below a limit. */
export function seeded(count, make) {
  let state = 1980;
  const below = (limit) => (state = (state * 48_271) % 2_147_483_647) % limit;
  return Array.from({ length: count }, () => make(below));
}

/** Seeded ISO strings of the years 1500 to 2019: exact days, or years, months and days mixed. */
export const isoStrings = (count, { mixed }) =>
  seeded(count, (below) => {
    const parts = [1500 + below(520), pad(1 + below(12)), pad(1 + below(28))];
    return parts.slice(0, mixed ? 1 + below(3) : 3).join('-');
  });

const year = (below) => 1500 + below(500);
const monthAndDay = (below, from = 1, months = 12) =>
  `${pad(from + below(months))}-${pad(1 + below(28))}`;

/** For each kind of value, its percentage of the mix and a maker of its canonical string. */
export const KINDS = {
  'a day': [25, (below) => `${year(below)}-${monthAndDay(below)}`],
  'a month': [10, (below) => `${year(below)}-${pad(1 + below(12))}`],
  'a year': [25, (below) => `${year(below)}`],
  'a year with a flag': [12, (below) => year(below) + '~~?%'[below(4)]],
  'a decade': [3, (below) => `${150 + below(50)}X`],
  'a century': [2, (below) => `${10 + below(10)}XX`],
  'an open end': [5, (below) => (below(2) ? `../${year(below)}` : `${year(below)}/..`)],
  'a day BCE': [1, (below) => `-0${100 + below(900)}-${monthAndDay(below)}`],
  'a range of years': [12, (below, y = year(below)) => `${y}/${y + 1 + below(8)}`],
  'a range of months': [
    2,
    (below, y = year(below)) => `${y}-${pad(2 + below(5))}/${y}-${pad(7 + below(6))}`,
  ],
  'a range of days in a month': [
    1,
    (below, month = `${year(below)}-${pad(1 + below(12))}`) =>
      `${month}-${pad(2 + below(13))}/${month}-${15 + below(14)}`,
  ],
  'a range of days in a year': [
    1,
    (below, y = year(below)) => `${y}-${monthAndDay(below, 1, 6)}/${y}-${monthAndDay(below, 7, 6)}`,
  ],
  'a range of days over years': [
    1,
    (below, y = year(below)) => `${y}-${monthAndDay(below)}/${y + 1}-${monthAndDay(below)}`,
  ],
};

function weighted(count, entries) {
  const makers = entries.flatMap(([weight, make]) => Array(weight).fill(make));
  return seeded(count, (below) => makers[below(makers.length)](below));
}

export const stringsOfKind = (count, kind) => seeded(count, KINDS[kind][1]);
export const mixOfKinds = (count) => weighted(count, Object.values(KINDS));

/** "1830–41" or "1796–7". */
function shortRange(below, digits) {
  const first = 1700 + 100 * below(3) + 10 * below(8) + below(5);
  return `${first}–${String(first + (digits === 1 ? 1 + below(4) : 10 + below(5))).slice(-digits)}`;
}

/** Texts in the shapes that an art museum's catalogue has. */
export const catalogueTexts = (count) =>
  weighted(count, [
    [10, (below) => `${year(below)}`],
    [9, (below) => `c.${year(below)}`],
    [15, (below) => shortRange(below, 1)],
    [9, (below) => shortRange(below, 2)],
    [12, (below) => `c.${shortRange(below, 1)}`],
    [10, (below) => `c.${shortRange(below, 2)}`],
    [3, (below) => `?${year(below)}`],
    [3, (below) => `?c.${shortRange(below, 2)}`],
    [6, (below) => `exhibited ${year(below)}`],
    [4, (below) => `published ${year(below)}`],
    [7, (below, y = year(below)) => `${y}, printed ${y + 1 + below(30)}`],
    [5, (below, y = year(below)) => `${y}, cast ${y + 1 + below(30)}`],
    [4, (below, y = year(below)) => `c.${y}, published ${y + 1 + below(5)}`],
    [2, (below) => `${year(below)} or ${['earlier', 'later'][below(2)]}`],
    [1, () => 'date not known'],
  ]);
