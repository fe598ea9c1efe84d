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

const MAX_FAULTS = 100;

type KeyPath = readonly unknown[];

/** `file:line:column` of a value, or of its key. */
export type Where = (path: KeyPath, key?: boolean) => string;

type Locate = (path: KeyPath, key?: boolean) => Location;

interface Placed {
  data: unknown;
  locate: Locate;
  where: Where;
}

/** One file of a config. */
export interface Layer {
  /** Its path from the root, its address, or the name of the preset. */
  name: string;
  /** That of the nested config to which it belongs, with its slash; else "". */
  folder: string;
  isPreset?: boolean;
  /** It lies on the disk. */
  isFile?: boolean;
  settings: Settings;
  locate: Locate;
  where: Where;
}

/** Parses one config file. Throws a SetupError with a line for each fault. */
export function parseConfig(name: string, source: string, ruleIds: readonly string[]): Layer {
  const { data, locate } = parseData(name, source);
  const embedded = /(?:^|[/\\])package\.json$/.test(name);
  const input = embedded ? (data as { editionlint?: unknown } | null)?.editionlint : (data ?? {});
  if (input === undefined) throw new SetupError(`${name} has no "editionlint" key.`);

  return layerOf(
    name,
    input,
    (path, key) => locate(embedded ? ['editionlint', ...path] : path, key),
    ruleIds,
  );
}

/** Parses a file that holds one rule, whose id is the file's name unless it says. Undefined if it holds a whole config. */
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
  return layerOf(
    name,
    { extends: [], rules: { [id]: entry } },
    (path, key) => locate(path.slice(2), key),
    ruleIds,
  );
}

function layerOf(name: string, input: unknown, locate: Locate, ruleIds: readonly string[]): Layer {
  const where = whereOf(locate);
  const result = v.safeParse(settingsSchema(ruleIds), input);
  if (result.success) return { name, folder: '', settings: result.output, locate, where };
  throw placed(faultsIn(result.issues), where);
}

/** Reads a file of YAML or JSON, since YAML's parser reads both. Throws a SetupError if it is neither. */
export function parseData(name: string, source: string): Placed {
  try {
    if (source.length > LIMITS.configBytes) throw LimitError.large(LIMITS.configBytes);
    return bounded(source.length, () => dataIn(name, source));
  } catch (error) {
    throw error instanceof LimitError
      ? new SetupError(`${name} could not be read: ${error.message}.`)
      : error;
  }
}

function dataIn(name: string, source: string): Placed {
  const json = /\.json$/i.test(name);
  const parsable = json ? source.replace(/^[ \t]*\/\/.*/gm, (comment) => ' '.repeat(comment.length)) : source;
  const document = yamlDocument(parsable, { merge: true, logLevel: 'error' });
  const regionOf = locator(source);
  const placeOf = (offset: number): Location => ({
    path: name,
    region: regionOf({ start: offset, end: offset }),
  });
  const at = (offset: number): string => formatLocation(placeOf(offset));

  // An unquoted "!pattern" is a tag in YAML, which only warns and leaves an empty value.
  const [fault] = [
    ...document.errors,
    ...document.warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED'),
  ];
  const invalid = `This is not valid ${json ? 'JSON' : 'YAML'}`;
  if (fault) {
    throw new SetupError(`${at(fault.pos[0])}: ${invalid}: ${fault.message}.${quotingAdvice(source)}`);
  }
  const repeated = repeatedKey(document);
  if (repeated !== undefined) {
    throw new SetupError(
      `${at(repeated.range?.[0] ?? 0)}: ${quote(String(repeated.value))} stands here a second time. Keep it once, with the entries of both under it.`,
    );
  }

  let data: unknown;
  try {
    data = document.toJS(UNCOUNTED);
  } catch (error) {
    const offset = Math.max(0, source.search(/(?<=[\s[,])\*/));
    throw new SetupError(
      `${at(offset)}: This is not valid YAML: ${messageOf(error)}.${quotingAdvice(source)}`,
    );
  }

  if (source.includes('*') && JSON.stringify(data).length > LIMITS.configBytes) {
    throw new LimitError(
      `it is larger than the limit of ${bytesInWords(LIMITS.configBytes)} once its aliases are written out`,
    );
  }
  const locate: Locate = (path, key = false) => placeOf(offsetOf(document.contents, path, key));
  return { data, locate, where: whereOf(locate) };
}

function whereOf(locate: Locate): Where {
  return (path, key) => formatLocation(locate(path, key));
}

/** An error with a line for each fault. */
export function placed(faults: readonly OptionError[], where: Where): SetupError {
  // Of two faults at one place the later is kept: a missing key is most often there under a wrong name.
  const problems = new Map(
    faults.slice(0, MAX_FAULTS).map(({ path, atKey, message }) => [where(path, atKey), message]),
  );
  const lines = [...problems].map(([place, message]) => `${place}: ${message}`);
  return refusal(lines, faults.length);
}

/** An error with the first of these lines. `all` is the number of faults. */
export function refusal(lines: readonly string[], all = lines.length): SetupError {
  const more = all - MAX_FAULTS;
  return new SetupError(
    ...lines.slice(0, MAX_FAULTS),
    ...(more > 0 ? [`Not shown: ${count(more, 'more fault')}.`] : []),
  );
}

/** A key that stands twice in one mapping. */
function repeatedKey(document: Document): Scalar | undefined {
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

function quotingAdvice(source: string): string {
  return /[-:[,] *[*!]|[-:] +\{\w+\}/.test(source)
    ? ' A pattern that starts with *, ! or { needs quotation marks.'
    : '';
}

/** The offset of the value (or key) at a path, or of the nearest thing above it that is there. */
function offsetOf(node: unknown, [step, ...rest]: KeyPath, wantKey: boolean): number {
  const own = isNode(node) ? (node.range?.[0] ?? 0) : 0;
  // A single item may stand for a list of it.
  if (step === 0 && !isSeq(node)) return offsetOf(node, rest, wantKey);
  if (isSeq(node) && typeof step === 'number') return offsetOf(node.items[step], rest, wantKey);
  const pair = isMap(node)
    ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step)
    : undefined;
  if (!pair) return own;
  return offsetOf((wantKey && rest.length === 0) || !pair.value ? pair.key : pair.value, rest, wantKey);
}
