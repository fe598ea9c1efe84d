// This module reads Common Form JSON as the text that it represents.

import type { Block, Content, ContentField, Mark } from '../content.js';
import { append, createEmptyPassage, createValuePassage, type Passage, type Span } from '../passage.js';
import { readJsonTree } from './json.js';
import type { DataNode } from './tree.js';

const MARKS: [key: string, mark: Pick<Mark, 'name' | 'strong'>][] = [
  ['definition', { name: 'emphasis', strong: true }],
  ['use', { name: 'emphasis' }],
  ['reference', { name: 'reference' }],
];

/**
 * Reads a form, or returns undefined for other data. `source` must be valid JSON. A blank appears in the text as its
 * label, or else its path, and the values given for blanks become fields of that name under "blanks".
 */
export function readJsonForm(source: string): Content | undefined {
  const root = readJsonTree(source);
  const form = [root, getMember(root, 'form'), getMember(root, 'tree')].find(isForm);
  if (!form) return undefined;

  const toPassage = (node: DataNode | undefined): Passage | undefined =>
    node?.text === undefined ? undefined : createValuePassage(source, getNodeSpan(node), node.text);
  const listBesideForm = (key: string): DataNode[] =>
    form === root ? [] : listElements(getMember(root, key));
  const getBlankPath = (entry: DataNode): string =>
    listElements(getMember(entry, 'blank'))
      .map((step) => (step.kind === 'scalar' ? String(step.value) : ''))
      .join('.');
  const labels = new Map(
    listBesideForm('directions').map((each) => [
      getBlankPath(each),
      toPassage(getMember(each, 'label'))?.text,
    ]),
  );
  const fields = ['values', 'blanks', 'directions']
    .flatMap(listBesideForm)
    .flatMap((entry): ContentField[] => {
      const value = toPassage(getMember(entry, 'value'));
      return value
        ? [
            {
              origin: 'data',
              trail: ['blanks', labels.get(getBlankPath(entry)) ?? getBlankPath(entry)],
              value,
            },
          ]
        : [];
    });

  const blocks: Block[] = [];
  const begin = (depth: number, opens: boolean, passage = createEmptyPassage()): Block => {
    const block = { passage, links: [], marks: [], form: { depth, opens } };
    blocks.push(block);
    return block;
  };
  const readForm = (node: DataNode | undefined, path: string, depth: number, first?: Block): void => {
    let block = first;
    for (const [index, element] of listElements(getMember(node, 'content')).entries()) {
      const here = `${path}content.${index}`;
      if (getMember(element, 'form') ?? getMember(element, 'component') ?? getMember(element, 'repository')) {
        const heading = toPassage(getMember(element, 'heading'));
        const { start } = element;
        const firstBlock = begin(depth + 1, true, heading);
        firstBlock.marker = { start, end: start + 1 };
        if (heading) firstBlock.level = depth + 2;
        if (!getMember(element, 'form')) firstBlock.form = { depth: depth + 1, opens: true, included: true };
        readForm(getMember(element, 'form'), `${here}.form.`, depth + 1, heading ? undefined : firstBlock);
        block = undefined;
        continue;
      }
      block ??= begin(depth, false);
      const start = block.passage.text.length;
      const blank = getMember(element, 'blank');
      const [key, mark] = MARKS.find(([name]) => getMember(element, name)) ?? ['link'];
      const words = toPassage(element) ?? toPassage(getMember(element, key));
      const label = blank && (labels.get(here) ?? (toPassage(blank)?.text || here));
      append(block.passage, label ?? words?.text ?? '', words?.pieces[0]?.source ?? getNodeSpan(element));
      const own = blank ? ({ name: 'code' } as const) : mark;
      if (own) block.marks.push({ ...own, start, end: block.passage.text.length });
    }
  };
  readForm(form, '', 0);
  return { fields, blocks, listings: [], examples: [] };
}

/** Tells whether a node is a form. Other formats have a "content" list too, but each of their items has a "type". */
function isForm(node: DataNode | undefined): boolean {
  const content = listElements(getMember(node, 'content'));
  const keys = ['form', 'component', 'repository', 'use', 'definition', 'reference', 'blank', 'link'];
  return (
    content.length > 0 &&
    content.every(
      (each) =>
        each.text !== undefined || (keys.some((key) => getMember(each, key)) && !getMember(each, 'type')),
    )
  );
}

function getMember(node: DataNode | undefined, key: string): DataNode | undefined {
  return node?.kind === 'map' ? node.children?.find(({ keys }) => keys[0] === key) : undefined;
}

function listElements(node: DataNode | undefined): DataNode[] {
  return (node?.kind === 'list' ? node.children : undefined) ?? [];
}

function getNodeSpan({ start, end }: DataNode): Span {
  return { start, end };
}
