// This folder holds all that the package knows of Prisma's private parts.
import type { Row } from '@fuzzy-date/sql';
import type { RequestHandler } from './raw-results.js';

/** Fields by model, as in the client's `omit` option. */
export type Omissions = Record<string, Row | undefined>;

export type ComputedFields = Record<string, { needs: string[] }>;

/** A call's place in `$transaction([…])`, which is sent when each of its calls has awaited `lock`. */
export interface Batch {
  kind: 'batch';
  index: number;
  lock: PromiseLike<void>;
  /** Prisma's own lock, where a later `fuzzyDates` has put another in its place. */
  firstLock?: PromiseLike<void>;
}

export interface Params {
  model?: string;
  action: string;
  args: unknown;
  dataPath: string[];
  argsMapper?: unknown;
  unpacker?: unknown;
  transaction?: Batch | { kind?: 'itx' };
}

interface DataModel {
  fields: { name: string; type: string }[];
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
  $transaction(calls: unknown[]): Promise<unknown>;
  $executeRawUnsafe(sql: string): Promise<number>;
  $queryRawUnsafe(
    sql: string,
    ...values: unknown[]
  ): Promise<Row[]> & {
    requestTransaction: (transaction: Params['transaction']) => Promise<Row[]>;
  };
}

export function isAtLeast(client: Client, major: number, minor: number): boolean {
  const [ownMajor = 0, ownMinor = 0] = client._clientVersion.split('.').map(Number);
  return ownMajor > major || (ownMajor === major && ownMinor >= minor);
}

export const driverAdapter = (client: Client): object | undefined => client._engineConfig.adapter;

export const globalOmissions = (client: Client): Omissions => client._globalOmit ?? {};

/** `base` with other values for some properties. */
export const overlay = <Base extends object>(base: Base, changes: Partial<Base>) =>
  Object.create(base, Object.getOwnPropertyDescriptors(changes)) as Base;
