import { byId } from './dom.js';

const editButtons = () => [...document.querySelectorAll<HTMLElement>('#lists .edit button')];

/** Redraws the lists. The focus goes back to its button, or to the row that took its row's place. */
export function keepingFocus(redraw: () => void): void {
  const focused = document.activeElement as HTMLElement;
  const place = editButtons().indexOf(focused);
  redraw();
  if (focused.isConnected) return;
  const buttons = editButtons();
  const twin = document.getElementById(focused.id);
  (twin ?? buttons[place] ?? buttons.at(-1) ?? byId('add')).focus({
    preventScroll: twin !== null && place < 0,
  });
}
