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
