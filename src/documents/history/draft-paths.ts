// A text may be prepared under a name such as `_drafts/terms.md`, and is published by being renamed.

import type { FileEvent } from '../../repository/file-history.js';
import { groupBy } from '../../shared/collections.js';
import { matchConfiguredCopy } from '../configured.js';
import type { Document } from '../model.js';
import type { PastSettings } from './model.js';

const DRAFT_WORD = /(?<![a-z])(?:drafts?|wip|(?<!for.)proposals?|proposed|unreleased|unpublished)(?![a-z])/i;
const PRIVATE_FOLDER = /(?:^|\/)_?(?:internal|private)\//i;

export function isDraftPath(path: string): boolean {
  return DRAFT_WORD.test(path) || PRIVATE_FOLDER.test(path);
}

/** Tells whether a document lies where drafts do, and the config does not list it. */
export function isUnlistedDraft({ evidence, copies }: Document): boolean {
  return evidence !== 'config' && copies.every(({ path }) => isDraftPath(path));
}

/** Lists the paths of a file that are ignored, or that are a draft's and were in no config. `events` are newest first. */
export async function listWithheldPaths(
  events: readonly FileEvent[],
  keepsDrafts: boolean,
  settings: PastSettings,
): Promise<Set<string>> {
  const withheld = new Set<string>();
  for (const [path, own] of groupBy(events, (event) => event.path)) {
    const last = own.find(({ isDeletion }) => !isDeletion);
    const isDraft =
      !keepsDrafts &&
      isDraftPath(path) &&
      !(last && matchConfiguredCopy(path, (await settings.readAt(last.commit)).documents));
    if (isDraft || settings.current.ignores(path)) withheld.add(path);
  }
  return withheld;
}
