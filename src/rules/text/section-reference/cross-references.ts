// All the ways in which a text points at its own parts, and at other files.

import { groupBy, lazy } from '../../../shared/collections.js';
import { matchesIn } from '../../../shared/strings/matches.js';
import { nearest } from '../../../shared/strings/phrases.js';
import { keyOf, writeNumber } from '../../../text/outline/tiers.js';
import { nearby, overlaps, sourceSpan } from '../../../text/readers/passage.js';
import type { SourceText } from '../../../text/source-text.js';
import type { CheckedText, RuleContext } from '../../api/context.js';
import { named } from '../text.js';
import { anchorsIn } from './anchors.js';
import { openLinkTargets } from './link-targets.js';
import { checkLinks, linkedPart } from './links.js';
import type { Lookup } from './lookup.js';
import type { BadReference } from './model.js';
import { resolveReferences } from './references.js';
import { findRenumbered } from './renumbered.js';
import { judgeReference } from './validate.js';

const FIELD_ERROR =
  /Error! (?:Reference source not found|Bookmark not defined)\.?|Error: Reference source not found/g;
const MIN_SUMMED = 10;
const OTHER_TEXT = /^(?:section|article|clause|rule|\u00a7)s? ?[\w.()]+ of (?!this\b|these\b)/i;

export async function checkReferences(text: CheckedText, context: RuleContext): Promise<BadReference[]> {
  const { references, lookup } = resolveReferences(text);
  const anchors = lazy(() => anchorsIn(text));
  const judged = references.map((reference) => {
    const { mention, cited } = reference;
    const link = nearby(mention.block.links, cited.start).find((each) => overlaps(each, cited));
    const single = link && mention.items.filter((item) => overlaps(link, item)).length === 1;
    return {
      reference,
      verdict: judgeReference(
        reference,
        text,
        lookup,
        single ? linkedPart(link, text, anchors()) : undefined,
      ),
    };
  });

  // A title says what is meant better than the past does.
  const open = new Set(
    judged.filter(
      ({ verdict }) =>
        verdict !== 'agrees' && verdict?.kind !== 'title' && verdict?.kind !== 'ambiguous' && !verdict?.edit,
    ),
  );
  const before = open.size > 0 ? await text.previous() : undefined;
  const renumbered = before && findRenumbered(references, text, before);
  const faults = judged.flatMap((each) => {
    const stale = open.has(each) ? renumbered?.get(each.reference) : undefined;
    return stale ?? (each.verdict === 'agrees' ? [] : (each.verdict ?? []));
  });
  return [
    ...tempered(faults, references.length),
    ...(await checkLinks(text, anchors, lookup, context.cached(openLinkTargets))),
    ...checkHeadings(text, lookup),
    ...checkContents(text, lookup),
    ...text.outline.blocks.flatMap((block) =>
      matchesIn(block.passage.text, FIELD_ERROR).map(({ 0: words, index: start }): BadReference => ({
        kind: 'field',
        at: text.at({ start, end: start + words.length }, block),
        text: words,
      })),
    ),
  ];
}

/**
 * Where many numbers lead nowhere, the sections have lost their numbers or the outline is misread. Nothing is then
 * certain enough to mend, and one finding says as much as dozens.
 */
function tempered(faults: readonly BadReference[], references: number): readonly BadReference[] {
  const astray = new Set(faults.filter(({ kind, edit }) => kind === 'missing' || (kind === 'self' && !edit)));
  if (astray.size <= Math.max(4, references / 4)) return faults;
  const [first] = astray;
  return faults.flatMap((fault): BadReference[] => {
    if (astray.size < MIN_SUMMED || !astray.has(fault)) return [{ ...fault, edit: undefined }];
    return fault === first ? [{ kind: 'many', at: fault.at, text: fault.text, count: astray.size }] : [];
  });
}

/** Common Form refers to a part by its heading. */
function checkHeadings(text: SourceText, lookup: Lookup): BadReference[] {
  const headed = groupBy(
    text.outline.parts.filter(({ title }) => title),
    ({ title = '' }) => title,
  );
  const some = [...headed.keys()].slice(0, 500);
  return text.outline.blocks.flatMap((block) =>
    block.marks.flatMap((mark): BadReference[] => {
      const written = block.passage.text.slice(mark.start, mark.end);
      // Doubled braces are a template's.
      if (mark.name !== 'reference' || block.passage.text[mark.start - 1] === '{') return [];
      const heading = written.trim().replace(/\s+/g, ' ');
      const fault = { at: text.at(mark, block), text: heading };
      const targets = headed.get(heading) ?? [];
      if (targets.length > 1) {
        return [
          { ...fault, kind: 'ambiguous', targets: targets.slice(0, 10).map((part) => named(text, part)) },
        ];
      }
      if (targets.length === 1 || OTHER_TEXT.test(heading)) return [];
      const [alike, other] = lookup.byTitle(heading);
      const near = alike?.title ?? lookup.byWords(heading)[0]?.title ?? nearest(heading, some);
      const edit =
        alike && near && !other ? text.edit(sourceSpan(block.passage, mark), written, near) : undefined;
      return [{ ...fault, kind: 'heading', near, edit }];
    }),
  );
}

/** A table of contents that is typed out falls behind as any reference does. */
function checkContents(text: SourceText, lookup: Lookup): BadReference[] {
  return text.outline.contents.flatMap(({ label, title, at }): BadReference[] => {
    const [meant, other] = lookup.byTitle(title);
    const own = meant?.label?.tiers;
    const typed = text.source.slice(at.start, at.end);
    if (
      !own ||
      other ||
      own.length !== label.tiers.length ||
      keyOf(own) === keyOf(label.tiers) ||
      writeNumber(own) === typed
    ) {
      return [];
    }
    const edit = /^[\d.]+$/.test(typed) ? text.edit(at, typed, writeNumber(own)) : undefined;
    return [{ kind: 'title', at: text.at(at), text: typed, quoted: title, meant: named(text, meant), edit }];
  });
}
