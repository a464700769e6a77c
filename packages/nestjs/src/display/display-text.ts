import { FuzzyDate } from '@fuzzy-date/core';
import { isWrittenDate, safeFromNullable } from '@fuzzy-date/core/adapter';
import { type Fields, type Holder, isWalkable, rewriteBody } from './rewrite-body.js';
import { exposedName, mayBeHidden } from './serializer-rules.js';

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
  /** The fields that held dates, which a serializer may since have made strings. */
  private readonly dates = new Set<string>();
  /** The fields whose text is the application's to give or to hide. */
  private readonly reserved = new Set<string>();
  /** Each text that was added, alone and with the date that it tells. */
  private readonly added = new Set<string>();
  /** Objects handed on with all their text. What they lack later was deleted on purpose. */
  private readonly complete = new WeakSet<object>();

  constructor(private readonly display: Display) {}

  /**
   * Text is held back for a date that a serializer may hide, since a cache or an event stream takes
   * the body without `reconcile`.
   * @param type The class that a serializer is to take the body for.
   */
  add(body: unknown, type?: unknown): unknown {
    const heldBack = new Set<Holder>();
    const changesTo = (holder: Holder) => {
      const changes: Fields = {};
      for (const [key, value] of Object.entries(holder.fields)) {
        const isDate = holdsDates(holder, key);
        const text = this.textOf(key, value, isDate);
        if (text === undefined) continue;
        const textKey = key + this.display.suffix;
        const hasOwnText = holder.fields[textKey] !== undefined;
        if (isDate)
          this.dates.add(idOf(key, value)).add(idOf(exposedName(holder.type, key), value));
        if (hasOwnText || mayBeHidden(holder.type, textKey))
          this.reserved.add(idOf(key, readAll(value)));
        if (hasOwnText) continue;
        if (mayBeHidden(holder.type, key)) {
          heldBack.add(holder);
        } else {
          changes[textKey] = text;
          this.added.add(idOf(textKey, text)).add(idOf(textKey, text, String(readAll(value))));
        }
      }
      return changes;
    };
    const onResult = (holder: Holder, result: object) =>
      void (heldBack.has(holder) || this.complete.add(result));
    return rewriteBody(body, { changesTo, onResult }, type);
  }

  /** Takes out each added text whose date is not in `sent`, and gives text to dates that lost it. */
  reconcile(sent: unknown): unknown {
    return rewriteBody(sent, { changesTo: (holder) => this.corrections(holder) });
  }

  private corrections(holder: Holder): Fields {
    const { suffix } = this.display;
    const entries = Object.entries(holder.fields).filter(([, value]) => value !== undefined);
    const byName = new Map(entries.map(([key, value]) => [fold(key), value]));
    const dateByTextName = new Map(entries.map(([key, value]) => [fold(key + suffix), value]));
    const changes: Fields = {};
    for (const [key, text] of entries) {
      if (!isText(text) || !this.added.has(idOf(key, text))) continue;
      const date = readAll(dateByTextName.get(fold(key)));
      if (this.added.has(idOf(key, text, String(date)))) continue;
      changes[key] = undefined;
      byName.delete(fold(key));
    }
    for (const [key, value] of entries) {
      const textKey = key + suffix;
      if (key in changes || (byName.has(fold(textKey)) && fold(textKey) !== fold(key))) continue;
      if (this.complete.has(holder.object) && !(textKey in changes)) continue;
      const isDate = holdsDates(holder, key) || (isText(value) && this.dates.has(idOf(key, value)));
      const text = this.textOf(key, value, isDate);
      if (text !== undefined && !this.reserved.has(idOf(key, readAll(value))))
        changes[textKey] = text;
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
