import { isNamedAsCommonForm } from '../formats/lookup.js';
import type { Block, Content, Mark } from '../readers/content.js';

const KEYS = /^(?:blanks|defaults|signatures|signaturepages|digest)$/;

/** A line that takes in a part from elsewhere: `<https://commonform.org/a/b/1e> with updates, replacing …`. */
export const COMPONENT =
  /^\s*https?:\/\/\S+\/(?:\d+e\w*|\d+\.\d+\.\d+)\s+(?:with(?:out)? up|replacing |substitut)|^\s*https?:\/\/commonform\.org\/\S+\s*$/;

/**
 * Whether Markdown is written as Common Form, where bold defines a term, italics use one and code is a blank.
 * Nothing says so outright, so it takes a sign that other Markdown does not have.
 */
export function isCommonFormMarkdown(path: string, { fields, blocks }: Content): boolean {
  if (isNamedAsCommonForm(path)) return true;
  const marked = (strong: boolean): string[] =>
    blocks.flatMap((block) =>
      emphasised(block, strong).map(({ start, end }) => block.passage.text.slice(start, end)),
    );
  const [defined, used] = [new Set(marked(true)), marked(false)];
  const paired = used.filter((term) => defined.has(term));
  const signed =
    fields.some(({ key }) => KEYS.test(key ?? '')) ||
    blocks.some(({ passage }) => /^!!! \p{Lu}/u.test(passage.text) || COMPONENT.test(passage.text));
  const emphatic = [...defined, ...used].filter((text) => /[.:!,]\s*$|(?:\s\S+){7}/.test(text));
  if (emphatic.length > (defined.size + used.length) / 10) return false;
  return signed || (new Set(paired).size >= 2 && paired.length >= used.length / 2);
}

export function emphasised({ marks }: Block, strong: boolean): Mark[] {
  return marks.filter((mark) => mark.name === 'emphasis' && Boolean(mark.strong) === strong);
}
