import { PassThrough } from 'node:stream';
import { FuzzyDate } from '@fuzzy-date/core';
import { expect, it } from 'vitest';
import { DisplayText } from './display-text.js';

const display = { suffix: 'Text', fields: [], format: String };

function addDisplayText(body, display) {
  const text = new DisplayText(display);
  return text.reconcile(text.add(body));
}

it('walks shared objects once, and changes none of its input', () => {
  const leaf = Object.freeze({ born: FuzzyDate.from(1980) });
  let body = leaf;
  for (let depth = 0; depth < 60; depth++) body = { left: body, right: body };
  let result = addDisplayText(body, display);
  while (result.right) result = result.right;
  expect(result).toEqual({ ...leaf, bornText: '1980' });
});

it('leaves streams, cycles and existing keys alone', () => {
  const stream = Object.assign(new PassThrough(), { born: FuzzyDate.from(1980) });
  const cycle = { born: FuzzyDate.from(1980), bornText: 'mine' };
  cycle.self = cycle;
  for (const body of [stream, cycle]) expect(addDisplayText(body, display)).toBe(body);
});
