import { element, setText } from '../form/dom.js';
import { type Control, ownControl, updateControl } from '../form/field.js';
import type { Resolved } from '../form/settings.js';

/** A control in the page's DOM, and the frame in the shadow DOM that lays it out. */
export class Captioned<Kind extends Control> {
  readonly frame: HTMLElement;
  readonly #caption = element('span', { part: 'caption', 'aria-hidden': 'true' });

  constructor(readonly control: Kind) {
    const { slot } = control;
    const classes = `field ${slot.replace('end-', '')}`;
    this.frame = element('div', { class: classes }, this.#caption, element('slot', { name: slot }));
    this.#caption.addEventListener('click', () => control.focus());
  }

  update(caption: string, settings: Resolved, group = ''): void {
    setText(this.#caption, caption);
    updateControl(this.control, group ? `${group}: ${caption}` : caption, settings);
  }
}

/** Not `type="number"`, which drops what it cannot read and follows the mouse wheel. */
export const numberBox = (slot: string) =>
  new Captioned(ownControl('input', slot, { inputmode: 'numeric' }));

let optionTemplate: HTMLOptionElement | undefined;

export function option(value: string): HTMLOptionElement {
  if (!optionTemplate) {
    // An open list would take the page's text colour, and not the background that it suits.
    const { style } = (optionTemplate = element('option'));
    style.color = 'var(--fuzzy-date-calendar-color, CanvasText)';
    style.backgroundColor = 'var(--fuzzy-date-calendar-background, Canvas)';
  }
  return Object.assign(optionTemplate.cloneNode() as HTMLOptionElement, { value });
}

export function list(slot: string, values: readonly string[]): Captioned<HTMLSelectElement> {
  const select = ownControl('select', slot);
  select.append(...values.map(option));
  return new Captioned(select);
}

export function setOptionTexts(select: HTMLSelectElement, texts: string[]): void {
  texts.forEach((text, at) => setText(select.options[at], text));
}
