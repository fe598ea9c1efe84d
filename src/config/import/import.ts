import { Document, isScalar, visit } from 'yaml';
import { SetupError } from '../../errors.js';
import type { Notice } from '../../finding.js';
import { baseName } from '../../naming/parts.js';
import { RULES } from '../../rules/index.js';
import { list, quote } from '../../text/phrases.js';
import { printable } from '../../text/printable.js';
import { configure } from '../configure.js';
import { parseConfig, parseData } from '../parse.js';
import { isMapping } from '../values.js';
import { felino } from './felino.js';
import { inflint } from './inflint.js';
import { lsLint } from './ls-lint.js';
import { attempt, type Importer, type Trail, type Translation } from './translation.js';
import { uniqueFilenames } from './unique-filenames.js';

const IMPORTERS = [lsLint, felino, inflint, uniqueFilenames];

export interface Imported {
  config: string;
  /** A warning for each thing that could not be translated, and a note for each that had no effect anyway. */
  notices: Notice[];
}

/** Translates another tool's config. `path` has forward slashes. Throws a SetupError if it is of no known tool. */
export function importConfig(
  path: string,
  source: string,
  beside: (name: string) => string | undefined,
): Imported {
  if (/\.[cm]?[jt]s$/i.test(path)) {
    throw new SetupError(
      `${path} is a program, and editionlint runs none. Write its settings as JSON or YAML, and import that.`,
    );
  }
  const { data, where } = parseData(path, source);
  const chosen = importersFor(path, data);
  const whole: Translation = { ignore: [], types: {}, rules: [], leftOut: [] };
  const notices = chosen.flatMap(({ importer, start, own }) => {
    const into = { ...whole, leftOut: [] as Translation['leftOut'] };
    const known = whole.rules.length;
    attempt(into, [], () => {
      importer.translate(own, into, beside);
    });
    dropUnsound(into, known);
    return into.leftOut.map(({ trail, reason, harmless }): Notice => ({
      level: harmless ? 'note' : 'warning',
      message: `${where([...start, ...trail], true)}: ${subjectAt(trail, own)} ${harmless ? 'was left out' : 'could not be translated'}: ${reason}.`,
    }));
  });

  const head = [
    `From the config of ${list(chosen.map(({ importer }) => importer.tool))}.`,
    ...notices.map(({ message }) => message),
  ];
  return { config: head.map((line) => `# ${printable(line)}\n`).join('') + asYaml(whole), notices };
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
  // ls-lint takes a config of any name.
  if (isMapping(keys.ls)) return [{ importer: lsLint, start: [], own: data }];
  throw new SetupError(
    `${path} is not the config of a tool that can be imported. Those are .ls-lint.yml, .felinorc, .inflintrc, ` +
      '.unique-filenames-fnc.json, and a package.json with the key of one of the last three.',
  );
}

/** What our own schema would refuse is listed, so that the config that is printed always loads. */
function dropUnsound(into: Translation, from: number): void {
  const faultOf = (part: Partial<Translation>): string | undefined => {
    try {
      const source = asYaml({ ignore: [], types: {}, rules: [], leftOut: [], ...part });
      configure(
        [
          parseConfig(
            '',
            source,
            RULES.map(({ id }) => id),
          ),
        ],
        RULES,
      );
      return undefined;
    } catch (error) {
      if (!(error instanceof SetupError)) throw error;
      return error.problems[0]?.replace(
        /^:\d+:\d+: (.)(.*)\.$/s,
        (_, first: string, rest: string) => first.toLowerCase() + rest,
      );
    }
  };
  const sift = <Item>(
    items: Item[],
    start: number,
    trailOf: (item: Item) => Trail,
    partOf: (item: Item) => Partial<Translation>,
  ): void => {
    for (const item of items.splice(start)) {
      const reason = faultOf(partOf(item));
      if (reason) into.leftOut.push({ trail: trailOf(item), reason });
      else items.push(item);
    }
  };
  sift(
    into.ignore,
    0,
    () => ['ignore'],
    (entry) => ({ ignore: [entry] }),
  );
  sift(
    into.rules,
    from,
    ({ trail }) => trail,
    (rule) => ({ types: into.types, rules: [rule] }),
  );
}

function asYaml({ ignore, types, rules }: Translation): string {
  const used = new Set(rules.flatMap(({ settings }) => settings.case ?? []));
  const own = Object.entries(types).filter(([name]) => used.has(name));
  const document = new Document(
    {
      ...(ignore.length > 0 && { ignore }),
      ...(own.length > 0 && {
        types: Object.fromEntries(
          own.map(([name, entry]) => [name, Array.isArray(entry) || entry.like ? entry : entry.regex]),
        ),
      }),
      rules: Object.fromEntries(rules.map(({ id, settings }) => [id, settings])),
    },
    { aliasDuplicateObjects: false },
  );
  visit(document, {
    Seq(_, node) {
      node.flow =
        node.items.reduce((length: number, item) => length + String(isScalar(item) && item.value).length, 0) <
        70;
    },
  });
  return document.toString({ singleQuote: true, lineWidth: 0, flowCollectionPadding: false });
}

function subjectAt(trail: Trail, data: unknown): string {
  const value = trail.reduce((inner, step) => (inner as Record<string, unknown> | undefined)?.[step], data);
  const last = trail.at(-1);
  if (typeof last === 'string') return quote(last);
  if (last === undefined) return 'The config';
  return typeof value === 'string' ? quote(value) : `Entry ${last + 1}`;
}
