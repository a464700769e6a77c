const pad = (number) => String(number).padStart(2, '0');

/** Seeded ISO strings of the years 1500 to 2019: exact days, or years, months and days mixed. */
export function isoStrings(count, { mixed }) {
  let state = 1980;
  const below = (limit) => (state = (state * 48_271) % 2_147_483_647) % limit;
  return Array.from({ length: count }, () => {
    const parts = [1500 + below(520), pad(1 + below(12)), pad(1 + below(28))];
    return parts.slice(0, mixed ? 1 + below(3) : 3).join('-');
  });
}
