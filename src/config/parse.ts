import * as v from 'valibot';
import { isMap, isNode, isScalar, isSeq, visit, type Document, type Scalar } from 'yaml';
import type { Settings } from '../rules/api/config.js';
import { faultsIn, type OptionError } from '../rules/api/kind/errors.js';
import { isMapping, shown } from '../rules/api/option-schemas.js';
import { messageOf, SetupError } from '../shared/errors.js';
import { formatLocation, type Location } from '../shared/finding.js';
import { LIMITS } from '../shared/limits.js';
import { baseName } from '../shared/paths.js';
import { bytesInWords, count, quote } from '../shared/strings/phrases.js';
import { bounded, LimitError } from '../text/readers/bounds.js';
import { UNCOUNTED, yamlDocument } from '../text/readers/data/yaml-documents.js';
import { locator } from '../text/readers/passage.js';
import { settingsSchema } from './schema.js';

const MAX_PROBLEMS = 100;

type ConfigKeyPath = readonly unknown[];

/** A function that returns the `file:line:column` of a value or, if `key` is true, of its key. */
export type Where = (path: ConfigKeyPath, key?: boolean) => string;

type Locate = (path: ConfigKeyPath, key?: boolean) => Location;

interface LocatedData {
  data: unknown;
  locate: Locate;
  where: Where;
}

/** One parsed file or preset among those that make up a config. */
export interface Layer {
  /** The file's path relative to the root, its URL, or the name of the preset. */
  name: string;
  /** The folder of the nested config that the layer belongs to, with a trailing slash, or "" for the root. */
  folder: string;
  isPreset?: boolean;
  /** This is true if the layer comes from a local file. */
  isFile?: boolean;
  settings: Settings;
  locate: Locate;
  where: Where;
}

/** Parses one config file. Throws a SetupError with a line for each problem. */
export function parseConfig(name: string, source: string, ruleIds: readonly string[]): Layer {
  const { data, locate } = parseData(name, source);
  const embedded = /(?:^|[/\\])package\.json$/.test(name);
  const input = embedded ? (data as { editionlint?: unknown } | null)?.editionlint : (data ?? {});
  if (input === undefined) throw new SetupError(`${name} has no "editionlint" key.`);

  return createLayer(
    name,
    input,
    (path, key) => locate(embedded ? ['editionlint', ...path] : path, key),
    ruleIds,
  );
}

/**
 * Parses a file that defines one rule, whose id defaults to the file's name. Returns undefined if the file contains a
 * whole config.
 */
export function parseRuleFile(name: string, source: string, ruleIds: readonly string[]): Layer | undefined {
  const { data, locate, where } = parseData(name, source);
  if (!isMapping(data)) {
    throw new SetupError(`${name} must hold the settings of a rule, such as "kind: content".`);
  }
  const { id = baseName(name).replace(/(?:\.rule)?\.\w+$/, ''), ...entry } = data;
  const isConfig =
    ['extends', 'nested', 'ignore', 'documents', 'types', 'exceptions', 'maxFixSize'].some(
      (key) => key in data,
    ) ||
    ('rules' in data && !('kind' in data) && id !== 'for-each');
  if (isConfig) return undefined;
  if (typeof id !== 'string') throw new SetupError(`${where(['id'])}: Expected text here, not ${shown(id)}.`);
  return createLayer(
    name,
    { extends: [], rules: { [id]: entry } },
    (path, key) => locate(path.slice(2), key),
    ruleIds,
  );
}

function createLayer(name: string, input: unknown, locate: Locate, ruleIds: readonly string[]): Layer {
  const where = createLocationFormatter(locate);
  const result = v.safeParse(settingsSchema(ruleIds), input);
  if (result.success) return { name, folder: '', settings: result.output, locate, where };
  throw placed(faultsIn(result.issues), where);
}

/** Parses YAML or JSON, both with the YAML parser. Throws a SetupError if the text is neither. */
export function parseData(name: string, source: string): LocatedData {
  try {
    if (source.length > LIMITS.configBytes) throw LimitError.large(LIMITS.configBytes);
    return bounded(source.length, () => parseYamlOrJson(name, source));
  } catch (error) {
    throw error instanceof LimitError
      ? new SetupError(`${name} could not be read: ${error.message}.`)
      : error;
  }
}

function parseYamlOrJson(name: string, source: string): LocatedData {
  const json = /\.json$/i.test(name);
  const parsable = json ? source.replace(/^[ \t]*\/\/.*/gm, (comment) => ' '.repeat(comment.length)) : source;
  const document = yamlDocument(parsable, { merge: true, logLevel: 'error' });
  const toRegion = locator(source);
  const toLocation = (offset: number): Location => ({
    path: name,
    region: toRegion({ start: offset, end: offset }),
  });
  const formatOffset = (offset: number): string => formatLocation(toLocation(offset));

  // YAML reads an unquoted "!pattern" as a tag, for which the parser only warns and leaves an empty value.
  const [syntaxError] = [
    ...document.errors,
    ...document.warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED'),
  ];
  const invalid = `This is not valid ${json ? 'JSON' : 'YAML'}`;
  if (syntaxError) {
    throw new SetupError(
      `${formatOffset(syntaxError.pos[0])}: ${invalid}: ${syntaxError.message}.${suggestQuoting(source)}`,
    );
  }
  const repeated = findRepeatedKey(document);
  if (repeated !== undefined) {
    throw new SetupError(
      `${formatOffset(repeated.range?.[0] ?? 0)}: ${quote(String(repeated.value))} stands here a second time. Keep it once, with the entries of both under it.`,
    );
  }

  let data: unknown;
  try {
    data = document.toJS(UNCOUNTED);
  } catch (error) {
    const offset = Math.max(0, source.search(/(?<=[\s[,])\*/));
    throw new SetupError(
      `${formatOffset(offset)}: This is not valid YAML: ${messageOf(error)}.${suggestQuoting(source)}`,
    );
  }

  if (source.includes('*') && JSON.stringify(data).length > LIMITS.configBytes) {
    throw new LimitError(
      `it is larger than the limit of ${bytesInWords(LIMITS.configBytes)} once its aliases are written out`,
    );
  }
  const locate: Locate = (path, key = false) => toLocation(findOffset(document.contents, path, key));
  return { data, locate, where: createLocationFormatter(locate) };
}

function createLocationFormatter(locate: Locate): Where {
  return (path, key) => formatLocation(locate(path, key));
}

/** Combines option errors into one SetupError, with a line for each that begins with its location. */
export function placed(errors: readonly OptionError[], where: Where): SetupError {
  // If two errors share a location, the later is kept, because a missing key is usually just misspelt.
  const problems = new Map(
    errors.slice(0, MAX_PROBLEMS).map(({ path, atKey, message }) => [where(path, atKey), message]),
  );
  const lines = [...problems].map(([place, message]) => `${place}: ${message}`);
  return refusal(lines, errors.length);
}

/** Creates a SetupError from at most MAX_PROBLEMS lines. `total` is the number of problems that were found. */
export function refusal(lines: readonly string[], total = lines.length): SetupError {
  const more = total - MAX_PROBLEMS;
  return new SetupError(
    ...lines.slice(0, MAX_PROBLEMS),
    ...(more > 0 ? [`Not shown: ${count(more, 'more fault')}.`] : []),
  );
}

/** Finds a key that occurs twice in one mapping. */
function findRepeatedKey(document: Document): Scalar | undefined {
  let repeated: Scalar | undefined;
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<unknown>();
      const keys = items.map(({ key }) => key).filter(isScalar);
      repeated ??= keys.find(({ value }) => seen.size === seen.add(value).size);
    },
  });
  return repeated;
}

function suggestQuoting(source: string): string {
  return /[-:[,] *[*!]|[-:] +\{\w+\}/.test(source)
    ? ' A pattern that starts with *, ! or { needs quotation marks.'
    : '';
}

/** Returns the offset of the value (or key) at a path, or of its nearest ancestor that exists. */
function findOffset(node: unknown, [step, ...rest]: ConfigKeyPath, wantKey: boolean): number {
  const nodeOffset = isNode(node) ? (node.range?.[0] ?? 0) : 0;
  // A config may give a single item in place of a list with one item.
  if (step === 0 && !isSeq(node)) return findOffset(node, rest, wantKey);
  if (isSeq(node) && typeof step === 'number') return findOffset(node.items[step], rest, wantKey);
  const pair = isMap(node)
    ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step)
    : undefined;
  if (!pair) return nodeOffset;
  return findOffset((wantKey && rest.length === 0) || !pair.value ? pair.key : pair.value, rest, wantKey);
}
