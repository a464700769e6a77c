import { ModulesContainer } from '@nestjs/core';
import { attach } from '../attach/attach.js';

/**
 * Whether Nest is constructing the pipe. A subclass with a constructor of its own passes on no sign
 * of that, so only the stack can tell. Where it cannot, the answer is the harmless yes.
 */
export function isMadeByNest(): boolean {
  const { stackTraceLimit } = Error;
  if (!Reflect.set(Error, 'stackTraceLimit', 30)) return true;
  const { stack } = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  return (
    !String(stack).includes('isMadeByNest') || /instantiateClass|\bmodule-ref\./.test(String(stack))
  );
}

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
  // A subclass may have members of these names.
  for (const key of ['name', 'length']) {
    if (key in pipe) Reflect.deleteProperty(FuzzyDatePipe, key);
    else Object.defineProperty(FuzzyDatePipe, key, { writable: true });
  }
  return Object.setPrototypeOf(FuzzyDatePipe, pipe) as Pipe;
}
