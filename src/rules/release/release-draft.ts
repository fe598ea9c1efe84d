import { quoteWrittenEdition } from '../../documents/phrases.js';
import { quote } from '../../shared/strings/phrases.js';
import { defineRule } from '../api/rule.js';
import { formatReleaseTag, getReleaseLocation } from './tagging.js';

export const releaseDraft = defineRule({
  id: 'release-draft',
  level: 'error',
  summary: 'A draft is released as if it were final.',
  description:
    'Readers rely on a final edition, and must be able to tell a draft from one. The rule reports a final tag ' +
    'on a text that still calls itself a draft, and a draft edition in a GitHub release that is not marked as ' +
    'a prerelease. It runs only in a release.',
  remedy:
    'Take the draft mark out of the text, or release it as a draft and mark the release as a prerelease.',
  needs: ['release'],
  aboutChange: true,
  *check({ release }) {
    if (!release?.reading.valid) return;
    const { tag, scheme, copies, prerelease } = release;
    const { edition } = release.reading;
    if (scheme.isDraft(edition)) {
      if (prerelease !== false) return;
      yield {
        at: getReleaseLocation(release),
        message: `The tag ${tag} is a draft, but its release is not marked as a prerelease.`,
        help: 'edit the release on GitHub, and tick "Set as a pre-release"',
      };
      return;
    }

    for (const { primary, edition: declared, draftMark } of copies) {
      const lead = `The tag ${tag} is final, but this file still says`;
      if (
        primary &&
        declared &&
        scheme.isDraft(declared) &&
        scheme.equals(scheme.toFinal(declared), edition)
      ) {
        const help = `write ${quote(scheme.display(edition, primary.reading.notation))} and tag that commit, or tag it ${formatReleaseTag(release, declared)}`;
        yield { at: primary.at, message: `${lead} ${quoteWrittenEdition(primary, scheme)}.`, help };
      } else if (draftMark) {
        const remedy = draftMark.placeholder ? `write ${quote(scheme.display(edition))}` : 'take that out';
        yield {
          at: draftMark.at,
          message: `${lead} ${quote(draftMark.text)}.`,
          help: `${remedy} and tag that commit, or tag it as a draft`,
        };
      }
    }
  },
});
