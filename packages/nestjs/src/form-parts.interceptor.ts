import {
  type CallHandler,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
} from '@nestjs/common';
import type { Observable } from 'rxjs';
import { FuzzyDateBasePipe } from './base.pipe.js';
import { routeParameters } from './route-pipes.js';

type Fields = Record<string, unknown>;

const isDatePipe = (pipe: unknown) =>
  (typeof pipe === 'function' ? pipe.prototype : pipe) instanceof FuzzyDateBasePipe;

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
@Injectable()
export class FormPartsInterceptor implements NestInterceptor {
  private readonly namesByHandler = new WeakMap<object, string[]>();

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    if (context.getType() !== 'http') return next.handle();
    const request = context.switchToHttp().getRequest<Fields>();
    for (const name of this.dateParameters(context)) {
      for (const source of ['query', 'body']) {
        const fields = request[source];
        if (typeof fields !== 'object' || fields === null || ArrayBuffer.isView(fields)) continue;
        const value = gather(fields as Fields, name);
        // Express 5 has a getter for `query`, and no setter.
        if (value !== fields)
          Object.defineProperty(request, source, { value, configurable: true, writable: true });
      }
    }
    return next.handle();
  }

  private dateParameters(context: ExecutionContext): string[] {
    const handler = context.getHandler();
    let names = this.namesByHandler.get(handler);
    if (!names) {
      const parameters = routeParameters(context.getClass(), handler.name);
      names = parameters.flatMap(({ name, pipes }) =>
        typeof name === 'string' && pipes.some(isDatePipe) ? [name] : [],
      );
      this.namesByHandler.set(handler, names);
    }
    return names;
  }
}
