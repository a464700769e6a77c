import {
  FuzzyDate,
  type FuzzyDateInput,
  type FuzzyDateIssue,
  type FuzzyDateSchemaOptions,
} from '@fuzzy-date/core';
import { checkOptions, MAX_LENGTH, safeFromNullable } from '@fuzzy-date/core/adapter';
import * as z from 'zod';

export type ZodFuzzyDate<Blank = never> = z.ZodCodec<
  z.ZodCustom<FuzzyDateInput | Blank, FuzzyDateInput | Blank>,
  z.ZodCustom<FuzzyDate | Blank, FuzzyDate | Blank>
>;

const TEXT = {
  type: 'string',
  format: 'edtf',
  maxLength: MAX_LENGTH,
  examples: ['1980-04', '1750~', '1818/1820'],
};
const MEMBER = { anyOf: [{ type: 'integer' }, { type: 'string' }, { type: 'null' }] };
const PARTS = {
  type: 'object',
  properties: Object.fromEntries(
    ['y', 'm', 'd', 'year', 'month', 'day'].map((name) => [name, MEMBER]),
  ),
};

/** zod cannot describe a custom schema by itself. */
function describedAs<Schema extends z.ZodType>(schema: Schema, forms: object[]): Schema {
  schema._zod.toJSONSchema = () =>
    JSON.parse(JSON.stringify(forms.length === 1 ? forms[0] : { anyOf: forms })) as unknown;
  return schema;
}

export function toZodIssue({ code, message }: FuzzyDateIssue, input: unknown) {
  return { code: 'custom', message, params: { code }, input } as const;
}

function createCodec(options: FuzzyDateSchemaOptions, blankIsNull: boolean): ZodFuzzyDate<null> {
  const read = (input: unknown, payload: z.core.ParsePayload) => {
    const result = (blankIsNull ? safeFromNullable : FuzzyDate.safeFrom)(input, options);
    if (!result.ok) payload.issues.push(toZodIssue(result.issue, input));
    return result.ok ? result.value : null;
  };
  const nullForm = options.nullable ? [{ type: 'null' }] : [];
  return z.codec(
    describedAs(z.custom<FuzzyDateInput | null>(), [TEXT, { type: 'integer' }, PARTS, ...nullForm]),
    describedAs(z.custom<FuzzyDate | null>(), [TEXT, ...nullForm]),
    { decode: read, encode: (value, payload) => read(value, payload)?.toString() ?? null },
  );
}

function override<Schema extends object>(
  schema: Schema,
  methods: Record<string, () => unknown>,
): Schema {
  for (const [name, value] of Object.entries(methods))
    Object.defineProperty(schema, name, { value, configurable: true });
  return schema;
}

/** Decodes any input of core to a `FuzzyDate`, and encodes it as its canonical string. */
export function fuzzyDate(options?: FuzzyDateSchemaOptions & { nullable?: false }): ZodFuzzyDate;
export function fuzzyDate(options: FuzzyDateSchemaOptions): ZodFuzzyDate<null>;
export function fuzzyDate(options: FuzzyDateSchemaOptions = {}): ZodFuzzyDate<null> {
  checkOptions(options);
  const codec = createCodec(options, options.nullable ?? false);
  // zod's own nullable lets null alone through, and a form's blank is '' or unknown parts.
  const nullable = () => createCodec(options, true).nullable();
  const nullish = () => nullable().optional();
  return override(codec, {
    nullable,
    nullish,
    optional: () => override(z.optional(codec), { nullable: nullish }),
  });
}
