import { FuzzyDate } from '@fuzzy-date/core';
import { Controller, ForbiddenException, Get, Logger, Query, Sse } from '@nestjs/common';
import { ApplicationConfig, ModulesContainer } from '@nestjs/core';
import { expect, it, vi } from 'vitest';
import { FuzzyDateModule, ParseFuzzyDatePipe } from '../src/index.js';
import { PLATFORMS, serve } from './harness.js';

const controllerWith = (...pipes) => {
  @Controller()
  class Routes {
    @Get('date') date(@Query('on', ...pipes) on: FuzzyDate) {
      return { on };
    }
    @Get('plain') plain(@Query() query) {
      return query;
    }
    @Sse('events') events(@Query('on') on) {
      throw new ForbiddenException(on);
    }
  }
  return Routes;
};

// It comes first, since the warning is for a process in which no application was seen.
it('warns once that a pipe made with new needs the module', async () => {
  const warn = vi.spyOn(Logger.prototype, 'warn');
  const controllers = [controllerWith(new ParseFuzzyDatePipe({ optional: true }))];
  const { call } = await serve('fastify', { controllers });
  await call('/date?on[y]=1980');
  await call('/date');
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/FuzzyDateModule.*on\[y\]/)]]);
});

it.each(PLATFORMS)('on %s, a route without a date is as it is without us', async (platform) => {
  async function observe(imports, pipes) {
    const controller = controllerWith(...pipes);
    const { app, origin } = await serve(platform, { imports, controllers: [controller] });
    const answers = await Promise.all(
      ['/plain?on[y]=1980', '/events?on=no'].map(async (path) => {
        const response = await fetch(origin + path);
        return [response.status, [...response.headers.keys()], await response.text()];
      }),
    );
    const { plain, events } = controller.prototype;
    return {
      answers,
      metadata: [controller, plain, events].map((owner) =>
        Reflect.getMetadataKeys(owner).filter((key) => /interceptor|guard|filter/i.test(key)),
      ),
      interceptors: app.get(ApplicationConfig).getGlobalInterceptors(),
      injectables: [...app.get(ModulesContainer).values()].flatMap((one) => [...one.injectables]),
    };
  }
  const imports = [FuzzyDateModule.forRoot()];
  const without = await observe([], []);
  expect(await observe(imports, [new ParseFuzzyDatePipe()])).toEqual(without);
  const inFeature = await observe([FuzzyDateModule.forFeature({ min: 1900 })], []);
  expect(inFeature.answers).toEqual(without.answers);
  expect(inFeature.metadata.at(-1)).toEqual([]);
});

it('shows guards the query as it came', async () => {
  const seen = [];
  const guard = { canActivate: (context) => seen.push({ ...context.getArgByIndex(0).query }) > 0 };
  const controllers = [controllerWith(ParseFuzzyDatePipe)];
  const imports = [FuzzyDateModule.forRoot()];
  const { call } = await serve('fastify', { imports, controllers }, (app) =>
    app.useGlobalGuards(guard),
  );
  expect((await call('/date?on[y]=1980')).body).toEqual({ on: '1980' });
  expect(seen).toEqual([{ 'on[y]': '1980' }]);
});
