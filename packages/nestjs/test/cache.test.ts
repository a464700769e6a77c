import { FuzzyDate } from '@fuzzy-date/core';
import { CacheInterceptor, CacheKey, CacheModule } from '@nestjs/cache-manager';
import { Controller, Get, UseInterceptors } from '@nestjs/common';
import { expect, it } from 'vitest';
import { cacheByLanguage, FuzzyDateInterceptor, FuzzyDateModule } from '../src/index.js';
import { PLATFORMS, serve } from './harness.js';

it.each(PLATFORMS)('on %s, a cache gives each reader their own language', async (platform) => {
  let calls = 0;
  const result = () => ({ on: FuzzyDate.from('1750~'), call: ++calls });
  @Controller()
  @UseInterceptors(cacheByLanguage(CacheInterceptor), FuzzyDateInterceptor)
  class Dates {
    @Get('url') byUrl() {
      return result();
    }
    @Get('key') @CacheKey('own') byKey() {
      return result();
    }
  }
  const imports = [CacheModule.register(), FuzzyDateModule.forRoot({ locale: 'en' })];
  const { call } = await serve(platform, { imports, controllers: [Dates] });

  for (const path of ['/url', '/key']) {
    calls = 0;
    const answers = [];
    for (const language of ['de', 'pl', '*', 'de, en;q=0.5', 'pl', 'not a language']) {
      const { body, headers } = await call(path, undefined, { 'accept-language': language });
      expect(headers.get('vary')).toBe('Accept-Language');
      answers.push(`${body.call} ${body.onDisplay}`);
    }
    const first = ['1 um 1750', '2 ok. 1750', '3 c. 1750'];
    expect(answers).toEqual([...first, ...first]);
  }
});
