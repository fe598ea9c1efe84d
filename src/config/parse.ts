import * as v from 'valibot';
import { isMap, isNode, isScalar, isSeq, visit, type Document, type Scalar } from 'yaml';
import type { ConfigSettings } from '../rules/api/config.js';
import { convertSchemaIssues, type OptionError } from '../rules/api/kind/errors.js';
import { describeConfigValue, isMapping } from '../rules/api/option-schemas.js';
import { getErrorMessage, SetupError } from '../shared/errors.js';
import { formatLocation, type Location } from '../shared/finding.js';
import { LIMITS } from '../shared/limits.js';
import { getBaseName } from '../shared/paths.js';
import { formatByteSize, formatCount, quote } from '../shared/strings/phrases.js';
import { LimitError, runWithParseTimeout } from '../text/readers/bounds.js';
import { NO_ALIAS_LIMIT, parseSingleYamlDocument } from '../text/readers/data/yaml-documents.js';
import { createLocator } from '../text/readers/passage.js';
import { createSettingsSchema } from './schema.js';

const MAX_PROBLEMS = 100;

type ConfigKeyPath = readonly unknown[];

/** A function that returns the `file:line:column` of a value or, if `key` is true, of its key. */
export type ConfigLocationFormatter = (path: ConfigKeyPath, key?: boolean) => string;

type Locate = (path: ConfigKeyPath, key?: boolean) => Location;

interface LocatedData {
  data: unknown;
  locate: Locate;
  where: ConfigLocationFormatter;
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
  settings: ConfigSettings;
  locate: Locate;
  where: ConfigLocationFormatter;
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
  const { id = getBaseName(name).replace(/(?:\.rule)?\.\w+$/, ''), ...entry } = data;
  const isConfig =
    ['extends', 'nested', 'ignore', 'documents', 'types', 'exceptions', 'maxFixSize'].some(
      (key) => key in data,
    ) ||
    ('rules' in data && !('kind' in data) && id !== 'for-each');
  if (isConfig) return undefined;
  if (typeof id !== 'string') {
    throw new SetupError(`${where(['id'])}: Expected text here, not ${describeConfigValue(id)}.`);
  }
  return createLayer(
    name,
    { extends: [], rules: { [id]: entry } },
    (path, key) => locate(path.slice(2), key),
    ruleIds,
  );
}

function createLayer(name: string, input: unknown, locate: Locate, ruleIds: readonly string[]): Layer {
  const where = createLocationFormatter(locate);
  const result = v.safeParse(createSettingsSchema(ruleIds), input);
  if (result.success) return { name, folder: '', settings: result.output, locate, where };
  throw toLocatedConfigError(convertSchemaIssues(result.issues), where);
}

/** Parses YAML or JSON, both with the YAML parser. Throws a SetupError if the text is neither. */
export function parseData(name: string, source: string): LocatedData {
  try {
    if (source.length > LIMITS.configBytes) throw LimitError.fromFileSize(LIMITS.configBytes);
    return runWithParseTimeout(source.length, () => parseYamlOrJson(name, source));
  } catch (error) {
    throw error instanceof LimitError
      ? new SetupError(`${name} could not be read: ${error.message}.`)
      : error;
  }
}

function parseYamlOrJson(name: string, source: string): LocatedData {
  const json = /\.json$/i.test(name);
  const parsable = json ? source.replace(/^[ \t]*\/\/.*/gm, (comment) => ' '.repeat(comment.length)) : source;
  const document = parseSingleYamlDocument(parsable, { merge: true, logLevel: 'error' });
  const toRegion = createLocator(source);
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
    data = document.toJS(NO_ALIAS_LIMIT);
  } catch (error) {
    const offset = Math.max(0, source.search(/(?<=[\s[,])\*/));
    throw new SetupError(
      `${formatOffset(offset)}: This is not valid YAML: ${getErrorMessage(error)}.${suggestQuoting(source)}`,
    );
  }

  if (source.includes('*') && JSON.stringify(data).length > LIMITS.configBytes) {
    throw new LimitError(
      `it is larger than the limit of ${formatByteSize(LIMITS.configBytes)} once its aliases are written out`,
    );
  }
  const locate: Locate = (path, key = false) => toLocation(findOffset(document.contents, path, key));
  return { data, locate, where: createLocationFormatter(locate) };
}

function createLocationFormatter(locate: Locate): ConfigLocationFormatter {
  return (path, key) => formatLocation(locate(path, key));
}

/** Combines option errors into one SetupError, with a line for each that begins with its location. */
export function toLocatedConfigError(
  errors: readonly OptionError[],
  where: ConfigLocationFormatter,
): SetupError {
  // If two errors share a location, the later is kept, because a missing key is usually just misspelt.
  const problems = new Map(
    errors.slice(0, MAX_PROBLEMS).map(({ path, atKey, message }) => [where(path, atKey), message]),
  );
  const lines = [...problems].map(([place, message]) => `${place}: ${message}`);
  return createConfigError(lines, errors.length);
}

/** Creates a SetupError from at most MAX_PROBLEMS lines. `total` is the number of problems that were found. */
export function createConfigError(lines: readonly string[], total = lines.length): SetupError {
  const more = total - MAX_PROBLEMS;
  return new SetupError(
    ...lines.slice(0, MAX_PROBLEMS),
    ...(more > 0 ? [`Not shown: ${formatCount(more, 'more fault')}.`] : []),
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
