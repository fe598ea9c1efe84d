import { listCopies } from '../../documents/edition-status.js';
import type { Declaration, DeclarationPlace } from '../../documents/model.js';
import { quoteWrittenEdition } from '../../documents/phrases.js';
import { capitalise, quote } from '../../shared/strings/phrases.js';
import { defineRule } from '../api/rule.js';

const PLACES_THAT_MAY_ABBREVIATE: readonly DeclarationPlace[] = ['title', 'meta tag', 'header or footer'];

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
        const shortened =
          PLACES_THAT_MAY_ABBREVIATE.includes(place) && scheme.abbreviates(declaration, edition);
        // Two keys of one front matter are told apart by name.
        const byKey = declaration.key !== undefined && primary.key !== undefined;
        const getNoun = (each: Declaration): string =>
          byKey ? `"${each.key ?? ''}" key` : getPlaceName(each);
        const describeDeclaration = (each: Declaration, only = ''): string =>
          each.renamed
            ? `the ${getFileOrFolderNoun(each)} is named ${each.text}`
            : `its ${getNoun(each)} says ${only}${quoteWrittenEdition(each, scheme)}`;

        const expected = scheme.display(edition, reading.notation);
        const remedy = renamed
          ? `move it to ${renamed(expected)}`
          : `change the ${getNoun(declaration)} to say ${quote(expected)}`;
        const alternative = primary.renamed
          ? `rename the ${getFileOrFolderNoun(primary)}`
          : `correct the ${getNoun(primary)}`;
        yield {
          at,
          message: `${capitalise(describeDeclaration(primary))}, but ${describeDeclaration(declaration, shortened ? 'only ' : '')}.`,
          help: shortened ? remedy : `${remedy}, or ${alternative}`,
          related: [{ location: primary.at, message: `the ${getNoun(primary)} says ${primary.text}` }],
          atMost: shortened ? 'warning' : undefined,
        };
      }
    }
  },
});

function getPlaceName({ place }: Declaration): string {
  return place === 'data' ? 'content' : place;
}

function getFileOrFolderNoun({ place }: Declaration): string {
  return place === 'folder name' ? 'folder' : 'file';
}
