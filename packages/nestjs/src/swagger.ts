import { MAX_LENGTH } from '@fuzzy-date/core/adapter';
import { ApiProperty, type ApiPropertyOptions } from '@nestjs/swagger';

const DESCRIPTION =
  'A date that may be only partly known: 1980-04-03, 1980-04, 1980, 198X, 1818/1820, ../1850, 1750~ (circa) or 1867? (uncertain).';

/** `@ApiProperty` for a fuzzy date, which OpenAPI sees as its canonical string. */
export function ApiFuzzyDateProperty(options: ApiPropertyOptions = {}): PropertyDecorator {
  const example = options.isArray ? ['1980-04'] : '1980-04';
  const defaults = {
    type: String,
    format: 'edtf',
    maxLength: MAX_LENGTH,
    description: DESCRIPTION,
    example,
  };
  return ApiProperty({ ...defaults, ...options });
}
