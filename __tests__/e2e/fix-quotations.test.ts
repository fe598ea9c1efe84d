import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { docx, paragraph } from '../support/office.js';
import { cli, found, repository, write } from '../support/sandbox.js';

const SECTIONS = ['Loans', 'Returns', 'Damage'];
const OWN = 'Bring back what you took under Section 2.';

const markdown = (titles: string[], rest: string) =>
  `${titles.map((title, at) => `## ${at + 1}. ${title}\n\nThis is about ${title}.\n\n`).join('')}${OWN}\n\n${rest}\n`;

/** Deletes the first section, so that each of the others gets a lower number, and fixes the references. */
async function renumbered(rest: string) {
  const path = 'loan/1e1d.md';
  const root = repository({ [path]: markdown(['Welcome', ...SECTIONS], rest) });
  write(root, { [path]: markdown(SECTIONS, rest) });
  const { stdout } = await cli(root, '--fix');
  const [, own, after] = /under Section (\d)\.\n\n([^]*)\n/.exec(readFileSync(join(root, path), 'utf8'));
  expect([own, stdout]).toEqual(['1', expect.stringContaining('no problems')]);
  return after;
}

test.each([
  '> A ladder is carried as Section 3 says, and Section 9 applies.',
  '<blockquote>\n\nA ladder is carried as Section 3 says.\n\n</blockquote>',
  'The sign says <q>mind Section 3 here</q>.',
  'The sign says "Section 3 binds all who enter".',
  'The sign says \u2018all who enter mind Section 3 here\u2019.',
  `The sign says \u201c${'Carry it level. '.repeat(30)}Mind Section 3 here.\u201d`,
  'The sign says:\n\n"Carry it level.\n\nMind Section 3 here.\n\nThen bring it back."',
  'The Ladder Act reads as follows:\n\nA ladder is carried as Section 3 says.',
  'Carry it level. (Amended by Stats. 1987, Ch. 212, Sec. 3.)',
  'See Pub. L. 104-191, title II, \u00a7 3.',
  'History: 1979, first session, Sec. 3.',
  '## Exhibit A: The Ladder Act of 1987\n\nA ladder is carried as Section 3 says.',
  '## Exhibit A\n\nThe rules of the town are reproduced here.\n\nA ladder is carried as Section 3 says.',
])('another text keeps its numbers, and gets no finding: %j', async (rest) => {
  expect(await renumbered(rest)).toBe(rest);
});

test.each([
  '> **Note:** A ladder is carried as Section 3 says.',
  'A 6" ladder is carried as Section 3 says, and so is the "Tool".',
  "The keeper's ladder is carried as Section 3 says, as are the members' own.",
  '## Exhibit A: Source Code Escrow\n\nA ladder is carried as Section 3 says.',
])("the text's own reference is still mended: %j", async (rest) => {
  expect(await renumbered(rest)).toBe(rest.replace('Section 3', 'Section 2'));
});

test("Word's style for quotations counts as one", async () => {
  const styles = '<w:style w:styleId="Q"><w:name w:val="Quote"/></w:style>';
  const body = [
    '1. Loans',
    '2. Returns',
    'See Section 8.',
    paragraph('See Section 9.', '<w:pStyle w:val="Q"/>'),
  ];
  const { findings } = await found(repository({ 'loan/1e.docx': docx(body, { styles }) }));
  expect(findings.map(({ message }) => message)).toEqual(['There is no Section 8 in this document.']);
});
