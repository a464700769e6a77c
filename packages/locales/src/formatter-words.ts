type Template =
  | 'approximate'
  | 'approximateYear'
  | 'approximateDecade'
  | 'uncertain'
  | 'orEarlier'
  | 'orLater'
  | 'decade'
  | 'born'
  | 'died'
  | 'age'
  | 'atLeast';

/** What the formatter writes in a language. Its `FuzzyDateWords` says what each is for. */
export type FormatterWords = Partial<Record<Template | 'dash', string>>;
