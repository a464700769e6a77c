import { parseText } from '@fuzzy-date/parser';
import { Controller, Get, Inject, Injectable, Query, Scope } from '@nestjs/common';
import { describe, expect, it } from 'vitest';
import { julian } from '../../calendars/src/index.js';
import {
  FUZZY_DATE_OPTIONS,
  FuzzyDateFormatterService,
  FuzzyDateModule,
  ParseFuzzyDatePipe,
} from '../src/index.js';
import { moduleOf, PLATFORMS, serve } from './harness.js';

function controllerAt(path, instance = new ParseFuzzyDatePipe({ optional: true, max: 1990 })) {
  @Controller(path)
  class Dates {
    constructor(@Inject(FuzzyDateFormatterService) readonly formatter) {}
    @Get('class') byClass(@Query('on', ParseFuzzyDatePipe) on) {
      return { text: this.formatter.asFuzzyDate(on) };
    }
    @Get('instance') byInstance(@Query('on', instance) on) {
      return { text: this.formatter.asFuzzyDate(on) };
    }
  }
  return Dates;
}

const featureAt = (path, imports = [], instance?) =>
  moduleOf({ imports, controllers: [controllerAt(path, instance)] });

@Injectable()
class Settings {
  async createFuzzyDateOptions() {
    return { locale: 'fr', fuzzyDateFormat: 'long' };
  }
}
const SettingsModule = moduleOf({ providers: [Settings], exports: [Settings] });

describe.each(PLATFORMS)('%s', (platform) => {
  async function start(...imports) {
    const { call } = await serve(platform, { imports });
    return async (path) => {
      const { body } = await call(path);
      return body.text ?? body.code;
    };
  }

  it('layers the application, a feature and a single use', async () => {
    const get = await start(
      FuzzyDateModule.forRoot({
        locale: 'de',
        nullDisplay: '–',
        parse: parseText,
        min: 1700,
        max: 1950,
      }),
      featureAt('a'),
      featureAt('b', [FuzzyDateModule.forFeature({ locale: 'pl', min: 1500 })]),
      featureAt('c', [
        FuzzyDateModule.forFeature({
          calendar: julian,
          parse: (text) => parseText(text, { calendars: [julian] }),
        }),
      ]),
    );
    const paths = {
      '/a/class?on=c. 1750': 'um 1750',
      '/a/class?on=1980': 'too_late',
      '/a/instance?on=c. 1980': 'um 1980',
      '/a/instance?on=1600': 'too_early',
      '/b/class?on=c. 1600': 'ok. 1600',
      '/b/instance?on=c. 1600': 'ok. 1600',
      '/b/instance': '–',
      '/c/class?on=1750-01-12': '01.01.1750 (julianisch)',
      '/c/instance?on=1750 O.S.': '1750 (julianisch)',
    };
    expect(await Promise.all(Object.keys(paths).map(get))).toEqual(Object.values(paths));
  });

  it.each([
    [
      'useFactory',
      {
        imports: [SettingsModule],
        inject: [Settings],
        useFactory: (settings) => settings.createFuzzyDateOptions(),
      },
    ],
    ['useClass', { useClass: Settings }],
    ['useExisting', { imports: [SettingsModule], useExisting: Settings }],
  ])('forRootAsync with %s', async (_, options) => {
    const get = await start(FuzzyDateModule.forRootAsync(options), featureAt('a'));
    expect(await get('/a/class?on=1980-04')).toBe('avril 1980');
  });

  it("injects the user's formatter, with its own dependencies", async () => {
    @Injectable()
    class Shouting extends FuzzyDateFormatterService {
      constructor(
        @Inject(FUZZY_DATE_OPTIONS) options,
        @Inject(Settings) readonly settings,
      ) {
        super(options);
      }
      asFuzzyDate(...args) {
        return `${super.asFuzzyDate(...args).toUpperCase()} ${this.settings.constructor.name}`;
      }
    }
    const get = await start(
      FuzzyDateModule.forRootAsync({
        imports: [SettingsModule],
        useFactory: () => ({ formatter: Shouting, locale: 'it' }),
      }),
      featureAt('a'),
    );
    expect(await get('/a/class?on=1980-05')).toBe('MAG 1980 Settings');
  });

  it('keeps the service to itself with isGlobal: false', async () => {
    await expect(
      start(FuzzyDateModule.forRoot({ isGlobal: false }), featureAt('a')),
    ).rejects.toThrow("can't resolve");
    const get = await start(
      FuzzyDateModule.forRoot({ isGlobal: false, locale: 'ja' }),
      featureAt('a', [FuzzyDateModule.forFeature()]),
    );
    expect(await get('/a/class?on=1980')).toBe('1980年');
  });

  it.each([
    [{ locale: 'en_US' }, 'locale'],
    [{ fuzzyDateFormat: 'medum' }, 'a style'],
    [{ min: '1980-13' }, 'min'],
    [{ format: 'long' }, 'fuzzyDateFormat'],
    [{ formatter: Settings }, 'subclass'],
  ])('fails at start-up for %o', async (options, cause) => {
    await expect(start(FuzzyDateModule.forRoot(options))).rejects.toThrow(cause);
    await expect(start(FuzzyDateModule.forFeature(options))).rejects.toThrow(cause);
  });

  it('gives one pipe instance the options of each module that uses it', async () => {
    const shared = new ParseFuzzyDatePipe();
    const get = await start(
      FuzzyDateModule.forRoot({ min: 1900 }),
      ...[1700, 1800].map((min) =>
        featureAt(`${min}`, [FuzzyDateModule.forFeature({ min })], shared),
      ),
    );
    const paths = ['/1700/instance', '/1800/instance', '/1700/class', '/1800/class'];
    expect(await Promise.all(paths.map((path) => get(`${path}?on=1750`)))).toEqual([
      '1750',
      'too_early',
      '1750',
      'too_early',
    ]);
  });

  it('binds a pipe in a controller that is made for each request', async () => {
    @Controller({ path: 'scoped', scope: Scope.REQUEST })
    class Scoped {
      @Get() get(@Query('on', new ParseFuzzyDatePipe()) on) {
        return { text: on };
      }
    }
    const get = await start(
      FuzzyDateModule.forRoot({ min: 1900 }),
      moduleOf({ controllers: [Scoped] }),
    );
    expect([await get('/scoped?on=1980'), await get('/scoped?on=1750')]).toEqual([
      '1980',
      'too_early',
    ]);
  });

  it('lets a feature win beside forRoot, and through a module that passes it on', async () => {
    const polish = () => FuzzyDateModule.forFeature({ locale: 'pl' });
    const shared = moduleOf({ imports: [polish()], exports: [FuzzyDateModule] });
    const get = await start(
      featureAt('a', [FuzzyDateModule.forRoot({ locale: 'de' }), polish()]),
      featureAt('b', [shared]),
    );
    expect([await get('/a/class?on=1750~'), await get('/b/instance?on=1750~')]).toEqual([
      'ok. 1750',
      'ok. 1750',
    ]);
  });

  it('keeps applications apart that share a controller, also after one closes', async () => {
    class Slow extends ParseFuzzyDatePipe {
      #pause = 5;
      async transform(value) {
        await new Promise((resolve) => setTimeout(resolve, this.#pause));
        return super.transform(value);
      }
    }
    const controllers = [controllerAt('a'), controllerAt('slow', new Slow())];
    const apps = await Promise.all(
      [{ min: 1800 }, { allowFlags: false }, {}].map((options) =>
        serve(platform, { imports: [FuzzyDateModule.forRoot(options)], controllers }),
      ),
    );
    const codes = (path) =>
      Promise.all(
        apps.map(async ({ call }) => (await call(`/${path}/instance?on=1750~`)).body.code),
      );
    for (const path of ['a', 'slow'])
      expect(await codes(path)).toEqual(['too_early', 'flags_not_allowed', undefined]);
    await apps.pop().app.close();
    apps.push(
      await serve(platform, {
        imports: [FuzzyDateModule.forRoot({ max: 1700, precisions: ['day'] })],
        controllers,
      }),
    );
    expect(await codes('a')).toEqual(['too_early', 'flags_not_allowed', 'precision_not_allowed']);
  });
});
