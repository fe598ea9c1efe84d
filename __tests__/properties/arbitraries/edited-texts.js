// Pairs of Markdown texts, of which the second is the first with some edits. This is JavaScript, since .ci/ runs it too.
import fc from 'fast-check';

const word = fc.constantFrom(
  ...'we you pay the fee not may sell within days, notice; Buyer $5 30 10% R&D CURRENT **bold** *slanted* `code`'.split(
    ' ',
  ),
);
const words = (maxLength) => fc.array(word, { minLength: 1, maxLength }).map((all) => `So ${all.join(' ')}`);
const block = fc.record({
  kind: fc.constantFrom('heading', 'text', 'text', 'bullets', 'numbers', 'table'),
  lines: fc.array(words(10), { minLength: 1, maxLength: 4 }),
});

const WRITERS = {
  heading: ([line]) => `## ${line}`,
  text: (lines) => `${lines.join('. ')}.`,
  bullets: (lines) =>
    `Note:\n\n${lines.map((line, at) => `${at % 3 === 2 ? '  ' : ''}- ${line}`).join('\n')}`,
  numbers: (lines) => `Note:\n\n${lines.map((line, at) => `${at + 1}. ${line}`).join('\n')}`,
  table: (lines) =>
    [
      '| Plan | Fee |',
      '| --- | --- |',
      ...lines.map((line) => `| ${line.split(' ').slice(0, 2).join(' | ')} |`),
    ].join('\n'),
};

const EDITS = {
  add: (blocks, at, other) => blocks.toSpliced(at, 0, other),
  remove: (blocks, at) => blocks.toSpliced(at, 1),
  move: (blocks, at) => [...blocks.toSpliced(at, 1), blocks[at]],
  retype: (blocks, at, { kind }) => blocks.with(at, { ...blocks[at], kind }),
  reword: (blocks, at, { lines: [line] }) =>
    blocks.with(at, {
      ...blocks[at],
      lines: blocks[at].lines.map((own) => own.replace(/ \S+/, line.slice(2, 40).replace(/(?<=.) .*/, ''))),
    }),
  addLine: (blocks, at, { lines: [line] }) =>
    blocks.with(at, { ...blocks[at], lines: [line, ...blocks[at].lines] }),
  reverse: (blocks, at) => blocks.with(at, { ...blocks[at], lines: blocks[at].lines.toReversed() }),
  split: (blocks, at) =>
    blocks.toSpliced(at, 1, ...blocks[at].lines.map((line) => ({ kind: 'text', lines: [line] }))),
};

const write = (blocks) => `${blocks.map(({ kind, lines }) => WRITERS[kind](lines)).join('\n\n')}\n`;

export const editedTexts = fc
  .tuple(
    fc.array(block, { minLength: 1, maxLength: 8 }),
    fc.array(fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(), block), {
      minLength: 1,
      maxLength: 5,
    }),
    fc.boolean(),
  )
  .map(([blocks, edits, isReversed]) => {
    const edited = edits.reduce(
      (all, [name, at, other]) =>
        all.length > 1 || name !== 'remove' ? EDITS[name](all, at % all.length, other) : all,
      blocks,
    );
    return isReversed ? [write(edited), write(blocks)] : [write(blocks), write(edited)];
  });
