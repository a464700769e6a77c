import { run } from './run.js';
import { UsageError } from './usage.js';

run(process.argv.slice(2)).catch((error: Error) => {
  // A system error, such as a full disk, says enough in its message.
  console.error(error instanceof UsageError || 'syscall' in error ? error.message : error);
  process.exitCode = 1;
  // An exit right away would cut off a long list of bad rows.
  process.stderr.write('', () => process.exit());
});
