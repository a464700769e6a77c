import { element, setText } from './dom.js';
import type { Resolved } from './settings.js';

/** Marks our children among the page's, so that a cloned or server-saved picker can drop the old ones. */
export const OWN_CHILD = 'data-fuzzy-date-part';

/**
 * A captioned control. It lies in the page's DOM, where the page's classes reach it, and is slotted
 * into the shadow DOM, which lays it out.
 */
export class Field<Control extends HTMLInputElement | HTMLSelectElement> {
  readonly frame: HTMLElement;
  private readonly caption = element('span', { part: 'caption', 'aria-hidden': 'true' });

  constructor(
    readonly control: Control,
    name: string,
    slot = name,
  ) {
    control.slot = slot;
    control.setAttribute(OWN_CHILD, slot);
    // No form owns the control: the picker alone is submitted, validated and reset.
    control.setAttribute('form', '');
    this.frame = element(
      'div',
      { class: `field ${name}` },
      this.caption,
      element('slot', { name: slot }),
    );
    this.caption.addEventListener('click', () => control.focus());
  }

  update(caption: string, { controlClass, disabled, readOnly }: Resolved, group = ''): void {
    const { control } = this;
    setText(this.caption, caption);
    control.ariaLabel = group ? `${group}: ${caption}` : caption;
    control.className = controlClass;
    // A list has no read-only state.
    control.disabled = disabled || (readOnly && !('readOnly' in control));
    if ('readOnly' in control) control.readOnly = readOnly;
  }
}

export function list(values: readonly string[]): HTMLSelectElement {
  return element('select', {}, ...values.map((value) => element('option', { value })));
}

export function setOptionTexts(select: HTMLSelectElement, texts: string[]): void {
  texts.forEach((text, at) => setText(select.options[at], text));
}
