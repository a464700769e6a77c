// Prints the milliseconds of the first parse in each locale given, in a process that has done none.
import { parseText } from '@fuzzy-date/parser';

const times = process.argv.slice(2).map((argument) => {
  const [locale, text] = argument.split('=');
  const start = performance.now();
  parseText(text, { locale });
  return performance.now() - start;
});
console.log(JSON.stringify(times));
