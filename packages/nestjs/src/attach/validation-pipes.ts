// A ValidationPipe takes a parameter typed `FuzzyDate` for a DTO: it strips a form's parts and turns
// a missing value into an object. Its list of exempt types is closed, so each instance that an
// application uses is told of one more. Every other pipe still sees the declared type.
import { FuzzyDate } from '@fuzzy-date/core';
import { type ArgumentMetadata, ValidationPipe } from '@nestjs/common';
import type { ApplicationConfig } from '@nestjs/core';
import type { NestModule } from './visible-provider.js';

const seen = new WeakSet<object>();

export const isDateType = (type: unknown) =>
  FuzzyDate.is((type as { prototype?: unknown } | undefined)?.prototype);

/** @param pipe Any pipe. One of the user's may keep a ValidationPipe in a field. */
export function exemptDates(pipe: unknown): void {
  if (typeof pipe !== 'object' || pipe === null || seen.has(pipe) || !('transform' in pipe)) return;
  seen.add(pipe);
  if (pipe instanceof ValidationPipe) {
    const toValidate = Reflect.get(pipe, 'toValidate') as (metadata: ArgumentMetadata) => boolean;
    const value = (metadata: ArgumentMetadata) =>
      !isDateType(metadata.metatype) && toValidate.call(pipe, metadata);
    Reflect.defineProperty(pipe, 'toValidate', { value, configurable: true, writable: true });
  }
  for (const field of Object.values(Object.getOwnPropertyDescriptors(pipe)))
    [field.value].flat().forEach(exemptDates);
}

/** They are set after start-up, and Nest asks for them as it builds each handler. */
export function exemptInGlobalPipes(config: ApplicationConfig): void {
  const getGlobalPipes = config.getGlobalPipes.bind(config);
  config.getGlobalPipes = () => {
    const pipes = getGlobalPipes();
    pipes.forEach(exemptDates);
    return pipes;
  };
}

/** Pipes given as classes do not exist yet, and some are made anew for each request. */
export function exemptInInjectedPipes(module: NestModule): void {
  for (const wrapper of module.injectables.values()) {
    if (wrapper.subtype !== 'pipe') continue;
    const getInstance = wrapper.getInstanceByContextId.bind(wrapper);
    wrapper.getInstanceByContextId = (...args) => {
      const host = getInstance(...args);
      if (host.isResolved) exemptDates(host.instance);
      return host;
    };
  }
}
