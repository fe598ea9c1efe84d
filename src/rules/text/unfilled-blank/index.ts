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
  needs: ['blanks'],
  *check({ proofs }) {
    for (const { blanks, final } of proofs) {
      for (const fault of blanks) {
        const { at, text } = fault;
        if (fault.kind === 'value') {
          const help = fault.near
            ? `name it ${quote(fault.near)} if that is the one`
            : 'take the value out, or put the blank in';
          yield { at, message: `A value is given for ${quote(text)}, but the text has no such blank.`, help };
        } else if (final) {
          yield {
            at,
            message: `The placeholder ${quote(text)} has not been filled in.`,
            help: 'fill it in before the text is published',
          };
        }
      }
    }
  },
});
