import { isDeepStrictEqual } from 'node:util';
import { matchConfiguredCopy } from '../../../documents/configured.js';
import type { Discovery } from '../../../documents/discovery.js';
import { findEditionTag } from '../../../documents/edition-status.js';
import type { Copy } from '../../../documents/model.js';
import { toDocumentKey } from '../../../documents/names.js';
import { createTaggedEditionLookup } from '../../../documents/reviewers/attach-tags.js';
import { rebasePattern } from '../../../notation/pattern/paths.js';
import { lazy, subtractItems } from '../../../shared/collections.js';
import { isLevelAtLeast, ROOT, type Location } from '../../../shared/finding.js';
import { joinList, quote } from '../../../shared/strings/phrases.js';
import type { ActiveRule, Config, ConfigSettings } from '../../api/config.js';
import type { FinishedRun, Weakening } from '../../api/meta-rule.js';
import type { Rule } from '../../api/rule.js';

/** The config at the base, if the change edits it. */
export type EarlierConfig = Config | 'unreadable' | undefined;

/** A function that finds the keys that lead to a setting in one config file, whose paths are relative to `folder`. */
type FindKeys = (settings: ConfigSettings, folder: string) => unknown[] | undefined;

/** An edit that weakens the config. A removed setting has no keys, and is reported at the top of the file. */
type ConfigEdit = [message: string, findKeys?: FindKeys];

/** Finds each way in which the change loosens the config. */
export function findConfigEdits(
  { config, discovery, context }: FinishedRun,
  earlier: EarlierConfig,
): Weakening[] {
  const { change, tags } = context.repository;
  if (!change) return [];
  const edits: ConfigEdit[] =
    earlier === 'unreadable'
      ? [['The config is edited, and the earlier one could not be read to see how.']]
      : earlier
        ? [
            ...findLoosenedRules(earlier, config),
            ...findNarrowedScope(earlier, config, findEntriesMissingTags(discovery, tags, config)),
            ...findNewExceptions(earlier, config),
          ]
        : [];
  const files = [...(typeof earlier === 'object' ? earlier.files : []), ...config.files];
  const edited = { path: files.findLast((path) => change.files.has(path)) ?? ROOT };
  const locate = (findKeys: FindKeys | undefined): Location | undefined =>
    config.layers
      .flatMap(({ settings, folder, locate }) => {
        const keys = findKeys?.(settings, folder);
        return keys ? [locate(keys)] : [];
      })
      .findLast(({ path }) => change.files.has(path));
  return edits.map(([message, findKeys]) => ({ message, at: locate(findKeys) ?? edited }));
}

function findLoosenedRules(before: Config, after: Config): ConfigEdit[] {
  return pairRules(before, after).flatMap(
    ([{ rule, level, releaseLevel, paths = [], brought = [] }, now, folder]): ConfigEdit[] => {
      const id = folder === '' ? rule.id : `${rule.id} in ${folder.slice(0, -1)}`;
      const createKeyFinder =
        (...keys: string[]): FindKeys =>
        ({ rules }) =>
          rules[rule.id] && ['rules', rule.id, ...keys];
      if (!now) return [[`The config switches ${id} off.`, createKeyFinder('level')]];
      const edits: ConfigEdit[] = [];
      if (!isLevelAtLeast(now.level, level)) {
        edits.push([`The config lowers ${id} from ${level} to ${now.level}.`, createKeyFinder('level')]);
      } else if (!isLevelAtLeast(now.releaseLevel, releaseLevel)) {
        edits.push([
          `The config lowers ${id} from ${releaseLevel} to ${now.releaseLevel} in a release.`,
          createKeyFinder('level'),
        ]);
      }
      if (now.paths && (paths.length === 0 || excludesMore(paths, now.paths))) {
        edits.push([
          `The config limits ${id} to ${joinList(now.paths.map(quote))}.`,
          createKeyFinder('paths'),
        ]);
      }
      for (const each of subtractItems(brought, now.brought ?? [])) {
        edits.push([`The config no longer runs ${id} on ${quote(each)}.`, createKeyFinder('paths')]);
      }
      const keys = listChangedSettings(rule, now.rule);
      if (keys.length > 0) {
        edits.push([
          `The config changes ${joinList(keys.map(quote))} of ${id}.`,
          createKeyFinder(...keys.slice(0, 1)),
        ]);
      }
      return edits;
    },
  );
}

/** Pairs each rule that was enabled in some folder with the rule that applies there now. */
function pairRules(
  before: Config,
  after: Config,
): [was: ActiveRule, is: ActiveRule | undefined, folder: string][] {
  const places = new Map(
    [...before.placements, ...after.placements].map(({ rule: { id }, folder }) => [
      `${folder} ${id}`,
      { id, folder },
    ]),
  );
  return [...places.values()].flatMap(({ id, folder }) => {
    const [was, is] = [before, after].map(({ rules }) =>
      rules.find((each) => each.rule.id === id && each.answersFor(folder.slice(0, -1))),
    );
    return was ? [[was, is, folder]] : [];
  });
}

/** Lists the changed settings that may be looser. Only a reviewer can tell if another pattern or style is. */
function listChangedSettings({ configured: before }: Rule, { configured: after }: Rule): string[] {
  const [was, is] = [before?.settings ?? {}, after?.settings ?? {}];
  return Object.keys({ ...was, ...is }).filter(
    (key) => !isDeepStrictEqual(was[key], is[key]) && !isStricter(key, was[key], is[key]),
  );
}

/** Tells whether a change to a setting can only make the rule stricter. */
function isStricter(key: string, was: unknown, is: unknown): boolean {
  const [before, after] = [[was ?? []].flat(), [is ?? []].flat()];
  if (key === 'frozen' || key === 'required') return is === true;
  if (key === 'allow') return subtractItems(after, before).length === 0;
  return key === 'except' && !excludesMore(after.map(String), before.map(String));
}

/** Tells whether a list of patterns has lost a positive pattern or gained a negated one. */
function excludesMore(before: readonly string[], after: readonly string[]): boolean {
  const isNegated = (pattern: string): boolean => pattern.startsWith('!');
  return (
    subtractItems(before, after).some((pattern) => !isNegated(pattern)) ||
    subtractItems(after, before).some(isNegated)
  );
}

/** Finds the config entries whose tag pattern excludes a tag that would otherwise count for one of their editions. */
function findEntriesMissingTags(
  { catalog }: Discovery,
  tags: readonly string[],
  config: Config,
): Set<unknown> {
  const editionsTagged = lazy(() => createTaggedEditionLookup(tags));
  return new Set(
    catalog.documents.flatMap((document) => {
      const { scheme, name, copies, former } = document;
      const { entry } = matchConfiguredCopy([...copies, ...former][0]?.path ?? '', config.documents) ?? {};
      const isLost = ({ edition }: Copy): boolean =>
        edition !== undefined &&
        !findEditionTag(document, edition) &&
        scheme.isAmong(edition, editionsTagged()(toDocumentKey(name)));
      return entry?.tag && [...copies, ...former].some(isLost) ? [entry] : [];
    }),
  );
}

function findNarrowedScope(
  before: Config,
  after: Config,
  entriesMissingTags: ReadonlySet<unknown>,
): ConfigEdit[] {
  const ignored = [
    ...subtractItems(after.ignored, before.ignored).filter((pattern) => !pattern.startsWith('!')),
    ...subtractItems(before.ignored, after.ignored).flatMap((pattern) =>
      pattern.startsWith('!') ? [pattern.slice(1)] : [],
    ),
  ];
  const indexEntries = ({ documents }: Config): Map<string, Config['documents'][number]> =>
    new Map(documents.flatMap((entry) => entry.files.map(({ source }) => [source, entry] as const)));
  const [was, is] = [indexEntries(before), indexEntries(after)];
  const createIgnoreKeyFinder =
    (pattern: string): FindKeys =>
    ({ ignore }, folder) => {
      const index = ignore.findIndex((each) => rebasePattern(each, folder) === pattern);
      return index < 0 ? undefined : ['ignore', index];
    };
  const createDocumentKeyFinder =
    (source: string, key: string): FindKeys =>
    ({ documents }, folder) => {
      const index = documents.findIndex(({ files }) =>
        files.some((each) => rebasePattern(each, folder) === source),
      );
      return index < 0 ? undefined : ['documents', index, key];
    };
  return [
    ...ignored.map((pattern): ConfigEdit => [
      `The config now ignores ${quote(pattern)}.`,
      createIgnoreKeyFinder(pattern),
    ]),
    ...[...was].flatMap(([files, { tag }]): ConfigEdit[] => {
      if (!is.has(files)) return [[`The config no longer lists ${quote(files)} as a document.`]];
      return tag && tag.source !== is.get(files)?.tag?.source
        ? [
            [
              `The config no longer counts the tags ${quote(tag.source)}.`,
              createDocumentKeyFinder(files, 'tag'),
            ],
          ]
        : [];
    }),
    ...[...is]
      .filter(([files, entry]) => entriesMissingTags.has(entry) && !was.get(files)?.tag)
      .map(([files, { tag }]): ConfigEdit => [
        `The config now counts only the tags ${quote(tag?.source ?? '')} for ${quote(files)}, which has others.`,
        createDocumentKeyFinder(files, 'tag'),
      ]),
    ...[...is]
      .filter(([files, { published }]) => published === 'tagged' && was.get(files)?.published !== 'tagged')
      .map(([files]): ConfigEdit => [
        `The config now takes ${quote(files)} as published only once it is tagged.`,
        createDocumentKeyFinder(files, 'published'),
      ]),
    ...[...is].flatMap(([files, { scheme, bump, source }]): ConfigEdit[] => {
      const old = was.get(files);
      const edits = {
        scheme:
          old?.scheme !== scheme &&
          scheme !== 'reviewers' &&
          `gives ${quote(files)} ${scheme ? `the scheme ${quote(scheme)}` : 'no scheme'}`,
        bump:
          old?.bump !== bump &&
          bump === 'release' &&
          `lets ${quote(files)} change under one edition until it is released`,
        source: old?.source !== source && `takes another language of ${quote(files)} for the source`,
      };
      return Object.entries(old ? edits : {}).flatMap(([key, edit]): ConfigEdit[] =>
        typeof edit === 'string' ? [[`The config now ${edit}.`, createDocumentKeyFinder(files, key)]] : [],
      );
    }),
  ];
}

function findNewExceptions(before: Config, after: Config): ConfigEdit[] {
  const key = ({ rule, path, text }: Config['exceptions'][number]): string => [rule, path, text].join('\0');
  const known = new Set(before.exceptions.map(key));
  return after.exceptions
    .filter((exception) => !known.has(key(exception)))
    .map((exception) => [
      `The config has a new exception to ${exception.rule} for ${exception.path}.`,
      ({ exceptions }, folder) => {
        const index = exceptions.findIndex(
          (each) => key({ ...each, path: folder + each.path }) === key(exception),
        );
        return index < 0 ? undefined : ['exceptions', index];
      },
    ]);
}
