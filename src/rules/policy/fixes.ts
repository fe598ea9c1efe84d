// This module handles the setting "fix", by which a rule says how its findings are fixed.

import * as v from 'valibot';
import type { Edit } from '../../shared/finding.js';
import { joinList } from '../../shared/strings/phrases.js';
import type { Span } from '../../text/readers/passage.js';
import type { Files, OpenFile } from '../api/files.js';
import type { OptionBuilders } from '../api/kind/option-builders.js';
import { escapeTemplate } from '../api/kind/templates.js';
import {
  described,
  isMapping,
  optional,
  settings,
  text,
  writtenAs,
  type Schema,
} from '../api/option-schemas.js';

/** The text of a fix is either a template with fields, or a file whose text is used literally. */
export type FixText = string | { file: string };

type FixAction = 'remove' | 'create' | 'prepend' | 'append' | 'replace';

export interface FixSetting extends Partial<Record<Exclude<FixAction, 'remove'>, FixText>> {
  remove?: true;
  /** This is the path at which `create` puts the file. */
  path?: string;
}

const ACTION_DESCRIPTIONS: Record<Exclude<FixAction, 'remove'>, string> = {
  create: 'The text of the file to create.',
  prepend: 'The text to put at the top of the file.',
  append: 'The text to put at the end of the file.',
  replace: 'The text to put in the place of each match.',
};

/** Builds the schema of the setting, which is `fix: remove`, `fix: { append: … }` or the like, or false. */
export function fixSetting(
  { file }: OptionBuilders,
  ...actions: FixAction[]
): v.OptionalSchema<Schema<FixSetting>, object> {
  const textActions = actions.filter((action) => action !== 'remove');
  const choices = joinList(
    [...actions.map((action) => (action === 'remove' ? '"remove"' : `"${action}: TEXT"`)), 'false'],
    'or',
  );
  const invalid = v.never(`The fix of this kind of rule is ${choices}.`);
  const inFile = (): Schema<FixText> =>
    settings('setting of a text', { file: described('The file that holds the text.', file) });
  const fixText = writtenAs(
    () => v.union([text(), inFile()]),
    (input): Schema<FixText> => (isMapping(input) ? inFile() : text()),
  );
  const keys = v.pipe(
    settings('fix', {
      ...Object.fromEntries(
        textActions.map((action) => [action, optional(ACTION_DESCRIPTIONS[action], fixText)]),
      ),
      ...(actions.includes('create') && { path: optional('Where to create the file.', file) }),
    }),
    v.check(
      (given) => textActions.filter((action) => action in given).length <= 1,
      'A rule can have only one fix.',
    ),
  ) as Schema<FixSetting>;
  const constant = (setting: FixSetting): Schema<FixSetting> =>
    v.pipe(
      v.unknown(),
      v.transform(() => setting),
    );
  return optional(
    `How "editionlint --fix" mends a finding: ${choices}.`,
    writtenAs(
      () => v.union([v.literal(false), ...(actions.includes('remove') ? [v.literal('remove')] : []), keys]),
      (input) => {
        if (input === false || (isMapping(input) && Object.keys(input).length === 0)) return constant({});
        if (input === 'remove' && actions.includes('remove')) return constant({ remove: true });
        return isMapping(input) && textActions.length > 0 ? keys : invalid;
      },
    ),
    {},
  );
}

/** Returns the template of a fix's text. If its file cannot be read, it adds a warning and returns undefined. */
export async function readFixTemplate(
  fixText: FixText | undefined,
  files: Files,
): Promise<string | undefined> {
  if (typeof fixText !== 'object') return fixText;
  const file = await files.open(fixText.file);
  const content = typeof file === 'string' ? undefined : file.text();
  if (content !== undefined) return escapeTemplate(content);
  files.note(
    `${fixText.file}, the text for a fix, could not be read: ${typeof file === 'string' ? file : 'it is not text'}.`,
    'warning',
  );
  return undefined;
}

export function createSpanEdit(
  file: Pick<OpenFile, 'at' | 'text'>,
  { start, end }: Span,
  replacement: string,
): Edit {
  return { location: file.at(start, end), was: file.text()?.slice(start, end) ?? '', text: replacement };
}
