// class-transformer's @Type needs it, and outside Nest nothing else loads it.
import 'reflect-metadata';
import './serialize-anywhere.js';

export { IsFuzzyDate, type IsFuzzyDateOptions, IsNotBefore, ToFuzzyDate } from './decorators.js';
export type { CheckOptions as IsNotBeforeOptions } from './register-check.js';
