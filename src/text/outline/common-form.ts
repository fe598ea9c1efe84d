import { isNamedAsCommonForm } from '../formats/lookup.js';
import type { Block, Content, Mark } from '../readers/content.js';

const COMMON_FORM_KEYS = /^(?:blanks|defaults|signatures|signaturepages|digest)$/;

/** This matches a line that includes a component: `<https://commonform.org/a/b/1e> with updates, replacing …`. */
export const COMPONENT =
  /^\s*https?:\/\/\S+\/(?:\d+e\w*|\d+\.\d+\.\d+)\s+(?:with(?:out)? up|replacing |substitut)|^\s*https?:\/\/commonform\.org\/\S+\s*$/;

/**
 * Tells whether Markdown is written as Common Form, where bold defines a term, italics use one and code is a blank. A
 * file does not declare this, so the test looks for features that other Markdown does not have.
 */
export function isCommonFormMarkdown(path: string, { fields, blocks }: Content): boolean {
  if (isNamedAsCommonForm(path)) return true;
  const marked = (strong: boolean): string[] =>
    blocks.flatMap((block) =>
      listEmphasisMarks(block, strong).map(({ start, end }) => block.passage.text.slice(start, end)),
    );
  const [defined, used] = [new Set(marked(true)), marked(false)];
  const paired = used.filter((term) => defined.has(term));
  const hasCommonFormSyntax =
    fields.some(({ key }) => COMMON_FORM_KEYS.test(key ?? '')) ||
    blocks.some(({ passage }) => /^!!! \p{Lu}/u.test(passage.text) || COMPONENT.test(passage.text));
  const emphatic = [...defined, ...used].filter((text) => /[.:!,]\s*$|(?:\s\S+){7}/.test(text));
  if (emphatic.length > (defined.size + used.length) / 10) return false;
  return hasCommonFormSyntax || (new Set(paired).size >= 2 && paired.length >= used.length / 2);
}

export function listEmphasisMarks({ marks }: Block, strong: boolean): Mark[] {
  return marks.filter((mark) => mark.name === 'emphasis' && Boolean(mark.strong) === strong);
}
