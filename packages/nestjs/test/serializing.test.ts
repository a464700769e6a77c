import { ToFuzzyDate } from '@fuzzy-date/class-validator';
import { FuzzyDate } from '@fuzzy-date/core';
import {
  ClassSerializerInterceptor,
  Controller,
  Get,
  Render,
  SerializeOptions,
  Sse,
  UseInterceptors,
} from '@nestjs/common';
import { APP_INTERCEPTOR, Reflector } from '@nestjs/core';
import { Exclude, Expose, instanceToPlain, Transform, Type } from 'class-transformer';
import { map, of } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { FuzzyDateInterceptor, FuzzyDateModule } from '../src/index.js';
import { moduleOf, PLATFORMS, serve } from './harness.js';

const { from } = FuzzyDate;

class Person {
  #name = 'Ann';
  @Expose() get name() {
    return this.#name;
  }
  @Exclude() born = from('1980-04-03');
  @Expose({ groups: ['admin'] }) @ToFuzzyDate() hired = from('2001~');
  @Expose({ name: 'left_on' }) @ToFuzzyDate() left = from('201X');
  @Expose() @Transform(({ value }) => value.year, { toPlainOnly: true }) wed = from('2005-06-07');
  @Expose() moved = from('1999?');
  @Expose() @ToFuzzyDate({ each: true }) seen = [from('1750~')];
  @Expose() code = '201X';
}

const PUBLIC = {
  name: 'Ann',
  left_on: '201X',
  left_onDisplay: '2010s',
  wed: 2005,
  moved: '1999?',
  movedDisplay: '1999?',
  seen: ['1750~'],
  seenDisplay: ['c. 1750'],
  code: '201X',
};

class Card {
  @Expose() moved: FuzzyDate;
  @Expose() @ToFuzzyDate() left: FuzzyDate;
  @Exclude() born: FuzzyDate;
}
class Team {
  @Type(() => Card) members = [{ born: from(1980), moved: from(1999) }];
}

@Controller()
class People {
  @Get('public') open() {
    return new Person();
  }
  @Get('list') @SerializeOptions({ groups: ['admin'], excludeExtraneousValues: true }) list() {
    return [Object.freeze(new Person())];
  }
  @Get('card') @SerializeOptions({ type: Card, excludeExtraneousValues: true }) card() {
    return { born: from(1980), moved: from(1999), left: from('201X'), died: from(2020) };
  }
  @Get('team') team() {
    return new Team();
  }
}

const after = (change) => ({ intercept: (_, next) => next.handle().pipe(map(change)) });
const serializer = () => new ClassSerializerInterceptor(new Reflector());
const display = () => new FuzzyDateInterceptor();

describe.each(PLATFORMS)('%s', (platform) => {
  /** The first interceptor is the outermost. */
  async function start(interceptors, controller = People, imports = []) {
    const { call } = await serve(platform, { imports, controllers: [controller] }, (app) =>
      app.useGlobalInterceptors(...interceptors.map((make) => make())),
    );
    return async (path) => (await call(path)).body;
  }

  it.each([
    ['serializer, display', [serializer, display]],
    ['display, serializer', [display, serializer]],
    ['serializer, display, serializer', [serializer, display, serializer]],
    ['display, serializer, display', [display, serializer, display]],
  ])('display text follows what is serialised under %s', async (_, interceptors) => {
    const get = await start(interceptors);
    expect(await get('/public')).toEqual(PUBLIC);
    expect(await get('/team')).toEqual({ members: [{ moved: '1999', movedDisplay: '1999' }] });
    expect(await get('/card')).toEqual({
      moved: '1999',
      movedDisplay: '1999',
      left: '201X',
      leftDisplay: '2010s',
    });
    // A second pass that takes only exposed fields leaves nothing of a plain object.
    if (interceptors.filter((make) => make === serializer).length === 1)
      expect(await get('/list')).toEqual([{ ...PUBLIC, hired: '2001~', hiredDisplay: 'c. 2001' }]);
  });

  it("follows the user's own serializers, filters and envelopes", async () => {
    const envelope = () => after((body) => ({ data: body }));
    const plain = () => after((body) => instanceToPlain(body));
    expect(await (await start([envelope, plain, display]))('/public')).toEqual({ data: PUBLIC });

    const pick = () => after(({ moved }) => ({ moved }));
    expect(await (await start([pick, display]))('/card')).toEqual({ moved: '1999' });
    const erase = () => after((body) => (delete body.born, body));
    expect(JSON.stringify(await (await start([erase, display]))('/card'))).not.toContain('1980');
  });

  it('has the text in the JSON that an outer interceptor makes', async () => {
    const keys = () => after((body) => Object.keys(JSON.parse(JSON.stringify(body))));
    const found = await (await start([keys, display]))('/card');
    // The route's type excludes `born`.
    expect(found.filter((key) => key.endsWith('Display'))).toEqual([
      'movedDisplay',
      'leftDisplay',
      'diedDisplay',
    ]);
  });

  it('sends strings however often it is serialised', async () => {
    expect(await (await start([serializer, serializer, serializer]))('/public')).toMatchObject({
      moved: '1999?',
      seen: ['1750~'],
    });
  });

  it("uses the options of the controller's module, however the interceptor is made", async () => {
    const at = (path, ...interceptors) => {
      @Controller(path)
      @UseInterceptors(...interceptors)
      class Dates {
        @Get() get() {
          return { on: from('1750~') };
        }
      }
      return Dates;
    };
    const application = (interceptors, providers = []) => ({
      imports: [
        FuzzyDateModule.forRoot({ locale: 'de', isGlobal: false }),
        moduleOf({ controllers: [at('root', ...interceptors)] }),
        moduleOf({
          imports: [FuzzyDateModule.forFeature({ locale: 'pl', displaySuffix: 'Text' })],
          controllers: [at('feature', ...interceptors)],
        }),
      ],
      providers,
    });
    for (const { call } of [
      await serve(platform, application([FuzzyDateInterceptor])),
      await serve(platform, application([display()])),
      await serve(
        platform,
        application([], [{ provide: APP_INTERCEPTOR, useClass: FuzzyDateInterceptor }]),
      ),
      await serve(platform, application([]), (app) => app.useGlobalInterceptors(display())),
    ]) {
      expect((await call('/root')).body).toEqual({ on: '1750~', onDisplay: 'um 1750' });
      expect((await call('/feature')).body).toEqual({ on: '1750~', onText: 'ok. 1750' });
    }
    const { call } = await serve(
      platform,
      application([new FuzzyDateInterceptor(undefined, { locale: 'en' })]),
    );
    expect((await call('/feature')).body.onDisplay).toBe('c. 1750');
  });

  it('adds text to server-sent events', async () => {
    @Controller()
    @UseInterceptors(FuzzyDateInterceptor)
    class Events {
      @Sse() events() {
        return of({ data: { on: from('1750~') } });
      }
    }
    const { origin } = await serve(platform, { controllers: [Events] });
    expect(await (await fetch(origin)).text()).toContain(
      'data: {"on":"1750~","onDisplay":"c. 1750"}',
    );
  });
});

it('gives a template the text, and the getters of an instance', async () => {
  @Controller()
  @UseInterceptors(FuzzyDateInterceptor)
  class Pages {
    @Get() @Render(import.meta.filename) page() {
      return { person: new Person() };
    }
  }
  const { origin } = await serve('express', { controllers: [Pages] }, (app) =>
    app.engine('ts', (_, { person }, done) => done(null, `${person.name}, ${person.hiredDisplay}`)),
  );
  expect(await (await fetch(origin)).text()).toBe('Ann, c. 2001');
});
