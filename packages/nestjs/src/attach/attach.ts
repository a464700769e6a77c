import type { Type } from '@nestjs/common';
import { ApplicationConfig, type ModulesContainer } from '@nestjs/core';
import { bindPipes, bindPipesInPlace } from './bind-pipes.js';
import { type Handler, handlersOf } from './handlers.js';
import { describeParameters } from './openapi-parameters.js';
import { type Host, RequestInterceptor } from './request.interceptor.js';
import { answerRefusals } from './rpc-refusals.js';
import { exemptDates, exemptInGlobalPipes, exemptInInjectedPipes } from './validation-pipes.js';
import type { NestModule } from './visible-provider.js';

const attached = new WeakSet<ModulesContainer>();

const isClass = (value: unknown): value is Type =>
  typeof value === 'function' && value.prototype !== undefined;

function prepare(host: Type, module: NestModule, isUnderOwnClass = true): Handler[] {
  const handlers = handlersOf(host);
  for (const handler of handlers) {
    describeParameters(handler);
    for (const { pipeLists } of handler.parameters) pipeLists.flat().forEach(exemptDates);
    answerRefusals(handler);
    if (isUnderOwnClass) bindPipes(handler, module, attach);
    else bindPipesInPlace(handler, module);
  }
  return handlers;
}

/**
 * Prepares an application's handlers for dates, once. Whatever of ours Nest constructs first calls
 * it, which is after Nest has scanned the modules and before it reads any route.
 */
export function attach(modules: ModulesContainer): void {
  if (attached.has(modules)) return;
  attached.add(modules);

  const hosts = new Map<object, Host>();
  let config: ApplicationConfig | undefined;
  for (const module of modules.values()) {
    config ??= module.getProviderByKey<ApplicationConfig>(ApplicationConfig)?.instance;
    for (const { metatype } of module.controllers.values()) {
      if (isClass(metatype)) hosts.set(metatype, { module, handlers: prepare(metatype, module) });
    }
    // Resolvers and gateways are providers.
    for (const { token, metatype, isFactory } of module.providers.values()) {
      const host = !isFactory && isClass(metatype) ? metatype : token;
      if (!isClass(host)) continue;
      const handlers = prepare(host, module, host === token);
      if (!hosts.has(host)) hosts.set(host, { module, handlers });
    }
    exemptInInjectedPipes(module);
  }
  if (!config) return;
  exemptInGlobalPipes(config);
  config.getGlobalInterceptors().unshift(new RequestInterceptor(hosts, config));
}
