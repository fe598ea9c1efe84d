// SmartArt is a tree of points with words, which Word lays out by itself.

import { groupBy } from '../../../shared/collections.js';
import type { ObjectDraft } from '../transcript.js';
import { createObject } from './objects.js';
import type { WordPart } from './package.js';
import { findXmlChild, getXmlText, listXmlChildren, listXmlDescendants } from './xml.js';

/** Returns the paragraphs of a diagram from the top down, and an object for its shape and its pictures. */
export function readDiagram(part: WordPart | undefined): { lines: string[]; object: ObjectDraft } {
  const root = part?.parse();
  const points = listXmlChildren(findXmlChild(root, 'ptLst'), 'pt');
  const unvisited = new Map(points.map((each) => [each.attributes.modelId, each]));
  const connections = listXmlChildren(findXmlChild(root, 'cxnLst'), 'cxn')
    .map(({ attributes }) => attributes)
    .filter(({ type = 'parOf' }) => type === 'parOf')
    .sort((a, b) => Number(a.srcOrd) - Number(b.srcOrd));
  const byParent = groupBy(connections, ({ srcId }) => srcId);
  const top = points.find(({ attributes }) => attributes.type === 'doc');

  const [lines, depths]: [string[], number[]] = [[], []];
  // The points that are connected to nothing come last.
  const pending = [...(top ? [top] : []), ...points]
    .map(({ attributes }) => ({ id: attributes.modelId, depth: 0 }))
    .reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const point = unvisited.get(next.id);
    if (!point) continue;
    unvisited.delete(next.id);
    for (const paragraph of listXmlChildren(findXmlChild(point, 't'), 'p')) {
      const line = paragraph.children.map((each) => (each.name === 'br' ? '\n' : getXmlText(each))).join('');
      if (line.trim() === '') continue;
      lines.push(line);
      depths.push(next.depth);
    }
    for (const { destId, parTransId, sibTransId } of byParent.get(next.id)?.toReversed() ?? []) {
      for (const id of [sibTransId, destId, parTransId]) pending.push({ id, depth: next.depth + 1 });
    }
  }
  const pictures = listXmlDescendants(root, 'blip').map(({ attributes }) =>
    part?.digestPicture(attributes.embed),
  );
  const layout = findXmlChild(top, 'prSet')?.attributes.loTypeId?.replace(/#\d+$/, '');
  return { lines, object: createObject('diagram', layout, depths, pictures) };
}
