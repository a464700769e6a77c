import { type ApiError, givenDate, type Hero, request } from './api.js';
import { DateField } from './date-field.js';
import { formatter } from './display.js';
import { byId } from './dom.js';
import { translate } from '../src/languages.js';

const dialog = byId<HTMLDialogElement>('editor');
const form = dialog.firstElementChild as HTMLFormElement;
const name = byId<HTMLInputElement>('name');
const dates = { born: new DateField('born'), died: new DateField('died') };

/** Puts each of the server's errors beside its field, and the focus on the first. */
function showErrors(error?: ApiError): void {
  function messageFor(field: string): string {
    const issue = error?.errors.find((one) => [field, `${field}Text`].includes(one.field));
    return issue ? translate(issue, formatter.locale) : '';
  }
  dates.died.showError(messageFor('died'));
  dates.born.showError(messageFor('born'));
  const nameError = messageFor('name');
  byId('name-error').textContent = nameError;
  name.ariaInvalid = String(Boolean(nameError));
  if (nameError) name.focus();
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
  // The box drops the line breaks of a stored name, which is no edit.
  const shownName = name.value;
  dates.born.load(givenDate(hero, 'born'));
  dates.died.load(givenDate(hero, 'died'));
  form.oninput = () => showErrors();
  form.onsubmit = (event) => {
    event.preventDefault();
    void send(hero ? 'PATCH' : 'POST', `Saved ${name.value}.`, {
      name: name.value === shownName ? undefined : name.value,
      ...dates.born.change,
      ...dates.died.change,
    });
  };
  byId('cancel').onclick = () => dialog.close();
  byId('delete').hidden = !hero;
  byId('delete').onclick = () => {
    if (confirm(`Delete ${hero?.name}?`)) void send('DELETE', `Deleted ${hero?.name}.`);
  };
  // The dialog gives the focus back to where it was, and Safari does not focus a clicked button.
  document.getElementById(hero ? `edit-${hero.id}` : 'add')?.focus();
  dialog.showModal();
}
