// One application's answers, under each order of the interceptors that are usually around ours.
import 'reflect-metadata';
import { IsFuzzyDate, ToFuzzyDate } from '@fuzzy-date/class-validator';
import { FuzzyDate } from '@fuzzy-date/core';
import {
  fuzzyDateExceptionFactory,
  FuzzyDateInterceptor,
  FuzzyDateModule,
  ParseFuzzyDateFilterPipe,
  ParseFuzzyDatePipe,
} from '@fuzzy-date/nestjs';
import {
  Body,
  ClassSerializerInterceptor,
  Controller,
  Get,
  Module,
  Post,
  Query,
  ValidationPipe,
} from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { Exclude, Expose, Transform } from 'class-transformer';
import { map } from 'rxjs';
import { it, onTestFinished } from 'vitest';
import { record } from '../../support/record.js';

class Life {
  @ToFuzzyDate() @IsFuzzyDate() born: FuzzyDate;
}

class Person {
  wed = FuzzyDate.from('1750~');
  @Exclude() born = FuzzyDate.from('1721-02-03');
  @Expose({ name: 'left_on' }) left = FuzzyDate.from('176X');
  @Transform(({ value }) => String(value)) moved = FuzzyDate.from('1761');
  @Transform(() => 'withheld') ill = FuzzyDate.from('1760');
}

@Controller()
class Dates {
  @Get('class') byClass(@Query('on', ParseFuzzyDatePipe) on: FuzzyDate) {
    return { on };
  }
  @Get('new') byInstance(@Query('on', new ParseFuzzyDatePipe({ optional: true })) on: FuzzyDate) {
    return { on };
  }
  @Get('filter') filter(@Query('on', ParseFuzzyDateFilterPipe) filter) {
    return filter;
  }
  @Get('plain') plain(@Query() query) {
    return query;
  }
  @Get('person') person() {
    return new Person();
  }
  @Post('life') life(@Body() life: Life) {
    return life;
  }
}

@Module({ imports: [FuzzyDateModule.forFeature({ min: 1700 })], controllers: [Dates] })
class Feature {}

@Module({ imports: [FuzzyDateModule.forRoot({ locale: 'en', max: 2000 }), Feature] })
class Application {}

const INTERCEPTORS = {
  display: () => new FuzzyDateInterceptor(),
  serializer: () => new ClassSerializerInterceptor(new Reflector()),
  picker: () => ({ intercept: (_, next) => next.handle().pipe(map(({ on }) => ({ on }))) }),
};
const QUERIES = [
  '',
  'on=',
  'on=1750~',
  'on=1650',
  'on=2999',
  'on=within:198X',
  'on[y]=1980&on[m]=4',
];
const BODIES = [{}, { born: '198X' }, { born: { y: 1980, m: 13 } }, { born: { y: 1980, id: 1 } }];

it.each(['display', 'serializer display', 'display serializer', 'picker display'])(
  'records the answers under %s',
  async (order) => {
    const app = await NestFactory.create(Application, new ExpressAdapter(), { logger: false });
    onTestFinished(() => app.close());
    const exceptionFactory = fuzzyDateExceptionFactory;
    app.useGlobalPipes(new ValidationPipe({ transform: true, whitelist: true, exceptionFactory }));
    app.useGlobalInterceptors(...order.split(' ').map((name) => INTERCEPTORS[name]()));
    await app.listen(0, '127.0.0.1');
    const origin = await app.getUrl();
    const headers = { 'accept-language': 'de', 'content-type': 'application/json' };
    async function ask(path, body?) {
      const response = await fetch(origin + path, { headers, body, method: body ? 'POST' : 'GET' });
      const { status } = response;
      record(path, { status, vary: response.headers.get('vary'), body: await response.json() });
    }

    for (const path of ['class', 'new', 'filter', 'plain'])
      for (const query of QUERIES) await ask(`/${path}?${query}`);
    for (const body of BODIES) await ask('/life', JSON.stringify(body));
    await ask('/person');
    record('OpenAPI', SwaggerModule.createDocument(app, new DocumentBuilder().build()));
  },
);
