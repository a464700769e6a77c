import { ownChild } from './own-children.js';
import type { Resolved } from './settings.js';

export type Control = HTMLInputElement | HTMLSelectElement;

/** No form owns it and no browser restores it: the element alone is submitted, reset and restored. */
export const ownControl = <Tag extends 'input' | 'select'>(
  tag: Tag,
  slot: string,
  attributes?: Record<string, string>,
) => ownChild(tag, slot, { ...attributes, form: '', autocomplete: 'off' });

export function updateControl(control: Control, name: string, settings: Resolved): void {
  const { controlClass, disabled, readOnly } = settings;
  control.ariaLabel = name;
  control.className = controlClass;
  // A list has no read-only state.
  control.disabled = disabled || (readOnly && !('readOnly' in control));
  if ('readOnly' in control) control.readOnly = readOnly;
}

/** After Back, WebKit resets every input with `autocomplete="off"`. So its default is what it holds. */
export function surviveReset(control: Control): void {
  if (!(control instanceof HTMLInputElement)) return;
  if (control.type === 'checkbox') control.defaultChecked = control.checked;
  else if (control.defaultValue !== control.value) control.defaultValue = control.value;
}
