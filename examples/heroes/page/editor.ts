import type { FuzzyDatePicker } from '@fuzzy-date/picker';
import { type ApiError, type Hero, request } from './api.js';
import { byId } from './dom.js';

const dialog = byId<HTMLDialogElement>('editor');
const form = dialog.firstElementChild as HTMLFormElement;
const name = byId<HTMLInputElement>('name');
const pickers = { born: byId<FuzzyDatePicker>('born'), died: byId<FuzzyDatePicker>('died') };

/** Puts each of the server's errors beside its field. */
function showErrors(error?: ApiError): void {
  const messageFor = (field: string) =>
    error?.errors.find((one) => one.field === field)?.message ?? '';
  for (const [field, picker] of Object.entries(pickers))
    picker.setCustomValidity(messageFor(field));
  byId('name-error').textContent = messageFor('name');
  byId('editor-error').textContent = error && !error.errors.length ? error.message : '';
}

/** Opens the dialog for a hero, or for a new one. `onDone` gets a line that says what was done. */
export function openEditor(hero: Hero | undefined, onDone: (summary: string) => void): void {
  const path = hero ? `heroes/${hero.id}` : 'heroes';
  let isSending = false;

  async function send(method: string, summary: string, body?: object): Promise<void> {
    if (isSending) return;
    isSending = true;
    try {
      await request(method, path, body);
      dialog.close();
      onDone(summary);
    } catch (error) {
      showErrors(error as ApiError);
    }
    isSending = false;
  }

  form.reset();
  showErrors();
  byId('editor-title').textContent = hero ? 'Edit a hero' : 'Add a hero';
  name.value = hero?.name ?? '';
  pickers.born.value = hero?.born;
  pickers.died.value = hero?.died;
  form.oninput = () => showErrors();
  form.onsubmit = (event) => {
    event.preventDefault();
    void send(hero ? 'PATCH' : 'POST', `Saved ${name.value}.`, {
      name: name.value,
      born: pickers.born.value,
      died: pickers.died.value,
    });
  };
  byId('cancel').onclick = () => dialog.close();
  byId('delete').hidden = !hero;
  byId('delete').onclick = () => {
    if (confirm(`Delete ${hero?.name}?`)) void send('DELETE', `Deleted ${hero?.name}.`);
  };
  dialog.showModal();
}
