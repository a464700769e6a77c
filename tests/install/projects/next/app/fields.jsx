'use client';
import '@fuzzy-date/picker/define';
import '@fuzzy-date/picker/input';

export { FuzzyDateInputField, FuzzyDatePickerField } from '@fuzzy-date/picker/react';
