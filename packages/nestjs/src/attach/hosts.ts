import type { ExecutionContext } from '@nestjs/common';
import type { Handler } from '../internals/handlers.js';
import type { NestModule } from '../internals/modules.js';
import type { FuzzyDateModuleOptions } from '../module/fuzzy-date.options.js';

/** A controller, resolver or gateway, in one application. */
export interface Host {
  module: NestModule;
  handlers: Handler[];
  /** Those of its module, once looked up. */
  options?: FuzzyDateModuleOptions;
}

/** By class, in the application that was made last. */
export const newestHosts = new WeakMap<object, Host>();

/** The resolver that names a pipe in a decorator. */
export const classByPipe = new WeakMap<object, object>();

const hostByCall = new WeakMap<object, Host>();

/** Each enhancer gets a context of its own, so a call is known by its last object. */
const callOf = (context: ExecutionContext) =>
  context.getArgs?.<unknown[]>().findLast((one) => typeof one === 'object' && one !== null) ??
  context;

export const noteHost = (context: ExecutionContext, host: Host) =>
  hostByCall.set(callOf(context), host);

/** Whether the module's guard saw the call, and so the other global enhancers apply to it too. */
export const isNoted = (context: ExecutionContext) => hostByCall.has(callOf(context));

/** Applications may share a class, as in tests. The guard tells them apart where it runs. */
export const hostOf = (context: ExecutionContext) =>
  hostByCall.get(callOf(context)) ?? newestHosts.get(context.getClass?.());
