import * as v from 'valibot';
import { isMap, isNode, isScalar, isSeq, parseDocument } from 'yaml';
import { messageOf, SetupError } from '../errors.js';
import { locator } from '../readers/passage.js';
import type { Settings } from './config.js';
import { settingsSchema } from './schema.js';

type KeyPath = readonly unknown[];

export interface ParsedConfig {
  settings: Settings;
  /** `file:line:column` of a value. */
  where: (path: KeyPath) => string;
}

/** Parses one config file. YAML's parser reads JSON too. Throws a SetupError with a line for each fault. */
export function parseConfig(name: string, source: string, ruleIds: readonly string[]): ParsedConfig {
  const json = /\.json$/i.test(name);
  const parsable = json ? source.replace(/^[ \t]*\/\/.*/gm, (comment) => ' '.repeat(comment.length)) : source;
  const document = parseDocument(parsable, { prettyErrors: false, merge: true, logLevel: 'error' });
  const locate = locator(source);
  const at = (offset: number): string => {
    const { line, column } = locate({ start: offset, end: offset });
    return `${name}:${line}:${column}`;
  };

  // An unquoted "!pattern" is a tag in YAML, which only warns and leaves an empty value.
  const [fault] = [
    ...document.errors,
    ...document.warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED'),
  ];
  if (fault) {
    const language = json ? 'JSON' : 'YAML';
    throw new SetupError(
      `${at(fault.pos[0])}: This is not valid ${language}: ${fault.message}.${fault.code === 'DUPLICATE_KEY' ? ' Keep the key once, with all its entries under it.' : quotingAdvice(source)}`,
    );
  }

  let data: unknown;
  try {
    data = document.toJS();
  } catch (error) {
    const offset = Math.max(0, source.search(/(?<=[\s[,])\*/));
    throw new SetupError(
      `${at(offset)}: This is not valid YAML: ${messageOf(error)}.${quotingAdvice(source)}`,
    );
  }

  const embedded = /(?:^|[/\\])package\.json$/.test(name);
  const start = embedded ? ['editionlint'] : [];
  const input = embedded ? (data as { editionlint?: unknown } | null)?.editionlint : (data ?? {});
  if (input === undefined) throw new SetupError(`${name} has no "editionlint" key.`);

  const where = (path: KeyPath, key = false): string =>
    at(offsetOf(document.contents, [...start, ...path], key));
  const result = v.safeParse(settingsSchema(ruleIds), input);
  if (result.success) return { settings: result.output, where };
  // Of two faults at one place the later is kept: a missing key is most often there under a wrong name.
  const problems = new Map(
    result.issues.map(({ path = [], message }) => [
      where(
        path.map(({ key }) => key),
        path.at(-1)?.origin === 'key',
      ),
      message,
    ]),
  );
  throw new SetupError(...[...problems].map(([place, message]) => `${place}: ${message}`));
}

function quotingAdvice(source: string): string {
  return /[-:[,] *[*!]|[-:] +\{\w+\}/.test(source)
    ? ' A pattern that starts with *, ! or { needs quotation marks.'
    : '';
}

/** The offset of the value (or key) at a path, or of the nearest thing above it that is there. */
function offsetOf(node: unknown, [step, ...rest]: KeyPath, wantKey: boolean): number {
  const own = isNode(node) ? (node.range?.[0] ?? 0) : 0;
  if (isSeq(node) && typeof step === 'number') return offsetOf(node.items[step], rest, wantKey);
  const pair = isMap(node)
    ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step)
    : undefined;
  if (!pair) return own;
  return offsetOf((wantKey && rest.length === 0) || !pair.value ? pair.key : pair.value, rest, wantKey);
}
