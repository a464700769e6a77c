import { dirname } from 'node:path';
import { FuzzyDate } from '@fuzzy-date/core';
import { fr } from '@fuzzy-date/locales';
import { Sequelize } from 'sequelize';
import { describe, expect, it } from 'vitest';
import { DIALECTS } from '../../../tests/support/databases.js';
import { SAMPLE_HEROES } from '../src/sample-heroes.js';
import { UsageError } from '../src/usage.js';
import { csvFile, newDatabase, start } from './harness.js';

describe.each(DIALECTS)('%s', (dialect) => {
  it('finds a part of a name, and sorts names as a reader would', async () => {
    const long = 'ß'.repeat(254);
    const names = ['100 x Sure', '100% Sure', 'a_b', 'Ærø', 'axb', 'back\\slash', 'bell hooks']
      .concat(['Émile', 'EMILE', 'emile', 'Eve', 'Łukasz', 'O’Neill $1', `${long}b`, `${long}a`])
      .concat(['Strauß', 'Zoë', 'Οδυσσεύς', 'Лев Толстой', '🖋', '😀']);
    const file = csvFile(`name,born,died\n${names.map((name) => `${name},1980,\n`).join('')}`);
    const { list, call } = await start(await newDatabase(dialect), ['--import', file]);
    const found = async (query) =>
      (await list(new URLSearchParams(query))).items.map(({ name }) => name);

    const pages = [];
    for (let offset = 0; offset < names.length; offset += 2)
      pages.push(...(await found({ sort: 'name', limit: 2, offset })));
    expect(pages).toEqual(names);
    expect(await found({ sort: '-name', limit: 3 })).toEqual(names.toReversed().slice(0, 3));

    for (const [name, expected] of [
      ['%', ['100% Sure']],
      ['_', ['a_b']],
      ['\\', ['back\\slash']],
      ['ÉMI', ['Émile', 'EMILE', 'emile']],
      ['AUSS', ['Strauß']],
      ['в тОЛ', ['Лев Толстой']],
      ['ΟΔΥΣ', ['Οδυσσεύς']],
      ['lukas', ['Łukasz']],
      ["o'neill $1", ['O’Neill $1']],
      ['ssb', [`${long}b`]],
      ['🖋', ['🖋']],
      ['x\0y', []],
      ['', names],
    ])
      expect(await found({ name }), name).toEqual(expected);
    expect(await list('name=emile&born=within:198X&limit=0')).toEqual({ items: [], total: 3 });
    expect((await list('name=emile&born=within:17XX')).total).toBe(0);

    await call('PATCH', '/heroes/1', { name: 'Ōe' });
    expect([await found({ name: 'ōE' }), await found({ name: '100' })]).toEqual([
      ['Ōe', 'Zoë'],
      ['100% Sure'],
    ]);
  });

  it('filters and sorts the samples as core would; creates, patches and deletes', async () => {
    const database = await newDatabase(dialect);
    const { call, list } = await start(database);
    expect((await list()).items).toMatchObject(
      SAMPLE_HEROES.map(({ name, born, died }) => ({ name, born, died })),
    );
    const births = SAMPLE_HEROES.map(({ born }) => FuzzyDate.from(born)).sort(FuzzyDate.compare);
    const found = async (query) => (await list(query)).items.map(({ born }) => born);
    expect(await found('born=within:17XX&sort=born')).toEqual(
      births.filter((born) => born.within('17XX')).map(String),
    );
    expect(await found('sort=-born&limit=3&offset=2')).toEqual(
      births.toReversed().slice(2, 5).map(String),
    );
    expect(await found('born=overlaps:13XX&bornNot=within:13XX&sort=born')).toEqual([
      '1393/1406',
      '../1395',
    ]);
    expect(await list('limit=0')).toEqual({ items: [], total: SAMPLE_HEROES.length });

    const { status, body } = await call('POST', '/heroes', {
      name: "Ōe 🖋 '$1",
      born: { y: 2008, m: 12, d: null },
    });
    expect([status, body]).toEqual([
      201,
      {
        id: body.id,
        name: "Ōe 🖋 '$1",
        born: '2008-12',
        died: null,
        bornDisplay: 'Dec 2008',
        diedDisplay: '',
      },
    ]);

    const sequelize = new Sequelize(database.options);
    const [rows] = await sequelize.query(
      `SELECT born_earliest, born_latest FROM heroes WHERE id = ${body.id}`,
    );
    await sequelize.close();
    expect(rows).toEqual([{ born_earliest: 20081201, born_latest: 20081231 }]);

    const path = `/heroes/${body.id}`;
    expect(
      (await call('PATCH', path, { died: 'c. 2020' }, { 'accept-language': 'de' })).body,
    ).toMatchObject({ name: body.name, born: '2008-12', died: '2020~', diedDisplay: 'um 2020' });
    expect((await call('PATCH', path, { born: '2021' })).body).toMatchObject({
      statusCode: 400,
      field: 'died',
      code: 'before_other',
    });
    expect((await call('PATCH', path, { born: '2 May 1519 O.S.' })).body.born).toBe('1519-05-12');
    expect((await call('PATCH', path, { born: '' })).body).toMatchObject({
      born: null,
      died: '2020~',
    });
    expect((await call('PATCH', path, { name: null })).body).toMatchObject({
      statusCode: 400,
      field: 'name',
    });
    expect([(await call('DELETE', path)).status, (await call('GET', path)).status]).toEqual([
      204, 404,
    ]);
    expect((await list()).total).toBe(SAMPLE_HEROES.length);
  });

  it('takes BCE, and keeps the wording and the calendar for as long as the date stays', async () => {
    const database = await newDatabase(dialect);
    const { call, list } = await start(database);
    const sent = { name: 'A', born: 'c. 101 BC', died: '15 March 44 BC O.S.' };
    const { body: hero } = await call('POST', '/heroes', sent);
    expect(hero).toMatchObject({ born: '-0100~', bornText: sent.born, died: '-0043-03-13' });
    expect(
      (await list('born=certainlyBefore:0001&sort=born')).items.map(({ born }) => born),
    ).toEqual(['-0629~', '-0469~', '-0100~', '-0099']);

    const path = `/heroes/${hero.id}`;
    const deathOf = ({ body }) => [body.died, body.diedText, body.diedCalendar];
    const julian = ['-0043-03-13', sent.died, 'julian'];
    for (const [changes, expected] of [
      [{ name: 'B' }, julian],
      [hero, julian],
      [{ died: hero.died }, julian],
      [{ ...hero, died: '-0040' }, ['-0040', undefined, undefined]],
      [{ ...hero, died: 'c. 40 BC' }, ['-0039~', 'c. 40 BC', undefined]],
      [{ diedText: null }, ['-0039~', undefined, undefined]],
      [{ died: '1750~', diedText: 'um 1750' }, ['1750~', 'um 1750', undefined]],
      [{ died: '24 Apr 1452 N.S.' }, ['1452-04-24', '24 Apr 1452 N.S.', undefined]],
      [{ died: '1700 O.S. – 1760' }, ['1700-01-11/1760-12-31', '1700 O.S. – 1760', undefined]],
      [{ died: '9 thermidor an II' }, ['1794-07-27', '9 thermidor an II', 'french-republican']],
      [{ died: '1452-04-24', diedText: '15 Apr 1452' }, ['1452-04-24', '15 Apr 1452', 'julian']],
      [{ died: 'unknown' }, [null, undefined, undefined]],
      [{ died: '昭和55年4月' }, ['1980-04', '昭和55年4月', 'japanese']],
    ]) {
      const answers = [await call('PATCH', path, changes), await call('GET', path)];
      expect(answers.map(deathOf), JSON.stringify(changes)).toEqual([expected, expected]);
    }

    const sequelize = new Sequelize(database.options);
    await sequelize.query(`UPDATE heroes SET died_latest = 19800531 WHERE id = ${hero.id}`);
    await sequelize.close();
    expect(deathOf(await call('GET', path))).toEqual(['1980-04/1980-05', undefined, undefined]);
  });
});

it('answers bad input with a 400 that names the field and the cause', async () => {
  const { call } = await start(await newDatabase(DIALECTS.at(-1)));
  for (const [hero, field, cause] of [
    [{ born: { y: 2023, m: 2, d: 30 } }, 'born', 'no day 30'],
    [{ born: '2008-13' }, 'born', 'no month 13'],
    [{ born: '1750', bornText: 'c. 1750' }, 'bornText', 'do not mean 1750'],
    [{ bornText: 'c. 1750' }, 'bornText', 'no date'],
    [{ born: '1750', bornText: 1750 }, 'bornText', 'string'],
    [{ born: '9000' }, 'born', 'future'],
    [{ born: [1980] }, 'born', 'Expected a date'],
    [{ born: 1980, died: 1979 }, 'died', 'certainly before born'],
    [{ name: 'A\0' }, 'name', 'visible text'],
    [{ name: 'A\u2028B' }, 'name', 'one line'],
    [{ name: '✒\ufe0f'.repeat(200) }, 'name', '1 to 255'],
    [{ name: { a: 1 } }, 'name', 'A name'],
  ]) {
    expect((await call('POST', '/heroes', { name: 'A', ...hero })).body).toMatchObject({
      statusCode: 400,
      field,
      message: expect.stringContaining(cause),
    });
  }
  for (const query of [
    'limit=1001',
    'limit=x',
    'offset=-1',
    'offset=1e30',
    'sort=born1',
    'sort=id&sort=name',
    'born=soon:1980',
    'name=a&name=b',
  ]) {
    expect((await call('GET', `/heroes?${query}`)).body, query).toMatchObject({
      statusCode: 400,
      field: query.split('=')[0],
    });
  }
  expect((await call('GET', `/heroes/${'9'.repeat(30)}`)).status).toBeOneOf([400, 404]);
  const refusal = async (born, language = 'en') =>
    (await call('POST', '/heroes', { name: 'A', born }, { 'accept-language': language })).body
      .message;
  expect(await refusal('2008-13', 'de-AT,en;q=0.5')).toBe('born: Diesen Monat gibt es nicht.');
  expect(await refusal('9000', 'fr')).toBe(`born: ${fr.messages.in_future}`);
  for (const text of ['03/04/1980', '12 Mar 76', '1980-04-03T10:00', '1980 foo'])
    expect(await refusal(text)).toMatch(/^born: (?!.*(option|FuzzyDate|extractDate))/);
  expect(
    (await call('GET', '/heroes?born=soon:1980', undefined, { 'accept-language': 'de' })).body
      .message,
  ).toContain('one of the relations');
  expect((await call('POST', '/heroes', { name: 'A\tB', born: 'x' })).body.errors).toMatchObject([
    { field: 'name', code: 'matches' },
    { field: 'born', code: 'invalid_format' },
  ]);
  expect((await call('GET', '/heroes/x')).body.message).toBe('A hero’s id is a whole number.');
  expect((await call('POST', '/heroes', [{ name: 'A' }])).status).toBe(400);
});

it('serves its OpenAPI document and page', async () => {
  const { url, call } = await start(await newDatabase());
  const { schemas } = (await call('GET', '/docs-json')).body.components;
  for (const { properties } of [schemas.CreateHeroDto, schemas.UpdateHeroDto])
    expect(properties).toMatchObject({
      name: { type: 'string', maxLength: 255 },
      born: { type: 'string', format: 'edtf' },
    });
  expect([schemas.CreateHeroDto.required, schemas.UpdateHeroDto.required]).toEqual([
    ['name'],
    undefined,
  ]);
  expect((await fetch(`${url}/docs/swagger-ui-bundle.js`)).status).toBe(200);
});

it.each([
  [() => 'oracle://x', [], 'DATABASE_URL must start with'],
  [() => `sqlite:${csvFile('name,born,died\n'.repeat(99))}`, [], 'file is not a database'],
  [() => `sqlite:${dirname(csvFile(''))}`, [], 'Cannot open the database'],
  [() => 'sqlite::memory:', ['--imprt'], 'Usage: npm run demo'],
  [() => 'sqlite::memory:', ['--import', 'absent.csv'], 'no such file'],
])('stops with a plain message, case %#', async (url, args, cause) => {
  const error = await start({ url: url() }, args).catch((error) => error);
  expect([error instanceof UsageError, error.message]).toEqual([
    true,
    expect.stringContaining(cause),
  ]);
});
