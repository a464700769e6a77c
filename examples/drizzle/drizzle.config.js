import { withFuzzyDates } from '@fuzzy-date/drizzle/kit';
import { defineConfig } from 'drizzle-kit';

export default withFuzzyDates(
  defineConfig({ dialect: 'sqlite', schema: 'src/schema.ts', out: 'dist/migrations' }),
);
