import { checkNotBefore } from '@fuzzy-date/core';
import type { AttributeOptions } from '@fuzzy-date/sequelize';

/** Shared by the model, its migration and the import. */
export const DATE_OPTIONS = {
  flags: 'column',
  notFuture: true,
  messages: {
    invalid_year: 'Only the years AD 1 to 9999 can be stored here.',
  },
} satisfies AttributeOptions;

export const checkLife = (born: unknown, died: unknown) => checkNotBefore(died, born, 'born');
