import type { FuzzyDateFormatter } from '@fuzzy-date/formatter';
import {
  type CallHandler,
  type ExecutionContext,
  Inject,
  Injectable,
  type InjectionToken,
  type NestInterceptor,
  Optional,
} from '@nestjs/common';
import { map, type Observable } from 'rxjs';
import { moduleServing } from '../attach/request.interceptor.js';
import { type NestModule, visibleProvider } from '../attach/visible-provider.js';
import { preferredLocale } from './accept-language.js';
import { beforeSending } from './before-sending.js';
import { type Display, DisplayText } from './display-text.js';
import { FuzzyDateFormatterService } from '../module/fuzzy-date-formatter.service.js';
import {
  FUZZY_DATE_OPTIONS,
  type FuzzyDateModuleOptions,
  ROOT_FORMATTER,
  ROOT_OPTIONS,
} from '../module/fuzzy-date.options.js';

interface Request {
  headers: Record<string, unknown>;
}

/** What Express's response and Fastify's reply share. */
interface Reply {
  headersSent?: boolean;
  getHeader(name: string): string | number | string[] | undefined;
  header(name: string, value: string): unknown;
}

/** The class that `@SerializeOptions` names for the route's result. */
function resultType(context: ExecutionContext): unknown {
  const [options] = [context.getHandler?.(), context.getClass?.()].flatMap(
    (owner) =>
      ((owner && Reflect.getMetadata('class_serializer:options', owner)) ?? []) as object[],
  );
  return options && Reflect.get(options, 'type');
}

function varyByLanguage(reply: Reply): void {
  const vary = String(reply.getHeader('Vary') ?? '');
  if (reply.headersSent || /accept-language|\*/i.test(vary)) return;
  reply.header('Vary', vary ? `${vary}, Accept-Language` : 'Accept-Language');
}

/** Adds `bornDisplay`, in the request's language, beside each date `born` that is sent. */
@Injectable()
export class FuzzyDateInterceptor implements NestInterceptor {
  private readonly formatter: FuzzyDateFormatter;
  private readonly givenFormatter: FuzzyDateFormatter | undefined;

  constructor(
    @Optional() @Inject(FuzzyDateFormatterService) formatter?: FuzzyDateFormatterService,
    @Optional() @Inject(FUZZY_DATE_OPTIONS) private readonly options?: FuzzyDateModuleOptions,
  ) {
    this.givenFormatter = formatter;
    this.formatter = formatter ?? new FuzzyDateFormatterService(options);
  }

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    if (context.getType() !== 'http') return next.handle();
    const http = context.switchToHttp();
    const display = this.displayFor(http.getRequest<Request>());
    const reply = http.getResponse<Reply>();
    // Only the last result is sent through the reply, and an event stream may never end.
    let text: DisplayText | undefined;
    beforeSending(reply, (body) => (text ? text.reconcile(body) : body));
    return next.handle().pipe(
      map((body: unknown) => {
        // After the handler, which may set a Vary of its own.
        varyByLanguage(reply);
        text = new DisplayText(display);
        return text.add(body, resultType(context));
      }),
    );
  }

  private displayFor(request: Request): Display {
    const { formatter, options } = this.settingsIn(moduleServing(request));
    const locale = preferredLocale(request.headers['accept-language']);
    return {
      suffix: options?.displaySuffix ?? 'Display',
      fields: options?.displayFields ?? [],
      format: (value) => formatter.asFuzzyDate(value, null, { locale }),
    };
  }

  /** Where it was given nothing, or the application's defaults, the controller's module decides. */
  private settingsIn(module: NestModule | undefined) {
    const find = <Value>(token: InjectionToken) => module && visibleProvider<Value>(module, token);
    const rootFormatter = find<FuzzyDateFormatter>(ROOT_FORMATTER);
    const hasOwnOptions = this.options && this.options !== find(ROOT_OPTIONS);
    const hasOwnFormatter = this.givenFormatter && this.givenFormatter !== rootFormatter;
    const formatter =
      hasOwnOptions || hasOwnFormatter
        ? undefined
        : (find<FuzzyDateFormatter>(FuzzyDateFormatterService) ?? rootFormatter);
    const options = hasOwnOptions ? undefined : find<FuzzyDateModuleOptions>(FUZZY_DATE_OPTIONS);
    return { formatter: formatter ?? this.formatter, options: options ?? this.options };
  }
}
