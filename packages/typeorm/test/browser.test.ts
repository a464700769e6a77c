import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import initSqlJs from 'sql.js';
import { expect, it } from 'vitest';
import { HOST_FROM } from './harness.js';

const PROGRAM = `
  import { fuzzyDateSchemaColumn, fuzzyWhere } from '@fuzzy-date/typeorm';
  import { DataSource, EntitySchema } from 'typeorm';

  export async function main(driver) {
    const columns = { id: { type: Number, primary: true }, born: fuzzyDateSchemaColumn() };
    const Hero = new EntitySchema({ name: 'hero', columns });
    const source = new DataSource({ type: 'sqljs', driver, entities: [Hero], synchronize: true });
    const heroes = (await source.initialize()).getRepository(Hero);
    await heroes.save(['-0043', '1450~', '-0100', 1606].map((born, id) => ({ id, born })));
    const where = fuzzyWhere(Hero, 'born', { certainlyBefore: 1500 });
    const found = await heroes.find({ where, order: { born: 'ASC' } });
    const refused = await heroes.save({ id: 9, born: '1980-02-30' }).catch(({ code }) => code);
    return [found.map(({ born }) => born.year), refused];
  }`;

const folderOf = (url) => fileURLToPath(new URL('.', url));

const thisRunsHost = {
  name: 'host',
  setup({ onResolve, resolve }) {
    onResolve({ filter: /^typeorm($|\/)/ }, ({ path, kind, pluginData }) =>
      pluginData
        ? undefined
        : resolve(path, { kind, resolveDir: folderOf(HOST_FROM), pluginData: true }),
    );
  },
};

it('works on sql.js in a bundle for browsers', async () => {
  const { outputFiles, metafile } = await build({
    stdin: { contents: PROGRAM, resolveDir: folderOf(import.meta.url) },
    plugins: [thisRunsHost],
    platform: 'browser',
    // TypeORM imports this driver, whichever is used.
    external: ['expo-sqlite'],
    globalName: 'program',
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
    logLevel: 'silent',
  });
  const forNode = /node_modules\/typeorm\/(?!browser\/)/;
  expect(Object.keys(metafile.inputs).filter((file) => forNode.test(file))).toEqual([]);
  const { main } = new Function('process', 'require', `${outputFiles[0].text}; return program`)();
  expect(await main(await initSqlJs())).toEqual([[-100, -43, 1450], 'invalid_day']);
});
