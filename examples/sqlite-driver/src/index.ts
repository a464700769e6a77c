// The part of the `sqlite3` package that Sequelize uses, on libsql. libsql ships its binaries inside
// npm packages, and takes the system's file locks, which end with a killed process.
import { setTimeout as sleep } from 'node:timers/promises';
import Libsql from 'libsql';

interface Outcome {
  lastID?: number;
  changes?: number;
}
type Parameters = unknown[] | Record<string, unknown>;
type Callback = (this: Outcome, error: Error | null, rows?: unknown[]) => void;

const BUSY_RETRIES = 1000;
const BUSY_PAUSE_MS = 5;

const toSqlValue = (value: unknown) =>
  typeof value === 'boolean' ? Number(value) : (value ?? null);

function toBindings(parameters: Parameters): Parameters {
  if (Array.isArray(parameters)) return parameters.map(toSqlValue);
  // Sequelize names them "$1"; libsql wants the name without its sign.
  return Object.fromEntries(
    Object.entries(parameters).map(([name, value]) => [name.slice(1), toSqlValue(value)]),
  );
}

/** Sequelize looks for `sqlite3`'s primary result code, in `code` and in the message. */
function toSqlite3Error(error: unknown): Error & { code: string } {
  const { code = '', message } = error as Error & { code?: string };
  const primary = /^SQLITE_[A-Z]+/.exec(code)?.[0] ?? 'SQLITE_ERROR';
  return Object.assign(new Error(`${primary}: ${message}`), { code: primary });
}

class Database {
  private connection: Libsql.Database | undefined;
  private queue = Promise.resolve();

  constructor(
    readonly filename: string,
    _mode: number,
    opened: (error: Error | null) => void,
  ) {
    try {
      this.connection = new Libsql(filename, { timeout: 0 });
      queueMicrotask(() => opened(null));
    } catch (error) {
      queueMicrotask(() => opened(toSqlite3Error(error)));
    }
  }

  serialize(work: () => void): void {
    work();
  }

  run(sql: string, parameters?: Parameters | Callback, callback?: Callback): void {
    this.all(sql, parameters, callback);
  }

  all(sql: string, parameters: Parameters | Callback = [], callback?: Callback): void {
    if (typeof parameters === 'function') return this.all(sql, [], parameters);
    this.queue = this.queue.then(() =>
      this.executeWhenFree(sql, toBindings(parameters)).then(
        ({ rows, ...outcome }) => callback?.call(outcome, null, rows),
        (error: Error) => callback?.call({}, error),
      ),
    );
  }

  close(callback?: (error: null) => void): void {
    this.queue = this.queue.then(() => {
      this.connection?.close();
      this.connection = undefined;
      callback?.(null);
    });
  }

  /** libsql's own waiting would block the thread that the lock's holder needs in order to finish. */
  private async executeWhenFree(sql: string, bindings: Parameters) {
    for (let retries = 0; ; retries++) {
      try {
        return this.execute(sql, bindings);
      } catch (cause) {
        const error = toSqlite3Error(cause);
        if (error.code !== 'SQLITE_BUSY' || retries === BUSY_RETRIES) throw error;
        await sleep(BUSY_PAUSE_MS);
      }
    }
  }

  private execute(sql: string, bindings: Parameters): Outcome & { rows: unknown[] } {
    if (!this.connection) throw new Error('The database is closed.');
    const statement = this.connection.prepare(sql);
    if (statement.columns().length) return { rows: statement.all(bindings) };
    const { changes, lastInsertRowid } = statement.run(bindings);
    return { rows: [], changes, lastID: Number(lastInsertRowid) };
  }
}

/** Pass this as Sequelize's `dialectModule`. */
export const sqliteDriver = { Database, OPEN_READWRITE: 2, OPEN_CREATE: 4 };
