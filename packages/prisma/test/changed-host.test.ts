// A Prisma that renames a private member gives one clear error at set-up, or the right answers.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { beforeAll, describe, expect, it } from 'vitest';
import { generateClient, readmeModels, tablesSql } from '../../../tests/support/prisma.js';
import { isWide } from '../../../tests/support/services.js';

const MAJOR = process.env.PRISMA_MAJOR ?? '7';
const TESTS = join(import.meta.dirname, '../../../tests');
const url = (...parts) => JSON.stringify(pathToFileURL(join(...parts)));

let program;
beforeAll(() => {
  program = `
    import * as libsql from '@prisma/adapter-libsql';
    import { fuzzyDates } from ${url(import.meta.dirname, '../dist/index.mjs')};
    import { PrismaClient } from ${url(generateClient('sqlite', readmeModels(), MAJOR), 'client.mjs')};
    const Adapter = libsql.PrismaLibSql ?? libsql.PrismaLibSQL;
    const prisma = new PrismaClient({ adapter: new Adapter({ url: 'file::memory:?cache=shared' }) });
    let db;
    try {
      db = prisma.$extends(fuzzyDates({ hero: ['born'] }));
    } catch (error) {
      console.log(error.message);
      process.exit();
    }
    await db.$executeRawUnsafe(${JSON.stringify(tablesSql('sqlite', readmeModels())[0])});
    await db.hero.create({ data: { name: 'A', born: '1450~' } });
    const page = (client) => client.hero.findMany({ orderBy: { born: 'asc' }, take: 1 });
    const guarded = await db.$transaction(async (tx) => {
      await tx.$executeRaw\`INSERT INTO Hero (name, born1) VALUES ('B', 10000101)\`;
      return page(tx).catch((error) => error.code);
    });
    await db.$fillSortFields();
    console.log(JSON.stringify([guarded, (await page(db))[0].born]));`;
});

async function run(member) {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [
      ...['--liftoff-only', `--import=${pathToFileURL(join(TESTS, 'support/rename-member.js'))}`],
      ...['--input-type=module', `--eval=${program}`],
    ],
    {
      cwd: MAJOR === '6' ? join(TESTS, 'prisma-6') : TESTS,
      env: { ...process.env, RENAME_IN: '@prisma/client/runtime/client', RENAME_MEMBER: member },
    },
  );
  return stdout.trim();
}

// Each case starts a program, so the wide matrix has most of them.
const some = (always, wide) => `${always} ${isWide ? wide : ''}`.trim().split(/\s+/);

describe.concurrent(`Prisma ${MAJOR}`, () => {
  it.each(some('unpacker itx', 'nothingOfPrisma _requestHandler unpack'))(
    'gives the right answers where %s is renamed',
    async (member) => {
      expect(await run(member)).toBe('["invalid_option","1000/.."]');
    },
  );

  it.each(
    some(
      '_executeRequest lock',
      `_activeProvider _clientVersion _engineConfig _runtimeDataModel _globalOmit _originalClient
      _extensions isEmpty getAllComputedFields dataPath argsMapper action transaction batch index
      requestTransaction inlineSchema`,
    ),
  )('refuses to extend a client where %s is renamed', async (member) => {
    expect(await run(member)).toMatch(/^fuzzyDates does not know this client: its \S+ is not/);
  });
});
