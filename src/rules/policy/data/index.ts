import * as v from 'valibot';
import { lazy } from '../../../shared/collections.js';
import { fileType, isMarkdown } from '../../../shared/formats.js';
import { baseName, extensionOf } from '../../../shared/paths.js';
import type { Entry } from '../../api/files.js';
import { OptionError } from '../../api/kind/errors.js';
import { refuseOwnFields } from '../../api/kind/fields.js';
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
  cover: 'files',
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
  prepare(demands, reach) {
    const { format, query, equals, matches, absent, sameAs, schema } = demands;
    refuseOwnFields([matches?.source], reach, 'matches');
    refuseOwnFields([equals], reach, 'equals');
    const asked = (['equals', 'matches', 'sameAs', 'absent', 'optional'] as const).filter(
      (key) => demands[key] !== undefined,
    );
    if (asked[0] && query === undefined) throw new OptionError(`"${asked[0]}" needs a "query".`, [asked[0]]);
    if (absent && asked.length > 1) {
      throw new OptionError('A value that must be absent cannot be compared.', ['absent']);
    }
    if (!reach.paths) throw new OptionError('This rule needs "paths".');
    const judge = lazy(async () =>
      (await import('./judge.js')).judgeOf(
        {
          ...demands,
          equals: typeof equals === 'string' ? fillText(equals, reach.given) : equals,
        },
        reach.timer.timed,
      ),
    );

    const isData = ({ path }: Entry): boolean =>
      format !== undefined || holdsData(path) || isNamed(path, reach);

    return {
      verify: judge,
      subjects: (files) => reach.select(files).filter(isData),
      async check(subjects, files) {
        const [other] = reach
          .select(files)
          .filter((entry) => !isData(entry) && fileType(entry.path).kind === 'prose');
        if (other) files.note(`A rule about data passes over ${other.path} and its like, which hold none.`);
        const dependencies = [sameAs?.file, schema].filter((each) => typeof each === 'string');
        return (await judge())(reach.due(subjects, files, ...dependencies), files, reach.home);
      },
    };
  },
});

function holdsData(path: string): boolean {
  return fileType(path).kind === 'data' || isMarkdown(path);
}

/** The pictures in a folder are passed over, but a file that the rule asks for by its ending must be read. */
function isNamed(path: string, { paths }: TargetFiles): boolean {
  return (
    paths?.sources.some((source) => source.endsWith(extensionOf(baseName(path)) || baseName(path))) ?? false
  );
}
