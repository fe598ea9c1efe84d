// Contracts of any length, in each format.
import { strToU8, zipSync } from 'fflate';

export const name = (number) =>
  `${number.toString(26).replace(/./g, (digit) => 'abcdefghijklmnopqrstuvwxyz'[parseInt(digit, 26)])}x`;
const title = (number) => `Topic ${name(number).replace(/^./, (letter) => letter.toUpperCase())}`;
const number = (at) => `${Math.floor(at / 100) + 1}.${(at % 100) + 1}`;

/** A clause with a definition, its use and two references. One in a hundred has a wrong reference. */
function clause(at, salt) {
  const cited = Math.floor(at / 2);
  const term = `${title(at)} Item`;
  return (
    `The supplier will deliver the goods of lot ${name(at + salt)} (the "${term}") within 30 days after the order, and will ` +
    `replace any ${term} that (a) is damaged or (b) is not as described, subject to Section ` +
    `${number(at % 100 === 99 ? cited + 1 : cited)} (${title(cited)}) and Section ${number(at)}(a). ` +
    'Neither party is liable for a delay that it could not have avoided. '.repeat(4)
  );
}

const xml = (root, inside) => strToU8(`<?xml version="1.0"?><${root}>${inside}</${root}>`);
export const FORMATS = {
  md: { heading: (text, level) => `${'#'.repeat(level)} ${text}\n\n`, paragraph: (text) => `${text}\n\n` },
  txt: {
    heading: (text) => `${text}\n\n`,
    paragraph: (text) => `${text.replace(/(.{60,}?) /g, '$1\n')}\n\n`,
  },
  html: {
    heading: (text, level) => `<h${level}>${text}</h${level}>\n`,
    paragraph: (text) => `<p>${text}</p>\n`,
  },
  docx: {
    heading: (text) => `<p><r><t>${text}</t></r></p>`,
    paragraph: (text) => `<p><r><t>${text}</t></r></p>`,
    pack: (body) =>
      zipSync({
        '_rels/.rels': xml('Relationships', '<Relationship Type="x/officeDocument" Target="document.xml"/>'),
        'document.xml': xml('document', `<body>${body}</body>`),
      }),
  },
};

/** A contract of about `size` characters, and how many faults it has. `salt` varies its words. */
export function contract({ heading, paragraph, pack = String }, size, salt = 0) {
  let [text, clauses] = ['', 0];
  for (; text.length < size; clauses++) {
    if (clauses % 100 === 0) text += heading(`${clauses / 100 + 1}. Group ${name(clauses)}`, 2);
    text += heading(`${number(clauses)} ${title(clauses)}`, 3) + paragraph(clause(clauses, salt));
  }
  return { content: pack(text), planted: Math.floor(clauses / 100) };
}
