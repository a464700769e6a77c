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
    typed = event.timeStamp - lastAt < PAUSE_MS && typed.length < 2 ? typed + digit : digit;
    lastAt = event.timeStamp;
    // "25" is no month, and must not pass for February or May.
    list.selectedIndex = Number(typed) <= 12 ? Number(typed) : 0;
    onChoose();
  });
  list.addEventListener('blur', () => (typed = ''));
}
