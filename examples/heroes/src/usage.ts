import { once } from 'node:events';
import { createServer } from 'node:net';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { CALENDARS } from './calendars.js';

/** A mistake of whoever started the program. It is printed without a stack. */
export class UsageError extends Error {}

export const USAGE = `Usage: npm run demo [-- --import FILE.csv [--locale TAG] [--calendar NAME] [--encoding NAME]]

  --import    adds the people of a CSV file with the columns name, born and died
  --locale    the file's language and order of day and month, such as en-GB or de
  --calendar  the calendar of the dates that name none: gregorian (the default),
              ${Object.keys(CALENDARS).join(', ')}
  --encoding  the file's encoding, where it is not UTF-8, UTF-16 or Windows-1252

Environment: PORT (3000), HOST (127.0.0.1), DATABASE_URL (an SQLite file)`;

/** npm runs a script in the package's folder, and keeps the user's in INIT_CWD. */
export const fromCallersFolder = (path: string) => resolve(process.env.INIT_CWD ?? '', path);

export function readArguments(args: string[]) {
  const text = { type: 'string' } as const;
  try {
    return parseArgs({
      args,
      options: {
        import: text,
        locale: text,
        calendar: text,
        encoding: text,
        help: { type: 'boolean' },
      },
    }).values;
  } catch (error) {
    throw new UsageError(`${(error as Error).message}\n\n${USAGE}`);
  }
}

/** Tries the port at once: after an import and then "port in use", the next try would import twice. */
export async function readAddress() {
  const port = Number(process.env.PORT || 3000);
  const host = process.env.HOST || '127.0.0.1';
  const probe = createServer();
  try {
    await once(probe.listen(port, host), 'listening');
  } catch (error) {
    throw new UsageError(`Cannot listen; set PORT or HOST. ${(error as Error).message}`);
  }
  await once(probe.close(), 'close');
  return { port, host };
}
