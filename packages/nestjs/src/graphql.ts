import { FuzzyDate, type FuzzyDateOptions } from '@fuzzy-date/core';
import { Inject, Optional } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { Scalar } from '@nestjs/graphql';
import { GraphQLError, Kind, valueFromASTUntyped, type ValueNode } from 'graphql';
import { attach } from './attach/attach.js';
import { FUZZY_DATE_OPTIONS } from './module/fuzzy-date.options.js';
import { DATE_DESCRIPTION } from './openapi-schema.js';
import './teach-libraries.js';

function read(input: unknown, options?: FuzzyDateOptions, node?: ValueNode): FuzzyDate {
  const result = FuzzyDate.safeFrom(input, options);
  if (result.ok) return result.value;
  // Apollo replaces `code` where a literal is refused, and keeps `issue`.
  const extensions = { code: result.issue.code, issue: result.issue };
  throw new GraphQLError(result.issue.message, { nodes: node, extensions });
}

const hasVariables = (node: ValueNode): boolean =>
  node.kind === Kind.VARIABLE ||
  (node.kind === Kind.OBJECT && node.fields.some(({ value }) => hasVariables(value)));

/** The scalar `FuzzyDate`. List it among a module's providers, and it follows that module's options. */
@Scalar('FuzzyDate', () => FuzzyDate)
export class FuzzyDateScalar {
  readonly description: string = DATE_DESCRIPTION;

  constructor(
    @Optional() @Inject(FUZZY_DATE_OPTIONS) private readonly options?: FuzzyDateOptions,
    @Optional() @Inject(ModulesContainer) modules?: ModulesContainer,
  ) {
    if (modules) attach(modules);
  }

  parseValue(input: unknown): FuzzyDate {
    return read(input, this.options);
  }

  parseLiteral(node: ValueNode, variables?: Record<string, unknown> | null): FuzzyDate {
    // GraphQL validates a query before it has the variables, drops the result, and asks again.
    if (!variables && hasVariables(node)) return {} as never;
    return read(valueFromASTUntyped(node, variables), this.options, node);
  }

  /** Rules limit what comes in; what is stored goes out as it is. */
  serialize(value: unknown): string {
    return read(value).toString();
  }
}
