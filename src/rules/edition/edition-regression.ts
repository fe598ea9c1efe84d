import { nextFree } from '../../documents/edition-status.js';
import { declaredAt, inNotationOf } from '../../documents/phrases.js';
import { defineRule } from '../api/rule.js';

export const editionRegression = defineRule({
  id: 'edition-regression',
  level: 'error',
  summary: 'A file goes back to an earlier edition, or drafts one that is already final.',
  description:
    'Editions only move forward. A working file must not declare an earlier edition than it did at the base, ' +
    'which a wrong merge often brings about. A draft comes before its edition, so a new draft of a published ' +
    'edition would count as older than the text that it changes.',
  remedy: 'Give the text an edition that comes after the latest one, or record an exception in the config.',
  needs: ['regressions', 'base'],
  aboutChange: true,
  exceptions: true,
  *check({ regressions, changeOf }) {
    for (const { document, copy, edition, later, cause, fingerprint } of regressions) {
      const [now, then] = [inNotationOf(document, edition), inNotationOf(document, later)];
      const draft = inNotationOf(document, { ...nextFree(document, later, 'update', changeOf), draft: 1 });
      yield {
        at: declaredAt(copy),
        text: fingerprint,
        ...(cause === 'final'
          ? {
              message: `${now} is a new draft of ${then}, which is already final.`,
              help: `number it as a draft of what comes next, such as ${draft}`,
            }
          : {
              message: `This file declared ${then} before this change, and now declares the earlier ${now}.`,
              help: `keep ${then}, or give it a later edition`,
            }),
      };
    }
  },
});
