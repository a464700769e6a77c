import { toAsciiDigits } from './digits.js';

/** As long as a list waits for the next letter of a name. */
const PAUSE_MS = 1000;

/** Lets "4" choose April, and "1" then "2" December, whatever the months are called. */
export function chooseByNumber(list: HTMLSelectElement, onChoose: () => void): void {
  let typed = '';
  let lastAt = 0;
  list.addEventListener('keydown', (event) => {
    const digit = toAsciiDigits(event.key);
    if (!/^\d$/.test(digit) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    const both = event.timeStamp - lastAt < PAUSE_MS ? typed + digit : digit;
    typed = both.length <= 2 && Number(both) <= 12 ? both : digit;
    lastAt = event.timeStamp;
    const month = String(Number(typed));
    if (month === '0' || month === list.value) return;
    list.value = month;
    onChoose();
  });
  list.addEventListener('blur', () => (typed = ''));
}
