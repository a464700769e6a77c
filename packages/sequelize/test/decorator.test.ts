import 'reflect-metadata';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { getModelToken, SequelizeModule } from '@nestjs/sequelize';
import { Column, DataType, Model, Table } from 'sequelize-typescript';
import { expect, it } from 'vitest';
import { FuzzyDateColumn, fuzzyWhere } from '../src/index.js';
import { onEachDatabase } from './harness.js';

// Shared by the databases, as a model is by an application's test runs: each initializes it again.
@Table({ timestamps: false })
class Painter extends Model {
  @Column(DataType.STRING) declare name;
  @FuzzyDateColumn({ flags: 'column' }) declare born;
  @FuzzyDateColumn() declare died;
}

onEachDatabase((db) => {
  it.each([false, true])(
    'works under @nestjs/sequelize, with repositoryMode %s',
    async (repositoryMode) => {
      const connection = SequelizeModule.forRoot({
        ...db.options,
        repositoryMode,
        autoLoadModels: true,
        sync: { force: true },
      });
      @Module({ imports: [connection, SequelizeModule.forFeature([Painter])] })
      class App {}
      const app = await NestFactory.createApplicationContext(App, {
        logger: false,
        abortOnError: false,
      });
      const painters = app.get(getModelToken(Painter));
      await painters.create({ name: 'Bosch', born: '1450~', died: '1516-08' });
      const found = await painters.findOne({
        where: fuzzyWhere(painters, 'born', { within: '14XX' }),
      });
      expect(found.toJSON()).toEqual({ id: 1, name: 'Bosch', born: '1450~', died: '1516-08' });
      await app.close();
    },
  );
});
