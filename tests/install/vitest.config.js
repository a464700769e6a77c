import { defineConfig } from 'vitest/config';

// These install from the npm registry and take minutes, so `npm test` leaves them to `npm run test:install`.
export default defineConfig({
  test: {
    dir: import.meta.dirname,
    include: ['*.test.ts'],
    maxWorkers: 2,
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
