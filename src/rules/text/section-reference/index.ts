import type { RelatedLocation } from '../../../shared/finding.js';
import { formatCount, quote } from '../../../shared/strings/phrases.js';
import type { RuleContext } from '../../api/context.js';
import { defineRule, type Problem } from '../../api/rule.js';
import type { NamedPart } from '../parts-and-spans.js';
import { createChangedLinkTest } from './changed-links.js';
import type { BadReference } from './model.js';

export const sectionReference = defineRule({
  id: 'section-reference',
  level: 'warning',
  releaseLevel: 'error',
  summary: 'A reference or link leads nowhere, or to another section than it says.',
  description:
    'Put in one section, and every reference to those after it is wrong. The rule follows references such as ' +
    '"Section 5 (Fees)", links to headings and to other files, and the references of Common Form. It also ' +
    'reports a reference that a change left as it was while it renumbered the section. References to statutes ' +
    'and other documents are left alone. In a release the rule is an error.',
  remedy: 'Correct the reference. "--fix" does so where there is no doubt what is meant.',
  async *checkText(text, context) {
    const { checkReferences } = await import(/* webpackChunkName: "proofreading" */ './cross-references.js');
    for (const problem of await checkReferences(text, context)) {
      if (
        problem.kind === 'file' &&
        context.cached(listMissingEditions).has(`${problem.at.path}\0${problem.file}`)
      ) {
        continue;
      }
      // The outline may have misread where a number belongs, but a link that leads to what it says is sound.
      if (problem.kind === 'link' && problem.meant.name === problem.text) continue;
      yield {
        at: problem.at,
        ...describeBadReference(problem),
        fix: problem.edit && { edits: [problem.edit] },
      };
    }
  },
  // An unchanged file can still have a broken link to something that the change moved or renamed.
  mayAffect: (version, context) => context.cached(createChangedLinkTest)(version),
});

/** Lists the links to missing editions, which edition-citation reports instead of this rule. */
function listMissingEditions({ citations }: RuleContext): Set<string> {
  return new Set(
    citations.flatMap(({ at, missingFile }) => (missingFile ? `${at.path}\0${missingFile}` : [])),
  );
}

function describeBadReference(problem: BadReference): Omit<Problem, 'at'> {
  const { text } = problem;
  switch (problem.kind) {
    case 'missing':
      return {
        message: `There is no ${text} in this document.${problem.within ? ` ${problem.within} has no such part.` : ''}`,
        help: 'correct the number, or name the other document if one is meant',
      };
    case 'many':
      return {
        message: `${formatCount(problem.count, 'reference')} do not match the numbers of the sections. The first is to ${text}.`,
        help: 'the sections may have lost their numbers; "editionlint outline" shows those that were found',
      };
    case 'ambiguous':
      return {
        message: `${quote(text)} could mean ${problem.targets.length > 2 ? `any of ${problem.targets.length}` : 'either of two'} sections.`,
        help: 'give each of them a number and a title of its own',
        related: problem.targets.map(({ at }) => ({ location: at, message: 'it could mean this one' })),
      };
    case 'title': {
      const { quoted, target, meant } = problem;
      const actual = target?.title ? ` ${target.name} is ${quote(target.title)}.` : '';
      return meant
        ? {
            message: `The reference says ${text}, but ${quote(meant.title ?? quoted)} is ${meant.name}.${actual}`,
            ...suggestTarget(meant),
          }
        : {
            message: `The reference calls ${text} ${quote(quoted)}, but its title is ${quote(target?.title ?? '')}.`,
            help: 'no section has that title; correct the title or the number',
            related: toRelatedLocations(target, 'the section that it leads to'),
          };
    }
    case 'link':
      return {
        message: `The link says ${quote(text)}, but it leads to ${formatNameAndTitle(problem.meant)}.`,
        help: 'make its words and its address agree',
        related: toRelatedLocations(problem.meant, 'where it leads'),
      };
    case 'self':
      return {
        message: `The text says "this ${text}", but it stands in ${formatNameAndTitle(problem.meant)}.`,
        ...suggestTarget(problem.meant),
      };
    case 'renumbered': {
      const { was, meant, changed } = problem;
      const now = `${quote(was)}, which ${meant ? `is now ${meant.name}` : 'is gone'}`;
      const message = changed
        ? `This reference led to ${now}, but it says ${text}.`
        : `${text} was ${now}, but this reference was not changed.`;
      return meant
        ? { message, ...suggestTarget(meant) }
        : { message, help: 'take the reference out, or point it to another section' };
    }
    case 'heading':
      return {
        message: `No section has the heading ${quote(text)}.`,
        help: problem.near
          ? `write ${quote(problem.near)} if that is the one`
          : 'write the heading exactly as it stands',
      };
    case 'anchor':
      return {
        message: `The link ${quote(text)} leads to no heading or anchor in ${problem.file ?? 'this document'}.`,
        help: problem.near
          ? `write ${quote(problem.near)} if that is the one`
          : 'link to a heading that is there',
        related: problem.file
          ? [{ location: { path: problem.file }, message: 'the file that it leads to' }]
          : [],
      };
    case 'file':
      return {
        message: `The link ${quote(text)} leads to no file.`,
        help: 'correct its address, or add the file',
        related: [{ location: { path: problem.file }, message: 'not there' }],
      };
    case 'field':
      return {
        message: `A cross-reference shows ${quote(text)}, since its target was deleted.`,
        help: 'insert the cross-reference again in Word',
      };
  }
}

function formatNameAndTitle({ name, title }: NamedPart): string {
  return name && title ? `${name} (${title})` : name || quote(title ?? '');
}

function suggestTarget(meant: NamedPart): Pick<Problem, 'help' | 'related'> {
  return { help: `refer to ${meant.name}`, related: toRelatedLocations(meant, 'the section that is meant') };
}

function toRelatedLocations(part: NamedPart | undefined, message: string): RelatedLocation[] {
  return part ? [{ location: part.at, message }] : [];
}
