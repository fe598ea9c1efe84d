// The ESLint rule that keeps the imports in src/ going one way. It sees types and dynamic imports too.
import { existsSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const SOURCE = fileURLToPath(new URL('../src', import.meta.url));

/** From the top down. A folder imports only from those after it. */
export const LAYERS = [
  'hosts',
  'report',
  'linter',
  'config',
  'rules',
  'documents',
  'text',
  'repository',
  'notation',
  'shared',
];

/** These get their files handed to them, and never reach for the disk or for git. */
const TYPES_ONLY_FROM_REPOSITORY = ['rules', 'text'];

const split = (path) => relative(SOURCE, path).split(sep);

/** Gives the reason why one file may not import another. Both are the parts of a path from src/. */
function findObjection(from, to, isType) {
  // The entries at the top of src/ may import anything.
  if (from.length === 1) return undefined;
  const [own, other] = [from, to].map(([folder]) => LAYERS.indexOf(folder));
  if (own < 0) return `src/${from[0]}/ is not one of the layers.`;
  if (other < own) return `${from[0]}/ may not import ${to[0]}, which is above it.`;
  if (to[0] === 'repository' && TYPES_ONLY_FROM_REPOSITORY.includes(from[0]) && !isType) {
    return `${from[0]}/ may import only types from repository/.`;
  }
  return from[0] === 'rules' && to[0] === 'rules' && from.length > 2
    ? findRuleObjection(from, to)
    : undefined;
}

/** A rule imports rules/api/, its own folder and the files of its family that are no rules. */
function findRuleObjection([, family, own], [, otherFamily, ...inFamily]) {
  if (otherFamily === 'api') return undefined;
  if (otherFamily !== family) return `rules/${family}/ may import only its own files and rules/api/.`;
  const [name] = inFamily;
  const isRule =
    inFamily.length > 1 || existsSync(join(SOURCE, '../docs/rules', name.replace(/\.js$/, '.md')));
  return isRule && name !== own ? 'A rule may not import another rule.' : undefined;
}

export const layers = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const check = (node) => {
      const path = node.source?.value;
      if (typeof path !== 'string' || !path.startsWith('.')) return;
      const isType = node.type === 'TSImportType' || (node.importKind ?? node.exportKind) === 'type';
      const to = split(join(dirname(context.filename), path));
      const message = findObjection(split(context.filename), to, isType);
      if (message) context.report({ node, message });
    };
    return {
      'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType':
        check,
    };
  },
};
