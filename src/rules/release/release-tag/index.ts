import type { Copy, Document, Release, Tag } from '../../../documents/model.js';
import { isRedline } from '../../../documents/names.js';
import {
  describeDocumentName,
  formatInDocumentNotation,
  formatInTagNotation,
  locateDeclaration,
  quoteWrittenEdition,
} from '../../../documents/phrases.js';
import { mapInBatches } from '../../../documents/versions/batching.js';
import type { Edition } from '../../../notation/edition/code.js';
import type { Malformed } from '../../../notation/edition/reading.js';
import type { Location } from '../../../shared/finding.js';
import { getBaseName } from '../../../shared/paths.js';
import { joinList, quote } from '../../../shared/strings/phrases.js';
import type { RuleContext } from '../../api/context.js';
import { defineRule, type Problem } from '../../api/rule.js';
import { formatReleaseTag, getReleaseLocation } from '../tagging.js';
import { findTagConflicts, type TagConflict } from './conflicts.js';
import { checkGoesBack, checkUnclearDate } from './plain.js';

export const releaseTag = defineRule({
  id: 'release-tag',
  level: 'error',
  summary: 'The tag of a release is malformed, taken, out of order, or not what the files say.',
  description:
    'A tag publishes an edition for good. It must be well formed, name an edition that no other tag has, ' +
    'follow directly from a published edition, and agree with the files: a working file declares that edition ' +
    'or none, and a document with a file per edition has one for it. The rule runs only in a release.',
  remedy: 'Correct the tag or the files. A tag that readers have been told of must stay as it is.',
  needs: ['release'],
  aboutChange: true,
  binding: true,
  exceptions: true,
  async *check(context) {
    const { release } = context;
    if (!release) return;
    const { reading } = release;
    const at = getReleaseLocation(release);
    if (!reading.valid) {
      yield { at, ...describeMalformedTag(release, reading) };
      return;
    }
    const { edition } = reading;
    const releaseWhenTagged = {
      ...release,
      otherTags: await listTagsWithoutLaterFinal(release, edition, context),
    };
    const tagProblem =
      checkAlreadyReleased(releaseWhenTagged, edition, at) ??
      checkOrder(releaseWhenTagged, edition, at) ??
      (await checkGoesBack(release, edition, context));
    if (tagProblem) yield tagProblem;
    if (release.copies.every(isRedline)) yield describeMissingCopy(release, edition, at);
    const contradictions = release.copies.flatMap((copy) => checkDeclaration(release, edition, copy));
    yield* contradictions;
    yield* release.copies.flatMap((copy) => checkUnclearDate(release, edition, copy));
    yield* describeConflicts(await findTagConflicts(release, edition, context), release, edition);
  },
});

/** Lists the other tags without a draft's later final edition, so that an old draft still passes a new check. */
async function listTagsWithoutLaterFinal(
  { scheme, tag, otherTags }: Release,
  edition: Edition,
  { repository, versions }: RuleContext,
): Promise<Tag[]> {
  if (!scheme.isDraft(edition) || !repository.tags.includes(tag)) return otherTags;
  const final = scheme.toFinal(edition);
  return mapInBatches(otherTags, async (other) =>
    scheme.equals(other.edition, final) && /after|apart/.test((await versions.locateTag(other.name)) ?? '')
      ? []
      : [other],
  );
}

function describeMalformedTag(release: Release, { reason, meant, faults }: Malformed): Omit<Problem, 'at'> {
  const { tag, documents } = release;
  if (documents.length === 0) {
    return {
      message: `The tag ${tag} names an edition, but ${reason}.`,
      help: 'list the files that it releases under "documents:" in .editionlint.yml',
    };
  }
  return {
    message: `The tag ${tag} ${faults.includes('notation') ? 'releases nothing' : 'is not an edition'}: ${reason}.`,
    help: `tag it ${meant ? formatReleaseTag(release, meant) : `with an edition, as in ${release.renamed(release.scheme.example)}`}`,
  };
}

/**
 * Turns conflicts into problems. The help never advises deleting the tag, which may be published or belong to another
 * document.
 */
function describeConflicts(conflicts: readonly TagConflict[], release: Release, edition: Edition): Problem[] {
  const { scheme, tag } = release;
  const instead = `release this text as ${formatReleaseTag(release, scheme.next(edition, scheme.isDraft(edition) ? 'draft' : 'update'))}`;
  return conflicts.map(({ path, how, movedFrom, unreleasedDocument, fingerprint }) => {
    const separateRelease =
      unreleasedDocument &&
      `release ${describeDocumentName(unreleasedDocument)} by itself, with ${suggestOwnTag(unreleasedDocument, edition)}`;
    if (movedFrom !== undefined) {
      const difference = {
        words: `had other words in ${path}`,
        new: `had no ${path}`,
        gone: `had ${path}, which is gone`,
      }[how];
      return {
        at: { path },
        message: `The tag ${tag} was moved, and the text that it published ${difference}.`,
        help: `move it back to ${movedFrom.slice(0, 12)}, and ${separateRelease ?? instead}`,
        text: fingerprint,
      };
    }
    const difference = {
      words: `its ${path} is not the text that is here`,
      new: `it does not hold ${path}`,
      gone: `it holds ${path}, which is not here`,
    }[how];
    return {
      at: { path },
      message: `The tag ${tag} already exists, and ${difference}.`,
      help: separateRelease
        ? `that tag belongs to another document; ${separateRelease}`
        : `check out the tag to judge what it holds, or ${instead}`,
    };
  });
}

function checkAlreadyReleased(release: Release, edition: Edition, at: Location): Problem | undefined {
  const { scheme, tag, otherTags } = release;
  const duplicate = otherTags.find((other) => scheme.equals(other.edition, edition));
  if (duplicate) {
    const message = `The tag ${tag} names ${formatInTagNotation(release, edition)}, which was already released as ${duplicate.name}.`;
    return {
      at,
      message,
      help: 'an edition is released once; give new text a new edition, and delete this tag if you have made it',
    };
  }
  const final = scheme.isDraft(edition)
    ? otherTags.find((other) => scheme.equals(other.edition, scheme.toFinal(edition)))
    : undefined;
  return (
    final && {
      at,
      message: `The tag ${tag} is a draft of an edition that was already released as ${final.name}.`,
      help: `tag a draft of what comes next, such as ${formatReleaseTag(release, scheme.next(final.edition, 'draft'))}`,
    }
  );
}

function checkOrder(release: Release, edition: Edition, at: Location): Problem | undefined {
  const { scheme } = release;
  const merged = release.documents
    .filter(({ published }) => published === 'merged')
    .flatMap(({ editions, former }) => [...editions, ...former.map((copy) => copy.edition)]);
  const published = scheme.distinct([
    ...release.otherTags.map((tag) => tag.edition),
    ...merged.filter((each) => !scheme.isDraft(each)),
  ]);
  const earlier = published.filter((each) => scheme.compare(each, edition) < 0);
  const final = scheme.toFinal(edition);
  // A draft leads only to its own edition.
  if (
    earlier.some(
      (each) =>
        scheme.follows(edition, each) &&
        (!scheme.isDraft(each) || scheme.equals(scheme.toFinal(each), final)),
    )
  ) {
    return undefined;
  }

  // Nothing is expected before the oldest known edition.
  const last =
    earlier.at(-1) ??
    (scheme.reviewPromised(final) !== 'everything'
      ? published.findLast((each) => scheme.compare(each, final) > 0)
      : undefined);
  if (!last) return undefined;
  const choices = joinList(
    scheme.listNext(last).map((each) => formatReleaseTag(release, each)),
    'or',
  );
  return {
    at,
    message: `The tag ${release.tag} does not follow from any published edition.`,
    help: `after ${formatInTagNotation(release, last)} comes ${choices}; if an edition in between was published, tag that one first`,
  };
}

function describeMissingCopy(release: Release, edition: Edition, at: Location): Problem {
  const { tag, scheme, documents } = release;
  const [document, other] = documents;
  const name = document?.copies.findLast(({ primary }) => primary?.renamed)?.primary;
  const path = name?.renamed?.(scheme.write(edition, name.reading.notation));
  return {
    at,
    message: `The tag ${tag} releases ${formatInTagNotation(release, edition)}, but ${document && !other ? `${describeDocumentName(document)} has no` : 'no document has a'} file for that edition.`,
    help: `add ${path && !other ? path : 'the file'} and tag that commit, or tag an edition that has a file`,
  };
}

function checkDeclaration(release: Release, edition: Edition, copy: Copy): Problem[] {
  const { scheme } = release;
  const { primary, edition: declared } = copy;
  if (!primary || !declared || scheme.equals(declared, edition)) return [];
  // The rule release-draft reports a file that still declares a draft of this same edition.
  if (!scheme.isDraft(edition) && scheme.equals(scheme.toFinal(declared), edition)) return [];
  const matchingDocument = release.documents.find(({ copies }) =>
    copies.some((other) => scheme.equals(other.edition, edition)),
  );
  const alternative = matchingDocument
    ? `release ${describeDocumentName(matchingDocument)} alone, with ${suggestOwnTag(matchingDocument, edition)}`
    : `tag it ${formatReleaseTag(release, declared)} if that is not taken`;
  return [
    {
      at: locateDeclaration(copy),
      message: `The tag is ${release.tag}, but this file declares ${quoteWrittenEdition(primary, scheme, release.reading.notation)}.`,
      help: `write ${quote(scheme.promisesReview ? scheme.display(edition, primary.reading.notation) : scheme.restate(edition, primary))} and tag that commit, or ${alternative}`,
    },
  ];
}

/** Suggests a tag for one document alone. A tag that begins with a document's name belongs to that document. */
function suggestOwnTag(document: Document, edition: Edition): string {
  const word = getBaseName(document.name);
  return /^\p{L}[\p{L}\d_-]*$/u.test(word)
    ? `the tag ${word}/${formatInDocumentNotation(document, edition)}`
    : 'tags of its own in the config';
}
