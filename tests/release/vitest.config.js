import { defineConfig } from 'vitest/config';

// It builds the last release, so `npm test` leaves it to `npm run test:release`.
export default defineConfig({
  test: {
    dir: import.meta.dirname,
    include: ['*.test.ts'],
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
