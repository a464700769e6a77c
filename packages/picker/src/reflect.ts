interface Converter {
  read(attribute: string | null): unknown;
  /** Null removes the attribute. */
  write(value: unknown): string | null;
}

const toText = (value: unknown) =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : null;

const text: Converter = { read: (attribute) => attribute ?? undefined, write: toText };
const flag: Converter = {
  read: (attribute) => attribute !== null,
  write: (value) => (value || value === '' ? '' : null),
};
const year: Converter = {
  read: (attribute) => (/^-?\d{1,4}$/.test(attribute ?? '') ? Number(attribute) : undefined),
  write: toText,
};

/** The properties that mirror an attribute: `[property, attribute, converter]`. */
export const REFLECTED: [string, string, Converter][] = [
  ['name', 'name', { ...text, read: (attribute) => attribute ?? '' }],
  ['defaultValue', 'value', { ...text, read: (attribute) => attribute ?? '' }],
  ['required', 'required', flag],
  ['disabled', 'disabled', flag],
  ['readOnly', 'readonly', flag],
  ['minYear', 'min-year', year],
  ['maxYear', 'max-year', year],
  ['controlClass', 'control-class', text],
  ['monthFormat', 'month-format', text],
  ['locale', 'locale', text],
  [
    'today',
    'today',
    {
      ...text,
      write: (value) =>
        value === false || value === null ? 'off' : value === true ? '' : toText(value),
    },
  ],
  ['allowCirca', 'allow-circa', flag],
  ['allowUncertain', 'allow-uncertain', flag],
  ['allowRange', 'allow-range', flag],
  ['allowBce', 'allow-bce', flag],
];

export function defineReflected(prototype: object): void {
  for (const [property, attribute, converter] of REFLECTED) {
    Object.defineProperty(prototype, property, {
      configurable: true,
      get(this: Element) {
        return converter.read(this.getAttribute(attribute));
      },
      set(this: Element, value: unknown) {
        const written = converter.write(value);
        if (written === null) this.removeAttribute(attribute);
        else this.setAttribute(attribute, written);
      },
    });
  }
}

/** A property set before the element was defined hides the accessor until it is set again. */
export function adoptEarlyProperties(element: HTMLElement, others: string[]): void {
  for (const property of [...REFLECTED.map(([name]) => name), ...others]) {
    if (!Object.hasOwn(element, property)) continue;
    const value: unknown = Reflect.get(element, property);
    Reflect.deleteProperty(element, property);
    Reflect.set(element, property, value);
  }
}
