import { inspect, types } from 'node:util';
import { ToFuzzyDate } from '@fuzzy-date/class-validator';
import { FuzzyDate } from '@fuzzy-date/core';
import {
  ClassSerializerInterceptor,
  Controller,
  Get,
  SerializeOptions,
  Sse,
  UseInterceptors,
} from '@nestjs/common';
import { Exclude, Expose, Transform, Type } from 'class-transformer';
import { firstValueFrom, map, of, tap } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { FuzzyDateInterceptor } from '../src/index.js';
import { PLATFORMS, serve } from './harness.js';

const wed = FuzzyDate.from('1750~');
const WED = { wed: '1750~', wedDisplay: 'c. 1750' };

const after = (change) => ({ intercept: (_, next) => next.handle().pipe(map(change)) });
const without = (key) => after((body) => (delete body[key], body));
const spread = after((body) => ({ ...body }));
const snakeCase = after((body) =>
  Object.fromEntries(
    Object.entries(body).map(([key, value]) => [
      key.replace(/(?=[A-Z])/g, '_').toLowerCase(),
      value,
    ]),
  ),
);

class Member {
  wed = wed;
  token = 'secret';
}

class Guarded extends Member {
  toJSON() {
    return { wed: this.wed };
  }
}

class Private {
  wed = wed;
  @Exclude() born = FuzzyDate.from('1721-02-03');
  @Expose({ groups: ['staff'] }) hired = FuzzyDate.from('1741');
  @Transform(() => 'withheld', { toPlainOnly: true }) ill = FuzzyDate.from('1760');
  @Transform(({ value }) => String(value)) moved = FuzzyDate.from('1761');
  @Transform(({ value, options }) => ('exposeUnsetFields' in options ? 'withheld' : value)) left =
    wed;
}
const PUBLIC = { ...WED, ill: 'withheld', moved: '1761', movedDisplay: '1761', left: 'withheld' };

describe.each(PLATFORMS)('%s', (platform) => {
  /** @param outer The interceptors around ours, the outermost first. */
  async function start(result, outer, type?) {
    @Controller()
    @UseInterceptors(...outer, FuzzyDateInterceptor)
    class Route {
      @Get() @SerializeOptions({ type }) get() {
        return result;
      }
    }
    const { call } = await serve(platform, { controllers: [Route] });
    return async () => (await call('/')).body;
  }
  const sent = async (result, ...outer) => (await start(result, outer))();

  it.each([
    ['a plain object', { ...new Member() }],
    ['an instance', new Member()],
    ['an object with toJSON', Object.assign(new Member(), { toJSON: () => new Member() })],
  ])('keeps a deletion from %s, and leaves the original as it was', async (_, stored) => {
    expect(await sent(stored, without('token'))).toEqual(WED);
    expect(await sent(stored, without('token'), FuzzyDateInterceptor)).toEqual(WED);
    expect(await sent(stored, without('wed'))).toEqual({ token: 'secret' });
    expect(await sent(stored, without('wedDisplay'))).toEqual({ wed: '1750~', token: 'secret' });
    expect(stored).toMatchObject({ wed, token: 'secret' });
    expect(stored).not.toHaveProperty('wedDisplay');
  });

  it.each([
    ['destructuring', ({ wed, token }) => ({ wed, token })],
    ['JSON', (body) => JSON.parse(JSON.stringify(body, ['wed', 'token']))],
    ['undefined', (body) => ({ ...body, wedDisplay: undefined })],
  ])('adds no text back that is left out by %s', async (_, change) => {
    class Exposed extends Member {
      @Expose() @ToFuzzyDate() wed = wed;
    }
    for (const result of [{ ...new Member() }, new Member(), new Exposed()]) {
      for (const outer of [
        [after(change)],
        [after(change), ClassSerializerInterceptor],
        [ClassSerializerInterceptor, after(change)],
      ])
        expect(await sent(result, ...outer)).toEqual({ wed: '1750~', token: 'secret' });
    }
  });

  it('adds no text to a date that an outer interceptor renames', async () => {
    expect(
      await sent(
        { wed },
        after(({ wed }) => ({ on: wed })),
      ),
    ).toEqual({ on: '1750~' });
  });

  it('shows nothing that toJSON hides', async () => {
    for (const outer of [spread, ClassSerializerInterceptor])
      expect(await sent(new Guarded(), outer)).toEqual(WED);
  });

  it('hands on an ordinary object of the same class', async () => {
    let seen;
    const body = await sent(
      new Member(),
      after((copy) => (seen = Object.freeze(copy))),
    );
    expect(body).toEqual({ ...WED, token: 'secret' });
    expect(seen).toBeInstanceOf(Member);
    expect(types.isProxy(seen)).toBe(false);
    expect(inspect(seen)).toContain("wedDisplay: 'c. 1750'");
    expect(structuredClone(seen).wedDisplay).toBe('c. 1750');
  });

  it('runs getters on the copy, unless they need a private field', async () => {
    class Account extends Member {
      #id = 7;
      @Expose() get hint() {
        return this.token?.slice(0, 2) ?? 'none';
      }
      @Expose() id() {
        return this.#id;
      }
    }
    expect(await sent(new Account(), ClassSerializerInterceptor, without('token'))).toEqual({
      ...WED,
      hint: 'none',
      id: 7,
    });
  });

  it('asks the original for no deleted field', async () => {
    class Careless extends Member {
      @Expose() get hint() {
        return this.token.slice(0, 2);
      }
    }
    const body = await sent(new Careless(), ClassSerializerInterceptor, without('token'));
    expect(body.statusCode).toBe(500);
  });

  it('gives text to a date that a serializer takes from a getter', async () => {
    class Lazy {
      @Expose() get wed() {
        return wed;
      }
    }
    expect(await sent(new Lazy(), ClassSerializerInterceptor)).toEqual(WED);
  });

  it('lets keys be respelt, with or without their date', async () => {
    expect(await sent({ wedOn: wed }, snakeCase)).toEqual({
      wed_on: '1750~',
      wed_on_display: 'c. 1750',
    });
    expect(await sent({ wedOn: wed }, snakeCase, without('wedOn'))).toEqual({});
  });

  it('rewrites the text of a date that is made vaguer', async () => {
    const blur = after((body) => Object.assign(body, { wed: FuzzyDate.from('175X') }));
    expect(await sent({ wed }, blur)).toEqual({ wed: '175X', wedDisplay: '1750s' });
  });

  it('follows a renamed date through a copy', async () => {
    class Renamed {
      @Expose({ name: 'wed' }) @ToFuzzyDate() married = wed;
    }
    expect(await sent(new Renamed(), spread, ClassSerializerInterceptor)).toEqual(WED);
  });

  it('leaves out a text field that the class excludes', async () => {
    class Quiet {
      wed = wed;
      @Exclude() wedDisplay;
    }
    for (const result of [new Quiet(), Object.assign(new Quiet(), { wedDisplay: 'own' })])
      expect(await sent(result, ClassSerializerInterceptor)).toEqual({ wed: '1750~' });
  });

  it('gives text to a date that no serializer hides after all', async () => {
    expect(await sent(new Private())).toMatchObject({ hiredDisplay: '1741', illDisplay: '1760' });
  });

  it("keeps a hidden date's text out of a cache, whose hits never reach us", async () => {
    class Family {
      @Type(() => Private) members = [{ ...new Private() }];
    }
    for (const [result, type, expected] of [
      [new Private(), undefined, PUBLIC],
      [{ ...new Private() }, Private, PUBLIC],
      [new Family(), undefined, { members: [PUBLIC] }],
    ]) {
      let stored;
      const cache = {
        intercept: (_, next) =>
          stored ? of(stored) : next.handle().pipe(tap((body) => (stored = body))),
      };
      const get = await start(result, [cache, ClassSerializerInterceptor], type);
      expect([await get(), await get()]).toEqual([expected, expected]);
    }
  });

  it("keeps a hidden date's text out of an event", async () => {
    @Controller()
    @UseInterceptors(ClassSerializerInterceptor, FuzzyDateInterceptor)
    class Events {
      @Sse() events() {
        return of({ data: new Private() });
      }
    }
    const { origin } = await serve(platform, { controllers: [Events] });
    const [, data] = /^data: (.*)$/m.exec(await (await fetch(origin)).text());
    expect(JSON.parse(data)).toEqual(PUBLIC);
  });
});

it('gives its text to a caller of intercept', async () => {
  const http = {
    getRequest: () => ({ headers: { 'accept-language': 'de' } }),
    getResponse: () => ({ getHeader() {}, header() {}, json() {} }),
  };
  const interceptor = new FuzzyDateInterceptor(undefined, { displayFields: ['left'] });
  const result = interceptor.intercept(
    { getType: () => 'http', switchToHttp: () => http },
    { handle: () => of({ wed, left: '1760' }) },
  );
  expect(await firstValueFrom(result)).toStrictEqual({
    wed,
    wedDisplay: 'um 1750',
    left: '1760',
    leftDisplay: '1760',
  });
});
