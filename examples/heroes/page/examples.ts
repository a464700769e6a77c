import { byId } from './dom.js';

/** As if the user had typed it. */
export function enter(box: HTMLInputElement, text: string): void {
  box.value = text;
  box.dispatchEvent(new Event('input', { bubbles: true }));
}

/** Each group of examples names the box that its buttons fill. */
export function setUpExamples(): void {
  for (const group of document.querySelectorAll<HTMLElement>('.examples'))
    for (const button of group.querySelectorAll('button'))
      button.onclick = () =>
        enter(byId(group.dataset.for ?? ''), button.dataset.text ?? button.innerText);
}
