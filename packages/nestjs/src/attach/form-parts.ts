import type { ExecutionContext } from '@nestjs/common';
import { traitsAmong } from '../pipes/pipe-traits.js';
import type { Host } from './hosts.js';

type Fields = Record<string, unknown>;

function gather(fields: Fields, name: string): Fields {
  const prefix = `${name}[`;
  const isPart = (key: string) => key.startsWith(prefix) && key.endsWith(']');
  const keys = Object.keys(fields).filter(isPart);
  if (!keys.length) return fields;
  const parts = Object.fromEntries(keys.map((key) => [key.slice(prefix.length, -1), fields[key]]));
  const others = Object.fromEntries(Object.entries(fields).filter(([key]) => !isPart(key)));
  // Given both ways, it is a repeated parameter, which the pipe refuses.
  return { ...others, [name]: fields[name] === undefined ? parts : [fields[name], parts] };
}

/**
 * Fastify, and Express 5 in queries, leave `born[y]=2008` as a flat key, and a pipe would see no
 * `born` at all. This gathers the parts, only for parameters that have one of our pipes.
 */
export function gatherFormParts(context: ExecutionContext, host: Host | undefined): void {
  if (!host || context.getType() !== 'http') return;
  const { handlers } = host;
  const request = context.switchToHttp().getRequest<Fields>();
  // A wrapper hides a method's name, and one put on later its identity too: then any may be meant.
  const known = handlers.filter(({ callback }) => callback === context.getHandler());
  const parameters = (known.length ? known : handlers).flatMap((handler) => handler.parameters);
  for (const { name, source, pipes } of parameters) {
    if (!traitsAmong(pipes) || name === undefined || source === 'path') continue;
    // A custom decorator may read either.
    for (const place of source ? [source] : ['query', 'body']) {
      const fields = request[place];
      if (typeof fields !== 'object' || fields === null || ArrayBuffer.isView(fields)) continue;
      const value = gather(fields as Fields, name);
      // Express 5 has a getter for `query`, and no setter.
      if (value !== fields)
        Object.defineProperty(request, place, { value, configurable: true, writable: true });
    }
  }
}
