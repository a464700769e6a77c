// What a class's decorators tell of a serializer that may run later.
import { type ExecutionContext, SerializeOptions } from '@nestjs/common';
import { loadClassTransformer } from './class-transformer.js';
import { prove } from './prove.js';

type Find<Found> = (type: unknown, key: string, direction?: number) => Found;
type Transform = ((call: object) => unknown) & { keepsDates?: boolean };

interface Storage {
  getStrategy(type: unknown): string;
  getExposedProperties(type: unknown, direction: number): string[];
  findExcludeMetadata: Find<{ options?: { toClassOnly?: boolean } } | undefined>;
  findExposeMetadata: Find<{ options?: Record<string, unknown> } | undefined>;
  findTransformMetadatas: Find<{ transformFn: Transform }[]>;
  findTypeMetadata: Find<{ typeFunction?(help: object): unknown } | undefined>;
}

export interface RouteRules {
  type?: unknown;
  strategy?: string;
  excludeExtraneousValues?: boolean;
}

const CLASS_TO_PLAIN = 1;

// class-transformer has no public way to ask; Nest's mapped types read this module too.
const storage = loadClassTransformer<{ defaultMetadataStorage: Storage }>(
  '/cjs/storage',
)?.defaultMetadataStorage;

const rulesOf = (type: unknown) =>
  typeof type === 'function' && type !== Object ? storage : undefined;

const rulesOn = (owner?: object) =>
  owner && (Reflect.getMetadata('class_serializer:options', owner) as RouteRules | undefined);

/** What `@SerializeOptions` says of the route's result. */
export const routeRules = (context: ExecutionContext): RouteRules =>
  rulesOn(context.getHandler?.()) ?? rulesOn(context.getClass?.()) ?? {};

/** Whether a serializer writes only the properties that have `@Expose`. */
export const takesOnlyExposed = (type: unknown, route: RouteRules) =>
  route.excludeExtraneousValues ||
  [route.strategy, rulesOf(type)?.getStrategy(type)].includes('excludeAll');

/** The name under which a serializer writes this property of the class `type`. */
export function exposedName(type: unknown, key: string): string {
  const name = rulesOf(type)?.findExposeMetadata(type, key)?.options?.name;
  return typeof name === 'string' ? name : key;
}

export const exposedNames = (type: unknown) =>
  rulesOf(type)
    ?.getExposedProperties(type, CLASS_TO_PLAIN)
    .map((key) => exposedName(type, key)) ?? [];

/** Whether it gives the date or its string. One that asks for the serializer's options may not. */
function keepsDate(transform: Transform, obj: Record<string, unknown>, key: string): boolean {
  if (transform.keepsDates) return true;
  let isConditional = false;
  const call = { value: obj[key], key, obj, type: CLASS_TO_PLAIN };
  Object.defineProperty(call, 'options', { get: () => ((isConditional = true), {}) });
  try {
    return JSON.stringify(transform(call)) === JSON.stringify(obj[key]) && !isConditional;
  } catch {
    return false;
  }
}

/** Whether a serializer may leave out, rename or mask `object[key]`, taken for the class `type`. */
export function mayBeHidden(type: unknown, object: Record<string, unknown>, key: string): boolean {
  const rules = rulesOf(type);
  if (!rules) return false;
  const excluded = rules.findExcludeMetadata(type, key);
  const { groups, since, until } = rules.findExposeMetadata(type, key)?.options ?? {};
  return (
    (excluded !== undefined && !excluded.options?.toClassOnly) ||
    exposedName(type, key) !== key ||
    (groups ?? since ?? until) !== undefined ||
    rules
      .findTransformMetadatas(type, key, CLASS_TO_PLAIN)
      .some(({ transformFn }) => !keepsDate(transformFn, object, key))
  );
}

/** The class that `@Type` gives to what `object[property]` holds. */
export function declaredType(type: unknown, object: object, property: string): unknown {
  const declared = rulesOf(type)?.findTypeMetadata(type, property);
  return declared?.typeFunction?.({ newObject: {}, object, property });
}

@SerializeOptions({ strategy: 'excludeAll' })
class Probe {}

let isProven = false;

export function proveSerializerRules(): void {
  if (isProven) return;
  prove('the metadata of SerializeOptions in @nestjs/common', () => rulesOn(Probe)?.strategy);
  const decorators = loadClassTransformer<Record<string, (option: unknown) => PropertyDecorator>>();
  if (!decorators) return;
  prove('the metadata storage of class-transformer', () => {
    const samples = { Exclude: {}, Expose: { groups: [] }, Transform: () => 0, Type: () => Probe };
    const areRead = Object.entries(samples).every(([name, option]) => {
      decorators[name]?.(option)(Probe.prototype, name);
      return mayBeHidden(Probe, {}, name) || declaredType(Probe, {}, name);
    });
    return areRead && exposedNames(Probe).length && !takesOnlyExposed(Probe, {});
  });
  isProven = true;
}
