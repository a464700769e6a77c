// For each release, what the working tree does otherwise on purpose. `is` gets one difference.
// docs/upgrading.md tells users of each.
import { TEXT_CORRECTIONS } from './corrections-text.js';

const dateNames = (names) => new Set(names.map((name) => name.replace(/(1|2|Flags)$/, '')));

export const CORRECTIONS = {
  c5713ad: [
    ...TEXT_CORRECTIONS,
    {
      reason: 'Sequelize lists the columns beside their date, as programs for 5d41ee7 expect.',
      is: ({ program, path, before, after }) =>
        program === 'sequelize' &&
        /^details\.\d+\.(changed|previousNames|fields)$/.test(path) &&
        before.every((name) => after.includes(name)) &&
        dateNames(after).size === dateNames(before).size,
    },
    {
      reason: "The columns are among a bulk update's attributes too.",
      is({ program, path, before, after, at }) {
        if (program !== 'sequelize' || !/\.given\.\w+(1|2|Flags)$/.test(path)) return false;
        // Each date of that program is an exact day.
        const expected = path.endsWith('Flags') ? null : at(path.slice(0, -1));
        return before === undefined && after === expected;
      },
    },
    {
      reason: 'A date that a new record was not given reads as null, as its type declares.',
      is: ({ program, step, path, before, after, at }) =>
        program === 'sequelize' &&
        /\.values\.(born|birthDate)$/.test(path) &&
        at(path.replace(/values.*/, 'isNewRecord')) &&
        !/call: '(upsert|update|update returning|JSON round trip)'/.test(step) &&
        before === undefined &&
        after === null,
    },
    {
      reason: 'Display text that an outer interceptor leaves out stays out.',
      is: ({ program, test, path, after }) =>
        program === 'nest' && /picker/.test(test) && path === 'body.onDisplay' && !after,
    },
  ],
};
