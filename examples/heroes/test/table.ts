export const TABLE = [
  ['id', 'name', 'born', 'died'],
  ['1', 'Zoë “Z” Œil, Jr.', 'c. 1750–52', 'Jan 1813'],
  ['2', 'Ann "Nan"; Lee', '1867?', ''],
];
export const toCsv = (delimiter = ',', lineEnd = '\n') =>
  TABLE.map(
    (row) =>
      row
        .map((cell) => (/[",;]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell))
        .join(delimiter) + lineEnd,
  ).join('');
