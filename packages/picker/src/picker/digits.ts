const isDigit = (code: number) => /\p{Nd}/u.test(String.fromCodePoint(code));

/** Many keyboards type their own digits. Unicode has each set in a run from 0 to 9. */
export const toAsciiDigits = (text: string): string =>
  text.replace(/\p{Nd}/gu, (digit) => {
    const code = digit.codePointAt(0) ?? 0;
    let zero = code;
    while (isDigit(zero - 1)) zero--;
    return String((code - zero) % 10);
  });
