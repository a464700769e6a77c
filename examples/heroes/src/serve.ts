import 'reflect-metadata';
import { fileURLToPath } from 'node:url';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { ConnectionError, DatabaseError } from 'sequelize';
import { Sequelize } from 'sequelize-typescript';
import { AppModule } from './app.module.js';
import { migrate } from './database.js';
import { Hero } from './hero.model.js';
import { type ImportOptions, importPeople } from './import/import-people.js';
import { SAMPLE_HEROES } from './sample-heroes.js';
import { fromCallersFolder, UsageError } from './usage.js';

function addPages(app: NestExpressApplication): void {
  for (const folder of ['../public', '../dist/page'])
    app.useStaticAssets(fileURLToPath(new URL(folder, import.meta.url)));
  const openApi = new DocumentBuilder()
    .setTitle('Heroes')
    .setDescription('People whose dates are only partly known.')
    .build();
  SwaggerModule.setup('docs', app, SwaggerModule.createDocument(app, openApi), {
    swaggerOptions: { validatorUrl: null },
  });
}

/** Opens the database, fills it from the file or with the samples, and listens. */
export async function serve(
  { port, host }: { port: number; host: string },
  file: string | undefined,
  importOptions: ImportOptions,
): Promise<NestExpressApplication> {
  const app = await NestFactory.create<NestExpressApplication>(AppModule, {
    logger: false,
    abortOnError: false,
  });
  try {
    const sequelize = app.get(Sequelize);
    await migrate(sequelize);
    addPages(app);
    if (file !== undefined) {
      const count = await importPeople(sequelize, fromCallersFolder(file), importOptions);
      console.log(`Imported ${count} people.`);
    } else if (!(await Hero.findOne())) await Hero.bulkCreate(SAMPLE_HEROES);
    await app.listen(port, host);
  } catch (error) {
    await app.close();
    if (error instanceof ConnectionError)
      throw new UsageError(`Cannot open the database: ${error.message}`);
    if (error instanceof DatabaseError)
      throw new UsageError(`Cannot use the database: ${error.message}`);
    throw error;
  }
  app.useLogger(['error', 'warn']);
  return app;
}
