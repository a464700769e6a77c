import { checkNotBefore } from '@fuzzy-date/core';
import type { AttributeOptions } from '@fuzzy-date/sequelize';

export const EVENTS = ['born', 'died'] as const;
export type LifeEvent = (typeof EVENTS)[number];

/** Shared by the model and the import. */
export const DATE_RULES = { notFuture: true };

/** Shared by the model and its migration. Integer columns hold BCE, which DATE columns do not. */
export const storageOf = (event: LifeEvent) =>
  ({
    storage: 'integer',
    flags: 'column',
    columns: { earliest: `${event}_earliest`, latest: `${event}_latest` },
  }) satisfies AttributeOptions;

export const checkLife = (born: unknown, died: unknown) => checkNotBefore(died, born, 'born');
