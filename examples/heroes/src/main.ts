import 'reflect-metadata';
import { fileURLToPath } from 'node:url';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { ConnectionError } from 'sequelize';
import { Sequelize } from 'sequelize-typescript';
import { AppModule } from './app.module.js';
import { migrate } from './database.js';
import { Hero } from './hero.model.js';
import { importPeople } from './import/import-people.js';
import { SAMPLE_HEROES } from './sample-heroes.js';
import { fromCallersFolder, readAddress, readArguments, USAGE, UsageError } from './usage.js';

async function main(): Promise<void> {
  const { import: file, help, ...importOptions } = readArguments();
  if (help) return console.log(USAGE);
  const [idleFlag] = Object.keys(importOptions);
  if (file === undefined && idleFlag) console.error(`--${idleFlag} does nothing without --import.`);
  const { port, host } = await readAddress();

  const app = await NestFactory.create<NestExpressApplication>(AppModule, {
    logger: false,
    abortOnError: false,
  });
  const sequelize = app.get(Sequelize);
  await sequelize.authenticate();
  await migrate(sequelize);
  for (const folder of ['../public', './page'])
    app.useStaticAssets(fileURLToPath(new URL(folder, import.meta.url)));
  const openApi = new DocumentBuilder()
    .setTitle('Heroes')
    .setDescription('People whose dates are only partly known.')
    .build();
  SwaggerModule.setup('docs', app, SwaggerModule.createDocument(app, openApi), {
    swaggerOptions: { validatorUrl: null },
  });

  if (file !== undefined)
    console.log(
      `Imported ${await importPeople(sequelize, fromCallersFolder(file), importOptions)} people.`,
    );
  else if (!(await Hero.findOne())) await Hero.bulkCreate(SAMPLE_HEROES);
  await app.listen(port, host);
  app.useLogger(['error', 'warn']);
  const url = await app.getUrl();
  console.log(`Heroes: ${url}\nOpenAPI: ${url}/docs`);
}

main().catch((error: Error) => {
  if (error instanceof ConnectionError) console.error(`Cannot open the database: ${error.message}`);
  // A system error, such as a missing file or a port in use, says enough in its message.
  else console.error(error instanceof UsageError || 'syscall' in error ? error.message : error);
  process.exitCode = 1;
  // An exit right away would cut off a long list of bad rows.
  process.stderr.write('', () => process.exit());
});
