import { createRequire } from 'node:module';

/** A module of the copy that Nest's serializer and ValidationPipe use, where there is one. */
export function loadClassTransformer<Exports>(subpath = ''): Exports | undefined {
  try {
    const nest = createRequire(import.meta.url).resolve('@nestjs/common');
    return createRequire(nest)(`class-transformer${subpath}`) as Exports;
  } catch {
    return undefined;
  }
}
