// This module writes the files for `import --write`.

import { join } from 'node:path';
import type { ImportedConfig } from '../../../config/import/import.js';
import { loadImporters } from '../../../config/load.js';
import { openProject } from '../../../linter/open-project.js';
import { escapeRegex } from '../../../notation/pattern/expression.js';
import { isOnDisk, readFromDisk } from '../../../repository/disk.js';
import { decodeFileRead } from '../../../repository/repository.js';
import type { Root } from '../../../repository/root.js';
import { createFile, writeDocument } from '../../../repository/write.js';
import { rewrite } from '../../../shared/encoding.js';
import { SetupError } from '../../../shared/errors.js';
import { quote } from '../../../shared/strings/phrases.js';
import { CONFIG_FILE } from '../init/config-text.js';

/**
 * Writes a translated config as the root's config or, if there is one already, as a file that it extends. Returns a
 * message about what was written.
 */
export async function writeImportedConfig(
  translation: Omit<ImportedConfig, 'notices'>,
  { folder, configFiles: [main] }: Root,
  showPath: (path: string) => string,
): Promise<string> {
  const { config, tool } = translation;
  if (main === undefined) {
    await rejectClashes(translation, folder);
    await createFile(folder, CONFIG_FILE, Buffer.from(config));
    return `Wrote ${showPath(CONFIG_FILE)}.`;
  }
  const { isImportedFromTool, addExtendsEntry } = await loadImporters();
  const name = `.editionlint-${tool.toLowerCase()}.yml`;
  const file = readFromDisk(folder, main);
  const bytes = 'bytes' in file ? file.bytes : undefined;
  const source = decodeFileRead(file);
  const earlier = isOnDisk(join(folder, name)) ? name : isImportedFromTool(source, tool) && main;
  if (earlier) {
    throw new SetupError(
      `${showPath(earlier)} is there already, and may hold your own changes, so nothing was written. To import again, delete it first.`,
    );
  }

  await rejectClashes(translation, folder);
  await createFile(folder, name, Buffer.from(config));
  const entry = `./${name}`;
  if (new RegExp(String.raw`^[^#\n]*${escapeRegex(name)}`, 'm').test(source)) {
    return `Wrote ${showPath(name)}.`;
  }
  const extended =
    bytes && main !== 'package.json' && rewrite(bytes, (text) => addExtendsEntry(text, entry) ?? text);
  if (!extended || Buffer.compare(extended, bytes) === 0) {
    return `Wrote ${showPath(name)}. It is not used until you add "${entry}" to "extends" in ${showPath(main)}.`;
  }
  await writeDocument(folder, main, extended, main);
  return `Wrote ${showPath(name)}, and named it under "extends" in ${showPath(main)}.`;
}

/**
 * Throws a SetupError if the import clashes with the config. An existing rule with the same id would hide the imported
 * one, and an imported type would change the rules that use its name.
 */
async function rejectClashes(
  { ids, types }: Pick<ImportedConfig, 'ids' | 'types'>,
  folder: string,
): Promise<void> {
  // If the config does not load, the next check reports that.
  const opened = await openProject({ cwd: folder }).catch((error: unknown) => {
    if (error instanceof SetupError) return undefined;
    throw error;
  });
  if (!opened) return;
  const problems = opened.config.placements.flatMap(({ rule: { id, configured }, folder: own }) => {
    if (!configured || join(opened.root.folder, own, '.') !== folder) return [];
    const words = JSON.stringify(configured.settings).split(/[^\w-]+/);
    const type = types.find((name) => words.includes(name));
    if (ids.includes(id)) return `You have a rule called ${id} already. Rename it first.`;
    return type === undefined
      ? []
      : `Your rule ${id} names ${quote(type)}, which the import would define anew. Write that in another way there first, as "kebab" for "kebab-case".`;
  });
  if (problems.length > 0) throw new SetupError(...problems, 'Nothing was written.');
}
