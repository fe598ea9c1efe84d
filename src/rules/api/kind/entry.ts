// This file parses a rule's entry in the config: the settings that all kinds share, and those of its own kind.

import * as v from 'valibot';
import type { PatternSettings } from '../../../notation/pattern/pattern.js';
import { memoised } from '../../../shared/collections.js';
import type { DescribedCondition } from '../conditions/describe.js';
import { createConditionSchema } from '../conditions/schema.js';
import { buildFieldTypes, type CustomTypes } from '../custom-field-types.js';
import type { EntryView } from '../files.js';
import {
  choice,
  flag,
  LEVEL_SETTING,
  listOf,
  optional,
  POLICY_SETTING,
  settings,
  someOf,
  text,
} from '../option-schemas.js';
import { createOptionBuilders, type KindContext, type OptionBuilders } from './option-builders.js';
import type { TargetType } from './target-files.js';

export type RawRuleEntry = Readonly<Record<string, unknown>>;

export interface CommonRuleSettings {
  paths?: string[];
  except?: string[];
  for?: EntryView['which'];
  tracked?: boolean;
  required?: boolean;
  when?: DescribedCondition;
  message?: string;
  description?: string;
}

export type ParsedKindOptions<Entries extends v.ObjectEntries> = v.InferOutput<
  v.ObjectSchema<Entries, undefined>
>;

/** Parses a rule's entry. Throws a ValiError if it is invalid. */
export function parseRuleEntry<Entries extends v.ObjectEntries>(
  {
    id,
    targetType,
    options,
  }: { id: string; targetType: TargetType; options: (builders: OptionBuilders) => Entries },
  entry: RawRuleEntry,
  context: KindContext,
): { parsed: ParsedKindOptions<Entries> & CommonRuleSettings; language: PatternSettings } {
  const ignoreCase = entry.ignoreCase === true;
  const language = {
    ignoreCase,
    types: targetType === 'names' ? undefined : buildFieldTypes(context.types, ignoreCase),
  };
  // The paths in each setting are relative to the folder of the config that sets it.
  const getSchemas = memoised((folder: string): v.ObjectEntries => {
    const builders = createOptionBuilders(context, folder, entry);
    return { ...buildCommonSettings(targetType, builders, language), ...options(builders) };
  });
  const entries = Object.entries(getSchemas(context.folderOf('kind'))).map(
    ([key, schema]) => [key, getSchemas(context.folderOf(key))[key] ?? schema] as const,
  );
  const parsed = v.parse(settings(`setting of ${id}`, Object.fromEntries(entries)), entry);
  return { parsed: parsed as ParsedKindOptions<Entries> & CommonRuleSettings, language };
}

export function buildCommonSettings(
  targetType: TargetType,
  builders: OptionBuilders,
  language: PatternSettings,
): v.ObjectEntries {
  const nonEmptyText = (what: string): v.GenericSchema =>
    v.pipe(text(), v.trim(), v.nonEmpty(`The ${what} is empty.`));
  return {
    kind: optional('What sort of rule it is. By default, its id.', text()),
    level: LEVEL_SETTING,
    ...(targetType !== 'nothing' && {
      paths: optional('The paths that it covers. "!" takes some out again.', someOf(builders.path(language))),
      except: optional('Paths that get no finding.', listOf(builders.path(language))),
      tracked: optional(
        'With true, it covers only what git holds; with false, only what git does not hold yet.',
        flag(),
      ),
    }),
    ...((targetType === 'names' || targetType === 'entries') && {
      for: optional(
        'Whether it is about files, folders or both.',
        choice('value of "for"', ['files', 'folders', 'both']),
      ),
    }),
    ...(targetType === 'files' && {
      required: optional('With true, it is a finding if "paths" match no file.', flag()),
    }),
    when: optional('A condition, all of whose keys must hold.', createConditionSchema(builders)),
    ignoreCase: optional('With true, its paths, patterns and comparisons ignore case.', flag()),
    message: optional(
      'Your own words for a finding, in which {path} and the other fields are filled in.',
      nonEmptyText('message'),
    ),
    description: optional('Why you have the rule.', nonEmptyText('description')),
    policy: POLICY_SETTING,
    fix: optional('With false, "editionlint --fix" leaves its findings.', flag()),
  };
}

/** Returns the config's custom types that an entry may be using. */
export function findUsedCustomTypes(
  entry: RawRuleEntry,
  types: CustomTypes,
  targetType: TargetType,
): CustomTypes {
  const written = JSON.stringify([
    entry.case,
    entry.pattern,
    targetType === 'names' || [entry.paths, entry.except],
    entry.rules,
  ]);
  return Object.fromEntries(
    Object.entries(types).filter(([name]) => written.includes(JSON.stringify(name).slice(1, -1))),
  );
}
