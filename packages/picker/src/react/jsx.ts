// The types of the bare tags.
import type { FuzzyDateInput } from '@fuzzy-date/core';
import type { DetailedHTMLProps, HTMLAttributes, SyntheticEvent } from 'react';
import type { MonthFormat, PickerSettings } from '../form/settings.js';
import type { FuzzyDatePicker } from '../picker/fuzzy-date-picker.js';
import type { FuzzyDateInputElement } from '../text/fuzzy-date-input.js';

type Handler<Element> = (event: SyntheticEvent<Element> & { target: Element }) => void;
type ElementProps<Element> = DetailedHTMLProps<HTMLAttributes<Element>, Element>;

interface SharedProps<Element> extends Omit<ElementProps<Element>, 'onChange' | 'onInput'> {
  name?: string;
  value?: FuzzyDateInput | null;
  required?: boolean;
  disabled?: boolean;
  readOnly?: boolean;
  'min-year'?: number | string;
  'max-year'?: number | string;
  'control-class'?: string;
  onInput?: Handler<Element>;
  onChange?: Handler<Element>;
}

export interface FuzzyDatePickerProps
  extends SharedProps<FuzzyDatePicker>, Omit<PickerSettings, 'languages' | 'calendars'> {
  valueAsTyped?: boolean;
  'value-as-typed'?: boolean;
  'month-format'?: MonthFormat;
  'allow-circa'?: boolean;
  'allow-uncertain'?: boolean;
  'allow-range'?: boolean;
  'allow-bce'?: boolean;
}

export interface FuzzyDateInputProps
  extends
    SharedProps<FuzzyDateInputElement>,
    Pick<PickerSettings, 'minYear' | 'maxYear' | 'controlClass' | 'locale' | 'texts' | 'messages'> {
  placeholder?: string;
  text?: string | null;
  textName?: string;
  'text-name'?: string;
}

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares JSX as one
  namespace JSX {
    interface IntrinsicElements {
      'fuzzy-date-picker': FuzzyDatePickerProps;
      'fuzzy-date-input': FuzzyDateInputProps;
    }
  }
}
