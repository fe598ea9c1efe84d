// This module finds the files that links lead to.

import { posix } from 'node:path';
import { lazy, memoised } from '../../../shared/collections.js';
import { collectAncestorFolders } from '../../../shared/paths.js';
import {
  BUILT_PAGE_ENDING,
  findFormatByEnding,
  getFormat,
  PAGE_SUFFIXES,
} from '../../../text/formats/lookup.js';
import type { RuleContext } from '../../api/context.js';
import { collectAnchors, type Anchors } from './anchors.js';

export function openLinkTargets({ repository, versions }: RuleContext): LinkTargets {
  const index = lazy(
    () =>
      new Map(
        [...repository.paths, ...collectAncestorFolders(repository.paths), '.'].map((path) => [
          path.normalize(),
          path,
        ]),
      ),
  );
  const stems = lazy(
    () =>
      new Set(
        repository.paths.map((path) => path.slice(0, path.length - posix.extname(path).length).normalize()),
      ),
  );
  return {
    find(path) {
      const extension = posix.extname(path);
      const stem = path.slice(0, path.length - extension.length);
      const pages = PAGE_SUFFIXES.map((suffix) => (extension === BUILT_PAGE_ENDING ? stem : path) + suffix);
      const found = [path, ...pages].map((each) => index().get(each)).find(Boolean);
      // A build may make the Word or PDF file from the source beside it.
      return found ?? (findFormatByEnding(extension)?.isBuilt && stems().has(stem) ? path : undefined);
    },
    readAnchors: memoised(async (path: string) => {
      const readable = getFormat(path).allowsHtml && index().has(path.normalize());
      const parsed = readable
        ? await (await versions.current({ path, format: '', working: true }))?.parse()
        : undefined;
      return parsed && 'content' in parsed ? collectAnchors(parsed) : undefined;
    }),
  };
}

/** This is the view of the repository that is needed to check links. */
export interface LinkTargets {
  /** Returns the file or folder that a path refers to, which may be the source of a page that a site builds. */
  find(path: string): string | undefined;
  /** Returns the anchors of a file, or undefined if they cannot be known. */
  readAnchors(path: string): Promise<Anchors | undefined>;
}
