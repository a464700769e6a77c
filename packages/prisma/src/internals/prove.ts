// Shows at set-up that the private parts still do their job. Nothing here reaches the database.
import { CAUSES, misuse } from '../causes.js';
import { type Batch, type Client, isAtLeast, overlay, type Params } from './client.js';

const ignore = () => {};

/** Those of a call's parameters that this package reads or sets. */
const PARAMS = ['model', 'action', 'args', 'dataPath', 'argsMapper', 'transaction'];

/** The keys that the last step of a call reads. It stops at the arguments, which refuse to be mapped. */
function paramsRead(client: Client): Set<PropertyKey> {
  const read = new Set<PropertyKey>();
  const argsMapper = () => {
    throw new Error('Only a probe');
  };
  const params = new Proxy({ argsMapper } as Params, {
    get: (target, key): unknown => read.add(key) && Reflect.get(target, key),
  });
  overlay(client, { _requestHandler: {} })._executeRequest(params).catch(ignore);
  return read;
}

/** What `$transaction([…])` tells its only call, which here sends nothing. */
function probeBatch(client: Client): Partial<Batch> | undefined {
  let batch: Batch | undefined;
  const call = Object.defineProperties(Promise.resolve(), {
    [Symbol.toStringTag]: { value: 'PrismaPromise' },
    requestTransaction: { value: (given: Batch) => void (batch = given) },
  });
  client.$transaction([call]).catch(ignore);
  return batch;
}

/** Whether Prisma holds a computed field's needs where `intercept` looks for them. */
function showsNeeds(client: Client): boolean {
  const [name = ''] = Object.keys(client._runtimeDataModel.models);
  const result = { $allModels: { probe: { needs: { needed: true }, compute: ignore } } };
  const { _extensions } = client.$extends({ result });
  return _extensions.getAllComputedFields(name)?.probe?.needs.includes('needed') === true;
}

/** Each proof by the names that it is about. It may rely on those before it, and may throw. */
const PROOFS: Record<string, (client: Client) => unknown> = {
  _clientVersion: (client) => /^\d+\.\d+/.test(client._clientVersion),
  _originalClient: (client) => client._originalClient,
  _globalOmit: (client) => '_globalOmit' in client._originalClient,
  _runtimeDataModel: (client) =>
    Object.values(client._runtimeDataModel.models).every(({ fields }) =>
      fields.every(({ name, type }) => name && type),
    ),
  _engineConfig: ({ _engineConfig }) => _engineConfig.inlineSchema && 'adapter' in _engineConfig,
  _extensions: (client) => typeof client._extensions.isEmpty() === 'boolean' && showsNeeds(client),
  _executeRequest(client) {
    const read = paramsRead(client._originalClient);
    return PARAMS.every((key) => read.has(key));
  },
  $transaction(client) {
    const batch = probeBatch(client._originalClient);
    return batch?.kind === 'batch' && batch.index === 0 && typeof batch.lock?.then === 'function';
  },
};

function holds(proof: (client: Client) => unknown, client: Client): boolean {
  try {
    return Boolean(proof(client));
  } catch {
    return false;
  }
}

export function proveClient(client: Client): void {
  for (const [part, proof] of Object.entries(PROOFS))
    if (!holds(proof, client)) throw misuse(CAUSES.unknownClient(part));
  if (!isAtLeast(client, 6, 19)) throw misuse(CAUSES.oldClient(client._clientVersion));
}
