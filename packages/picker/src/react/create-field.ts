import { FuzzyDate, type FuzzyDateInput } from '@fuzzy-date/core';
import {
  createElement,
  forwardRef,
  type ForwardRefExoticComponent,
  type ReactNode,
  type RefAttributes,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import type { DateControl } from '../form/date-control.js';
import { INPUT_ONLY, PICKER_ONLY, SHARED } from '../form/reflect.js';
import type { PickerSettings } from '../form/settings.js';
import { textOf } from '../form/view.js';

type Listener<Element> = (event: Event & { target: Element }) => unknown;

interface OwnProps<Element> extends Pick<PickerSettings, 'texts' | 'messages'> {
  value?: FuzzyDateInput | null;
  defaultValue?: FuzzyDateInput | null;
  autoFocus?: boolean;
  /** On every edit, as on React's inputs. */
  onChange?: Listener<Element>;
  /** When the focus leaves the whole element. */
  onBlur?: Listener<Element>;
}

export type FieldComponent<Element, Props> = ForwardRefExoticComponent<
  Omit<Props, keyof OwnProps<Element> | 'ref'> & OwnProps<Element> & RefAttributes<Element>
>;

const REFLECTED = [...SHARED, ...PICKER_ONLY, ...INPUT_ONLY];

// React 18 warns of layout effects on a server.
const useCommit = globalThis.document ? useLayoutEffect : useEffect;

function toAttribute(input: FuzzyDateInput | null | undefined): string {
  const result = FuzzyDate.safeFrom(input);
  return result.ok ? result.value.toString() : result.issue.code === 'empty' ? '' : textOf(input);
}

/** Attributes mean the same to React 18, React 19 and a server. Properties do not. */
function toAttributes(props: object): Record<string, unknown> {
  const entries = Object.entries(props).map(([name, value]: [string, unknown]) => {
    const [, attribute, converter] = REFLECTED.find((names) => names.includes(name)) ?? [];
    if (!converter) return [name === 'className' ? 'class' : name, value];
    return [attribute, converter.write(value) ?? undefined];
  });
  return Object.fromEntries(entries) as Record<string, unknown>;
}

/** The form's fields until the element is defined. It changes their attributes as it takes over. */
function fallback(attributes: Record<string, unknown>, defaultValue: string): ReactNode {
  const { name, placeholder, text, 'text-name': textName } = attributes;
  const has = (attribute: string) => attributes[attribute] !== undefined;
  const shared = { disabled: has('disabled'), suppressHydrationWarning: true };
  return [
    createElement('input', {
      ...{ key: 'value', name, defaultValue, placeholder, ...shared },
      ...{ required: has('required'), readOnly: has('readonly') },
      className: attributes['control-class'],
      'aria-label': attributes['aria-label'],
      'aria-labelledby': attributes['aria-labelledby'],
    }),
    !!textName &&
      createElement('input', {
        key: 'text',
        type: 'hidden',
        name: textName,
        value: text ?? '',
        ...shared,
      }),
  ];
}

export function createField<Element extends DateControl, Props>(
  tag: string,
  fixed: Record<string, string> = {},
): FieldComponent<Element, Props> {
  function whenDefined(notify: () => void) {
    void customElements.whenDefined(tag).then(notify);
    return () => {};
  }

  const Field = forwardRef<Element, OwnProps<Element>>((props, forwarded) => {
    const { value, defaultValue, onChange, onBlur, texts, messages, autoFocus, ...rest } = props;
    const { children, ...others } = rest as { children?: ReactNode };
    const isDefined = useSyncExternalStore(
      whenDefined,
      () => !!customElements.get(tag),
      () => false,
    );
    const ref = useRef<Element>(null);
    // A form's reset goes back to it, and React 19 resets a form after each action.
    const resetValue = toAttribute(defaultValue === undefined ? value : defaultValue);
    const [initial] = useState(value === undefined ? resetValue : toAttribute(value));
    const shown = useRef<[value: unknown]>(undefined);

    useCommit(() => {
      const element = ref.current as Element;
      if (element.texts !== texts) element.texts = texts;
      if (element.messages !== messages) element.messages = messages;
      // A blank that stays blank says nothing of the controls, such as a ticked "Circa".
      const [before] = shown.current ?? [];
      if (shown.current && (value || value !== before))
        element.value = value === undefined ? '' : value;
      if ((element.getAttribute('value') ?? '') !== resetValue)
        element.setAttribute('value', resetValue);
      const listening = new AbortController();
      for (const [type, listener] of [
        ['input', onChange],
        ['blur', onBlur],
      ] as const)
        if (listener)
          element.addEventListener(type, listener as EventListener, { signal: listening.signal });
      if (!shown.current) {
        if (autoFocus) element.focus();
        // The user may have typed before hydration.
        if (value !== undefined && (element.value ?? initial) !== initial)
          element.dispatchEvent(new Event('input'));
      }
      shown.current = [value];
      return () => listening.abort();
    });
    useImperativeHandle(forwarded, () => ref.current as Element, []);

    const attributes = toAttributes(others);
    const field =
      !isDefined && fallback(attributes, value === undefined ? resetValue : toAttribute(value));
    const content = attributes.dangerouslySetInnerHTML ? [] : [children, field];
    return createElement(
      tag,
      { ...fixed, ...attributes, value: initial || undefined, ref },
      ...content,
    );
  });
  return Object.assign(Field, { displayName: tag });
}
