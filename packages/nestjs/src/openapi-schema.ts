import { MAX_LENGTH } from '@fuzzy-date/core/adapter';

/** OpenAPI sees a date as its canonical string. */
export const DATE_SCHEMA = { type: 'string', format: 'edtf', maxLength: MAX_LENGTH } as const;
export const DATE_EXAMPLE = '1980-04';
export const DATE_DESCRIPTION =
  'A date that may be only partly known: 1980-04-03, 1980-04, 1980, 198X, 1818/1820, ../1850, 1750~ (circa) or 1867? (uncertain).';
