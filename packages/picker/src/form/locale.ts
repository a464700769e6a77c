import { type DayKey, toDayKey, toEpochDay } from '@fuzzy-date/core/adapter';
import type { MonthFormat } from './settings.js';

const MONTH_WIDTHS = { LLLL: 'long', LLL: 'short', LL: '2-digit' } as const;

export function dayFormat(
  locale: string,
  fields: Intl.DateTimeFormatOptions,
): (key: DayKey) => string {
  const format = new Intl.DateTimeFormat(locale, {
    ...fields,
    calendar: 'gregory',
    timeZone: 'UTC',
  });
  return (key) => format.format(toEpochDay(key) * 86_400_000);
}

const namesByFormat: Record<string, string[] | undefined> = {};

export const monthNames = (locale: string, format: MonthFormat): string[] =>
  (namesByFormat[`${locale} ${format}`] ??= askMonthNames(locale, format));

function askMonthNames(locale: string, format: MonthFormat): string[] {
  const name = dayFormat(locale, { month: MONTH_WIDTHS[format] ?? 'long' });
  return Array.from({ length: 12 }, (_, at) => name(toDayKey(2000, at + 1, 1)));
}

/** 1 is Monday, which is also the answer where a browser has no week data. */
export function firstWeekday(tag: string): number {
  const locale = new Intl.Locale(tag) as {
    getWeekInfo?: () => { firstDay: number };
    weekInfo?: { firstDay: number };
  };
  return (locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? 1;
}

function inheritedLang(node: Element): string | undefined {
  const host = (node.getRootNode() as Partial<ShadowRoot>).host;
  return node.closest('[lang]')?.getAttribute('lang') ?? (host && inheritedLang(host));
}

const canonicalTags = new Map<string, string>();

/** A page's malformed `lang` must not break its form. */
export function localeOf(node: Element, requested: string | undefined): string {
  try {
    const tag = requested || inheritedLang(node) || navigator.language;
    if (!canonicalTags.has(tag)) canonicalTags.set(tag, new Intl.Locale(tag).toString());
    return canonicalTags.get(tag) as string;
  } catch {
    return 'en';
  }
}
