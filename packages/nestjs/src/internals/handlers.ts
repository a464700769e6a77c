// What Nest's decorators have stored. Nest exports neither the keys nor a way to read them.
import { Body, Catch, Param, Query, Sse, type Type, UseFilters, UsePipes } from '@nestjs/common';
import { MetadataScanner } from '@nestjs/core';
import { prove } from './prove.js';
import { isDateType } from './validation-pipe.js';

const FILTERS = '__exceptionFilters__';
const SOURCES: Record<string, Parameter['source']> = { 3: 'body', 4: 'query', 5: 'path' };

export interface Parameter {
  name: string | undefined;
  source: 'body' | 'query' | 'path' | undefined;
  isDeclaredAsDate: boolean;
  /** Classes and instances: the class's, the method's and the parameter's. */
  pipes: unknown[];
}

/** A method of a controller, resolver or gateway that Nest calls. */
export interface Handler {
  callback: object;
  parameters: Parameter[];
}

export const metadataList = <Item>(key: string, owner: object) =>
  (Reflect.getMetadata(key, owner) as Item[] | undefined) ?? [];

export function handlersOf(host: Type): Handler[] {
  const prototype = host.prototype as Record<string, object>;
  return new MetadataScanner().getAllMethodNames(prototype).flatMap((method) => {
    const declared = Reflect.getMetadata('__routeArguments__', host, method) as
      Record<string, { index: number; data: unknown; pipes?: unknown[] }> | undefined;
    const callback = prototype[method];
    if (!callback || !(declared ?? (isRoute(callback) || answersMessages(callback)))) return [];
    const types = (Reflect.getMetadata('design:paramtypes', prototype, method) ?? []) as unknown[];
    const shared = [host, callback].flatMap((owner) => metadataList('__pipes__', owner));
    const parameters = Object.entries(declared ?? {}).map(([key, { index, data, pipes = [] }]) => ({
      name: typeof data === 'string' ? data : undefined,
      source: SOURCES[key.slice(0, key.indexOf(':'))],
      isDeclaredAsDate: isDateType(types[index]),
      pipes: [...shared, ...pipes],
    }));
    return [{ callback, parameters }];
  });
}

export const isRoute = (callback: object) => Reflect.hasMetadata('path', callback);

export const isEventStream = (callback: object) => Reflect.hasMetadata('__sse__', callback);

/** A `@MessagePattern` or a `@SubscribeMessage`. An event has no reply, and Nest logs its error. */
export const answersMessages = (callback: object) =>
  Reflect.getMetadata('microservices:handler_type', callback) === 1 ||
  Reflect.hasMetadata('websockets:message_mapping', callback);

export const filtersOf = (owner: object) => metadataList<object>(FILTERS, owner);

/** Nest asks a method's filters from the last to the first, and `UseFilters` only appends. */
export function addLastResortFilter(callback: object, filter: object): void {
  Reflect.defineMetadata(FILTERS, [filter, ...filtersOf(callback)], callback);
}

/** @param filter A class or an instance. */
export function catches(filter: object, error: unknown): boolean {
  const owner = typeof filter === 'function' ? filter : filter.constructor;
  const types = metadataList<Type>('__filterCatchExceptions__', owner);
  return !types.length || types.some((type) => error instanceof type);
}

export function proveHandlerMetadata(): void {
  const pipe = { transform: String };
  @Catch(RangeError)
  @UsePipes(pipe)
  class Probe {
    @Sse()
    @UseFilters({ catch: String })
    route(@Body('body', pipe) body: 0, @Query('query') query: 0, @Param('path') path: 0) {
      return [body, query, path];
    }
  }
  prove('the metadata of routes, pipes and filters in @nestjs/common', () => {
    const [{ callback, parameters }] = handlersOf(Probe) as [Handler];
    const read = parameters.map(({ name, source, pipes }) => name === source && pipes.length);
    const hasFilter = filtersOf(callback).length === 1 && !catches(Probe, new TypeError());
    return (
      String(read.sort()) === '1,1,2' && isRoute(callback) && isEventStream(callback) && hasFilter
    );
  });
}
