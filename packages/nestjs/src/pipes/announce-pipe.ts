import { ModulesContainer } from '@nestjs/core';
import { attach } from '../attach/attach.js';

/**
 * An application with no `FuzzyDateModule` must be attached to as well, and Nest tells a pipe made
 * with `new` nothing. But it constructs every function that it finds among the pipes. So this gives
 * a function that inherits all of `pipe`, and attaches when it is constructed.
 */
export function announcePipe<Pipe extends object>(pipe: Pipe): Pipe {
  function FuzzyDatePipe(modules?: ModulesContainer) {
    if (modules) attach(modules);
    return FuzzyDatePipe;
  }
  Reflect.defineMetadata('design:paramtypes', [ModulesContainer], FuzzyDatePipe);
  return Object.setPrototypeOf(FuzzyDatePipe, pipe) as Pipe;
}
