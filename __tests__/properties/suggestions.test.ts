import fc from 'fast-check';
import { placeFixes } from '../../src/hosts/action/suggest/placement.js';
import { formatSuggestion } from '../../src/hosts/action/suggest/format.js';
import type { SafeFix } from '../../src/hosts/action/suggest/model.js';
import { createFileEditor } from '../../src/linter/fix/edit.js';
import { createLocator } from '../../src/text/readers/passage.js';
import { holds } from '../support/properties.js';
import { acceptSuggestions } from '../support/reviews.js';

const pieces = (minLength: number, maxLength: number) =>
  fc.array(fc.constantFrom('a', 'b', ' ', '\t', '\n', '\n', '```', '~~~', '😀', '\u00a0', '\u2028'), {
    minLength,
    maxLength,
  });
const change = fc.record({ at: fc.nat(20), length: fc.nat(4), added: pieces(0, 3) });

test('accepting the suggestions gives the text that their fixes give', async () => {
  let offered = 0;
  await holds(
    fc.property(
      pieces(1, 20),
      fc.array(change, { maxLength: 4 }),
      fc.constantFrom('\n', '\r\n'),
      (parts, changes, lineEnd) => {
        const plain = parts.join('');
        const source = plain.replaceAll('\n', lineEnd);
        const [bytes, locate] = [Buffer.from(source), createLocator(plain)];
        const offsetOf = (index: number) => parts.slice(0, index).join('').length;
        const taken = createFileEditor(bytes);
        const fixes = changes.flatMap(({ at, length, added }) => {
          const [start, end] = [offsetOf(at), offsetOf(at + length)];
          const location = { path: 'a.txt', region: locate({ start, end }) };
          const edit = { location, was: plain.slice(start, end), text: added.join('') };
          if (taken.collides(edit)) return [];
          taken.take(edit);
          return { finding: { rule: 'rule', message: 'Wrong.' }, edits: [edit], setsToday: false } as SafeFix;
        });
        const file = { path: 'a.txt', checked: bytes, head: bytes, hunks: [{ first: 1, last: 99 }] };
        const { suggestions, withheld } = placeFixes(fixes, new Map([['a.txt', file]]), String);

        const editor = createFileEditor(bytes);
        for (const { finding, edits } of fixes) {
          if (!withheld.some((each) => each.finding === finding)) editor.take(edits[0]);
        }
        const comments = suggestions.map((each) => ({
          start_line: each.first,
          line: each.last,
          body: formatSuggestion(each, 0),
        }));
        offered += comments.length;
        expect(acceptSuggestions(source, comments)).toBe(Buffer.from(editor.result()).toString());
      },
    ),
    1000,
  );
  expect(offered).toBeGreaterThan(500);
});
