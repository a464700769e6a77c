export { IsFuzzyDate, type IsFuzzyDateOptions, IsNotBefore, ToFuzzyDate } from './decorators.js';
export type { CheckOptions as IsNotBeforeOptions } from './register-check.js';
