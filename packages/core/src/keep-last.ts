import { BRAND } from './window.js';

/** Reads the same input in a row once. Parts may have been edited, so they are read each time. */
export function keepLast<Input, Output>(read: (input: Input) => Output): (input: Input) => Output {
  let last: unknown = NaN;
  let output: Output;
  return (input) => {
    if (input !== last) {
      output = read(input);
      last = input && typeof input === 'object' && !(BRAND in input) ? NaN : input;
    }
    return output;
  };
}
