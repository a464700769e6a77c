import { FuzzyDate, type FuzzyDateInput } from '@fuzzy-date/core';
import {
  createElement,
  forwardRef,
  type ForwardRefExoticComponent,
  type RefAttributes,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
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

export function createField<Element extends DateControl, Props>(
  tag: string,
  fixed: Record<string, string> = {},
): FieldComponent<Element, Props> {
  const Field = forwardRef<Element, OwnProps<Element>>((props, forwarded) => {
    const { value, defaultValue, onChange, onBlur, texts, messages, autoFocus, ...others } = props;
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

    return createElement(tag, {
      ...fixed,
      ...toAttributes(others),
      value: initial || undefined,
      ref,
    });
  });
  return Object.assign(Field, { displayName: tag });
}
