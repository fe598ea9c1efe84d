import { defineRule } from '../../api/rule.js';

export const checksWeakened = defineRule({
  id: 'checks-weakened',
  level: 'warning',
  summary: 'A change loosens the checks that it has to pass.',
  description:
    'A pull request can edit what checks it: the config, the baseline, a disable comment, a declaration. That is ' +
    'allowed, but its reviewers must see it. The level of this rule is the one that the base gives it, so no ' +
    'change can switch it off for itself.',
  remedy: 'Take the line out, or have it approved by whoever answers for the documents.',
  needs: ['weakenings'],
  aboutChange: true,
  binding: true,
  *check({ weakenings }) {
    for (const { at, message } of weakenings) {
      yield {
        at,
        message,
        help: 'make sure that this is meant, and that a reviewer has seen it',
        ofRun: true,
      };
    }
  },
});
