// With raw-results.ts, all that this package knows of Prisma's private parts.
//
// A query extension would run in the order of `$extends`, so a later one could write half a date; it
// would see neither the fluent path nor what computed fields need; and it makes Prisma copy all
// arguments, which loses `toJSON` in Json values and, in Prisma 6, `Prisma.skip`. A result extension
// puts a proxy around each row. So dates are translated at the step after every extension.
import type { Dialect, Row } from '@fuzzy-date/sql';
import { CAUSES, misuse } from './causes.js';
import { asResult, offerRawResults, type RequestHandler, type Result } from './raw-results.js';

export interface SchemaField {
  name: string;
  /** A scalar type, or the model that a relation leads to. */
  type: string;
  isRelation: boolean;
  column: string;
  /** What follows the name in the schema, such as `DateTime? @db.Date`. */
  declaration: string | undefined;
}

export interface SchemaModel {
  name: string;
  table: { dialect: Dialect; name: string; schema?: string };
  fields: Map<string, SchemaField>;
  /** Where Prisma 6 pages in memory, a cursor with a DateTime matches no row. */
  takesDateTimeCursors: boolean;
}

/** Fields by model, as in the client's `omit` option. */
export type Omissions = Record<string, Row | undefined>;

export type ComputedFields = Record<string, { needs: string[] }>;

/** One call on a model, as the last extension left it. */
export interface Request {
  model: string;
  operation: string;
  args: unknown;
  /** The relations of a fluent call, which lead to the part of the result that comes back. */
  path: string[];
  inInteractiveTransaction: boolean;
  computedFields: (model: string) => ComputedFields;
  /** @param isCopied Whether the caller copies the rows, and can decode their values meanwhile. */
  send: (args: unknown, isCopied: boolean) => Promise<Result>;
  /** A further query, in the call's transaction if that is an interactive one. */
  findFirst: (model: string, args: Row) => Promise<unknown>;
}

interface Params {
  model?: string;
  action: string;
  args: unknown;
  dataPath: string[];
  unpacker?: unknown;
  transaction?: { kind: 'batch' | 'itx' };
}

interface DataModel {
  dbName?: string | null;
  fields: { name: string; kind: string; type: string; dbName?: string | null }[];
}

export interface Client {
  _activeProvider: string;
  _clientVersion: string;
  _engineConfig: { inlineSchema: string; adapter?: { options?: { schema?: string } } };
  _runtimeDataModel: { models: Record<string, DataModel> };
  _globalOmit?: Omissions;
  _originalClient: Client;
  _requestHandler?: RequestHandler;
  _extensions: {
    isEmpty: () => boolean;
    getAllComputedFields: (model: string) => ComputedFields | undefined;
  };
  _executeRequest: (this: Client, params: Params) => Promise<unknown>;
  $extends(extension: object): Client;
  $executeRawUnsafe(sql: string): Promise<number>;
}

const DIALECTS: Record<string, Dialect | undefined> = {
  sqlite: 'sqlite',
  postgresql: 'postgres',
  mysql: 'mysql',
};

const hasPrivateParts = (client: Partial<Client>) =>
  client._originalClient?._executeRequest &&
  '_globalOmit' in client._originalClient &&
  typeof client._extensions?.isEmpty === 'function' &&
  typeof client._extensions.getAllComputedFields === 'function' &&
  client._runtimeDataModel?.models &&
  client._engineConfig?.inlineSchema &&
  client._clientVersion;

export function readSchema(client: Client): SchemaModel[] {
  const dialect = DIALECTS[client._activeProvider];
  if (!dialect || !hasPrivateParts(client)) throw misuse(CAUSES.unknownClient());
  // The data model lacks native types, defaults and schemas, so those come from the schema's text.
  const { inlineSchema, adapter } = client._engineConfig;
  const text = inlineSchema.replace(/("(?:\\.|[^"\\\n])*")|\/\/.*|\/\*[^]*?\*\//g, '$1');
  const blocks = firstGroups(text, /^[ \t]*(?:model|view)\s+(\S+)\s*\{([^]*?)^\s*\}/gm);

  return Object.entries(client._runtimeDataModel.models).map(([name, model]) => {
    const block = blocks.get(name) ?? '';
    const declarations = firstGroups(block, /^[ \t]*(\S+)[ \t]+(.*)/gm);
    const schema = /@@schema\(\s*"(.*?)"/.exec(block)?.[1] ?? adapter?.options?.schema;
    const fields = model.fields.map(({ name, kind, type, dbName }): [string, SchemaField] => {
      const [isRelation, column] = [kind === 'object', dbName ?? name];
      return [name, { name, type, isRelation, column, declaration: declarations.get(name) }];
    });
    return {
      name,
      table: { dialect, name: model.dbName ?? name, schema },
      fields: new Map(fields),
      takesDateTimeCursors: !client._clientVersion.startsWith('6.'),
    };
  });
}

const firstGroups = (text: string, pattern: RegExp) =>
  new Map([...text.matchAll(pattern)].map(([, name, rest]) => [name, rest]));

export const globalOmissions = (client: Client): Omissions => client._globalOmit ?? {};

/** `base` with other values for some properties. */
const overlay = <Base extends object>(base: Base, changes: Partial<Base>) =>
  Object.create(base, Object.getOwnPropertyDescriptors(changes)) as Base;

export interface Interception {
  /** The global omissions as extensions should see them: with the dates in place of their columns. */
  omissions: Omissions;
  isDate: (model: string, name: string) => boolean;
  handle: (request: Request) => Promise<unknown>;
  /** What an ordinary extension can add: members of the client and of its models. */
  members: { client: object; model: object };
}

/** A client whose calls, and those of all clients extended from it, go through `handle`. */
export function intercept(client: Client, { omissions, isDate, handle, members }: Interception) {
  const original = client._originalClient;
  offerRawResults(original._requestHandler);
  // What stands between this and Prisma, such as an earlier `fuzzyDates`, expects decoded rows.
  const isInnermost = !Object.hasOwn(original, '_executeRequest');

  function execute(this: Client, params: Params) {
    const { model, action, args, dataPath, transaction } = params;
    if (!model) return original._executeRequest.call(this, params);
    const computedFields = (name: string) => this._extensions.getAllComputedFields(name) ?? {};
    // Prisma adds what computed fields need to the selection, where it must name no date.
    const getAllComputedFields = (name: string) =>
      Object.fromEntries(
        Object.entries(computedFields(name)).map(([key, field]) => [
          key,
          { ...field, needs: field.needs.filter((need) => !isDate(name, need)) },
        ]),
      );
    const sender = overlay(this, {
      _globalOmit: original._globalOmit,
      _extensions: overlay(this._extensions, { getAllComputedFields }),
    });
    const send = (changes: object) =>
      original._executeRequest.call(sender, { ...params, ...changes });
    const inInteractiveTransaction = transaction?.kind === 'itx';
    return handle({
      model,
      operation: action,
      args,
      path: dataPath.filter((_, at) => at % 2),
      inInteractiveTransaction,
      computedFields,
      send: async (args, isCopied) =>
        isCopied && isInnermost && action === 'findMany' && !params.unpacker
          ? (send({ args, unpacker: asResult }) as Promise<Result>)
          : { rows: await send({ args }) },
      findFirst: (model, args) =>
        send({
          ...{ model, args, action: 'findFirst', dataPath: [] },
          ...{ argsMapper: undefined, unpacker: undefined },
          transaction: inInteractiveTransaction ? transaction : undefined,
        }),
    });
  }

  // `$extends` derives each new client from `_originalClient`, so the second call is the first to use ours.
  const root = overlay(original, { _executeRequest: execute, _globalOmit: omissions });
  const extended = client
    .$extends({ client: { _originalClient: root } })
    .$extends({ name: 'fuzzy-date', ...members });
  if (extended._executeRequest !== execute) throw misuse(CAUSES.unknownClient());
  // Unless the list is empty, Prisma visits each row for computed fields, of which ours has none.
  extended._extensions.isEmpty = () => client._extensions.isEmpty();
  return extended;
}
