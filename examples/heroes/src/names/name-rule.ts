export const LONGEST_NAME = 255;
export const ONE_LINE = /^(?!\s+$)[^\p{Cc}\p{Cs}\p{Zl}\p{Zp}]*$/u;

/** By class-validator's codes. */
export const NAME_MESSAGES = {
  isLength: `A name takes 1 to ${LONGEST_NAME} characters.`,
  matches: 'A name is visible text on one line, with no tabs.',
};

/** One rule for the routes and the import. */
export function checkName(name: unknown): { code: string; message: string } | undefined {
  if (typeof name !== 'string' || !name || [...name].length > LONGEST_NAME)
    return { code: 'isLength', message: NAME_MESSAGES.isLength };
  if (!ONE_LINE.test(name)) return { code: 'matches', message: NAME_MESSAGES.matches };
}
