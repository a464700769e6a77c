// JSX types for React 19: import type {} from '@fuzzy-date/picker/react'
import type { FuzzyDateInput } from '@fuzzy-date/core';
import type { DetailedHTMLProps, HTMLAttributes, SyntheticEvent } from 'react';
import type { FuzzyDatePicker } from './fuzzy-date-picker.js';
import type { MonthFormat, PickerSettings } from './settings.js';

type Handler = (event: SyntheticEvent<FuzzyDatePicker> & { target: FuzzyDatePicker }) => void;
type ElementProps = DetailedHTMLProps<HTMLAttributes<FuzzyDatePicker>, FuzzyDatePicker>;

export interface FuzzyDatePickerProps
  extends Omit<ElementProps, 'onChange' | 'onInput'>, PickerSettings {
  name?: string;
  value?: FuzzyDateInput | null;
  required?: boolean;
  disabled?: boolean;
  readOnly?: boolean;
  'min-year'?: number | string;
  'max-year'?: number | string;
  'control-class'?: string;
  'month-format'?: MonthFormat;
  'allow-circa'?: boolean;
  'allow-uncertain'?: boolean;
  'allow-range'?: boolean;
  'allow-bce'?: boolean;
  onInput?: Handler;
  onChange?: Handler;
}

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares JSX as one
  namespace JSX {
    interface IntrinsicElements {
      'fuzzy-date-picker': FuzzyDatePickerProps;
    }
  }
}
