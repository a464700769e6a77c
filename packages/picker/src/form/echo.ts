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

  /**
   * Vue assigns the old value at each render, except to the element that has the focus. Ours is in
   * a child, so the exception is made here. Every other page's assignment counts.
   */
  isStale(element: object, value: unknown): boolean {
    const isModel = (key: PropertyKey) => /^(Symbol\()?_assign\)?$/.test(String(key));
    return value === this.#beforeUnseenEdit && Reflect.ownKeys(element).some(isModel);
  }
}
