import { FuzzyDate } from '@fuzzy-date/core';
import { expect, it } from 'vitest';
import * as z from 'zod';
import { fuzzyDate, notBefore } from './index.js';

const { from } = FuzzyDate;

it.each([
  ['nullable()', fuzzyDate().nullable()],
  ['nullish()', fuzzyDate().nullish()],
  ['optional().nullable()', fuzzyDate().optional().nullable()],
  ['the option', fuzzyDate({ nullable: true }).describe('Born')],
])('%s turns a blank into null', (_, schema) => {
  expect(['', null, { y: '' }, 1980].map((input) => schema.parse(input))).toEqual([
    null,
    null,
    null,
    from(1980),
  ]);
  expect([null, from('1750~')].map((value) => z.encode(schema, value))).toEqual([null, '1750~']);
});

it('leaves a missing field out, or gives it the default', () => {
  const schema = z.object({
    a: fuzzyDate().nullish(),
    b: fuzzyDate().default(from('198X')),
    c: fuzzyDate().prefault('1750~'),
  });
  expect(schema.parse({})).toStrictEqual({ b: from('198X'), c: from('1750~') });
  expect(z.object({ born: fuzzyDate() }).safeParse({}).error.issues).toMatchObject([
    { path: ['born'], params: { code: 'empty' } },
  ]);
});

it('keeps its rules when encoding', () => {
  expect(z.safeEncode(fuzzyDate({ min: 1900 }), from(1750)).error.issues[0].params.code).toBe(
    'too_early',
  );
});

it('has a JSON Schema in both directions', () => {
  const schema = z.object({
    born: fuzzyDate().describe('Birth'),
    died: fuzzyDate().nullish(),
    seen: fuzzyDate().default(from(1980)),
  });
  expect(z.toJSONSchema(schema)).toMatchObject({
    properties: {
      born: { type: 'string', description: 'Birth' },
      died: { anyOf: [{ type: 'string' }, { type: 'null' }] },
      seen: { type: 'string', default: '1980' },
    },
  });
  const input = z.toJSONSchema(schema, { io: 'input' });
  expect(input.properties.born.anyOf.map(({ type }) => type)).toEqual([
    'string',
    'integer',
    'object',
  ]);
  expect(input.required).toEqual(['born']);
});

it('checks that one field is not certainly before another', () => {
  const life = z
    .object({ born: fuzzyDate(), died: fuzzyDate().nullable() })
    .check(notBefore('died', 'born'));
  const issues = (born, died) => life.safeParse({ born, died }).error?.issues;
  expect([issues('1980-06', '1980'), issues('1980', '')]).toEqual([undefined, undefined]);
  expect(issues('1980', '1979')).toMatchObject([
    {
      path: ['died'],
      message: '1979 is certainly before born (1980).',
      params: { code: 'before_other' },
    },
  ]);
  expect(issues('1980-13', '1979')).toMatchObject([{ path: ['born'] }]);
});

it.each([
  ['alone', fuzzyDate()],
  ['after describe', fuzzyDate().describe('Born')],
  ['after refine', fuzzyDate().refine((date) => date.year > 1900)],
])('optional and nullable take a blank %s', (_, date) => {
  const form = z.object({ born: date.optional() });
  for (const born of ['', { y: '' }, undefined]) expect(form.parse({ born })).toEqual({});
  expect(form.parse({ born: 1980 })).toEqual({ born: from(1980) });
  expect(z.encode(form, { born: from(1980) })).toEqual({ born: '1980' });
  expect(
    [null, '1980-13'].map((born) => form.safeParse({ born }).error.issues[0].params.code),
  ).toEqual(['empty', 'invalid_month']);
  expect([date.nullable().parse(''), date.optional().nullish().parse('')]).toEqual([null, null]);
  expect(date.safeParse('').success).toBe(false);
});

it('keeps refinements and descriptions under optional', () => {
  const date = fuzzyDate()
    .refine(({ year }) => year > 1900)
    .describe('Born')
    .optional();
  expect(date.safeParse(1800).success).toBe(false);
  expect(z.toJSONSchema(date)).toMatchObject({ type: 'string', description: 'Born' });
});

it('carries notBefore over to derived objects that have both fields', () => {
  const life = z
    .object({ name: z.string(), born: fuzzyDate(), died: fuzzyDate().nullish() })
    .check(notBefore('died', 'born'));
  const reversed = { name: 'A', born: 1980, died: 1979 };
  const codes = (schema, input = reversed) =>
    schema.safeParse(input).error?.issues.map(({ params }) => params.code) ?? [];
  for (const derived of [
    life.partial(),
    life.partial({ born: true }).required(),
    life.strict().partial().extend({ note: z.string().optional() }),
    life.extend({ born: fuzzyDate({ min: 1900 }) }),
    life.pick({ born: true, died: true }),
    life.omit({ name: true }).partial(),
    life.merge(z.object({})),
  ]) {
    expect(codes(derived)).toEqual(['before_other']);
  }
  expect(codes(life.omit({ born: true }))).toEqual([]);
  expect(life.partial().parse({ died: '' })).toEqual({ died: null });
  expect(codes(life.partial(), { born: '' })).toEqual(['empty']);
});

it.each([
  ['describe', (date) => date.describe('Died')],
  ['meta', (date) => date.meta({ title: 'Died' })],
  ['refine', (date) => date.refine((value) => value === undefined || value.year > 1900)],
  ['optional', (date) => date.optional()],
])('a blank clears an optional date that is made nullable after %s', (_, derive) => {
  const date = derive(fuzzyDate().optional());
  expect(date.parse('')).toBeUndefined();
  for (const died of [date.nullable(), date.nullish()]) {
    const form = z.object({ died });
    for (const blank of ['', { y: '' }, null])
      expect(form.parse({ died: blank })).toEqual({ died: null });
    expect(form.parse({})).toStrictEqual({});
    expect(z.encode(form, form.parse({ died: 1980 }))).toEqual({ died: '1980' });
  }
});

it('keeps what was added to an optional date when it is made nullable', () => {
  const date = fuzzyDate()
    .optional()
    .refine((value) => value?.year !== 1800)
    .describe('Died')
    .nullable();
  expect(date.safeParse(1800).success).toBe(false);
  expect(JSON.stringify(z.toJSONSchema(date))).toContain('"description":"Died"');
});

it.each(['default', 'prefault'])('%s fills in a missing date, and never a blank one', (method) => {
  const optional = fuzzyDate().optional();
  for (const date of [fuzzyDate(), optional, optional.describe('Born')]) {
    const filled = date[method](from(1999));
    expect(filled.parse(undefined)).toEqual(from(1999));
    for (const blank of ['', '0000-00-00', { y: '' }])
      expect(filled.safeParse(blank).error.issues[0].params.code).toBe('empty');
  }
  expect(fuzzyDate().nullish()[method](from(1999)).parse('')).toBeNull();
});

it("refuses a near miss of an option, but not zod's own message", () => {
  expect(() => fuzzyDate({ mesages: {} })).toThrow('expected "messages"');
  expect(() => notBefore('died', 'born', { mesages: {} })).toThrow('expected "messages"');
  const life = z
    .object({ born: fuzzyDate({ message: 'No' }), died: fuzzyDate() })
    .check(notBefore('died', 'born', { message: 'No' }));
  expect(life.parse({ born: 1980, died: 1990 }).born).toEqual(from(1980));
});
