import { quote } from '../../../shared/strings/phrases.js';
import { defineRule } from '../../api/rule.js';

export const unfilledBlank = defineRule({
  id: 'unfilled-blank',
  level: 'warning',
  releaseLevel: 'error',
  summary: 'A final edition still holds a placeholder, or gives a value for a blank that it does not have.',
  description:
    'A published edition cannot be changed, so "[INSERT DATE]" or "TBD" would stay in it. Drafts may hold ' +
    'placeholders, a form may have blanks for its users, and the build may fill in the edition itself. In a ' +
    'release the rule is an error.',
  remedy: 'Fill in the placeholder, or keep the edition a draft until you can.',
  // A placeholder is easy to recognise in any text, even one whose structure is guessed.
  readsFormat: () => true,
  async *checkText(checked) {
    const { findPlaceholders, findUnusedBlankValues } = await import(
      /* webpackChunkName: "proofreading" */ './detect.js'
    );
    for (const { at, text } of checked.isFinal ? findPlaceholders(checked) : []) {
      yield {
        at,
        message: `The placeholder ${quote(text)} has not been filled in.`,
        help: 'fill it in before the text is published',
      };
    }
    for (const { at, text, near } of findUnusedBlankValues(checked)) {
      const help = near
        ? `name it ${quote(near)} if that is the one`
        : 'take the value out, or put the blank in';
      yield { at, message: `A value is given for ${quote(text)}, but the text has no such blank.`, help };
    }
  },
  mayReportLater: ({ document, copy }) =>
    document.scheme.isDraft(copy.edition) || copy.draftMark !== undefined,
});
