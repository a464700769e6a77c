import type { AttributeOptions } from '@fuzzy-date/sql';

/** Options at the top hold for every attribute; an attribute's own come first. */
export interface BehaviorOptions<Name extends string = string> extends Omit<
  AttributeOptions,
  'columns'
> {
  attributes: readonly Name[] | Record<Name, AttributeOptions>;
}
