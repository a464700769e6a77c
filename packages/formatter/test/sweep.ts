// Seeded locales, formats and values for comparing two formatters.
import { FuzzyDate } from '@fuzzy-date/core';
import { daysInMonth, toDayKey, writeDay } from '@fuzzy-date/core/adapter';

export const STYLES = ['short', 'medium', 'long', 'full'];

/** Between them, every field of both syntaxes. */
export const PATTERNS = [
  'd MMMM y',
  'G|GG|GGG|GGGG|GGGGG y',
  'y|yy|yyy|yyyy|yyyyy|yyyyyy',
  'u|uu|uuu|uuuu|uuuuu|uuuuuu Q|QQ D|DDD',
  'dd M|MM|MMM|MMMM|MMMMM yyyy',
  'MMM|MMMM|MMMMM yy',
  'd L|LL|LLL|LLLL|LLLLL u',
  "E|EE|EEE|EEEE|EEEEE eee|eeee|eeeee ccc|cccc|ccccc 'o''f' (y)",
  'php:D l jS \\o\\f F Y',
  'php:d/m/y n M',
  { full: 'MM/dd/yyyy', month: 'MMMM y', year: "'in' y G" },
];

export function seeded(seed) {
  let state = seed;
  const below = (limit) => (state = (state * 48_271) % 2_147_483_647) % limit;
  return { below, pick: (list) => list[below(list.length)] };
}

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const longer = (codes) => codes.flatMap((code) => LETTERS.map((letter) => code + letter));

/** Intl has no list of its locales, so it is asked about every code. */
export function allLanguages() {
  const tags = Intl.DateTimeFormat.supportedLocalesOf([
    ...longer(LETTERS),
    ...longer(longer(LETTERS)),
  ]);
  // An old code may stand for a language with a script or a region.
  return [...new Set(tags.map((tag) => tag.split('-')[0]))];
}

export function allLocales() {
  const named = (type, codes) => {
    const names = new Intl.DisplayNames('en', { type, fallback: 'none' });
    return codes.filter((code) => names.of(code));
  };
  const regions = named(
    'region',
    [...longer(LETTERS), '001', '150', '419'].map((code) => code.toUpperCase()),
  );
  const capitals = LETTERS.map((letter) => letter.toUpperCase());
  const scripts = named('script', longer(longer(longer(capitals))));
  const withData = (tags, subtags) =>
    tags
      .flatMap((tag) => subtags.map((subtag) => `${tag}-${subtag}`))
      .filter((tag) => new Intl.NumberFormat(tag).resolvedOptions().locale === tag);
  const languages = allLanguages();
  const bases = [...languages, ...withData(languages, scripts)];
  return [
    ...bases,
    ...withData(bases, regions),
    'be-tarask',
    'ca-ES-valencia',
    'el-polyton',
    'en-US-posix',
  ];
}

/** Each numbering system and calendar, and other extensions, on each of the languages. */
export const withExtensions = (languages) =>
  languages.flatMap((language) =>
    [
      ...Intl.supportedValuesOf('numberingSystem').map((system) => `u-nu-${system}`),
      ...Intl.supportedValuesOf('calendar').map((calendar) => `u-ca-${calendar}`),
      ...['u-fw-tue', 'u-rg-chzzzz', 'u-nu-roman', 'u-ca-hebrew-nu-thai', 'x-private'],
    ].map((extension) => `${language}-${extension}`),
  );

/** Every kind of value, with many at the edges of eras, years and months. */
export function values({ below, pick }, count) {
  const anyYear = () =>
    pick([
      () => below(19_999) - 9999,
      () => below(240) - 120,
      () => pick([-9999, -1, 0, 1, 9, 10, 99, 100, 999, 1000, 1582, 9999]),
      () => 100 + below(1400),
      () => 1500 + below(600),
      () => 1500 + below(600),
    ])();
  function dayIn(year, month = below(3) ? 1 + below(12) : pick([1, 12])) {
    const last = daysInMonth(year, month);
    return toDayKey(year, month, below(3) ? 1 + below(last) : pick([1, 2, last - 1, last]));
  }
  const range = (keys, precision, flag) =>
    keys
      .sort((a, b) => a - b)
      .map((key) => writeDay(key, precision) + flag)
      .join('/');
  return Array.from({ length: count }, () => {
    const [year, month] = [anyYear(), 1 + below(12)];
    const precision = pick(['day', 'day', 'day', 'month', 'month', 'year']);
    const flag = pick(['', '', '', '', '~', '?', '%']);
    const single = writeDay(dayIn(year), precision) + flag;
    return FuzzyDate.from(
      pick([
        ...[single, single, single, single],
        pick([`../${single}`, `${single}/..`, `${100 + below(900)}X`, `${10 + below(90)}XX`]),
        range([dayIn(year, month), dayIn(year, month)], 'day', flag),
        range([dayIn(year), dayIn(year)], precision, flag),
        range([dayIn(year), dayIn(year)], precision, flag),
        range([dayIn(year), dayIn(anyYear())], precision, flag),
      ]),
    );
  });
}
