// This module builds what a run reports about the release tag that it was asked to check.

import { findPreviousFinal, toNewEdition, type NewEdition } from '../documents/edition-status.js';
import type { Catalog, Release } from '../documents/model.js';
import { toDocumentKey } from '../documents/names.js';
import { formatInTagNotation } from '../documents/phrases.js';
import { findCopiesLeftBehind, listCopyCandidates } from '../documents/versions/copies-at-tag.js';
import { fingerprintVersion } from '../documents/versions/fingerprint.js';
import { DEFAULT_SCHEME } from '../notation/schemes.js';
import type { Repository } from '../repository/repository.js';
import type { Exception, Notice } from '../shared/finding.js';
import { joinShortenedList } from '../shared/strings/phrases.js';
import type { ReleaseSummary } from './result.js';
import type { Run } from './run.js';
import type { ReleaseGate } from './scope.js';

export function listReleasedEditions({ release }: Catalog): NewEdition[] {
  const { reading, documents = [] } = release ?? {};
  return reading?.valid ? documents.map((document) => toNewEdition(document, reading.edition, true)) : [];
}

export function summariseRelease({ tag, prerelease }: ReleaseGate, catalog: Catalog): ReleaseSummary {
  const { release } = catalog;
  const scheme = release?.scheme ?? DEFAULT_SCHEME;
  const edition = release?.reading.valid ? release.reading.edition : undefined;
  const previous = scheme.distinct(listReleasedEditions(catalog).map((each) => each.previous)).at(-1);
  return {
    tag,
    passedOver: !release,
    edition: edition ? scheme.write(edition) : null,
    spelled: edition ? scheme.spell(edition) : null,
    dotted: edition && scheme.name !== 'dated' ? scheme.write(edition, 'dotted') : null,
    previous: previous ? scheme.write(previous) : null,
    prerelease: prerelease === true || scheme.isDraft(edition),
    documents: release?.documents.map(({ name }) => name) ?? [],
  };
}

export async function listGateNotices(
  { tag }: ReleaseGate,
  { release }: Catalog,
  repository: Repository,
): Promise<Notice[]> {
  const notices: Notice[] = release
    ? [...describeMissingFormats(release), ...describeUncommittedCopies(release, repository)]
    : [{ level: 'note', message: `The tag ${tag} is no edition's tag, so the release gate passed it over.` }];
  if (await repository.mayLackTags?.()) {
    const message =
      'This clone is shallow, and may lack some tags. Run "git fetch --tags" before you judge a release.';
    notices.push({ level: 'warning', message });
  }
  return notices;
}

/** Notes the uncommitted copies, since a tag created now would not contain the text that was checked. */
function describeUncommittedCopies({ tag, copies }: Release, { base, change, tags }: Repository): Notice[] {
  const paths = copies.map(({ path }) => path).filter((path) => change?.files.has(path));
  if (base || paths.length === 0 || tags.includes(tag)) return [];
  const names = joinShortenedList(paths, 'more file');
  return [
    { level: 'note', message: `The gate judged the files as they are here. Commit ${names} before you tag.` },
  ];
}

/** Warns of formats that lack the new edition, since readers of the Word file or PDF would keep the previous one. */
function describeMissingFormats(release: Release): Notice[] {
  const { reading, documents } = release;
  if (!reading.valid) return [];
  const { edition } = reading;
  return documents
    .flatMap((document) => findCopiesLeftBehind(document, edition))
    .map(({ path }) => ({
      level: 'warning',
      message: `${formatInTagNotation(release, edition)} has no copy in the format of ${path}. If you publish that format, make one before you tag.`,
    }));
}

/** Lists the exceptions that concern a release's readers: those for its exact text, or for a withdrawn edition. */
export async function listReleaseExceptions({
  config,
  context: { release, versions },
}: Run): Promise<Exception[]> {
  if (!release?.reading.valid) return [];
  const { scheme } = release;
  const { edition } = release.reading;
  const isRelevant = async ({ path, text }: Exception): Promise<boolean> => {
    const copy = release.copies.find((each) => each.path === path);
    const now = copy && (await versions.current(copy));
    if (now) return text === (await fingerprintVersion(now, scheme, edition));
    return listCopyCandidates(path, config).some(({ name, copy: { edition: other } }) => {
      const document = release.documents.find((each) => toDocumentKey(each.name) === toDocumentKey(name));
      const previous = document && findPreviousFinal(document, edition, true);
      return (
        document &&
        other &&
        scheme.compare(other, edition) < 0 &&
        (!previous || scheme.compare(other, previous) >= 0)
      );
    });
  };
  const relevance = await Promise.all(config.exceptions.map(isRelevant));
  return config.exceptions.filter((_, index) => relevance[index]);
}
