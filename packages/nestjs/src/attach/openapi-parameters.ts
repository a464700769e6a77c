import { RELATIONS } from '@fuzzy-date/core/adapter';
import { DefaultValuePipe } from '@nestjs/common';
import { type Handler, isRoute, metadataList } from '../internals/handlers.js';
import { DATE_DESCRIPTION, DATE_EXAMPLE, DATE_SCHEMA } from '../openapi-schema.js';
import { traitsAmong } from '../pipes/pipe-traits.js';

/** Where @ApiQuery and @ApiParam store theirs. Writing there needs no @nestjs/swagger. */
const API_PARAMETERS = 'swagger/apiParameters';

const FORMS = {
  date: { description: DATE_DESCRIPTION, schema: DATE_SCHEMA, example: DATE_EXAMPLE },
  filter: {
    description: `Conditions such as within:198X, which must all hold. The relations are ${Object.keys(RELATIONS).join(', ')}.`,
    schema: { type: 'array', items: { type: 'string' } },
    example: undefined,
  },
};

/** Describes a route's dates and filters. What the user's own decorators say comes first. */
export function describeParameters({ callback, parameters }: Handler): void {
  if (!isRoute(callback)) return;
  const described = [...metadataList<Record<string, unknown>>(API_PARAMETERS, callback)];
  for (const { name, source, isDeclaredAsDate, pipes } of parameters) {
    const traits = traitsAmong(pipes);
    // OpenAPI has no place for one field of a body, nor for a whole query.
    const hasPlace = source && (source === 'body') === (name === undefined);
    if (!hasPlace || !(traits || isDeclaredAsDate)) continue;

    const { description, ...form } = FORMS[traits?.reads ?? 'date'];
    const at = described.findIndex((own) => own.in === source && (!name || own.name === name));
    const own = described[at];
    if (own && (own.type || own.schema || own.content || own.enum || own.isArray)) continue;
    const hasDefault = pipes.some((pipe) => pipe instanceof DefaultValuePipe);
    const required = source === 'path' || !(traits?.optional || hasDefault);
    const example = own?.example ?? (own?.examples ? undefined : form.example);
    const schema = { ...form.schema, ...(example !== undefined && { example }) };
    const entry = { name, in: source, required, description, type: String, schema, ...own };
    described[own ? at : described.length] = entry;
    Reflect.defineMetadata(API_PARAMETERS, described, callback);
  }
}
