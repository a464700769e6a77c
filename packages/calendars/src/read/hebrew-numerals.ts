const LETTERS = 'אבגדהוזחטיכלמנסעפצקרשת';
const FINALS = 'ךםןףץ';
const PLAIN_FORMS = 'כמנפצ';

/** Letters with a geresh after the only one, or gershayim before the last: "א׳", "תשפ״ד", "ה׳תשפ״ד". */
export const HEBREW_NUMERAL = `(?:[א-ט]['׳](?=[ק-ת]))?(?:[א-ת]{1,5}["״][א-ת]|[א-ת]['׳])`;

function letterValue(letter: string): number {
  const at = LETTERS.indexOf(PLAIN_FORMS[FINALS.indexOf(letter)] ?? letter);
  return ((at % 9) + 1) * 10 ** Math.floor(at / 9);
}

/** NaN where the letters do not fall in value, as those of an abbreviation seldom do. */
export function readHebrewNumber(written: string): number {
  const [, thousands, rest = ''] = /^(?:([א-ט])['׳]?(?=[ק-ת]))?(.*)$/.exec(written) ?? [];
  const values = [...rest.replace(/[^א-ת]/g, '')].map(letterValue);
  if (values.some((value, at) => value > (values[at - 1] ?? value))) return NaN;
  return values.reduce((sum, value) => sum + value, thousands ? letterValue(thousands) * 1000 : 0);
}
