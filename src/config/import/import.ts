import { groupBy } from '../../shared/collections.js';
import { SetupError } from '../../shared/errors.js';
import type { Notice } from '../../shared/finding.js';
import { baseName } from '../../shared/paths.js';
import { count, list, quote } from '../../shared/strings/phrases.js';
import { printable } from '../../shared/strings/printable.js';
import { SCHEMA_LINE } from '../config.js';
import { configBudget } from '../budget.js';
import { parseData } from '../parse.js';
import { isMapping } from '../../rules/api/option-schemas.js';
import { alint } from './alint/alint.js';
import { felino } from './felino.js';
import { inflint } from './inflint.js';
import { lintropy } from './lintropy.js';
import { lsLint } from './ls-lint.js';
import { asYaml, blankTranslation, dropUnsound, usedTypes } from './output.js';
import { repolinter } from './repolinter/repolinter.js';
import {
  UNKNOWN,
  Untranslatable,
  type Importer,
  type Neighbourhood,
  type OtherFile,
  type Trail,
  type Translation,
} from './translation.js';
import { uniqueFilenames } from './unique-filenames.js';

export { withExtension } from './extend.js';

const IMPORTERS = [lsLint, felino, inflint, uniqueFilenames, alint, repolinter, lintropy];

const ORIGIN = 'From the config of';

export interface Imported {
  config: string;
  /** The first of those that it comes from. */
  tool: string;
  /** The names that it defines. */
  ids: string[];
  types: string[];
  /** A warning for each thing that could not be translated, and a note for each that had no effect or differs a little. */
  notices: Notice[];
}

/** Translates another tool's config. `path` has forward slashes. Throws a SetupError if it is of no known tool. */
export async function importConfig(path: string, source: string, beside: Neighbourhood): Promise<Imported> {
  if (/\.[cm]?[jt]s$/i.test(path)) {
    throw new SetupError(
      `${path} is a program, and editionlint runs none. Write its settings as JSON or YAML, and import that.`,
    );
  }
  const spend = configBudget();
  const around: Neighbourhood = {
    ...beside,
    read(other) {
      const text = beside.read(other);
      return text && spend(other, text);
    },
  };
  const main: OtherFile = { path, ...parseData(path, source) };
  const chosen = importersFor(path, main.data);
  const whole = blankTranslation();
  const notices: Notice[] = [];
  for (const { importer, start, own } of chosen) {
    const into: Translation = { ...whole, leftOut: [], remarks: [] };
    const known = whole.rules.length;
    try {
      await importer.translate(own, into, around, baseName(path));
    } catch (error) {
      if (!(error instanceof Untranslatable)) throw error;
      into.leftOut.push({ trail: [], reason: error.message });
    }
    await dropUnsound(into, known);
    const say = (trail: Trail, level: Notice['level'], text: string): Notice => ({
      level,
      message: `${subjectAt(trail, start, main)} ${text}.`,
    });
    notices.push(
      ...[...groupBy(into.leftOut, sameKey).values()].flatMap((alike) =>
        alike.slice(0, 1).map(({ trail, reason, harmless }) => {
          const more = alike.length > 1 ? `, here and in ${count(alike.length - 1, 'other place')}` : '';
          return harmless
            ? say(trail, 'note', `was left out${more}: ${reason}`)
            : say(trail, 'warning', `could not be translated${more}: ${reason}`);
        }),
      ),
      ...into.remarks.map(({ trail, text }) => say(trail, 'note', text)),
    );
  }

  const tools = chosen.map(({ importer }) => importer.tool);
  const head = [`${ORIGIN} ${list(tools)}.`, ...notices.map(({ message }) => message)];
  const comments = [SCHEMA_LINE, ...head.map((line) => `# ${printable(line)}`)];
  return {
    config: `${comments.join('\n')}\n${asYaml(whole)}`,
    tool: tools[0] ?? '',
    ids: whole.rules.flatMap(({ id, settings }) => (settings.kind ? id : [])),
    types: usedTypes(whole).map(([name]) => name),
    notices,
  };
}

/** Whether a config of ours says that it is a translation of that tool's. */
export function importedFrom(source: string, tool: string): boolean {
  return source.split('\n').some((line) => line.startsWith(`# ${ORIGIN} `) && line.includes(tool));
}

/** A setting that many rules have is named once. */
function sameKey(item: Translation['leftOut'][number]): unknown {
  return item.reason === UNKNOWN ? JSON.stringify([item.trail.at(-1), item.harmless]) : item;
}

/** The tool whose config has a name like this. */
export function toolNamed(path: string): string | undefined {
  return IMPORTERS.find(({ files }) => files.test(baseName(path)))?.tool;
}

/** The first tool that has its key in a package.json. */
export function toolInManifest(source: string): string | undefined {
  return IMPORTERS.find(({ key }) => key !== undefined && new RegExp(`"${key}"\\s*:\\s*[{[]`).test(source))
    ?.tool;
}

function importersFor(path: string, data: unknown): { importer: Importer; start: Trail; own: unknown }[] {
  const name = baseName(path);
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

/** The place of a value and its name, to begin a sentence. */
function subjectAt(trail: Trail, start: Trail, main: OtherFile): string {
  const file = typeof trail[0] === 'object' ? trail[0] : main;
  const keys = [...(file === main ? start : []), ...trail].filter((step) => typeof step !== 'object');
  const value = keys.reduce(
    (inner, step) => (inner as Record<string, unknown> | undefined)?.[step],
    file.data,
  );
  const [last, place] = [keys.at(-1), file.where(keys, true)];
  if (keys.length === start.length) return `${place}: The ${file === main ? 'config' : 'file'}`;
  const name = typeof last === 'string' ? last : isMapping(value) ? (value.id ?? value.url) : value;
  return `${place}: ${typeof name === 'string' ? quote(name) : `Entry ${Number(last) + 1}`}`;
}
