// Preloaded with `--import`, it renames RENAME_MEMBER in the source of the package RENAME_IN as that
// loads, as a later version of the package might.
import Module, { register } from 'node:module';
import { isMainThread } from 'node:worker_threads';

const { RENAME_IN, RENAME_MEMBER } = process.env;
const member = new RegExp(`(?<![\\w$])${RENAME_MEMBER}(?![\\w$])`, 'g');

const rename = (source, path) =>
  path.includes(`/node_modules/${RENAME_IN}`)
    ? String(source).replace(member, '$&Renamed')
    : source;

export async function load(url, context, next) {
  const loaded = await next(url, context);
  return loaded.format === 'module' ? { ...loaded, source: rename(loaded.source, url) } : loaded;
}

if (isMainThread) {
  register(import.meta.url);
  const compile = Module.prototype._compile;
  Module.prototype._compile = function (source, path, ...rest) {
    return compile.call(this, rename(source, path), path, ...rest);
  };
}
