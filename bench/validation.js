import 'reflect-metadata';
import { FuzzyDate } from '@fuzzy-date/core';
import { ParseFuzzyDatePipe } from '@fuzzy-date/nestjs';
import { fuzzyDate } from '@fuzzy-date/zod';
import * as z from 'zod';
import { atMost, perCall } from './measure.js';
import { isoStrings, mixOfKinds } from './samples.js';

const RULES = { min: '1000', max: '2100', notFuture: true };

export async function run() {
  const strings = isoStrings(10_000, { mixed: true });
  const days = isoStrings(10_000, { mixed: false });
  // The rules refuse some open ends, and a refusal is other work.
  const mix = mixOfKinds(10_000).filter((text) => FuzzyDate.safeFrom(text, RULES).ok);
  const schema = fuzzyDate(RULES);
  const isoDate = z.iso.date().transform((text) => new Date(text));
  const pipe = new ParseFuzzyDatePipe(RULES);
  const parameter = { type: 'query', data: 'born' };

  const time = await perCall(
    {
      plain: [FuzzyDate.from, strings],
      rules: [(text) => FuzzyDate.from(text, RULES), strings],
      mix: [FuzzyDate.from, mix],
      mixWithRules: [(text) => FuzzyDate.from(text, RULES), mix],
      zod: [(text) => schema.parse(text), mix],
      zodOnDays: [(text) => schema.parse(text), days],
      isoDate: [(text) => isoDate.parse(text), days],
      pipe: [(text) => pipe.transform(text, parameter), mix],
    },
    { turn: 30 },
  );
  atMost('`from` with `min`, `max` and `notFuture` against none', time.rules, time.plain, 2.5);
  atMost('the same on the mix', time.mixWithRules, time.mix, 2.5);
  atMost('zod with those rules against `from` with them, the mix', time.zod, time.mixWithRules);
  atMost(
    'zod with those rules against `z.iso.date()` to a `Date`, days',
    time.zodOnDays,
    time.isoDate,
  );
  atMost(
    'the Nest pipe with those rules against `from` with them, the mix',
    time.pipe,
    time.mixWithRules,
  );
}
