import { findEditionTag, findNextFreeEdition, listEditionsAtBase } from '../../documents/edition-status.js';
import type { Copy, Document } from '../../documents/model.js';
import { formatInDocumentNotation, locateDeclaration } from '../../documents/phrases.js';
import type { VersionContext } from '../../documents/versions/context.js';
import { fingerprintVersion } from '../../documents/versions/fingerprint.js';
import type { Edition } from '../../notation/edition/code.js';
import type { RuleContext } from '../api/context.js';
import { defineRule, type Problem } from '../api/rule.js';

export const editionRegression = defineRule({
  id: 'edition-regression',
  level: 'error',
  summary: 'A file goes back to an earlier edition, or drafts one that is already final.',
  description:
    'Editions only move forward. A working file must not declare an earlier edition than it did at the base, ' +
    'which a wrong merge often brings about. A draft comes before its edition, so a new draft of a published ' +
    'edition would count as older than the text that it changes.',
  remedy: 'Give the text an edition that comes after the latest one, or record an exception in the config.',
  needs: ['base'],
  aboutChange: true,
  exceptions: true,
  async checkDocument(document, context) {
    const found = await Promise.all(document.copies.map((copy) => checkCopy(document, copy, context)));
    return found.flat();
  },
});

async function checkCopy(document: Document, copy: Copy, context: RuleContext): Promise<Problem[]> {
  const { scheme } = document;
  const { edition, working, path } = copy;
  // The rule edition-date reports a date that goes back.
  if (!edition || scheme.name === 'dated' || !context.repository.change?.files.has(path)) return [];
  const baseCopy = document.former.find((each) => each.path === path);
  // A working file that was not read at the base has no known earlier edition.
  if (baseCopy && !baseCopy.read && working) return [];

  const declared =
    working && baseCopy?.edition && scheme.compare(edition, baseCopy.edition) < 0
      ? baseCopy.edition
      : undefined;
  const final = findPublishedFinal(document, copy, edition, context);
  const later = declared ?? final;
  const version = later && (await context.versions.current(copy));
  if (!later || !version) return [];

  const [currentName, laterName] = [
    formatInDocumentNotation(document, edition),
    formatInDocumentNotation(document, later),
  ];
  const draft = formatInDocumentNotation(
    document,
    scheme.toFirstDraft(findNextFreeEdition(document, later, 'update', context.changeOf)),
  );
  const wording = scheme.equals(later, final)
    ? {
        message: `${currentName} is a new draft of ${laterName}, which is already final.`,
        help: `number it as a draft of what comes next, such as ${draft}`,
      }
    : {
        message: `This file declared ${laterName} before this change, and now declares the earlier ${currentName}.`,
        help: `keep ${laterName}, or give it a later edition`,
      };
  return [
    { at: locateDeclaration(copy), text: await fingerprintVersion(version, scheme, edition), ...wording },
  ];
}

/** Returns the published edition that a copy is a new draft of, or undefined if there is none. */
function findPublishedFinal(
  document: Document,
  { working }: Copy,
  edition: Edition,
  { repository, release }: VersionContext,
): Edition | undefined {
  const { scheme } = document;
  if (!scheme.isDraft(edition) || (!scheme.promisesReview && !working)) return undefined;
  const baseEditions = listEditionsAtBase(document, (path) => repository.change?.files.get(path));
  // The copy of a draft that has its own tag is not a new draft.
  if (scheme.isAmong(edition, baseEditions) || (!working && findEditionTag(document, edition))) {
    return undefined;
  }
  const final = scheme.toFinal(edition);
  const tag = findEditionTag(document, final);
  const tagged = tag !== undefined && tag.name !== release?.tag;
  return tagged || (document.published === 'merged' && scheme.isAmong(final, baseEditions))
    ? final
    : undefined;
}
