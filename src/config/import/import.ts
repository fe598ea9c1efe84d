import { groupBy } from '../../shared/collections.js';
import { SetupError } from '../../shared/errors.js';
import type { Notice } from '../../shared/finding.js';
import { getBaseName } from '../../shared/paths.js';
import { formatCount, joinList, quote } from '../../shared/strings/phrases.js';
import { toPrintable } from '../../shared/strings/printable.js';
import { SCHEMA_LINE } from '../resolve.js';
import { createConfigBudget } from '../budget.js';
import { parseData } from '../parse.js';
import { isMapping } from '../../rules/api/option-schemas.js';
import { alint } from './alint/alint.js';
import { felino } from './felino.js';
import { inflint } from './inflint.js';
import { lintropy } from './lintropy.js';
import { lsLint } from './ls-lint.js';
import { formatTranslation, createEmptyTranslation, dropInvalidEntries, listUsedTypes } from './output.js';
import { repolinter } from './repolinter/repolinter.js';
import {
  UNKNOWN_SETTING_REASON,
  UntranslatableError,
  type Importer,
  type ImportFolder,
  type ForeignConfigFile,
  type ImportKeyPath,
  type Translation,
} from './translation.js';
import { uniqueFilenames } from './unique-filenames.js';

export { addExtendsEntry } from './add-extends.js';

const IMPORTERS = [lsLint, felino, inflint, uniqueFilenames, alint, repolinter, lintropy];

const ORIGIN_PREFIX = 'From the config of';

export interface ImportedConfig {
  config: string;
  /** The name of the first tool whose settings were imported. */
  tool: string;
  /** The ids of the rules that the config defines. */
  ids: string[];
  types: string[];
  /**
   * A warning for each setting that could not be translated, and a note for each that had no effect or differs
   * slightly.
   */
  notices: Notice[];
}

/** Translates another tool's config. `path` uses forward slashes. Throws a SetupError if the tool is not known. */
export async function importConfig(
  path: string,
  source: string,
  folder: ImportFolder,
): Promise<ImportedConfig> {
  if (/\.[cm]?[jt]s$/i.test(path)) {
    throw new SetupError(
      `${path} is a program, and editionlint runs none. Write its settings as JSON or YAML, and import that.`,
    );
  }
  const spend = createConfigBudget();
  const importFolder: ImportFolder = {
    ...folder,
    read(other) {
      const text = folder.read(other);
      return text && spend(other, text);
    },
  };
  const main: ForeignConfigFile = { path, ...parseData(path, source) };
  const chosen = selectImporters(path, main.data);
  const combined = createEmptyTranslation();
  const notices: Notice[] = [];
  for (const { importer, start, own } of chosen) {
    const translation: Translation = { ...combined, omissions: [], remarks: [] };
    const firstNewRule = combined.rules.length;
    try {
      await importer.translate(own, translation, importFolder, getBaseName(path));
    } catch (error) {
      if (!(error instanceof UntranslatableError)) throw error;
      translation.omissions.push({ keyPath: [], reason: error.message });
    }
    await dropInvalidEntries(translation, firstNewRule);
    const createNotice = (keyPath: ImportKeyPath, level: Notice['level'], text: string): Notice => ({
      level,
      message: `${describeSubject(keyPath, start, main)} ${text}.`,
    });
    notices.push(
      ...[...groupBy(translation.omissions, getOmissionGroupKey).values()].flatMap((alike) =>
        alike.slice(0, 1).map(({ keyPath, reason, harmless }) => {
          const more =
            alike.length > 1 ? `, here and in ${formatCount(alike.length - 1, 'other place')}` : '';
          return harmless
            ? createNotice(keyPath, 'note', `was left out${more}: ${reason}`)
            : createNotice(keyPath, 'warning', `could not be translated${more}: ${reason}`);
        }),
      ),
      ...translation.remarks.map(({ keyPath, text }) => createNotice(keyPath, 'note', text)),
    );
  }

  const tools = chosen.map(({ importer }) => importer.tool);
  const head = [`${ORIGIN_PREFIX} ${joinList(tools)}.`, ...notices.map(({ message }) => message)];
  const comments = [SCHEMA_LINE, ...head.map((line) => `# ${toPrintable(line)}`)];
  return {
    config: `${comments.join('\n')}\n${formatTranslation(combined)}`,
    tool: tools[0] ?? '',
    ids: combined.rules.flatMap(({ id, settings }) => (settings.kind ? id : [])),
    types: listUsedTypes(combined).map(([name]) => name),
    notices,
  };
}

/** Tells whether the header of one of our configs says that it was imported from the given tool. */
export function isImportedFromTool(source: string, tool: string): boolean {
  return source.split('\n').some((line) => line.startsWith(`# ${ORIGIN_PREFIX} `) && line.includes(tool));
}

/** Returns the key by which omissions are grouped, so that an unknown setting in many rules is reported once. */
function getOmissionGroupKey(item: Translation['omissions'][number]): unknown {
  return item.reason === UNKNOWN_SETTING_REASON ? JSON.stringify([item.keyPath.at(-1), item.harmless]) : item;
}

/** Returns the name of the tool whose config files are named like this one. */
export function findToolByConfigName(path: string): string | undefined {
  return IMPORTERS.find(({ files }) => files.test(getBaseName(path)))?.tool;
}

/** Returns the name of the first tool that has its key in the text of a package.json. */
export function findToolInManifest(source: string): string | undefined {
  return IMPORTERS.find(({ key }) => key !== undefined && new RegExp(`"${key}"\\s*:\\s*[{[]`).test(source))
    ?.tool;
}

function selectImporters(
  path: string,
  data: unknown,
): { importer: Importer; start: ImportKeyPath; own: unknown }[] {
  const name = getBaseName(path);
  const keys = isMapping(data) ? data : {};
  const found =
    name === 'package.json'
      ? IMPORTERS.flatMap((importer) =>
          importer.key && importer.key in keys
            ? [{ importer, start: [importer.key], own: keys[importer.key] }]
            : [],
        )
      : IMPORTERS.filter((importer) => importer.files.test(name))
          .slice(0, 1)
          .map((importer) => ({ importer, start: [], own: data }));
  if (found.length > 0) return found;
  const recognised = IMPORTERS.find(({ recognises }) => recognises?.(keys));
  if (recognised) return [{ importer: recognised, start: [], own: data }];
  throw new SetupError(
    `${path} is not the config of a tool that can be imported. Those are repolinter.json, .alint.yml, lintropy.yaml, .ls-lint.yml, ` +
      '.felinorc, .inflintrc, .unique-filenames-fnc.json, and a package.json with the key of one of the last three.',
  );
}

/** Formats the location and name of a value as the subject of a notice. */
function describeSubject(keyPath: ImportKeyPath, start: ImportKeyPath, main: ForeignConfigFile): string {
  const file = typeof keyPath[0] === 'object' ? keyPath[0] : main;
  const keys = [...(file === main ? start : []), ...keyPath].filter((step) => typeof step !== 'object');
  const value = keys.reduce(
    (inner, step) => (inner as Record<string, unknown> | undefined)?.[step],
    file.data,
  );
  const [last, place] = [keys.at(-1), file.where(keys, true)];
  if (keys.length === start.length) return `${place}: The ${file === main ? 'config' : 'file'}`;
  const name = typeof last === 'string' ? last : isMapping(value) ? (value.id ?? value.url) : value;
  return `${place}: ${typeof name === 'string' ? quote(name) : `Entry ${Number(last) + 1}`}`;
}
