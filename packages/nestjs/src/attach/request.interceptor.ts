import type { FuzzyDateOptions } from '@fuzzy-date/core';
import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import type { ApplicationConfig } from '@nestjs/core';
import { type Observable, tap } from 'rxjs';
import { FUZZY_DATE_OPTIONS } from '../module/fuzzy-date.options.js';
import { runWith } from '../module/options-in-force.js';
import { gatherFormParts } from './form-parts.js';
import type { Handler } from './handlers.js';
import { leaveToGlobalFilters } from './rpc-refusals.js';
import { type NestModule, visibleProvider } from './visible-provider.js';

/** A controller, resolver or gateway. */
export interface Host {
  module: NestModule;
  handlers: Handler[];
  /** Those of its module, once looked up. */
  options?: FuzzyDateOptions;
}

const moduleByRequest = new WeakMap<object, NestModule>();

/** The module of the controller that serves an HTTP request, in the application that received it. */
export const moduleServing = (request: object) => moduleByRequest.get(request);

/** Global and outermost. It prepares each call for our pipes and for `FuzzyDateInterceptor`. */
export class RequestInterceptor implements NestInterceptor {
  constructor(
    private readonly hosts: ReadonlyMap<object, Host>,
    private readonly config: ApplicationConfig,
  ) {}

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const host = this.hosts.get(context.getClass());
    if (host && context.getType() === 'http') {
      const request = context.switchToHttp().getRequest<Record<string, unknown>>();
      moduleByRequest.set(request, host.module);
      gatherFormParts(request, host.handlers, context.getHandler());
    }
    if (host) host.options ??= visibleProvider(host.module, FUZZY_DATE_OPTIONS) ?? {};
    // Nest runs the pipes and the handler in the asynchronous context of this call.
    const result = host ? runWith(host.options, () => next.handle()) : next.handle();
    if (context.getType() !== 'rpc') return result;
    const error = (cause: unknown) => leaveToGlobalFilters(cause, this.globalFilters());
    return result.pipe(tap({ error }));
  }

  private globalFilters(): object[] {
    const scoped = this.config.getGlobalRequestFilters().flatMap(({ metatype }) => metatype ?? []);
    return [...this.config.getGlobalFilters(), ...scoped];
  }
}
