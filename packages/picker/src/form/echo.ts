/** Tells a framework's stale or repeated assignment from a new value. */
export class Echo {
  /** From an edit until the focus has left. After that, a '' from the page means "clear". */
  isAwaited = false;
  /** The value before an edit that the page has not looked at, as under Vue's `v-model.lazy`. */
  #beforeUnseenEdit: string | undefined;
  #settled = '';
  #isRead = false;

  noteRead(): void {
    this.#isRead = true;
  }

  /** After a load, or the end of an edit. */
  settle(value: string): void {
    this.#settled = value;
    this.#beforeUnseenEdit = undefined;
  }

  /** @param tell Fires `input`. */
  announce(tell: () => void): void {
    this.#isRead = false;
    this.#beforeUnseenEdit = undefined;
    tell();
    if (!this.#isRead) this.#beforeUnseenEdit = this.#settled;
  }

  /** A page that has not seen an edit cannot mean to undo it. */
  isStale(value: unknown): boolean {
    return value === this.#beforeUnseenEdit;
  }
}
