import type { FuzzyDatePicker } from '@fuzzy-date/picker';
import type { FuzzyDateInputElement } from '@fuzzy-date/picker/input';
import { byId } from './dom.js';

/** One date with two controls: typing in the box fills the picker, and picking fills the box. */
export class DateField {
  private readonly box: FuzzyDateInputElement;
  private readonly picker: FuzzyDatePicker;
  private lastEdited: FuzzyDateInputElement | FuzzyDatePicker | undefined;

  constructor(name: string) {
    const box = (this.box = byId<FuzzyDateInputElement>(`${name}-text`));
    const picker = (this.picker = byId<FuzzyDatePicker>(name));
    for (const [edited, other] of [
      [box, picker],
      [picker, box],
    ] as const)
      edited.addEventListener('input', () => {
        this.lastEdited = edited;
        this.showError('');
        // An invalid control keeps the form from being sent, so the other can wait.
        if (edited.validity.valid) other.value = edited.valueAsFuzzyDate;
      });
  }

  /** Undefined until it is edited, so that saving leaves the stored date alone. */
  get change(): string | undefined {
    return this.lastEdited?.value;
  }

  load(value: string | null | undefined): void {
    this.box.value = this.picker.value = value;
    this.lastEdited = undefined;
  }

  showError(message: string): void {
    const shownOn = this.lastEdited ?? this.box;
    for (const control of [this.box, this.picker])
      control.setCustomValidity(control === shownOn ? message : '');
    if (message) shownOn.focus();
  }
}
