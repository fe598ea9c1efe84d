import { posix } from 'node:path';
import { Ajv, type ErrorObject, type Options } from 'ajv';
import { Ajv2019 } from 'ajv/dist/2019.js';
import { Ajv2020 } from 'ajv/dist/2020.js';
import draft04 from 'ajv-draft-04';
import formats from 'ajv-formats';
import { memoised } from '../../../shared/collections.js';
import { getErrorMessage } from '../../../shared/errors.js';
import { encodePath } from '../../../shared/finding.js';
import { LIMITS } from '../../../shared/limits.js';
import { joinList, quote } from '../../../shared/strings/phrases.js';
import { unescapeUrl } from '../../../shared/strings/url.js';
import { LimitError } from '../../../text/readers/bounds.js';
import { getDataFormat, readValues } from '../../../text/readers/data/values.js';
import type { Files } from '../../api/files.js';
import type { OptionKeyPath } from '../../api/kind/errors.js';
import type { RuleCache } from '../../api/kind/option-builders.js';
import { isMapping } from '../../api/option-schemas.js';
import { describeDataKeys, describeDataValue } from './describe.js';

/** A validator passes the number of errors to `count` before it builds their messages. */
export type Validator = (
  value: unknown,
  count: (amount: number) => void,
) => { keys: OptionKeyPath; message: string }[];

type SchemaLoader = (address: string) => Promise<object>;

const OPTIONS: Options = {
  allErrors: true,
  verbose: true,
  strict: false,
  logger: false,
  code: { optimize: false },
};
const DIALECTS = [
  { mark: /draft-04/, engines: [draft04.default] },
  { mark: /draft-0[67]/, engines: [Ajv] },
  { mark: /2019-09/, engines: [Ajv2019] },
  // A schema that names no dialect may be written in an older one.
  { mark: /2020-12|^$|\/schema#?$/, engines: [Ajv2020, Ajv] },
];
const REPOSITORY_URL = 'repository:/';

type SchemaCompiler = (source: string) => Promise<Validator | string>;

function createInlineCompiler(): SchemaCompiler {
  return memoised((text: string) =>
    compile(JSON.parse(text) as object, () =>
      Promise.reject(new Error('a schema in the config cannot refer to another')),
    ),
  );
}

function createFileCompiler(files: Files): SchemaCompiler {
  return memoised(async (path: string) => {
    const load: SchemaLoader = async (address) => {
      if (!address.startsWith(REPOSITORY_URL)) {
        throw new Error(`it refers to ${address}, and nothing is downloaded`);
      }
      const other = unescapeUrl(address.slice(REPOSITORY_URL.length));
      const schema = await readSchema(other, files);
      if (typeof schema === 'string') throw new Error(`it refers to ${other}, and ${schema}`);
      return normaliseSchema(schema, REPOSITORY_URL + encodePath(other));
    };
    const schema = await readSchema(path, files);
    if (typeof schema === 'string') return schema;
    // The schema's own address may be on the web, while the files that it refers to lie beside it.
    const baseUrl = typeof schema.$id === 'string' ? schema.$id.replace(/[^/]*$/, '') : undefined;
    const loadSibling: SchemaLoader = (address) =>
      load(
        baseUrl && address.startsWith(baseUrl)
          ? REPOSITORY_URL + posix.join(encodePath(posix.dirname(path)), address.slice(baseUrl.length))
          : address,
      );
    return compile(
      baseUrl ? schema : { ...schema, [getIdKey(schema)]: REPOSITORY_URL + encodePath(path) },
      loadSibling,
    );
  });
}

/** Compiles a schema from the config. Returns its validator, or a clause that says what is wrong with it. */
export function compileInlineSchema(schema: object, cached: RuleCache): Promise<Validator | string> {
  return cached(createInlineCompiler)(JSON.stringify(schema));
}

/**
 * Compiles a schema file, which may refer to others in the repository. Returns its validator, or a clause that says
 * what is wrong with it.
 */
export function compileSchemaFile(path: string, files: Files): Promise<Validator | string> {
  return files.cached(createFileCompiler)(path);
}

async function readSchema(path: string, files: Files): Promise<Record<string, unknown> | string> {
  const file = await files.open(path);
  if (typeof file === 'string') return file;
  if (file.bytes.length > LIMITS.configBytes) return LimitError.fromFileSize(LIMITS.configBytes).message;
  const data = readValues(file.text(), getDataFormat(path) ?? 'json', path);
  if (!Array.isArray(data)) return `it ${data.problem}`;
  return isMapping(data[0]?.value) ? data[0].value : 'it is not a JSON Schema';
}

async function compile(schema: object, loadSchema: SchemaLoader): Promise<Validator | string> {
  const dialect = '$schema' in schema ? String(schema.$schema) : '';
  let firstError: string | undefined;
  for (const Engine of DIALECTS.find(({ mark }) => mark.test(dialect))?.engines ?? []) {
    try {
      const ajv = new Engine({ ...OPTIONS, loadSchema });
      formats.default(ajv);
      const validate = await ajv.compileAsync({ ...schema, $schema: undefined, $async: false });
      return (value, count) => {
        if (validate(value)) return [];
        const errors = validate.errors ?? [];
        // Ajv would otherwise keep the errors in memory, and the data with them.
        validate.errors = null;
        count(errors.length);
        return collapseErrors(errors).map((error) => describeSchemaError(error, value));
      };
    } catch (error) {
      firstError ??= getErrorMessage(error).replace(/^schema is invalid: data|, data\/.*/gs, '');
    }
  }
  return firstError ?? `its dialect, ${quote(dialect)}, is not known`;
}

function getIdKey({ $schema }: Record<string, unknown>): string {
  return String($schema).includes('draft-04') ? 'id' : '$id';
}

function normaliseSchema(schema: Record<string, unknown>, address: string): object {
  return { [getIdKey(schema)]: address, ...schema, $schema: undefined };
}

/** Keeps one error where a value fits none of several schemas, instead of one for each of them. */
function collapseErrors(errors: readonly ErrorObject[]): ErrorObject[] {
  const kept: ErrorObject[] = [];
  for (const error of errors) {
    if (/^(?:anyOf|oneOf|contains|propertyNames)$/.test(error.keyword)) {
      const isWithin = (other: ErrorObject | undefined): boolean =>
        other !== undefined &&
        `${other.instancePath}/`.startsWith(`${error.instancePath}/`) &&
        (other.schemaPath.startsWith(error.schemaPath) ||
          !other.schemaPath.startsWith(error.schemaPath.replace(/[^/]*$/, '')) ||
          /\/(?:\$defs|definitions)\//.test(other.schemaPath));
      while (isWithin(kept.at(-1))) kept.pop();
    }
    if (error.keyword !== 'if') kept.push(error);
  }
  return kept;
}

function describeSchemaError(
  { instancePath, keyword, params, message = '', data }: ErrorObject,
  root: unknown,
): ReturnType<Validator>[number] {
  let inner = root;
  const keys = instancePath
    .split('/')
    .slice(1)
    .map((step) => {
      const key = Array.isArray(inner) ? Number(step) : step.replaceAll('~1', '/').replaceAll('~0', '~');
      inner = (inner as Record<string, unknown>)[key];
      return key;
    });
  const { missingProperty, additionalProperty, unevaluatedProperty, allowedValues, allowedValue } =
    params as Record<string, unknown>;
  const extra = additionalProperty ?? unevaluatedProperty;
  if (typeof extra === 'string') {
    return { keys: [...keys, extra], message: `${describeDataKeys([...keys, extra])} is not allowed here.` };
  }
  if (typeof missingProperty === 'string') {
    return { keys, message: `${describeDataKeys([...keys, missingProperty])} is missing.` };
  }

  const choices =
    keyword === 'const' ? [allowedValue] : keyword === 'enum' ? (allowedValues as unknown[]) : undefined;
  const requirement = choices
    ? `must be ${joinList(choices.map(describeDataValue), 'or')}`
    : /Of$/.test(keyword)
      ? 'must fit one of the forms that the schema allows'
      : message.replace('NOT', 'not');
  const is = typeof data === 'object' && data !== null ? '' : ` is ${describeDataValue(data)}, and`;
  return { keys, message: `${describeDataKeys(keys)}${is} ${requirement}.` };
}
