import type { Type } from '@nestjs/common';
import { MetadataScanner } from '@nestjs/core';
import { type PipeTraits, traitsOf } from './pipe-traits.js';
import { isDateType } from './validation-pipes.js';

// Nest's ROUTE_ARGS_METADATA, PIPES_METADATA and RouteParamtypes, which it does not export.
const ROUTE_ARGUMENTS = '__routeArguments__';
const PIPES = '__pipes__';
const SOURCES: Record<string, Parameter['source']> = { 3: 'body', 4: 'query', 5: 'path' };

export interface Parameter {
  index: number;
  name: string | undefined;
  source: 'body' | 'query' | 'path' | undefined;
  isDeclaredAsDate: boolean;
  /** Nest's own lists of classes and instances: the class's, the method's and the parameter's. */
  pipeLists: unknown[][];
  /** Those of its first pipe that is ours. */
  traits: PipeTraits | undefined;
}

/** A method of a controller, resolver or gateway that has decorated parameters. */
export interface Handler {
  host: Type;
  method: string;
  callback: object;
  parameters: Parameter[];
}

export const metadataList = <Item>(key: string, owner: object) =>
  (Reflect.getMetadata(key, owner) as Item[] | undefined) ?? [];

function readHandler(host: Type, method: string): Handler[] {
  const declared = Reflect.getMetadata(ROUTE_ARGUMENTS, host, method) as
    Record<string, { index: number; data: unknown; pipes?: unknown[] }> | undefined;
  if (!declared) return [];
  const callback = Reflect.get(host.prototype as object, method) as object;
  const types = Reflect.getMetadata('design:paramtypes', host.prototype as object, method) as
    unknown[] | undefined;
  const parameters = Object.entries(declared).map(([key, { index, data, pipes = [] }]) => {
    const pipeLists = [metadataList(PIPES, host), metadataList(PIPES, callback), pipes];
    return {
      index,
      name: typeof data === 'string' ? data : undefined,
      source: SOURCES[key.slice(0, key.indexOf(':'))],
      isDeclaredAsDate: isDateType(types?.[index]),
      pipeLists,
      traits: pipeLists.flat().map(traitsOf).find(Boolean),
    };
  });
  return [{ host, method, callback, parameters }];
}

export function handlersOf(host: Type): Handler[] {
  return new MetadataScanner()
    .getAllMethodNames(host.prototype as object)
    .flatMap((method) => readHandler(host, method));
}
