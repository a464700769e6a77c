import type { FuzzyDate as Cjs } from '@fuzzy-date/core' with { 'resolution-mode': 'require' };
import type { FuzzyDate as Esm } from '@fuzzy-date/core';

export const toCjs = (value: Esm): Cjs => value;
export const toEsm = (value: Cjs): Esm => value;
