import { LIMITS } from '../../shared/limits.js';
import { LimitError } from './bounds.js';
import { BULLET, type Block, type Content, type Mark } from './content.js';
import { limitParagraphs } from './density.js';
import { append, createEmptyPassage, createPassage, type Span } from './passage.js';

/** A part begins with `\Heading\` or `\\`, in which `!!` for the second backslash makes it conspicuous. */
const LINE = /^([^\S\n]*)(?:\\([^\\\n]*?)(?:\\|!!))?(.*)/gm;
const INLINE_MARKUP = /""([^"\n]{1,200})""|<([^<>\n]{1,200})>|\{([^{}\n]{1,200})\}/g;
const INDENT = 4;

/** Reads Common Form markup, which has one part on each line, nested by indentation. A "#" begins a comment line. */
export function readCform(source: string): Content {
  const blocks: Block[] = [];
  for (const { 0: line, 1: indent = '', 2: heading, 3: text = '', index } of source.matchAll(LINE)) {
    if (heading === undefined && text.startsWith('#')) continue;
    const depth = Math.floor(indent.replaceAll('\t', ' '.repeat(INDENT)).length / INDENT);
    if (depth > LIMITS.depth && heading !== undefined) throw LimitError.fromDepth();
    limitParagraphs(blocks.length);
    const start = index + indent.length + 1;
    if (heading?.trim()) {
      // Level 1 is reserved for a title, which this markup lacks.
      const block = readLine(source, { start, end: start + heading.length });
      blocks.push({ ...block, level: depth + 2, form: { depth, opens: true } });
    } else if (heading !== undefined && text.trim() === '') {
      blocks.push({
        passage: createPassage('', { start, end: start }),
        links: [],
        marks: [],
        form: { depth, opens: true },
      });
    }
    if (text.trim() !== '') {
      const end = index + line.length;
      const opens = heading?.trim() === '';
      const item = opens ? { label: BULLET, depth: 1 } : {};
      blocks.push({
        ...readLine(source, { start: end - text.length, end }),
        ...item,
        form: { depth, opens },
      });
    }
  }
  return { fields: [], blocks, listings: [], examples: [] };
}

/** `""Term""` defines a term, `<Term>` uses one, and `{Heading}` refers to a part. */
function readLine(source: string, line: Span): Block {
  const passage = createEmptyPassage();
  const marks: Mark[] = [];
  const take = (start: number, end: number): void => {
    append(passage, source.slice(start, end), { start, end });
  };
  let at = line.start;
  for (const { 0: whole, 1: defined, 3: referred, index } of source
    .slice(at, line.end)
    .matchAll(INLINE_MARKUP)) {
    const [from, inset] = [line.start + index, defined ? 2 : 1];
    take(at, from);
    const start = passage.text.length;
    at = from + whole.length;
    take(from + inset, at - inset);
    marks.push({
      name: referred ? 'reference' : 'emphasis',
      start,
      end: passage.text.length,
      strong: Boolean(defined),
    });
  }
  take(at, line.end);
  return { passage, links: [], marks };
}
