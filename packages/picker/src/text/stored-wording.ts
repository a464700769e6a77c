import type { FuzzyDate } from '@fuzzy-date/core';
import type { Resolved } from '../form/settings.js';
import { readText } from './read-text.js';

/** The wording that the page gives as `text`. */
export class StoredWording {
  text = '';
  /** The value that it came with. A page assigns the two in one go, in either order. */
  #cameWith: string | undefined;
  #isFresh = false;

  /** Whether it has changed. */
  take(text: string): boolean {
    if (text === this.text) return false;
    this.text = text;
    this.#isFresh = true;
    queueMicrotask(() => (this.#isFresh = false));
    return true;
  }

  /** Wording that cannot be read here is not shown. It contradicts nothing, so it is kept. */
  fate(value: FuzzyDate | null, settings: Resolved): 'shown' | 'kept' | 'dropped' {
    if (this.#isFresh) this.#cameWith = String(value);
    if (!this.text) return 'dropped';
    const result = readText(this.text, settings.locale, settings);
    if (result.ok) return String(result.value) === String(value) ? 'shown' : 'dropped';
    return this.#cameWith === String(value) ? 'kept' : 'dropped';
  }
}
