import type { FuzzyDateFormatter } from '@fuzzy-date/formatter';
import {
  type CallHandler,
  type ExecutionContext,
  Inject,
  Injectable,
  type NestInterceptor,
  Optional,
} from '@nestjs/common';
import { map, type Observable } from 'rxjs';
import { preferredLocale } from './accept-language.js';
import { addDisplayText, type Display } from './add-display-text.js';
import { FuzzyDateFormatterService } from './fuzzy-date-formatter.service.js';
import { FUZZY_DATE_OPTIONS, type FuzzyDateModuleOptions } from './fuzzy-date.options.js';

/** What Express's response and Fastify's reply share. */
interface Reply {
  headersSent?: boolean;
  getHeader(name: string): string | number | string[] | undefined;
  header(name: string, value: string): unknown;
}

function varyByLanguage(reply: Reply): void {
  const vary = String(reply.getHeader('Vary') ?? '');
  if (reply.headersSent || /accept-language|\*/i.test(vary)) return;
  reply.header('Vary', vary ? `${vary}, Accept-Language` : 'Accept-Language');
}

/** Adds `bornDisplay`, in the request's language, beside each `born` that holds a `FuzzyDate`. */
@Injectable()
export class FuzzyDateInterceptor implements NestInterceptor {
  private readonly formatter: FuzzyDateFormatter;

  constructor(
    @Optional() @Inject(FuzzyDateFormatterService) formatter?: FuzzyDateFormatterService,
    @Optional() @Inject(FUZZY_DATE_OPTIONS) private readonly options?: FuzzyDateModuleOptions,
  ) {
    this.formatter = formatter ?? new FuzzyDateFormatterService(options);
  }

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    if (context.getType() !== 'http') return next.handle();
    const http = context.switchToHttp();
    const locale = preferredLocale(
      http.getRequest<{ headers: Record<string, unknown> }>().headers['accept-language'],
    );
    const display: Display = {
      suffix: this.options?.displaySuffix ?? 'Display',
      fields: this.options?.displayFields ?? [],
      format: (value) => this.formatter.asFuzzyDate(value, null, { locale }),
    };
    return next.handle().pipe(
      map((body) => {
        // After the handler, which may set a Vary of its own.
        varyByLanguage(http.getResponse<Reply>());
        return addDisplayText(body, display);
      }),
    );
  }
}
