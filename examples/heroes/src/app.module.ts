import { FuzzyDateModule, fuzzyDateExceptionFactory } from '@fuzzy-date/nestjs';
import { Module, ValidationPipe } from '@nestjs/common';
import { APP_PIPE } from '@nestjs/core';
import { SequelizeModule } from '@nestjs/sequelize';
import { connectionOptions } from './database.js';
import { parse } from './hero.dto.js';
import { Hero } from './hero.model.js';
import { HeroesController } from './heroes.controller.js';
import { HeroesService } from './heroes.service.js';

@Module({
  imports: [
    SequelizeModule.forRootAsync({
      useFactory: () => ({
        ...connectionOptions(process.env.DATABASE_URL),
        models: [Hero],
        logging: false,
        retryAttempts: 0,
      }),
    }),
    SequelizeModule.forFeature([Hero]),
    FuzzyDateModule.forRoot({ parse, displayFields: ['born', 'died'] }),
  ],
  controllers: [HeroesController],
  providers: [
    HeroesService,
    {
      provide: APP_PIPE,
      useValue: new ValidationPipe({
        transform: true,
        whitelist: true,
        exceptionFactory: fuzzyDateExceptionFactory,
      }),
    },
  ],
})
export class AppModule {}
