import * as v from 'valibot';
import { lazy } from '../../../shared/collections.js';
import { getBaseName, getExtension } from '../../../shared/paths.js';
import { joinList } from '../../../shared/strings/phrases.js';
import { getFormat } from '../../../text/formats/lookup.js';
import type { Entry } from '../../api/files.js';
import { OptionError } from '../../api/kind/errors.js';
import { rejectPerFileFields } from '../../api/kind/fields.js';
import { defineKind } from '../../api/kind/kind.js';
import type { TargetFiles } from '../../api/kind/target-files.js';
import { fillText } from '../../api/kind/templates.js';
import {
  choice,
  described,
  flag,
  isMapping,
  optional,
  settings,
  text,
  writtenAs,
  type Schema,
} from '../../api/option-schemas.js';

export const data = defineKind({
  id: 'data',
  summary: 'A value in JSON, YAML, TOML or front matter is missing or wrong.',
  description:
    'Every form may need an owner in its front matter, and every package the same licence. The rule finds values ' +
    'with JSONPath and compares them, or holds the whole file to a JSON Schema. It points at the line of the value.',
  remedy: 'Change the value to what the finding asks for.',
  targetType: 'files',
  options({ file, search, given }) {
    const query = v.pipe(
      text(),
      v.transform((source) => fillText(source, given, (value) => value.replace(/['\\]/g, '\\$&'))),
    );
    return {
      format: optional(
        'By default told from the ending of each file.',
        choice('format of data', ['json', 'jsonc', 'yaml', 'toml', 'front-matter']),
      ),
      query: optional(
        'A JSONPath such as $.owner. It must find a value, and all that it finds must pass.',
        query,
      ),
      equals: optional('The value, with its type.', v.unknown()),
      matches: optional('A regular expression for a value that is text.', search('')),
      sameAs: optional(
        'The value must equal one in another file.',
        settings('setting of "sameAs"', {
          file: described('The other file.', file),
          query: optional('A JSONPath for that file. By default the same.', query),
        }),
      ),
      absent: optional('With true, the query must find nothing.', flag()),
      optional: optional('With true, the query may find nothing.', flag()),
      schema: optional(
        'A JSON Schema: the path of its file, or the schema itself.',
        writtenAs(
          () => v.union([file, v.looseObject({})]),
          (input): Schema<string | object> => (isMapping(input) ? v.looseObject({}) : file),
        ),
      ),
    };
  },
  describe({ format, equals, schema, absent, optional: isOptional }, { written, code, anyOf }) {
    const [query] = written.texts('query');
    const tests = [
      ...(equals === undefined ? [] : [`is ${code(JSON.stringify(equals))}`]),
      ...written.texts('matches').map((regex) => `matches ${code(regex)}`),
      ...written
        .nested('sameAs')
        .map(
          (other) =>
            `is the same as ${anyOf(other.texts('query')) || 'that'} in ${anyOf(other.paths('file'))}`,
        ),
    ];
    const key = code(query?.replace(/^\$\.(?=\w)/, '') ?? '');
    const value = format === 'front-matter' ? `${key} in its front matter` : key;
    const wanted = isOptional
      ? `have, wherever it has ${value}, a value that ${joinList(tests) || 'is not blank'}`
      : `have a value for ${value}${tests.length > 0 ? ` that ${joinList(tests)}` : ''}`;
    return {
      requirements: [
        query !== undefined && (absent ? `have no value for ${value}` : wanted),
        typeof schema === 'string' && `follow the JSON Schema in ${anyOf(written.paths('schema'))}`,
        typeof schema === 'object' && 'follow the JSON Schema that the config gives for this rule',
        query === undefined && schema === undefined && 'be well formed',
      ],
    };
  },
  prepare(requirements, targets) {
    const { format, query, equals, matches, absent, sameAs, schema } = requirements;
    rejectPerFileFields([matches?.source], targets, 'matches');
    rejectPerFileFields([equals], targets, 'equals');
    const givenKeys = (['equals', 'matches', 'sameAs', 'absent', 'optional'] as const).filter(
      (key) => requirements[key] !== undefined,
    );
    if (givenKeys[0] && query === undefined) {
      throw new OptionError(`"${givenKeys[0]}" needs a "query".`, [givenKeys[0]]);
    }
    if (absent && givenKeys.length > 1) {
      throw new OptionError('A value that must be absent cannot be compared.', ['absent']);
    }
    if (!targets.paths) throw new OptionError('This rule needs "paths".');
    const loadChecker = lazy(async () =>
      (await import('./checker.js')).createDataChecker(
        {
          ...requirements,
          equals: typeof equals === 'string' ? fillText(equals, targets.given) : equals,
        },
        targets.timer.timed,
        targets.cached,
      ),
    );

    const isData = ({ path }: Entry): boolean =>
      format !== undefined || holdsData(path) || isRequestedByName(path, targets);

    return {
      verify: loadChecker,
      subjects: (files) => targets.select(files).filter(isData),
      async check(subjects, files) {
        const [other] = targets
          .select(files)
          .filter((entry) => !isData(entry) && getFormat(entry.path).kind === 'prose');
        if (other) files.note(`A rule about data passes over ${other.path} and its like, which hold none.`);
        const dependencies = [sameAs?.file, schema].filter((each) => typeof each === 'string');
        return (await loadChecker())(
          targets.listPathsToCheck(subjects, files, ...dependencies),
          files,
          targets.home,
        );
      },
    };
  },
});

function holdsData(path: string): boolean {
  return getFormat(path).kind === 'data' || getFormat(path).expectsFrontMatter === true;
}

/**
 * Tells whether the rule asks for a file by its ending or name. Such a file must be read, while the pictures in a
 * matched folder are skipped.
 */
function isRequestedByName(path: string, { paths }: TargetFiles): boolean {
  return (
    paths?.sources.some((source) => source.endsWith(getExtension(getBaseName(path)) || getBaseName(path))) ??
    false
  );
}
