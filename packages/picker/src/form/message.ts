import { setText } from './dom.js';
import type { Control } from './field.js';
import { ownChild } from './own-children.js';

// Two bundles on one page would count alike.
export const uniqueId = () => `fuzzy-date-${Math.random().toString(36).slice(2)}`;

/** The error under a control. */
export class Message {
  readonly node = ownChild('div', 'message', { id: uniqueId(), role: 'alert' });

  show(text: string, atFault: Control | undefined, controls: Control[]): void {
    setText(this.node, text);
    for (const control of controls) {
      const others = control.getAttribute('aria-describedby')?.split(' ') ?? [];
      const ids = others.filter((id) => id && id !== this.node.id);
      if (control === atFault) ids.push(this.node.id);
      control.ariaInvalid = String(control === atFault);
      if (ids.length) control.setAttribute('aria-describedby', ids.join(' '));
      else control.removeAttribute('aria-describedby');
    }
  }
}
