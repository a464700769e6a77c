import type { FuzzyDatePicker } from '@fuzzy-date/picker';
import type { FuzzyDateInputElement } from '@fuzzy-date/picker/input';
import type { GivenDate } from './api.js';
import { formatter } from './display.js';
import { byId } from './dom.js';
import { readDate } from './read-date.js';

type Control = FuzzyDateInputElement | FuzzyDatePicker;

/**
 * One date, which is either typed or picked. The date passes between the two controls only when
 * the user switches, and never from one that is invalid, so no earlier keystroke can be saved.
 */
export class DateField {
  private readonly box: FuzzyDateInputElement;
  private readonly picker: FuzzyDatePicker;
  private readonly buttons: Map<Control, HTMLElement>;
  private shown: Control;
  private lastEdited: Control | undefined;

  constructor(private readonly name: string) {
    this.shown = this.box = byId<FuzzyDateInputElement>(`${name}-text`);
    this.picker = byId<FuzzyDatePicker>(name);
    this.buttons = new Map<Control, HTMLElement>([
      [this.box, byId(`${name}-type`)],
      [this.picker, byId(`${name}-pick`)],
    ]);
    for (const [control, button] of this.buttons) {
      control.addEventListener('input', () => (this.lastEdited = control));
      button.onclick = () => this.switchTo(control);
    }
  }

  /** The fields to send. There are none until it is edited, so the stored date is left alone. */
  get change(): object {
    const { name, box, lastEdited } = this;
    if (!lastEdited) return {};
    const hasWords = lastEdited === box && box.value;
    return { [name]: lastEdited.value, [`${name}Text`]: hasWords ? box.text : undefined };
  }

  load({ value, text, calendar }: GivenDate): void {
    this.box.value = this.picker.value = value;
    // Words from an import may not name their calendar, and would mean another day in the box.
    const words = [text, calendar && formatter.asFuzzyDate(value, 'long', { calendar })].find(
      (one) => {
        const result = readDate(one ?? '');
        return result.ok && result.value.toString() === value;
      },
    );
    this.box.text = words;
    this.lastEdited = undefined;
    this.show(this.box);
  }

  showError(message: string): void {
    this.shown.setCustomValidity(message);
    if (message) this.shown.focus();
  }

  private switchTo(control: Control): void {
    const { shown } = this;
    if (control !== shown) {
      // The server's objection is to a real date, which the other control can take over.
      this.showError('');
      if (!shown.reportValidity()) return;
      control.value = shown.valueAsFuzzyDate;
      this.show(control);
    }
    control.focus();
  }

  private show(chosen: Control): void {
    this.shown = chosen;
    for (const [control, button] of this.buttons) {
      // Disabled, a hidden control cannot keep the form from being sent.
      control.hidden = control.disabled = control !== chosen;
      button.ariaPressed = String(control === chosen);
    }
  }
}
