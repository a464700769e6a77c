import { Catch, type HttpException, type RpcExceptionFilter, type Type } from '@nestjs/common';
import { type Observable, throwError } from 'rxjs';
import { isRefusal } from '../fuzzy-date.exception.js';
import { type Handler, metadataList } from './handlers.js';

// Nest's keys for filters, and PatternHandler.MESSAGE. An event has no reply, and Nest logs its error.
const FILTERS = '__exceptionFilters__';
const CAUGHT_TYPES = '__filterCatchExceptions__';
const HANDLER_TYPE = 'microservices:handler_type';
const MESSAGE = 1;

const answering = new WeakSet<object>();
const leftToGlobalFilter = new WeakSet<object>();

/** @param filters Classes and instances. */
function anyCatches(filters: readonly object[], error: unknown): boolean {
  return filters.some((filter) => {
    const owner = typeof filter === 'function' ? filter : filter.constructor;
    const types = metadataList<Type>(CAUGHT_TYPES, owner);
    return !types.length || types.some((type) => error instanceof type);
  });
}

export function leaveToGlobalFilters(error: unknown, filters: readonly object[]): void {
  if (isRefusal(error) && anyCatches(filters, error)) leftToGlobalFilter.add(error);
}

/**
 * A microservice hides every exception but its own as an internal error, so this sends a refusal's
 * body. It sits on the method, since a hybrid application passes on no global filter.
 */
export function answerRefusals({ host, callback }: Handler): void {
  if (Reflect.getMetadata(HANDLER_TYPE, callback) !== MESSAGE || answering.has(callback)) return;
  answering.add(callback);

  // Nest asks a method's filters first, and the user's on the class or application must win.
  class UnclaimedRefusal {
    static [Symbol.hasInstance](error: unknown): boolean {
      if (!isRefusal(error) || leftToGlobalFilter.has(error)) return false;
      return !anyCatches(metadataList(FILTERS, host), error);
    }
  }

  @Catch(UnclaimedRefusal)
  class RefusalFilter implements RpcExceptionFilter {
    catch(refusal: HttpException): Observable<never> {
      return throwError(() => ({ status: 'error', ...(refusal.getResponse() as object) }));
    }
  }
  // Among a method's own, the last is asked first.
  const filters = [new RefusalFilter(), ...metadataList(FILTERS, callback)];
  Reflect.defineMetadata(FILTERS, filters, callback);
}
