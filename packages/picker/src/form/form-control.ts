// A server has no HTMLElement, and only needs the class to exist.
const Base = globalThis.HTMLElement ?? (class {} as typeof HTMLElement);

/** The members that every form control has. */
export class FormControl extends Base {
  static readonly formAssociated = true;

  protected readonly internals = this.attachInternals();

  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  get labels(): NodeList {
    return this.internals.labels;
  }

  get validity(): ValidityState {
    return this.internals.validity;
  }

  get validationMessage(): string {
    return this.internals.validationMessage;
  }

  get willValidate(): boolean {
    return this.internals.willValidate;
  }

  checkValidity(): boolean {
    return this.internals.checkValidity();
  }

  reportValidity(): boolean {
    return this.internals.reportValidity();
  }

  /** What Enter does in a text field. */
  protected submitImplicitly(): void {
    const { form } = this;
    const submitter = [...(form?.elements ?? [])].find(
      (control) => (control as HTMLButtonElement).type === 'submit',
    );
    if (submitter) (submitter as HTMLElement).click();
    else form?.requestSubmit();
  }
}
