// A microservice and a gateway hide every exception but their own as an internal error.
import {
  type ArgumentsHost,
  Catch,
  type ExecutionContext,
  type HttpException,
  type NestInterceptor,
} from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { tap, throwError } from 'rxjs';
import { isRefusal } from '../fuzzy-date.exception.js';
import { catches, filtersOf } from '../internals/handlers.js';
import { globalFiltersOf, visibleProvider } from '../internals/modules.js';
import { hostOf, isNoted } from './hosts.js';

const claimed = new WeakSet<object>();

/** A gateway gets no global filter, and a hybrid application's microservice only if it inherits them. */
function globalFilters(context: ExecutionContext): object[] {
  const module = hostOf(context)?.module;
  if (!module || context.getType() !== 'rpc') return [];
  const isHybrid = visibleProvider<HttpAdapterHost>(module, HttpAdapterHost)?.httpAdapter;
  return isHybrid && !isNoted(context) ? [] : globalFiltersOf(module);
}

/** Nest asks a method's filters first, and the user's on the class or application must win. */
export const leaveToOwnFilters: NestInterceptor = {
  intercept(context, next) {
    function error(cause: unknown) {
      if (!isRefusal(cause)) return;
      const filters = [...filtersOf(context.getClass()), ...globalFilters(context)];
      if (filters.some((filter) => catches(filter, cause))) claimed.add(cause);
    }
    return next.handle().pipe(tap({ error }));
  },
};

class UnclaimedRefusal {
  static [Symbol.hasInstance] = (error: unknown) => isRefusal(error) && !claimed.has(error);
}

/** Socket.IO's socket, or a plain WebSocket, which alone has a `readyState`. */
interface Client {
  readyState?: number;
  emit(event: string, data: object): void;
  send(text: string): void;
}

/** Sends a refusal's body in the way that Nest sends an `RpcException` or a `WsException`. */
@Catch(UnclaimedRefusal)
export class RefusalFilter {
  catch(refusal: HttpException, host: ArgumentsHost): unknown {
    const data = { status: 'error', ...(refusal.getResponse() as object) };
    if (host.getType() !== 'ws') return throwError(() => data);
    const client = host.switchToWs().getClient<Client>();
    if (client.readyState === undefined) client.emit('exception', data);
    else client.send(JSON.stringify({ event: 'exception', data }));
  }
}
