import type { INestApplication } from '@nestjs/common';
import { readAddress, readArguments, USAGE } from './usage.js';

/** Does what a command line asks. Returns the application once it listens. */
export async function run(args: string[]): Promise<INestApplication | void> {
  const { import: file, help, ...importOptions } = readArguments(args);
  if (help) return console.log(USAGE);
  const [idleFlag] = Object.keys(importOptions);
  if (file === undefined && idleFlag) console.error(`--${idleFlag} does nothing without --import.`);
  const address = await readAddress();

  // Nest takes seconds to load, which a mistyped flag need not wait for.
  const { serve } = await import('./serve.js');
  const app = await serve(address, file, importOptions);
  const url = await app.getUrl();
  console.log(`Heroes: ${url}\nOpenAPI: ${url}/docs`);
  return app;
}
