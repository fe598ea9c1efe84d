import { listCopies } from '../../documents/edition-status.js';
import type { Declaration, Place } from '../../documents/model.js';
import { asWritten } from '../../documents/phrases.js';
import { capitalise, quote } from '../../shared/strings/phrases.js';
import { defineRule } from '../api/rule.js';

const SHORTENABLE: readonly Place[] = ['title', 'meta tag', 'header or footer'];

export const editionMismatch = defineRule({
  id: 'edition-mismatch',
  level: 'error',
  summary: 'A file states different editions in different places.',
  description:
    'A new edition often begins as a copy of the last, and keeps the old number somewhere. ' +
    'The rule compares the name, front matter, title, edition line, header, footer and permalink of each copy, in any notation. ' +
    'A title, header or meta tag that only leaves out the update or correction is a warning.',
  remedy: 'Decide which edition the file holds, and make every place say so.',
  *check({ documents }) {
    for (const { document, copy } of listCopies(documents)) {
      const { scheme } = document;
      const { declarations, primary, edition } = copy;
      if (!primary || !edition) continue;
      for (const declaration of declarations) {
        const { reading, place, at, renamed } = declaration;
        if (!reading.valid || scheme.equals(reading.edition, edition)) continue;
        const shortened = SHORTENABLE.includes(place) && scheme.abbreviates(declaration, edition);
        // Two keys of one front matter are told apart by name.
        const byKey = declaration.key !== undefined && primary.key !== undefined;
        const noun = (each: Declaration): string => (byKey ? `"${each.key ?? ''}" key` : placeName(each));
        const says = (each: Declaration, only = ''): string =>
          each.renamed
            ? `the ${owner(each)} is named ${each.text}`
            : `its ${noun(each)} says ${only}${asWritten(each, scheme)}`;

        const right = scheme.display(edition, reading.notation);
        const mend = renamed
          ? `move it to ${renamed(right)}`
          : `change the ${noun(declaration)} to say ${quote(right)}`;
        const otherwise = primary.renamed ? `rename the ${owner(primary)}` : `correct the ${noun(primary)}`;
        yield {
          at,
          message: `${capitalise(says(primary))}, but ${says(declaration, shortened ? 'only ' : '')}.`,
          help: shortened ? mend : `${mend}, or ${otherwise}`,
          related: [{ location: primary.at, message: `the ${noun(primary)} says ${primary.text}` }],
          atMost: shortened ? 'warning' : undefined,
        };
      }
    }
  },
});

function placeName({ place }: Declaration): string {
  return place === 'data' ? 'content' : place;
}

function owner({ place }: Declaration): string {
  return place === 'folder name' ? 'folder' : 'file';
}
