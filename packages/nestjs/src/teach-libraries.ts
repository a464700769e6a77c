// Runs on import: a date must be serialised and described rightly before any module is set up.
import { type ClassTransformer, Lineage, teachClassTransformer } from '@fuzzy-date/core/adapter';
import 'reflect-metadata';
import { loadClassTransformer } from './internals/class-transformer.js';
import { DATE_DESCRIPTION, DATE_EXAMPLE, DATE_SCHEMA } from './openapi-schema.js';

const transformer = loadClassTransformer<ClassTransformer>();
if (transformer) teachClassTransformer(transformer);

// What @ApiExtension stores is laid over the schema that Swagger makes of a class.
Reflect.defineMetadata(
  'swagger/apiExtension',
  { ...DATE_SCHEMA, description: DATE_DESCRIPTION, example: DATE_EXAMPLE, properties: undefined },
  Lineage,
);
