import type { Declaration } from '../../documents/model.js';
import type { Edition } from '../../notation/edition/code.js';
import { same } from '../../notation/edition/order.js';
import { obviousEdition } from '../../notation/edition/reading.js';
import { display } from '../../notation/edition/write.js';
import type { Fix } from '../../shared/finding.js';
import { sharedFolder } from '../../shared/paths.js';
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
  *check({ documents }) {
    for (const copy of documents.flatMap(({ copies }) => copies)) {
      for (const declaration of copy.declarations) {
        const { reading, text, at } = declaration;
        if (reading.valid) continue;
        // Where the copy's other declarations are sound, they know best what was meant.
        const meant = copy.edition ?? reading.meant;
        const obvious = obviousEdition(reading);
        yield {
          at,
          message: `${quote(text)} is not an edition: ${reading.reason}.`,
          help: remedy(declaration, meant),
          fix: obvious && same(obvious, meant) ? mend(declaration, obvious) : undefined,
        };
      }
    }
  },
});

function mend(
  { renamed, reading, text: was, at: { path, region } }: Declaration,
  meant: Edition,
): Fix | undefined {
  const text = display(meant, reading.notation);
  if (!renamed) return region && { edits: [{ location: { path, region }, was, text }] };
  // Only the name that holds the edition changes, be it the file's or a folder's.
  const target = renamed(text);
  const start = sharedFolder(path, target).length;
  const upToName = (whole: string): string => whole.slice(0, `${whole}/`.indexOf('/', start));
  return { renames: [{ from: upToName(path), to: upToName(target) }] };
}

function remedy({ renamed, reading, place }: Declaration, meant: Edition | undefined): string {
  if (!meant) return renamed ? 'rename it with an edition such as 2e1u' : 'write an edition such as 2e1u';
  const text = display(meant, reading.notation);
  if (!renamed) return `write ${quote(text)}`;
  return `${place === 'folder name' ? 'move' : 'rename'} it to ${renamed(text)}`;
}
