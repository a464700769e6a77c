import { FuzzyDate } from '@fuzzy-date/core';
import { isWrittenDate, safeFromNullable } from '@fuzzy-date/core/adapter';
import {
  exposedName,
  exposedNames,
  mayBeHidden,
  type RouteRules,
  takesOnlyExposed,
} from '../internals/serializer-rules.js';
import { type Fields, type Holder, isWalkable, rewriteBody } from './rewrite-body.js';

export interface Display {
  suffix: string;
  fields: readonly string[];
  format(value: FuzzyDate | null): string;
}

const areDates = (value: unknown): value is FuzzyDate | FuzzyDate[] =>
  Array.isArray(value) ? value.length > 0 && value.every(FuzzyDate.is) : FuzzyDate.is(value);

const isText = (value: unknown) =>
  Array.isArray(value) ? value.every((one) => typeof one === 'string') : typeof value === 'string';

/** An outer interceptor may write `bornOn` as `born_on`. */
const fold = (key: string) => key.toLowerCase().replace(/[-_ ]/g, '');

const idOf = (key: string, ...values: unknown[]) => JSON.stringify([fold(key), ...values]);

function holdsDates({ fields, source }: Holder, key: string): boolean {
  const value = fields[key];
  if (!isText(value)) return areDates(value);
  const original = isWalkable(source) ? source[key] : undefined;
  return (areDates(original) && String(original) === String(value)) || isWrittenDate(fields, key);
}

/** A date or null, whatever form it has by now. Anything else is undefined. */
function read(input: unknown): FuzzyDate | null | undefined {
  if (input === undefined) return;
  const result = safeFromNullable(input);
  return result.ok ? result.value : undefined;
}

const readAll = (value: unknown) => (Array.isArray(value) ? value.map(read) : read(value));

/** The display text of one response: added to the handler's result, and checked against what is sent. */
export class DisplayText {
  /** The names of the dates that the handler gave. Text that they lack later was left out on purpose. */
  private readonly known = new Set<string>();
  /** Dates that get text as they are sent: true if it was held back, else the date as it was. */
  private readonly owed = new Map<string, unknown>();
  /** What a serializer may take from a getter. */
  private readonly exposed = new Set<string>();
  /** Each text that was added, alone and with the date that it tells. */
  private readonly added = new Set<string>();

  constructor(private readonly display: Display) {}

  /** A cache or an event stream takes this body without `reconcile`, so it must not leak either. */
  add(body: unknown, route: RouteRules = {}): unknown {
    return rewriteBody(body, (holder) => this.additions(holder, route), route.type);
  }

  /** Takes out each added text whose date is not in `sent`, and adds the text that is owed. */
  reconcile(sent: unknown): unknown {
    return rewriteBody(sent, (holder) => this.corrections(holder));
  }

  private additions(holder: Holder, route: RouteRules): Fields {
    const { fields, type } = holder;
    for (const name of exposedNames(type)) this.exposed.add(name);
    const changes: Fields = {};
    for (const [key, value] of Object.entries(fields)) {
      const text = this.textOf(key, value, holdsDates(holder, key));
      if (text === undefined) continue;
      const textKey = key + this.display.suffix;
      const names = [key, exposedName(type, key)];
      for (const name of names) this.known.add(fold(name));
      if (fields[textKey] !== undefined) continue;
      const isHeldBack = mayBeHidden(type, fields, key);
      if ((isHeldBack || takesOnlyExposed(type, route)) && !mayBeHidden(type, fields, textKey))
        for (const name of names) this.owed.set(idOf(name, value), isHeldBack || value);
      if (isHeldBack) continue;
      changes[textKey] = text;
      this.added.add(idOf(textKey, text)).add(idOf(textKey, text, String(readAll(value))));
    }
    return changes;
  }

  private corrections(holder: Holder): Fields {
    const { suffix } = this.display;
    const entries = Object.entries(holder.fields).filter(([, value]) => value !== undefined);
    const names = new Set(entries.map(([key]) => fold(key)));
    const dateKeys = new Map(entries.map(([key]) => [fold(key + suffix), key]));
    const changes: Fields = {};
    for (const [key, value] of entries) {
      if (isText(value) && this.added.has(idOf(key, value))) {
        const dateKey = dateKeys.get(fold(key)) ?? '';
        const date = holder.fields[dateKey];
        // Its date is gone or masked, or has been changed.
        if (!this.added.has(idOf(key, value, String(readAll(date)))))
          changes[key] = this.textOf(dateKey, date, holdsDates(holder, dateKey));
        continue;
      }
      if (names.has(fold(key + suffix)) && fold(suffix)) continue;
      const owed =
        isText(value) || areDates(value) || value === null
          ? this.owed.get(idOf(key, value))
          : undefined;
      // A serializer copies each date, so the same object has met none.
      const isOwed = owed !== undefined && !(owed === value && areDates(value));
      const isFromSerializer =
        !this.known.has(fold(key)) && (this.exposed.has(key) || isWrittenDate(holder.fields, key));
      if (!isOwed && !isFromSerializer) continue;
      const text = this.textOf(key, value, isOwed || holdsDates(holder, key));
      if (text !== undefined) changes[key + suffix] = text;
    }
    return changes;
  }

  private textOf(key: string, value: unknown, isDate: boolean) {
    if (!isDate && !this.display.fields.includes(key)) return;
    const format = (input: unknown) => {
      const date = read(input);
      return date === undefined ? undefined : this.display.format(date);
    };
    return isDate && Array.isArray(value) ? value.map(format) : format(value);
  }
}
