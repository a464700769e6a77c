import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { FuzzyDate } from '@fuzzy-date/core';
import { FuzzyDateFormatter } from '@fuzzy-date/formatter';
import { parseText } from '@fuzzy-date/parser';
import { fuzzyDate, notBefore } from '@fuzzy-date/zod';
import * as z from 'zod';

const date = fuzzyDate({ parse: parseText, notFuture: true });
const Person = z
  .object({ name: z.string().min(1), born: date, died: date.nullish() })
  .check(notBefore('died', 'born'));

const formatter = new FuzzyDateFormatter();
const people: z.output<typeof Person>[] = [];
const show = (person: (typeof people)[number]) => ({
  ...person,
  life: formatter.asLifeSpan(person.born, person.died),
});

async function answer(request: IncomingMessage): Promise<[status: number, body: unknown]> {
  const route = `${request.method} ${request.url}`;
  if (route === 'GET /schema') return [200, z.toJSONSchema(Person)];
  if (route === 'GET /people')
    return [200, people.toSorted((a, b) => FuzzyDate.compare(a.born, b.born)).map(show)];
  if (route !== 'POST /people')
    return [404, { message: 'Try GET /people, POST /people or GET /schema.' }];

  // What is not JSON reaches the schema as undefined, and is refused there.
  const result = Person.safeParse(await json(request).catch(() => undefined));
  if (!result.success) return [400, result.error.issues];
  people.push(result.data);
  return [201, show(result.data)];
}

const server = createServer((request, response) => {
  void answer(request).then(([status, body]) =>
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body)),
  );
});
server.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}/people`);
});
