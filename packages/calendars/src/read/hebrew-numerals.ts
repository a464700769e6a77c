const LETTERS = 'אבגדהוזחטיכלמנסעפצקרשת';
const FINALS = 'ךםןףץ';
const PLAIN_FORMS = 'כמנפצ';

/** Letters with a geresh after the only one, or gershayim before the last: "א׳", "תשפ״ד", "ה׳תשפ״ד". */
export const HEBREW_NUMERAL = `(?:[א-ט]['׳](?=[ק-ת]))?(?:[א-ת]{1,5}["״][א-ת]|[א-ת]['׳])`;

function letterValue(letter: string): number {
  const at = LETTERS.indexOf(PLAIN_FORMS[FINALS.indexOf(letter)] ?? letter);
  return ((at % 9) + 1) * 10 ** Math.floor(at / 9);
}

/** Hundreds, tens and units, in that order. 15 and 16 are written as 9 and 6, and 9 and 7. */
const PLACES = /^ת*[ק-ש]?(?:[י-צ]?[א-ט]?|ט[וז])$/;

/** NaN where the letters are not in a number's order, as those of an abbreviation seldom are. */
export function readHebrewNumber(written: string): number {
  const [, thousands, rest = ''] = /^(?:([א-ט])['׳]?(?=[ק-ת]))?(.*)$/.exec(written) ?? [];
  const letters = rest.replace(/[^א-ת]/g, '');
  if (!PLACES.test(letters)) return NaN;
  const values = [...letters].map(letterValue);
  return values.reduce((sum, value) => sum + value, thousands ? letterValue(thousands) * 1000 : 0);
}
