import { isMap, isNode, isScalar, isSeq, type Node } from 'yaml';
import { messageOf } from '../../../shared/errors.js';
import { UNCOUNTED, yamlDocuments } from '../yaml-documents.js';
import { yamlFault } from '../yaml.js';
import { Broken, descent, type Values } from './model.js';

const OPTIONS = { merge: true, logLevel: 'silent' } as const;

const nodeAt = descent<Node>((node) => {
  if (isSeq(node)) return node.items.filter(isNode).map((item, index) => [index, item]);
  const pairs = isMap(node) ? node.items : [];
  return pairs.flatMap(({ key, value }): [string, Node][] =>
    isScalar(key) ? [[String(key.value), isNode(value) ? value : key]] : [],
  );
});

/** The documents that are not empty, or else one that is. */
export function yamlValues(source: string): Values[] {
  const all = Array.from(yamlDocuments(source, OPTIONS), (document): Values => {
    const fault = yamlFault(document, source);
    if (fault) throw new Broken('YAML', fault);
    let value: unknown;
    try {
      // A tag may make what JSON does not have.
      value = JSON.parse(JSON.stringify(document.toJS(UNCOUNTED) ?? null));
    } catch (error) {
      throw new Broken('YAML', { detail: messageOf(error).replace(/\n.*/s, ''), offset: document.range[0] });
    }
    return {
      value,
      spanOf(keys) {
        const [start, end] = (document.contents && nodeAt(document.contents, keys))?.range ?? [];
        return start === undefined
          ? undefined
          : { start, end: start + source.slice(start, end).trimEnd().length };
      },
    };
  });
  const filled = all.filter(({ value }) => value !== null);
  return filled.length > 0 ? filled : [{ value: null, spanOf: () => undefined }];
}
