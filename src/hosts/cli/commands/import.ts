import { basename, dirname, join, resolve, sep } from 'node:path';
import { loadImporters } from '../../../config/load.js';
import { getPathWithin, isOnDisk, listFolderNames, readSettingsFile } from '../../../repository/disk.js';
import { openRoot } from '../../../repository/open.js';
import { listConfigFileNames, locateRoot, tryFollowLinks, type Root } from '../../../repository/root.js';
import { lazy } from '../../../shared/collections.js';
import { decode, explainNonText } from '../../../shared/encoding.js';
import { EXIT, SetupError } from '../../../shared/errors.js';
import { findClosestChoice, formatCount } from '../../../shared/strings/phrases.js';
import { toPrintable } from '../../../shared/strings/printable.js';
import { showNotices, type Terminal } from '../../terminal.js';
import { writeImportedConfig } from './import-write.js';
import { createTypedPathFormatter } from './paths.js';

export interface ImportFlags {
  write?: boolean;
}

export async function runImportCommand(
  given: string,
  { write }: ImportFlags,
  terminal: Terminal,
): Promise<number> {
  // lintropy's folder of rules is accepted in place of its config file, which is optional.
  const isRules = basename(given) === '.lintropy' && isOnDisk(resolve(terminal.cwd, given));
  const typed = isRules ? join(dirname(given), 'lintropy.yaml') : given;
  const file = resolve(terminal.cwd, typed);
  const read = isRules && !isOnDisk(file) ? Buffer.from('{}') : readSettingsFile(file);
  const source = typeof read === 'string' ? undefined : decode(read);
  if (source === undefined) {
    const closest = isOnDisk(file)
      ? undefined
      : findClosestChoice(basename(file), listFolderNames(dirname(file)));
    throw new SetupError(
      `${typed} could not be read: ${typeof read === 'string' ? read : explainNonText(read)}.${closest ? ` Did you mean ${closest}?` : ''}`,
    );
  }

  const folder = dirname(file);
  const { gitTop } = (await locateRoot(folder, [])).root;
  const { importConfig } = await loadImporters();
  const { notices, ...translation } = await importConfig(typed.split(sep).join('/'), source, {
    read(path) {
      const other = readSettingsFile(resolve(folder, path), [folder, gitTop ?? terminal.cwd]);
      return typeof other === 'string' ? undefined : decode(other);
    },
    paths: lazy(async () => (await (await openRoot({ folder, gitTop, configFiles: [] })).checkout).paths),
  });
  if (write) {
    const root = await chooseConfigRoot(folder, terminal.cwd);
    const done = await writeImportedConfig(
      translation,
      root,
      createTypedPathFormatter(terminal.cwd, root.folder),
    );
    terminal.out(`${toPrintable(done)} Run "editionlint" to see what it finds.\n`);
    if (!['', '.github'].includes(getPathWithin(root.folder, tryFollowLinks(folder)) ?? '')) {
      const message = `Its patterns now count from the folder of the config. If they counted from that of ${typed}, mend them.`;
      notices.push({ level: 'note', message });
    }
  } else {
    terminal.out(translation.config);
    if (terminal.interactive) {
      notices.push({ level: 'note', message: 'To put these rules to use, add --write.' });
    }
  }
  showNotices(notices, terminal);
  const untranslated = notices.filter(({ level }) => level === 'warning').length;
  if (untranslated > 0) {
    terminal.err(
      `The config is incomplete: ${formatCount(untranslated, 'thing')} could not be translated.\n`,
    );
  }
  return untranslated > 0 ? EXIT.findings : EXIT.passed;
}

/**
 * Chooses the folder for the translated config. That is the imported file's folder if the command runs there and it is
 * not `.github`, and otherwise the root.
 */
async function chooseConfigRoot(folder: string, cwd: string): Promise<Root> {
  const { root } = await locateRoot(cwd, []);
  const here = tryFollowLinks(cwd);
  const isOwn = tryFollowLinks(folder) === here && basename(here) !== '.github';
  return isOwn ? { ...root, folder: here, configFiles: listConfigFileNames(here) } : root;
}
