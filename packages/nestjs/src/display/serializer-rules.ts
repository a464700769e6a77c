// What a class's decorators tell of a serializer that may run later. None of them is applied here.
import { loadClassTransformer } from '../class-transformer.js';

type Find<Found> = (type: unknown, key: string, direction?: number) => Found;

interface Storage {
  findExcludeMetadata: Find<{ options?: { toClassOnly?: boolean } } | undefined>;
  findExposeMetadata: Find<{ options?: Record<string, unknown> } | undefined>;
  findTransformMetadatas: Find<{ transformFn: { keepsDates?: boolean } }[]>;
  findTypeMetadata: Find<{ typeFunction?(help: object): unknown } | undefined>;
}

const CLASS_TO_PLAIN = 1;

// class-transformer has no public way to ask; Nest's mapped types read this module too.
const storage = loadClassTransformer<{ defaultMetadataStorage: Storage }>(
  '/cjs/storage',
)?.defaultMetadataStorage;

const hasRules = (type: unknown) => typeof type === 'function' && type !== Object;

/** The name under which a serializer writes this property of the class `type`. */
export function exposedName(type: unknown, key: string): string {
  const name = hasRules(type) && storage?.findExposeMetadata(type, key)?.options?.name;
  return typeof name === 'string' ? name : key;
}

/** Whether a serializer may leave out, rename or mask this property of the class `type`. */
export function mayBeHidden(type: unknown, key: string): boolean {
  if (!storage || !hasRules(type)) return false;
  const excluded = storage.findExcludeMetadata(type, key);
  const { groups, since, until } = storage.findExposeMetadata(type, key)?.options ?? {};
  return (
    (excluded !== undefined && !excluded.options?.toClassOnly) ||
    exposedName(type, key) !== key ||
    (groups ?? since ?? until) !== undefined ||
    storage
      .findTransformMetadatas(type, key, CLASS_TO_PLAIN)
      .some(({ transformFn }) => !transformFn.keepsDates)
  );
}

/** The class that `@Type` gives to what `object[property]` holds. */
export function declaredType(type: unknown, object: object, property: string): unknown {
  if (!hasRules(type)) return;
  return storage
    ?.findTypeMetadata(type, property)
    ?.typeFunction?.({ newObject: {}, object, property });
}
