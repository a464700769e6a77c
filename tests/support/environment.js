import { root } from '../../scripts/pnpm.js';

// What `npm run` adds would lead a child back into this checkout.
export const ENVIRONMENT = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package|lifecycle|config_local_prefix)|NODE_(PATH|ENV)|VITEST)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(':')
    .filter((folder) => !folder.startsWith(root))
    .join(':'),
};
