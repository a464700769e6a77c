import { FuzzyDate } from './fuzzy-date.js';
import { Lineage } from './lineage.js';

type Fields = Record<string, unknown>;
type Decorator = (prototype: object, property: string) => void;

/** The decorators of class-transformer, which core does not depend on. */
export interface ClassTransformer {
  Expose(): Decorator;
  Transform(transform: () => unknown): Decorator;
  Type(onVisit: (visit?: { newObject: Fields; object: Fields }) => typeof Object): Decorator;
}

/** An exposed key is visited under every strategy, and after the object's own keys. */
const LAST_KEY = 'fuzzyDateCopied';

function makeFaithful(copy: Fields, original: Fields): void {
  delete copy[LAST_KEY];
  for (const [key, value] of Object.entries(original)) {
    if (key !== '__proto__' && key !== 'constructor') copy[key] = value;
  }
  if (FuzzyDate.is(original)) Object.freeze(becomeDate(copy, original));
}

function becomeDate(copy: object, date: object): unknown {
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(date) as object);
}

/**
 * class-transformer copies every object field by field, and drops fields under some options. After
 * this its copy of a `FuzzyDate` is an equal `FuzzyDate`, in each direction and however often.
 * @returns A class for `@Type` under which any other object is copied whole too.
 */
export function teachClassTransformer(transformer: ClassTransformer): new () => object {
  const onVisit = (key: string, visit: (copy: Fields, original: Fields) => void) =>
    transformer.Type((help) => {
      if (help) visit(help.newObject, help.object);
      return Object;
    })(Lineage.prototype as object, key);

  Lineage.isCopyable = true;
  transformer.Expose()(Lineage.prototype as object, LAST_KEY);
  // An undefined value may not be assigned, and the assignment is what ends the copying.
  transformer.Transform(() => true)(Lineage.prototype as object, LAST_KEY);
  onVisit(LAST_KEY, (copy, original) => {
    const set = () => makeFaithful(copy, original);
    Object.defineProperty(copy, LAST_KEY, { get: () => true, set, configurable: true });
  });
  // With `ignoreDecorators`, only the date's own keys are visited.
  onVisit('flag', (copy, original) => FuzzyDate.is(original) && becomeDate(copy, original));
  return Lineage;
}
