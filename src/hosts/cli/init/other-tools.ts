import { loadImporters } from '../../../config/load.js';
import { decodeFileRead, type Tree } from '../../../repository/repository.js';
import { sortedIncludes } from '../../../shared/collections.js';

/** The config file of a tool that `import` supports. */
export interface OtherConfig {
  path: string;
  tool: string;
}

/** This matches the places where tools keep configs. `alerts.rules.yml` could be lintropy's, but usually is not. */
const MAY_BE_CONFIG = /^(?:\.github\/)?(?!\.editionlint|.*\.rules?\.)(?:[^/]+\.(?:ya?ml|json)|\.\w+rc)$/;

/**
 * Finds the configs of other tools that none of our `own` configs was imported from. They are recognised by name alone,
 * so that a broken one is not skipped: the import reports what is wrong with it.
 */
export async function findOtherConfigs(
  paths: readonly string[],
  tree: Tree,
  own: readonly string[],
): Promise<OtherConfig[]> {
  const { isImportedFromTool, findToolInManifest, findToolByConfigName } = await loadImporters();
  const found = new Map<string, OtherConfig>();
  const add = (path: string, tool: string | undefined): void => {
    if (tool !== undefined && !found.has(tool)) found.set(tool, { path, tool });
  };
  for (const path of paths) if (MAY_BE_CONFIG.test(path)) add(path, findToolByConfigName(path));
  for await (const file of tree.read(paths.filter((path) => path === 'package.json'))) {
    add(file.path, findToolInManifest(decodeFileRead(file)));
  }
  for await (const file of tree.read(own.filter((path) => sortedIncludes(paths, path)))) {
    const source = decodeFileRead(file);
    for (const tool of found.keys()) if (isImportedFromTool(source, tool)) found.delete(tool);
  }
  return [...found.values()];
}
