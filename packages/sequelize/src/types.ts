import type { FuzzyDate, FuzzyDateInput } from '@fuzzy-date/core';

type FuzzyKeys<Attributes> = {
  [Key in keyof Attributes]-?: NonNullable<Attributes[Key]> extends FuzzyDate ? Key : never;
}[keyof Attributes];

/**
 * A model's attributes with each `FuzzyDate` taking any input, in `create`, `update`, `set` and
 * `where`. They are optional, so that `init` need not list them.
 *
 *     class Hero extends Model<FuzzyAttributes<InferAttributes<Hero>>, FuzzyAttributes<InferCreationAttributes<Hero>>>
 */
export type FuzzyAttributes<Attributes> = Omit<Attributes, FuzzyKeys<Attributes>> & {
  [Key in FuzzyKeys<Attributes>]?: FuzzyDateInput | Extract<Attributes[Key], null>;
};
