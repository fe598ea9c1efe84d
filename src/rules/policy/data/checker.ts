// This module does the checks of the kind "data". It and its parsers are loaded only if a rule of that kind is on.

import { isDeepStrictEqual } from 'node:util';
import { JSONPathEnvironment, JSONPathError, type JSONValue } from 'json-p3';
import type { SearchRegex } from '../../../notation/pattern/expression.js';
import { memoised } from '../../../shared/collections.js';
import type { Location, RelatedLocation } from '../../../shared/finding.js';
import { LIMITS } from '../../../shared/limits.js';
import { formatInteger, joinList, quote } from '../../../shared/strings/phrases.js';
import { getFormat } from '../../../text/formats/lookup.js';
import { createLimitCounter, LimitError } from '../../../text/readers/bounds.js';
import type { LocatedValues } from '../../../text/readers/data/locate.js';
import {
  getDataFormat,
  readValues,
  toUnreadableData,
  type DataFormat,
  type UnreadableData,
} from '../../../text/readers/data/values.js';
import type { Files, OpenFile } from '../../api/files.js';
import { OptionError, type OptionKeyPath } from '../../api/kind/errors.js';
import type { KindProblem } from '../../api/kind/kind.js';
import type { RuleCache } from '../../api/kind/option-builders.js';
import type { TimedFlatMap } from '../../api/kind/time-limit.js';
import { describeSearchGoal } from '../searching.js';
import { describeDataKeys, describeDataValue } from './describe.js';
import type { Validator } from './schema.js';
import { findSecretDataValues } from './secrets.js';

interface DataRequirements {
  format?: DataFormat;
  query?: string;
  equals?: unknown;
  matches?: SearchRegex;
  sameAs?: { file: string; query?: string };
  absent?: boolean;
  optional?: boolean;
  schema?: string | object;
}

/** This is the value that the data must equal, with its location if it comes from another file. */
interface ExpectedValue {
  value: unknown;
  source?: RelatedLocation;
}

interface QueryNode {
  value: unknown;
  location: OptionKeyPath;
}

/** A query calls `count` for each value that it finds. */
type DataQuery = (value: unknown, count: () => void) => QueryNode[];
type DataChecker = (paths: readonly string[], files: Files, home: string) => Promise<KindProblem[]>;

/** The library's default depth limit is lower than our limit for data. */
const jsonpath = new JSONPathEnvironment({ maxRecursionDepth: 2 * LIMITS.depth });

const createParser = (file: OpenFile): ((format: DataFormat | undefined) => ReturnType<typeof readValues>) =>
  memoised((format: DataFormat | undefined) =>
    readValues(file.text(), format ?? getDataFormat(file.path), file.path),
  );

/** Creates the checker of a rule. Throws an OptionError if a query or a schema in the config is not valid. */
export async function createDataChecker(
  requirements: DataRequirements,
  timed: TimedFlatMap,
  cached: RuleCache,
): Promise<DataChecker> {
  const { format, query, equals, sameAs, schema } = requirements;
  const select = query === undefined ? undefined : compileQuery(query, ['query']);
  const selectExpected =
    sameAs?.query === undefined ? select : compileQuery(sameAs.query, ['sameAs', 'query']);
  const schemas = schema === undefined ? undefined : await import('./schema.js');
  const inline = typeof schema === 'object' ? await schemas?.compileInlineSchema(schema, cached) : undefined;
  if (typeof inline === 'string') {
    throw new OptionError(`This is not a valid JSON Schema: ${inline}.`, ['schema']);
  }

  return async (paths, files, home) => {
    if (paths.length === 0) return [];
    const reportUnusable = (path: string, what: string, reason: string): KindProblem[] => [
      {
        at: { path: home },
        message: `${what} could not be read: ${reason}.`,
        help: `repair ${path}, or correct the rule`,
        related: [{ location: { path }, message: 'the rule needs this file' }],
      },
    ];
    const validator = typeof schema === 'string' ? await schemas?.compileSchemaFile(schema, files) : inline;
    if (typeof validator === 'string') {
      return reportUnusable(schema as string, `The schema ${schema as string}`, validator);
    }
    const other =
      sameAs && selectExpected && (await readExpectedValue(sameAs.file, selectExpected, files, timed));
    if (typeof other === 'string') {
      return reportUnusable(sameAs?.file ?? '', `The value to compare with in ${sameAs?.file ?? ''}`, other);
    }
    const expectedValues = [...(equals === undefined ? [] : [{ value: equals }]), ...(other ? [other] : [])];

    const checkFile = (file: OpenFile, data: LocatedValues[] | UnreadableData): KindProblem[] => {
      if (!Array.isArray(data)) return [toUnreadableProblem(file, data)];
      const count = createMatchCounter();
      try {
        return data.flatMap((values) => {
          const nodes = select?.(values.value, count);
          const problems = [
            ...(nodes ? compareValues(file, values, nodes, expectedValues, requirements) : []),
            ...(validator ? toSchemaProblems(file, values, validator(values.value, count), schema) : []),
          ];
          if (problems.length > 0) {
            files.conceal(file.path, findSecretDataValues(file.path, nodes ?? [], other, requirements));
          }
          return problems;
        });
      } catch (error) {
        if (!(error instanceof LimitError)) throw error;
        return [toUnreadableProblem(file, toUnreadableData(error))];
      }
    };

    const found: KindProblem[][] = [];
    await files.inspect(paths, (batch) => {
      const read = batch.map((file) => ({ path: file.path, file, data: file.cached(createParser)(format) }));
      found.push(timed(read, ({ file, data }) => checkFile(file, data)));
    });
    return found.flat();
  };
}

function toUnreadableProblem(file: OpenFile, { problem, remedy, offset }: UnreadableData): KindProblem {
  return {
    at: offset === undefined ? { path: file.path } : file.at(offset, offset),
    message: `${file.path} ${problem}.`,
    help: remedy,
  };
}

function createMatchCounter(): (amount?: number) => void {
  return createLimitCounter(LIMITS.matches, () => LimitError.fromMatches());
}

function compileQuery(source: string, path: OptionKeyPath): DataQuery {
  if (source.length > LIMITS.patternLength) {
    throw new OptionError(
      `This query is longer than the limit of ${formatInteger(LIMITS.patternLength)} characters.`,
      path,
    );
  }
  try {
    const query = jsonpath.compile(source);
    return (value, count) =>
      Array.from(query.lazyQuery(value as JSONValue), (node) => {
        count();
        return node;
      });
  } catch (error) {
    if (error instanceof RangeError) throw new OptionError('This query is nested too deeply.', path);
    if (!(error instanceof JSONPathError)) throw error;
    const advice = source.startsWith('$') ? '' : ` It begins with "$", as in "$.${source}".`;
    throw new OptionError(
      `This is not valid JSONPath: ${error.message.replace(/ \('.*$/s, '')}.${advice}`,
      path,
    );
  }
}

async function readExpectedValue(
  path: string,
  select: DataQuery,
  files: Files,
  timed: TimedFlatMap,
): Promise<ExpectedValue | string> {
  const file = await files.open(path);
  if (typeof file === 'string') return file;
  const data = file.cached(createParser)(undefined);
  if (!Array.isArray(data)) return `it ${data.problem}`;
  let all;
  try {
    const count = createMatchCounter();
    all = timed([file], () =>
      data.flatMap((values) => select(values.value, count).map((node) => ({ values, node }))),
    );
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return error.message;
  }
  const [found, second] = all;
  if (!found || second) return found ? 'there is more than one' : 'it is not there';
  return {
    value: found.node.value,
    source: { location: locateValue(file, found.values, found.node.location), message: 'the value to match' },
  };
}

function compareValues(
  file: OpenFile,
  values: LocatedValues,
  nodes: readonly QueryNode[],
  expectedValues: readonly ExpectedValue[],
  requirements: DataRequirements,
): KindProblem[] {
  const { query = '', matches, absent, optional } = requirements;
  const { path } = file;
  const checksPresenceOnly = expectedValues.length === 0 && !matches && !absent && !optional;
  if (nodes.length === 0 && !absent && !optional) {
    const example =
      expectedValues.length > 0
        ? `, as ${joinList(expectedValues.map(({ value }) => describeDataValue(value)))}`
        : '';
    return [
      {
        at: { path: file.path },
        message: `${getFormat(path).expectsFrontMatter ? `The front matter of ${path}` : path} has no value for ${quote(query.replace(/^\$\.(?!\.)/, ''))}.`,
        help: `add it${example}`,
        fields: { value: '' },
      },
    ];
  }
  return nodes.flatMap(({ value, location }) => {
    const subject = describeDataKeys(location);
    // A number is quoted as it is written, since the author of "1.10" would not recognise 1.1.
    const span =
      typeof value === 'number' && !expectedValues.every((expected) => expected.value === value)
        ? values.findSpan(location)
        : undefined;
    const is = `${subject} is ${span ? `the number ${file.text()?.slice(span.start, span.end) ?? ''}` : describeDataValue(value)}`;
    const violations = [
      ...(checksPresenceOnly && (value === null || value === '')
        ? [{ message: `${subject} is empty.`, help: 'fill it in' }]
        : []),
      ...(absent ? [{ message: `${subject} is not allowed here.`, help: 'take it out' }] : []),
      ...expectedValues
        .filter((expected) => !isDeepStrictEqual(expected.value, value))
        .map((expected) => ({
          message: `${is}, and must be ${describeDataValue(expected.value)}${expected.source ? `, as in ${expected.source.location.path}` : ''}.`,
          help: `change it to ${describeDataValue(expected.value)}`,
          related: expected.source && [expected.source],
        })),
      ...(!matches || (typeof value === 'string' && matches.test(value))
        ? []
        : [
            {
              message: `${is}, and must ${typeof value === 'string' ? '' : 'be text and '}${describeSearchGoal(matches)}.`,
              help: typeof value === 'number' ? 'put it in quotation marks' : 'change it',
            },
          ]),
    ];
    const fields = { value: typeof value === 'string' ? value : describeDataValue(value) };
    return violations.map((each) => ({ at: locateValue(file, values, location), fields, ...each }));
  });
}

function toSchemaProblems(
  file: OpenFile,
  values: LocatedValues,
  violations: ReturnType<Validator>,
  schema: DataRequirements['schema'],
): KindProblem[] {
  return violations.map(({ keys, message }) => ({
    at: locateValue(file, values, keys),
    message,
    help: 'make it fit the schema',
    related: typeof schema === 'string' ? [{ location: { path: schema }, message: 'the schema' }] : [],
  }));
}

function locateValue(file: OpenFile, values: LocatedValues, keys: OptionKeyPath): Location {
  const span = values.findSpan(keys);
  return span ? file.at(span.start, span.end) : { path: file.path };
}
