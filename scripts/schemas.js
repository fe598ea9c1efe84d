// Writes schemas/. With --check, it writes nothing and fails if a schema is not what it would write.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { register } from 'node:module';

register('./schemas/typescript.js', import.meta.url);
const { getSchemaUrl } = await import('../src/shared/package-info.js');
const { configSchema } = await import('./schemas/config.js');
const { resultSchema } = await import('./schemas/result.js');

const stale = [];
for (const [name, schema] of Object.entries({ config: configSchema(), result: resultSchema() })) {
  // Draft 7 is the latest that all editors know in full.
  const head = { $schema: 'http://json-schema.org/draft-07/schema#', $id: getSchemaUrl(name) };
  const text = `${JSON.stringify({ ...head, ...schema }, undefined, 2)}\n`;
  const file = new URL(`../schemas/${name}.json`, import.meta.url);
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else if (!existsSync(file) || readFileSync(file, 'utf8') !== text) stale.push(`${name}.json`);
}
console.log(
  stale.length > 0
    ? `Run "npm run schemas": schemas/ differs in ${stale.join(', ')}.`
    : 'schemas/ is current.',
);
process.exitCode = Number(stale.length > 0);
