import type { InjectionToken } from '@nestjs/common';
import type { ModulesContainer } from '@nestjs/core';

export type NestModule = NonNullable<ReturnType<ModulesContainer['get']>>;

function exporterOf(
  candidates: Iterable<NestModule>,
  token: InjectionToken,
  seen: Set<NestModule>,
): NestModule | undefined {
  for (const module of candidates) {
    if (!module || seen.has(module)) continue;
    seen.add(module);
    if (module.exports.has(token) && module.providers.has(token)) return module;
    const passedOn = [...module.imports].filter((child) => module.exports.has(child?.metatype));
    const exporter = exporterOf(passedOn, token, seen);
    if (exporter) return exporter;
  }
}

/**
 * What Nest would inject in `module`. Its own ways to ask are asynchronous, and a microservice can
 * get messages before any lifecycle hook has run.
 */
export function visibleProvider<Value>(
  module: NestModule,
  token: InjectionToken,
): Value | undefined {
  const owner = module.providers.has(token) ? module : exporterOf(module.imports, token, new Set());
  return owner?.providers.get(token)?.instance as Value | undefined;
}
