import type {} from '@fuzzy-date/picker/react';
import { expectTypeOf } from 'vitest';

export const good = (
  <fuzzy-date-picker
    name="born"
    value="1980"
    min-year="1700"
    allowCirca
    onInput={(event) => expectTypeOf(event.target.value).toEqualTypeOf<string>()}
  />
);
// @ts-expect-error -- no such format
export const bad = <fuzzy-date-picker monthFormat="MMMM" />;

document.createElement('fuzzy-date-picker').value = { y: 1980 };
