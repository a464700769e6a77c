import { Body, Controller, Get, Module, Post, Query } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { InjectRepository, TypeOrmModule } from '@nestjs/typeorm';
import { expect, it, onTestFinished } from 'vitest';
import { fuzzyWhere } from '../src/index.js';
import { connectionOptions } from './data-source.js';
import { ENTITIES, Hero } from './entities.js';

@Controller('heroes')
class HeroesController {
  constructor(@InjectRepository(Hero) private readonly heroes) {}

  @Post() create(@Body() body) {
    return this.heroes.save(this.heroes.create(body));
  }

  @Get() list(@Query() filter) {
    return this.heroes.find({ where: fuzzyWhere(Hero, 'born', filter), order: { born: 'DESC' } });
  }
}

@Module({
  imports: [
    TypeOrmModule.forRoot({
      ...connectionOptions({ options: { dialect: 'sqlite', storage: ':memory:' } }),
      autoLoadEntities: true,
      synchronize: true,
      retryAttempts: 0,
    }),
    TypeOrmModule.forFeature(ENTITIES),
  ],
  controllers: [HeroesController],
})
class HeroesModule {}

it('serves dates through @nestjs/typeorm', async () => {
  const app = await NestFactory.create(HeroesModule, { logger: false, abortOnError: false });
  onTestFinished(() => app.close());
  await app.listen(0, '127.0.0.1');
  const url = `${await app.getUrl()}/heroes`;
  const post = (born) =>
    fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ born }),
    });

  expect(await (await post('c. 1450')).json()).toEqual({
    id: 1,
    name: null,
    version: 1,
    deleted: null,
    born: '1450~',
    reign: { began: null, ended: null, realm: null },
  });
  for (const born of ['14XX', 1606, { y: 1471, m: 5 }]) await post(born);
  expect((await post('1450-02-30')).ok).toBe(false);
  const found = await (await fetch(`${url}?within=14XX`)).json();
  expect(found.map(({ born }) => born)).toEqual(['1471-05', '1450~', '14XX']);
});
