// Prisma copies each row to decode its values, and each row is copied again to give it its dates.
// So a result is taken before the first copy, and one copy does both. This is private to Prisma too.

/** Gives the value for what the engine sent: a Date, a Decimal, the rows of a relation and so on. */
export type Decode = (sent: unknown) => unknown;

export interface Result {
  rows: unknown;
  /** Undefined where Prisma has decoded the rows. */
  decode?: Decode;
}

type Unpacker = ((rows: unknown) => unknown) & { [TAKES_RAW]?: true };

export interface RequestHandler {
  unpack?: (data: object | undefined, path: string[], unpacker?: Unpacker) => unknown;
  [TAKES_RAW]?: true;
}

/** Registered, since two copies of this package can extend one client. */
const TAKES_RAW = Symbol.for('fuzzy-date.prisma.raw');

/** A call's `unpacker`. It asks for the raw rows, and is called only where they are not to be had. */
export const asResult: Unpacker = Object.assign((rows: unknown) => rows, {
  [TAKES_RAW]: true as const,
});

/** What a `findMany` with `asResult` gave. A Prisma that has changed gives its decoded rows. */
export const toResult = (answer: unknown): Result =>
  (answer as Partial<Result> | undefined)?.decode ? (answer as Result) : { rows: answer };

/** Calls without `asResult` pass unchanged. */
export function offerRawResults(handler: RequestHandler | undefined): void {
  const unpack = handler?.unpack?.bind(handler);
  if (!handler || !unpack || handler[TAKES_RAW]) return;
  const decode: Decode = (sent) => unpack({ sent }, []);
  handler[TAKES_RAW] = true;
  handler.unpack = (data, path, unpacker) => {
    const [rows] = unpacker?.[TAKES_RAW] && !path.length ? Object.values<unknown>({ ...data }) : [];
    return Array.isArray(rows) ? { rows, decode } : unpack(data, path, unpacker);
  };
}
