import { setText } from './dom.js';
import type { Control } from './field.js';
import { ownChild } from './own-children.js';
import type { View } from './view.js';

// Two bundles on one page would count alike.
export const uniqueId = () => `fuzzy-date-${Math.random().toString(36).slice(2)}`;

/** The error under a control. */
export class Message {
  readonly node = ownChild('div', 'message', { id: uniqueId(), role: 'alert', dir: 'auto' });

  show(text: string, atFault: Control | undefined, { controls, hints = '' }: View): void {
    setText(this.node, text);
    for (const control of controls) {
      control.ariaInvalid = String(control === atFault);
      control.setAttribute(
        'aria-describedby',
        control === atFault ? `${this.node.id} ${hints}` : hints,
      );
    }
  }
}
