export const LONGEST_NAME = 255;

/** One rule for the routes and the import. */
export function checkName(name: unknown): { code: string; message: string } | undefined {
  if (typeof name !== 'string' || !name || [...name].length > LONGEST_NAME)
    return { code: 'isLength', message: `A name takes 1 to ${LONGEST_NAME} characters.` };
  if (!name.trim() || /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/u.test(name))
    return { code: 'matches', message: 'A name is visible text on one line, with no tabs.' };
}
