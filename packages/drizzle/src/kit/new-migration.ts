import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { mend } from './mend.js';
import type { Snapshot } from './snapshots.js';

const BREAKPOINT = '--> statement-breakpoint\n';

export const filesIn = (folder: string): string[] =>
  existsSync(folder)
    ? readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name))
    : [];

const isSnapshot = (path: string) => path.endsWith('snapshot.json');
const readSnapshot = (path: string) => JSON.parse(readFileSync(path, 'utf8')) as Snapshot;

/** Mends the migration that `folder` has gained since it held `known`. Gives its path if it changed. */
export function mendNewMigration(folder: string, known: string[]): string | undefined {
  const gained = filesIn(folder).filter((path) => !known.includes(path));
  const [path, snapshotPath] = [gained.find((it) => it.endsWith('.sql')), gained.find(isSnapshot)];
  if (!path || !snapshotPath) return;
  const next = readSnapshot(snapshotPath);
  const history = known
    .filter((it) => isSnapshot(it) && existsSync(it))
    .sort()
    .map(readSnapshot);

  const written = readFileSync(path, 'utf8');
  const [separator, border] = written.includes(BREAKPOINT)
    ? [BREAKPOINT, BREAKPOINT]
    : ['\n', /(?<=;\n?)\n(?=ALTER |CREATE |DROP |INSERT |PRAGMA )/];
  const mended = mend(written.split(border), history, next).join(separator);
  if (mended === written) return;
  writeFileSync(path, mended);
  return path;
}
