// Usage: npm run bench [-- core text sequelize plans]
import { cpus } from 'node:os';

const ALL = ['core', 'text', 'sequelize', 'plans'];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : ALL;
if (chosen.some((name) => !ALL.includes(name))) {
  console.error(`The benchmarks are: ${ALL.join(', ')}`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
console.log('| work | measured | target | result |\n| --- | --- | --- | --- |');
for (const name of chosen) await (await import(`./${name}.js`)).run();
