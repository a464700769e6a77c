// For each release, what the working tree does otherwise on purpose. `is` gets one difference.
// docs/upgrading.md tells users of each.

const isColumn = (name) => /(1|2|Flags)$/.test(name);
const dateNames = (names) => new Set(names.map((name) => name.replace(/(1|2|Flags)$/, '')));

export const CORRECTIONS = {
  c5713ad: [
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
      is: ({ program, path, before }) =>
        program === 'sequelize' && /\.given\./.test(path) && isColumn(path) && before === undefined,
    },
    {
      reason: 'A date that a new record was not given reads as null, as its type declares.',
      is: ({ program, path, before, after }) =>
        program === 'sequelize' &&
        /\.values\.(born|birthDate)$/.test(path) &&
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
