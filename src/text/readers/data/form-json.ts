// Common Form as JSON, read as the text that it stands for.

import type { Block, Content, Field, Mark } from '../content.js';
import { append, emptyPassage, valueIn, type Passage, type Span } from '../passage.js';
import { readJsonTree } from './json.js';
import type { DataNode } from './tree.js';

const MARKS: [key: string, mark: Pick<Mark, 'name' | 'strong'>][] = [
  ['definition', { name: 'emphasis', strong: true }],
  ['use', { name: 'emphasis' }],
  ['reference', { name: 'reference' }],
];

/**
 * Gives undefined for other data. `source` must be valid JSON. A blank stands in the text under its label, or else
 * its path, and the values that are given for blanks are fields of that name under "blanks".
 */
export function readJsonForm(source: string): Content | undefined {
  const root = readJsonTree(source);
  const form = [root, member(root, 'form'), member(root, 'tree')].find(isForm);
  if (!form) return undefined;

  const passageOf = (node: DataNode | undefined): Passage | undefined =>
    node?.text === undefined ? undefined : valueIn(source, spanOf(node), node.text);
  const beside = (key: string): DataNode[] => (form === root ? [] : elements(member(root, key)));
  const pathOf = (entry: DataNode): string =>
    elements(member(entry, 'blank'))
      .map((step) => (step.kind === 'scalar' ? String(step.value) : ''))
      .join('.');
  const labels = new Map(
    beside('directions').map((each) => [pathOf(each), passageOf(member(each, 'label'))?.text]),
  );
  const fields = ['values', 'blanks', 'directions'].flatMap(beside).flatMap((entry): Field[] => {
    const value = passageOf(member(entry, 'value'));
    return value
      ? [{ origin: 'data', trail: ['blanks', labels.get(pathOf(entry)) ?? pathOf(entry)], value }]
      : [];
  });

  const blocks: Block[] = [];
  const begin = (depth: number, opens: boolean, passage = emptyPassage()): Block => {
    const block = { passage, links: [], marks: [], form: { depth, opens } };
    blocks.push(block);
    return block;
  };
  const readForm = (node: DataNode | undefined, path: string, depth: number, first?: Block): void => {
    let block = first;
    for (const [index, element] of elements(member(node, 'content')).entries()) {
      const here = `${path}content.${index}`;
      if (member(element, 'form') ?? member(element, 'component') ?? member(element, 'repository')) {
        const heading = passageOf(member(element, 'heading'));
        const { start } = element;
        const opening = begin(depth + 1, true, heading);
        opening.marker = { start, end: start + 1 };
        if (heading) opening.level = depth + 2;
        if (!member(element, 'form')) opening.form = { depth: depth + 1, opens: true, included: true };
        readForm(member(element, 'form'), `${here}.form.`, depth + 1, heading ? undefined : opening);
        block = undefined;
        continue;
      }
      block ??= begin(depth, false);
      const start = block.passage.text.length;
      const blank = member(element, 'blank');
      const [key, mark] = MARKS.find(([name]) => member(element, name)) ?? ['link'];
      const words = passageOf(element) ?? passageOf(member(element, key));
      const label = blank && (labels.get(here) ?? (passageOf(blank)?.text || here));
      append(block.passage, label ?? words?.text ?? '', words?.pieces[0]?.source ?? spanOf(element));
      const own = blank ? ({ name: 'code' } as const) : mark;
      if (own) block.marks.push({ ...own, start, end: block.passage.text.length });
    }
  };
  readForm(form, '', 0);
  return { fields, blocks, listings: [], examples: [] };
}

/** Other formats have a list of "content" too, but each of their items has a "type". */
function isForm(node: DataNode | undefined): boolean {
  const content = elements(member(node, 'content'));
  const keys = ['form', 'component', 'repository', 'use', 'definition', 'reference', 'blank', 'link'];
  return (
    content.length > 0 &&
    content.every(
      (each) => each.text !== undefined || (keys.some((key) => member(each, key)) && !member(each, 'type')),
    )
  );
}

function member(node: DataNode | undefined, key: string): DataNode | undefined {
  return node?.kind === 'map' ? node.children?.find(({ keys }) => keys[0] === key) : undefined;
}

function elements(node: DataNode | undefined): DataNode[] {
  return (node?.kind === 'list' ? node.children : undefined) ?? [];
}

function spanOf({ start, end }: DataNode): Span {
  return { start, end };
}
