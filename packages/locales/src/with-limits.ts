import type { FormMessages } from './form-words.js';

/**
 * Adds the sentences that core uses where it knows the limit, `{0}`. They lie beside the messages,
 * which programs also show as they are. Keyed by the message, they yield to a caller's own.
 */
export const withLimits = (
  messages: FormMessages,
  limits: Record<'too_early' | 'too_late', string>,
): FormMessages => ({
  ...messages,
  [Symbol.for('fuzzy-date.limits')]: {
    [messages.too_early]: limits.too_early,
    [messages.too_late]: limits.too_late,
  },
});
