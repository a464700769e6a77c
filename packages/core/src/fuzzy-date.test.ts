import { inspect } from 'node:util';
import edtf from 'edtf';
import { describe, expect, it } from 'vitest';
import { fc, valueText } from '../../../tests/support/arbitraries.js';
import { FuzzyDate, FuzzyDateError } from './index.js';

const { from, safeFrom } = FuzzyDate;
const coded = (code) => expect.objectContaining({ code });

describe('canonical strings', () => {
  it.each([
    ['2008-12-03', '2008-12-03', '2008-12-03', 'day'],
    ['2008-12', '2008-12-01', '2008-12-31', 'month'],
    ['2008', '2008-01-01', '2008-12-31', 'year'],
    ['198X', '1980-01-01', '1989-12-31', 'decade'],
    ['19XX', '1900-01-01', '1999-12-31', 'century'],
    ['000X', '0000-01-01', '0009-12-31', 'decade'],
    ['1818/1820', '1818-01-01', '1820-12-31', 'range'],
    ['1980-03-05/1980-03-20', '1980-03-05', '1980-03-20', 'range'],
    ['../1850', null, '1850-12-31', 'range'],
    ['1850/..', '1850-01-01', null, 'range'],
    ['1867%', '1867-01-01', '1867-12-31', 'year'],
    ['1980~/1989~', '1980-01-01', '1989-12-31', 'decade'],
    ['-0043-03-15', '-0043-03-15', '-0043-03-15', 'day'],
    ['-0020/-0011', '-0020-01-01', '-0011-12-31', 'range'],
    ['0079', '0079-01-01', '0079-12-31', 'year'],
    ['1582-10-10', '1582-10-10', '1582-10-10', 'day'],
    ['1900-02', '1900-02-01', '1900-02-28', 'month'],
    ['2000-02', '2000-02-01', '2000-02-29', 'month'],
  ])('%s', (text, earliest, latest, precision) => {
    const value = from(text);
    expect([value.earliest, value.latest, value.precision]).toEqual([earliest, latest, precision]);
    expect(JSON.stringify(value)).toBe(`"${text}"`);
  });

  it.each([
    ['1980/1985-04', '1980-01/1985-04'],
    ['1980/1989', '198X'],
    ['198X~', '1980~/1989~'],
    ['198X/199X', '1980/1999'],
    ['1980-01-01/1980-12-31', '1980'],
    ['../1850-12-31', '../1850'],
    ['1980~/1985?', '1980%/1985%'],
    ['0000-XX-XX', '0000'],
  ])('%s is written %s', (text, canonical) => expect(String(from(text))).toBe(canonical));

  it('round-trips through the string, the bounds and a structured clone', () => {
    fc.assert(
      fc.property(valueText(), (text) => {
        const value = from(text);
        const { approximate, uncertain } = value;
        expect(from(String(value))).toStrictEqual(value);
        expect(from(structuredClone(value))).toStrictEqual(value);
        const bounded = FuzzyDate.fromBounds(value.earliest, value.latest);
        expect(bounded.withFlags({ approximate, uncertain })).toStrictEqual(value);
      }),
      { numRuns: 2000 },
    );
  });

  it('is read to the same bounds by the edtf package', () => {
    const dayOf = (time) =>
      Number.isFinite(time) ? FuzzyDate.fromDate(new Date(time), 'UTC').earliest : null;
    fc.assert(
      fc.property(valueText(), (text) => {
        const value = from(text);
        const theirs = edtf(String(value));
        expect([dayOf(theirs.min), dayOf(theirs.max)]).toEqual([value.earliest, value.latest]);
      }),
    );
  });
});

describe('parts', () => {
  it.each([
    ['1980-04-03', [1980, 4, 3]],
    ['1980-04-03/1980-04-05', [1980, 4, null]],
    ['1980-01-31/1980-02-01', [1980, null, null]],
    ['1980-04/1981-04', [null, null, null]],
    ['../1980-04-03', [null, null, null]],
    ['-0043-03', [-43, 3, null]],
  ])('%s shares %j', (text, parts) => {
    const { year, month, day } = from(text);
    expect([year, month, day]).toEqual(parts);
  });

  it.each([
    ['1980-04', { y: 1980, m: 4, d: null }, 19800400],
    ['0079', { y: 79, m: null, d: null }, 790000],
    ['-0043-03-15', { y: -43, m: 3, d: 15 }, -429685],
  ])('%s converts both ways', (text, parts, integer) => {
    expect([from(text).toParts(), from(text).toInteger()]).toEqual([parts, integer]);
    expect([from(parts), FuzzyDate.fromInteger(integer)]).toEqual([from(text), from(text)]);
  });

  it.each(['1980~', '198X', '1980-03/1980-04', '../1980', '0000'])('%s has no parts', (text) => {
    expect(() => from(text).toParts()).toThrow(coded('lossy'));
    expect(() => from(text).toInteger()).toThrow(coded('lossy'));
  });

  it('refuses an integer that is no date', () => {
    expect(() => FuzzyDate.fromInteger(19800230)).toThrow(coded('invalid_day'));
    expect(() => FuzzyDate.fromInteger(1012)).toThrow(coded('missing_year'));
    expect(() => FuzzyDate.fromInteger(1.5)).toThrow(coded('invalid_type'));
  });
});

describe('refusals', () => {
  it('name the cause', () => {
    expect(() => from('2023-02-30')).toThrow('There is no day 30 in 2023-02, which has 28 days.');
    expect(() => from(new Date())).toThrow('FuzzyDate.fromDate(date, timeZone)');
    expect(() => from('1920-21')).toThrow('1920/1921');
  });

  it('fromBounds takes exact days only', () => {
    expect(() => FuzzyDate.fromBounds('1980', '1981')).toThrow(coded('invalid_format'));
    expect(() => FuzzyDate.fromBounds(undefined, null)).toThrow(coded('invalid_format'));
    expect(() => FuzzyDate.fromBounds(new Date(), null)).toThrow(coded('has_time'));
    expect(() => FuzzyDate.fromBounds(null, null)).toThrow(coded('empty'));
    expect(() => FuzzyDate.fromBounds('1981-01-01', '1980-01-01')).toThrow(coded('reversed_range'));
  });

  it('from and safeFrom agree on all that looks like a day', () => {
    const pair = fc.constantFrom(
      '00',
      '01',
      '02',
      '04',
      '12',
      '13',
      '19',
      '20',
      '28',
      '29',
      '30',
      '31',
      '32',
      'XX',
      '1 ',
      '-1',
    );
    fc.assert(
      fc.property(pair, pair, pair, pair, (hundreds, units, month, day) => {
        const text = `${hundreds}${units}-${month}-${day}`;
        const result = safeFrom(text);
        if (result.ok) expect(from(text)).toStrictEqual(result.value);
        else expect(() => from(text)).toThrow(result.issue.message);
      }),
      { numRuns: 4000 },
    );
  });

  it('safeFrom never throws, and what it accepts is valid', () => {
    const nearMiss = fc.string({ unit: fc.constantFrom(...'0129-X/.~?%'), maxLength: 22 });
    const member = fc.oneof(fc.anything(), fc.integer({ min: -40, max: 40 }));
    const anything = fc.anything({ withBigInt: true, withDate: true, withNullPrototype: true });
    const parts = fc.record({ y: member, m: member, d: member });
    const state = fc.record({ earliestKey: fc.integer(), latestKey: member, flag: member });
    fc.assert(
      fc.property(fc.oneof(anything, nearMiss, parts, state), (input) => {
        const result = safeFrom(input);
        if (result.ok) expect(from(String(result.value))).toEqual(result.value);
        else expect(result.issue.message).not.toMatch(/\{\d\}/);
      }),
      { numRuns: 5000 },
    );
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    expect(safeFrom(proxy).issue.code).toBe('invalid_type');
  });
});

describe('instants', () => {
  it('fall on the day of the given zone', () => {
    const instant = new Date('2020-01-01T03:00Z');
    expect(String(FuzzyDate.fromDate(instant, 'America/Los_Angeles'))).toBe('2019-12-31');
    expect(String(FuzzyDate.fromDate(instant, 'Asia/Tokyo'))).toBe('2020-01-01');
    expect(
      FuzzyDate.today('Pacific/Kiritimati').certainlyAfter(FuzzyDate.today('Etc/GMT+12')),
    ).toBe(true);
  });

  it('need a zone and a valid Date', () => {
    expect(() => FuzzyDate.fromDate(new Date())).toThrow(coded('has_time'));
    expect(() => FuzzyDate.fromDate(new Date(), 'Mars/Base')).toThrow('"Mars/Base"');
    expect(() => FuzzyDate.fromDate(new Date(NaN), 'UTC')).toThrow('a valid Date');
  });
});

describe('the object', () => {
  it('is frozen, printable, and cannot be built or compared by accident', () => {
    const value = from('1750~');
    expect(Object.isFrozen(value)).toBe(true);
    expect(inspect({ value })).toBe('{ value: FuzzyDate(1750~) }');
    expect(`${value}`).toBe('1750~');
    expect(() => value < from('1760')).toThrow('FuzzyDate.compare');
    for (const toNumber of [
      () => +value,
      () => value - value,
      () => value.valueOf() >= value.valueOf(),
    ])
      expect(toNumber).toThrow(TypeError);
    expect(['b. ' + value, `${value}`, [value].join()]).toEqual([
      `b. ${value.toString()}`,
      value.toString(),
      value.toString(),
    ]);
    expect(() => new FuzzyDate()).toThrow('FuzzyDate.from');
    expect(value).not.toStrictEqual(from('1750'));
  });

  it('is told from look-alikes', () => {
    expect([from('1980'), { ...from('1980') }, '1980', null].map(FuzzyDate.is)).toEqual([
      true,
      false,
      false,
      false,
    ]);
    expect(FuzzyDateError.is(new Error())).toBe(false);
  });

  it('can be passed to map', () => {
    expect(['1980', '1981'].map(from).map(String)).toEqual(['1980', '1981']);
  });
});
