import type { Declaration } from '../../documents/model.js';
import type { Edition } from '../../notation/edition/code.js';
import { getObviousEdition } from '../../notation/edition/reading.js';
import type { Scheme } from '../../notation/scheme.js';
import type { Fix } from '../../shared/finding.js';
import { findCommonFolder } from '../../shared/paths.js';
import { quote } from '../../shared/strings/phrases.js';
import { defineRule } from '../api/rule.js';

export const editionSyntax = defineRule({
  id: 'edition-syntax',
  level: 'error',
  summary: 'An edition is not well formed.',
  description:
    'Readers and programs go by the edition to tell how much they must review, so it must be written exactly. ' +
    'The rule reads every place where a copy states its own edition. ' +
    'A placeholder such as "Development Draft" or {{version}} is not a fault.',
  remedy: 'Write the edition as a code (2e1u), dotted (2.1.0) or spelled ("Second Edition, First Update").',
  *checkDocument({ scheme, copies }) {
    for (const copy of copies) {
      for (const declaration of copy.declarations) {
        const { reading, text, at } = declaration;
        if (reading.valid) continue;
        // The copy's valid declarations, if it has any, are the best evidence of what was intended.
        const intended = copy.edition ?? reading.meant;
        const obvious = getObviousEdition(reading);
        yield {
          at,
          message: `${quote(text)} is not ${scheme.noun === 'edition' ? 'an' : 'a'} ${scheme.noun}: ${reading.reason}.`,
          help: formatHelp(declaration, scheme, intended),
          fix:
            obvious && scheme.equals(obvious, intended) ? createFix(declaration, scheme, obvious) : undefined,
        };
      }
    }
  },
});

function createFix(
  { renamed, reading, text: was, at: { path, region } }: Declaration,
  scheme: Scheme,
  intended: Edition,
): Fix | undefined {
  const text = scheme.display(intended, reading.notation);
  if (!renamed) return region && { edits: [{ location: { path, region }, was, text }] };
  // Only the name that holds the edition changes, be it the file's or a folder's.
  const target = renamed(text);
  const start = findCommonFolder(path, target).length;
  const cutAfterName = (whole: string): string => whole.slice(0, `${whole}/`.indexOf('/', start));
  return { renames: [{ from: cutAfterName(path), to: cutAfterName(target) }] };
}

function formatHelp(
  { renamed, reading, place }: Declaration,
  scheme: Scheme,
  intended: Edition | undefined,
): string {
  if (!intended) {
    return `${renamed ? 'rename it with' : 'write'} ${scheme.noun === 'edition' ? 'an' : 'a'} ${scheme.noun} such as ${scheme.example}`;
  }
  const text = scheme.display(intended, reading.notation);
  if (!renamed) return `write ${quote(text)}`;
  return `${place === 'folder name' ? 'move' : 'rename'} it to ${renamed(text)}`;
}
