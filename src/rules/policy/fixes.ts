// The setting "fix", by which a rule says how its findings are mended.

import * as v from 'valibot';
import type { Edit } from '../../shared/finding.js';
import { list } from '../../shared/strings/phrases.js';
import type { Span } from '../../text/readers/passage.js';
import type { Files, OpenFile } from '../api/files.js';
import type { OptionBuilders } from '../api/kind/option-builders.js';
import { verbatim } from '../api/kind/templates.js';
import {
  described,
  isMapping,
  optional,
  settings,
  text,
  writtenAs,
  type Schema,
} from '../api/option-schemas.js';

/** A text with fields, or the file that holds one without. */
export type Wording = string | { file: string };

type Way = 'remove' | 'create' | 'prepend' | 'append' | 'replace';

export interface FixSetting extends Partial<Record<Exclude<Way, 'remove'>, Wording>> {
  remove?: true;
  /** Where `create` puts the file. */
  path?: string;
}

const TEXTS: Record<Exclude<Way, 'remove'>, string> = {
  create: 'The text of the file to create.',
  prepend: 'The text to put at the top of the file.',
  append: 'The text to put at the end of the file.',
  replace: 'The text to put in the place of each match.',
};

/** `fix: remove`, `fix: { append: … }` and their like, or false. */
export function fixSetting(
  { file }: OptionBuilders,
  ...ways: Way[]
): v.OptionalSchema<Schema<FixSetting>, object> {
  const written = ways.filter((way) => way !== 'remove');
  const choices = list(
    [...ways.map((way) => (way === 'remove' ? '"remove"' : `"${way}: TEXT"`)), 'false'],
    'or',
  );
  const wrong = v.never(`The fix of this kind of rule is ${choices}.`);
  const inFile = (): Schema<Wording> =>
    settings('setting of a text', { file: described('The file that holds the text.', file) });
  const wording = writtenAs(
    () => v.union([text(), inFile()]),
    (input): Schema<Wording> => (isMapping(input) ? inFile() : text()),
  );
  const keys = v.pipe(
    settings('fix', {
      ...Object.fromEntries(written.map((way) => [way, optional(TEXTS[way], wording)])),
      ...(ways.includes('create') && { path: optional('Where to create the file.', file) }),
    }),
    v.check((given) => written.filter((way) => way in given).length <= 1, 'A rule can have only one fix.'),
  ) as Schema<FixSetting>;
  const plain = (setting: FixSetting): Schema<FixSetting> =>
    v.pipe(
      v.unknown(),
      v.transform(() => setting),
    );
  return optional(
    `How "editionlint --fix" mends a finding: ${choices}.`,
    writtenAs(
      () => v.union([v.literal(false), ...(ways.includes('remove') ? [v.literal('remove')] : []), keys]),
      (input) => {
        if (input === false || (isMapping(input) && Object.keys(input).length === 0)) return plain({});
        if (input === 'remove' && ways.includes('remove')) return plain({ remove: true });
        return isMapping(input) && written.length > 0 ? keys : wrong;
      },
    ),
    {},
  );
}

/** The template of a wording. There is none, and a warning, if its file cannot be read. */
export async function templateOf(wording: Wording | undefined, files: Files): Promise<string | undefined> {
  if (typeof wording !== 'object') return wording;
  const file = await files.open(wording.file);
  const content = typeof file === 'string' ? undefined : file.text();
  if (content !== undefined) return verbatim(content);
  files.note(
    `${wording.file}, the text for a fix, could not be read: ${typeof file === 'string' ? file : 'it is not text'}.`,
    'warning',
  );
  return undefined;
}

export function editOf(file: Pick<OpenFile, 'at' | 'text'>, { start, end }: Span, replacement: string): Edit {
  return { location: file.at(start, end), was: file.text()?.slice(start, end) ?? '', text: replacement };
}
