// Reads Nest's container, and changes nothing in it.
import type { InjectionToken, Type } from '@nestjs/common';
import { ApplicationConfig, HttpAdapterHost, type ModulesContainer } from '@nestjs/core';
import { prove } from './prove.js';

export type NestModule = NonNullable<ReturnType<ModulesContainer['get']>>;

function exporterOf(
  candidates: Iterable<NestModule>,
  token: InjectionToken,
  seen = new Set<NestModule>(),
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

/** The module whose provider Nest would inject in `module`. */
export const providerOf = (module: NestModule, token: InjectionToken) =>
  module.providers.has(token) ? module : exporterOf(module.imports, token);

/**
 * What Nest would inject in `module`. Its own ways to ask are asynchronous, and a microservice can
 * get messages before any lifecycle hook has run.
 */
export function visibleProvider<Value>(module: NestModule, token: InjectionToken) {
  return providerOf(module, token)?.providers.get(token)?.instance as Value | undefined;
}

/** Its controllers and providers, among which are the resolvers and gateways. */
export function classesIn(module: NestModule): Type[] {
  return [...module.controllers.values(), ...module.providers.values()]
    .map(({ token, metatype, isFactory }) => (isFactory ? token : (metatype ?? token)))
    .filter((type): type is Type => typeof type === 'function' && type.prototype !== undefined);
}

/** Classes and instances. */
export function globalFiltersOf(module: NestModule): object[] {
  const config = visibleProvider(module, ApplicationConfig) as ApplicationConfig;
  const scoped = config.getGlobalRequestFilters().flatMap(({ metatype }) => metatype ?? []);
  return [...config.getGlobalFilters(), ...scoped];
}

export function proveModules(modules: ModulesContainer): void {
  prove('the modules and global filters in the container of @nestjs/core', () => {
    const module = [...modules.values()].at(-1) as NestModule;
    const hasOwnClass = classesIn(module).includes(module.metatype);
    return hasOwnClass && visibleProvider(module, HttpAdapterHost) && globalFiltersOf(module);
  });
}
