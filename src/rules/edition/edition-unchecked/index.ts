import type { Unjudged } from '../../../documents/model.js';
import { stringify } from '../../../notation/edition/write.js';
import { defineRule } from '../../api/rule.js';

export const editionUnchecked = defineRule({
  id: 'edition-unchecked',
  level: 'error',
  summary: 'A text that is about to be published could not be checked.',
  description:
    'A release passes only if every check has run on all of it, and a correction only if it was compared with the ' +
    'edition that it corrects. The rule reports a file of a release whose words cannot be read, or cannot be ' +
    'compared with its other copies, and a new or released correction whose earlier text cannot be found or read.',
  remedy: 'Let the check run, or check the file yourself and record an exception in the config.',
  needs: ['unjudged'],
  aboutChange: true,
  binding: true,
  exceptions: true,
  *check({ unjudged }) {
    for (const each of unjudged) {
      yield {
        at: { path: each.path },
        message: `${describe(each)}: ${each.reason}.`,
        help: each.remedy,
        text: each.fingerprint,
        ofRelease: each.isReleased,
      };
    }
  },
});

function describe({ path, edition, check }: Unjudged): string {
  switch (check) {
    case 'words':
      return `${path} is being released, but its words could not be checked`;
    case 'declaration':
      return `${path} no longer says which edition it is, so the release ${stringify(edition)} could not judge it`;
    case 'copies':
      return `${path} is being released, but could not be compared with its other copies`;
    case 'correction':
      return `${stringify(edition)} is a correction, but ${path} could not be compared with the text that it corrects`;
  }
}
