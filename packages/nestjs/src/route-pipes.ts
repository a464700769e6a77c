import type { Type } from '@nestjs/common';

// Nest's ROUTE_ARGS_METADATA and PIPES_METADATA, which it does not export.
const ROUTE_ARGUMENTS = '__routeArguments__';
const PIPES = '__pipes__';

export interface RouteParameter {
  name: unknown;
  /** Classes and instances: its own, its handler's and its controller's. */
  pipes: unknown[];
}

export function routeParameters(controller: Type, method: string): RouteParameter[] {
  const declared = Reflect.getMetadata(ROUTE_ARGUMENTS, controller, method) as
    Record<string, { data: unknown; pipes?: unknown[] }> | undefined;
  if (!declared) return [];
  const handler = (controller.prototype as Record<string, object>)[method] as object;
  const shared = [controller, handler].flatMap(
    (owner) => (Reflect.getMetadata(PIPES, owner) as unknown[] | undefined) ?? [],
  );
  return Object.values(declared).map(({ data, pipes = [] }) => ({
    name: data,
    pipes: [...shared, ...pipes],
  }));
}
