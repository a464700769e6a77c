// Runs on import: a date must be serialised and described rightly before any module is set up.
import { createRequire } from 'node:module';
import { type ClassTransformer, Lineage, teachClassTransformer } from '@fuzzy-date/core/adapter';
import 'reflect-metadata';
import { DATE_DESCRIPTION, DATE_EXAMPLE, DATE_SCHEMA } from './openapi-schema.js';

/** The copy that Nest's serializer and ValidationPipe use, where there is one. */
function loadClassTransformer(): ClassTransformer | undefined {
  try {
    const nest = createRequire(import.meta.url).resolve('@nestjs/common');
    return createRequire(nest)('class-transformer') as ClassTransformer;
  } catch {
    return undefined;
  }
}

const transformer = loadClassTransformer();
if (transformer) teachClassTransformer(transformer);

// What @ApiExtension stores is laid over the schema that Swagger makes of a class.
Reflect.defineMetadata(
  'swagger/apiExtension',
  { ...DATE_SCHEMA, description: DATE_DESCRIPTION, example: DATE_EXAMPLE, properties: undefined },
  Lineage,
);
