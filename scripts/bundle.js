// Builds dist/. With --check, it writes nothing and fails if dist/ is not what it would write.
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { minifySync } from '@swc/core';
import ncc from '@vercel/ncc';
import ts from 'typescript';
import { licences } from './licences.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = join(root, 'dist');
const entry = join(root, 'src/index.ts');
const CMAPS = 'node_modules/pdfjs-dist/cmaps';
const slashed = (path) => path.split(sep).join('/');

const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
const program = ts.createProgram([entry], { ...options, declaration: true, emitDeclarationOnly: true });

const STATS = {
  all: false,
  chunkGroups: true,
  modules: true,
  ids: true,
  nestedModules: true,
  dependentModules: true,
  orphanModules: true,
  cachedModules: true,
  modulesSpace: Infinity,
  nestedModulesSpace: Infinity,
};

/** One bundle whose parts load on demand. */
async function bundle() {
  const settings = { cache: false, quiet: true, target: 'es2022' };
  const { code, assets, stats } = await ncc(join(root, 'src/bundle.ts'), settings);
  const { modules, namedChunkGroups } = stats.toJson(STATS);
  refuseCopies(modules);
  const parts = Object.entries({ ...assets, 'index.js': { source: code } }).filter(
    ([name]) => name !== 'package.json',
  );
  const copied = parts.map(([name]) => name).filter((name) => !name.endsWith('index.js'));
  return {
    ...Object.fromEntries(parts.map(([name, { source }]) => [`bundle/${name}`, finished(name, source)])),
    ...cmaps(),
    'bundle/licenses.txt': licences(root, modules, copied, [CMAPS]),
    'index.js': library(namedChunkGroups.library, modules),
  };
}

/** The tables that PDF.js needs for Chinese, Japanese and Korean. It reads each when a font names it. */
function cmaps() {
  const names = readdirSync(join(root, CMAPS)).filter((name) => name.endsWith('.bcmap'));
  return Object.fromEntries(
    names.map((name) => [`bundle/cmaps/${name}`, readFileSync(join(root, CMAPS, name))]),
  );
}

/** ncc would minify only the first part. Node loads text sooner that is all ASCII. */
function finished(name, source) {
  if (name.endsWith('.wasm')) return source;
  if (!name.endsWith('index.js')) return source.toString();
  const settings = {
    module: true,
    compress: false,
    keep_classnames: true,
    keep_fnames: true,
    format: { asciiOnly: true },
  };
  return minifySync(source.toString(), settings).code;
}

function library({ assets }, modules) {
  const checker = program.getTypeChecker();
  const type = checker.getTypeOfSymbol(checker.getSymbolAtLocation(program.getSourceFile(entry)));
  const names = type.getProperties().map(({ name }) => name);
  const { id } = modules.find(({ name, id }) => name?.startsWith('./src/index.ts') && id !== null);
  return [
    `import { linkLibrary } from './bundle/index.js';`,
    ...assets.map(({ name }, at) => `import * as part${at} from './bundle/${name}';`),
    '',
    `export const { ${names.sort().join(', ')} } = linkLibrary([${assets.map((_, at) => `part${at}`).join(', ')}], ${id});`,
    '',
  ].join('\n');
}

/** Fails if a dependency is in the bundle twice: in two versions, or in two of its parts. */
function refuseCopies(modules) {
  const homes = new Map();
  for (const { name, chunks, modules: within = [{ name }] } of modules) {
    for (const { name: path } of within.filter((module) => module.name?.includes('node_modules/'))) {
      const file = path.replace(/.*node_modules\//, '');
      homes.set(file, (homes.get(file) ?? 0) + chunks.length);
    }
  }
  const copied = [...homes].filter(([, times]) => times > 1).map(([file]) => file);
  if (homes.size === 0) throw new Error('No dependencies were seen in the bundle.');
  if (copied.length > 0) throw new Error(`Bundled more than once: ${copied.join(', ')}`);
}

/** A small file for each program in the bundle. */
function launchers() {
  const start = (load) => `import { ${load} } from './bundle/index.js';\n\nawait (await ${load}()).main();\n`;
  return {
    'action.js': start('loadAction'),
    'worker.js': start('loadWorker'),
    'cli.js': `#!/usr/bin/env node\n${start('loadCli')}`,
  };
}

/** The CommonJS modules that stand in for reviewers-edition-parse. */
function compat() {
  const source = readFileSync(join(root, 'src/notation/edition/code.ts'), 'utf8');
  const compilerOptions = { module: 'commonjs', target: 'es2022' };
  const files = { 'compat/code.cjs': ts.transpileModule(source, { compilerOptions }).outputText };
  const modules = { parse: 'parse', numbers: 'numbers', 'regular-expression': 'regularExpression' };
  for (const [file, name] of Object.entries(modules)) {
    const type = `typeof import('../types/notation/edition/code.js', { with: { 'resolution-mode': 'import' } }).${name}`;
    files[`compat/${file}.cjs`] = `module.exports = require('./code.cjs').${name};\n`;
    files[`compat/${file}.d.cts`] = `declare const ${name}: ${type};\nexport = ${name};\n`;
  }
  return files;
}

/** The declarations that the library's own lead to, and no others. */
function types() {
  const emitted = new Map();
  program.emit(undefined, (file, text) => emitted.set(slashed(relative(join(root, 'src'), file)), text));
  const wanted = new Set(['index.d.ts']);
  for (const file of wanted) {
    for (const { fileName } of ts.preProcessFile(emitted.get(file)).importedFiles) {
      if (!fileName.startsWith('.')) throw new Error(`The public types in ${file} depend on ${fileName}.`);
      wanted.add(posix.join(posix.dirname(file), fileName).replace(/\.js$/, '.d.ts'));
    }
  }
  return Object.fromEntries([...wanted].map((file) => [`types/${file}`, emitted.get(file)]));
}

function staleFiles(files) {
  const present = readdirSync(dist, { recursive: true }).filter((name) =>
    statSync(join(dist, name)).isFile(),
  );
  const found = new Map(present.map((name) => [slashed(name), readFileSync(join(dist, name))]));
  return [...new Set([...found.keys(), ...files.keys()])].filter(
    (name) => !files.has(name) || !found.get(name)?.equals(files.get(name)),
  );
}

const built = Object.entries({ ...(await bundle()), ...launchers(), ...compat(), ...types() });
// Git stores text with Unix line ends, and some dependencies have others.
const files = new Map(
  built.map(([name, content]) => [
    name,
    Buffer.from(typeof content === 'string' ? content.replaceAll('\r\n', '\n') : content),
  ]),
);

if (process.argv.includes('--check')) {
  const stale = staleFiles(files);
  console.log(
    stale.length > 0 ? `Run "npm run bundle": dist/ differs in ${stale.join(', ')}.` : 'dist/ is current.',
  );
  process.exitCode = Number(stale.length > 0);
} else {
  rmSync(dist, { recursive: true, force: true });
  for (const [name, bytes] of files) {
    mkdirSync(dirname(join(dist, name)), { recursive: true });
    writeFileSync(join(dist, name), bytes, { mode: bytes.indexOf('#!') === 0 ? 0o755 : 0o644 });
  }
}
