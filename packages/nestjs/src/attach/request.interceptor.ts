import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import type { ApplicationConfig } from '@nestjs/core';
import { type Observable, tap } from 'rxjs';
import { gatherFormParts } from './form-parts.js';
import type { Handler } from './handlers.js';
import { leaveToGlobalFilters } from './rpc-refusals.js';
import type { NestModule } from './visible-provider.js';

export interface Controller {
  module: NestModule;
  handlers: Handler[];
}

const moduleByRequest = new WeakMap<object, NestModule>();

/** The module of the controller that serves an HTTP request, in the application that received it. */
export const moduleServing = (request: object) => moduleByRequest.get(request);

/** Global and outermost. It prepares each call for our pipes and for `FuzzyDateInterceptor`. */
export class RequestInterceptor implements NestInterceptor {
  constructor(
    private readonly controllers: ReadonlyMap<object, Controller>,
    private readonly config: ApplicationConfig,
  ) {}

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    if (context.getType() === 'rpc') {
      const error = (cause: unknown) => leaveToGlobalFilters(cause, this.globalFilters());
      return next.handle().pipe(tap({ error }));
    }
    const controller = context.getType() === 'http' && this.controllers.get(context.getClass());
    if (controller) {
      const request = context.switchToHttp().getRequest<Record<string, unknown>>();
      moduleByRequest.set(request, controller.module);
      gatherFormParts(request, controller.handlers, context.getHandler());
    }
    return next.handle();
  }

  private globalFilters(): object[] {
    const scoped = this.config.getGlobalRequestFilters().flatMap(({ metatype }) => metatype ?? []);
    return [...this.config.getGlobalFilters(), ...scoped];
  }
}
