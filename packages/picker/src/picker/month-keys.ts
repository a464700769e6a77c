import { toAsciiDigits } from './digits.js';

/** As long as a list waits for the next letter of a name. */
const PAUSE_MS = 1000;

interface MonthKeys {
  /** Gets '' for "0", and also a number that is no month. */
  onMonth(month: string): void;
  /** Gets the digit that follows a whole month, as the "0" of "0403" does. */
  onDay(digit: string): void;
}

/** Lets "4" choose April, and "1" then "2" December, whatever the months are called. */
export function chooseByNumber(list: HTMLSelectElement, keys: MonthKeys): void {
  let typed = '';
  let lastAt = 0;
  list.addEventListener('keydown', (event) => {
    const digit = toAsciiDigits(event.key);
    if (!/^\d$/.test(digit) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    if (event.timeStamp - lastAt >= PAUSE_MS) typed = '';
    lastAt = event.timeStamp;
    if (typed.length === 2 && Number(typed) <= 12) return keys.onDay(digit);
    // After a number that is no month, more digits must not make one of it.
    typed = (typed + digit).slice(0, 4);
    keys.onMonth(String(Number(typed) || ''));
  });
  list.addEventListener('blur', () => (typed = ''));
}
