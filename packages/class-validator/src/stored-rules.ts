// Reads class-validator's metadata. Nest's mapped types (PartialType, PickType…) copy that metadata
// to a class that is no subclass, so it is the one record that reaches every DTO.
import {
  getMetadataStorage,
  IsOptional,
  type MetadataStorage,
  ValidationTypes,
} from 'class-validator';

export type Rule = ReturnType<MetadataStorage['getTargetValidationMetadatas']>[number];

/** The rules of a property in all groups, inherited ones included. */
export function rulesOf(prototype: object, property: string | symbol): Rule[] {
  return getMetadataStorage()
    .getTargetValidationMetadatas(prototype.constructor, '', false, false)
    .filter(({ propertyName }) => propertyName === property);
}

export const isCondition = ({ type }: Rule) => type === ValidationTypes.CONDITIONAL_VALIDATION;

class Sample {}
IsOptional()(Sample.prototype, 'value');
const OPTIONAL_CONDITION = String(rulesOf(Sample.prototype, 'value')[0]?.constraints[0]);

/** Before 0.14.2 only its function tells `@IsOptional()` from `@ValidateIf()`. */
export const isOptionalRule = (rule: Rule) =>
  isCondition(rule) && String(rule.constraints[0]) === OPTIONAL_CONDITION;

/** A parent's rule that we repeat on a subclass. */
export class CarriedRule {}

/** A decorator stores an instance, and a mapped type a plain copy of it. */
const isCopy = (rule: Rule) => rule.constructor === Object;

const addedByPartialType = new WeakMap<object, boolean>();

/** Whether a condition was put on a class of copied rules, which only `PartialType` does. */
export function isFromPartialType({ constraints }: Rule): boolean {
  let answer = addedByPartialType.get(constraints);
  if (answer === undefined) {
    // Copies share `constraints`, and no public method leads from a copy to its original.
    const { validationMetadatas } = getMetadataStorage() as unknown as {
      validationMetadatas: Map<unknown, Rule[]>;
    };
    answer = [...validationMetadatas.values()].some(
      (rules) =>
        rules.some((rule) => rule.constraints === constraints && !isCopy(rule)) &&
        rules.some(isCopy),
    );
    addedByPartialType.set(constraints, answer);
  }
  return answer;
}
