import { FuzzyDate } from '@fuzzy-date/core';
import { Expose, Transform } from 'class-transformer';

// On a property with no decorator, instanceToPlain can only copy a FuzzyDate's fields. This gives
// the copy a toJSON, so that ClassSerializerInterceptor still sends the canonical string.
const toPlainOnly = true;
Expose({ toPlainOnly })(FuzzyDate.prototype, 'toJSON');
Transform(
  ({ obj }) =>
    () =>
      (obj as FuzzyDate).toJSON(),
  { toPlainOnly },
)(FuzzyDate.prototype, 'toJSON');
