// The real parts that tests use where a machine has them.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const BROWSER_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

const findProgram = (...names) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((path) => existsSync(path));

/** `.ci/run` sets it, to repeat suites in more zones and browsers, and on their hosts' other majors. */
export const isWide = Boolean(process.env.WIDE_MATRIX);

export const postgresUrl = process.env.POSTGRES_URL;
export const mysqlUrl = process.env.MYSQL_URL;
export const browserPath = process.env.CHROMIUM_PATH ?? findProgram(...BROWSER_NAMES);
export const firefoxPath = process.env.FIREFOX_PATH ?? findProgram('firefox-esr', 'firefox');
export const webkitDriverPath = findProgram('Xvfb') && findProgram('WebKitWebDriver');
