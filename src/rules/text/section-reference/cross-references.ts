// This module checks every kind of reference from a text to its own parts and to other files.
// text/outline/mentions.ts finds what looks like a reference, external-references.ts decides whose sections it means,
// lookup.ts finds the candidates, validate.ts the problem and fix.ts the edit. Each step prefers silence to a guess.

import { groupBy, lazy } from '../../../shared/collections.js';
import { findAllMatches } from '../../../shared/strings/matches.js';
import { findClosestChoice } from '../../../shared/strings/phrases.js';
import { formatSectionNumber, toSectionKey } from '../../../text/outline/tiers.js';
import { listNearbySpans, overlaps, toSourceSpan } from '../../../text/readers/passage.js';
import type { SourceText } from '../../../text/source-text.js';
import type { CheckedText, RuleContext } from '../../api/context.js';
import { toNamedPart } from '../parts-and-spans.js';
import { collectAnchors } from './anchors.js';
import { checkLinks, findLinkedPart } from './check-links.js';
import { openLinkTargets } from './link-targets.js';
import type { PartLookup } from './lookup.js';
import type { BadReference } from './model.js';
import { resolveReferences } from './references.js';
import { findRenumbered } from './renumbered.js';
import { checkNumberedReference } from './validate.js';

const FIELD_ERROR =
  /Error! (?:Reference source not found|Bookmark not defined)\.?|Error: Reference source not found/g;
const MIN_SUMMARISED = 10;
const EXTERNAL_REFERENCE = /^(?:section|article|clause|rule|\u00a7)s? ?[\w.()]+ of (?!this\b|these\b)/i;

export async function checkReferences(text: CheckedText, context: RuleContext): Promise<BadReference[]> {
  const { references, lookup } = resolveReferences(text);
  const anchors = lazy(() => collectAnchors(text));
  const checked = references.map((reference) => {
    const { mention, cited } = reference;
    const link = listNearbySpans(mention.block.links, cited.start).find((each) => overlaps(each, cited));
    const linksOneNumber = link && mention.items.filter((item) => overlaps(link, item)).length === 1;
    return {
      reference,
      verdict: checkNumberedReference(
        reference,
        text,
        lookup,
        linksOneNumber ? findLinkedPart(link, text, anchors()) : undefined,
      ),
    };
  });

  // A title shows what is meant better than the earlier version does, so only the rest are compared with that.
  const unconfirmed = new Set(
    checked.filter(
      ({ verdict }) =>
        verdict !== 'agrees' && verdict?.kind !== 'title' && verdict?.kind !== 'ambiguous' && !verdict?.edit,
    ),
  );
  const before = unconfirmed.size > 0 ? await text.previous() : undefined;
  const renumbered = before && findRenumbered(references, text, before);
  const problems = checked.flatMap((each) => {
    const stale = unconfirmed.has(each) ? renumbered?.get(each.reference) : undefined;
    return stale ?? (each.verdict === 'agrees' ? [] : (each.verdict ?? []));
  });
  return [
    ...summariseMassFailures(problems, references.length),
    ...(await checkLinks(text, anchors, lookup, context.cached(openLinkTargets))),
    ...checkHeadings(text, lookup),
    ...checkContents(text, lookup),
    ...text.outline.blocks.flatMap((block) =>
      findAllMatches(block.passage.text, FIELD_ERROR).map(({ 0: words, index: start }): BadReference => ({
        kind: 'field',
        at: text.at({ start, end: start + words.length }, block),
        text: words,
      })),
    ),
  ];
}

/**
 * If many numbers lead nowhere, the sections have lost their numbers or the outline was misread. No fix is then safe,
 * so this drops the edits, and it replaces a long run of such problems with a single one.
 */
function summariseMassFailures(
  problems: readonly BadReference[],
  references: number,
): readonly BadReference[] {
  const unresolved = new Set(
    problems.filter(({ kind, edit }) => kind === 'missing' || (kind === 'self' && !edit)),
  );
  if (unresolved.size <= Math.max(4, references / 4)) return problems;
  const [first] = unresolved;
  return problems.flatMap((problem): BadReference[] => {
    if (unresolved.size < MIN_SUMMARISED || !unresolved.has(problem)) {
      return [{ ...problem, edit: undefined }];
    }
    return problem === first
      ? [{ kind: 'many', at: problem.at, text: problem.text, count: unresolved.size }]
      : [];
  });
}

/** Checks the references of Common Form, which name a part by its heading. */
function checkHeadings(text: SourceText, lookup: PartLookup): BadReference[] {
  const partsByTitle = groupBy(
    text.outline.parts.filter(({ title }) => title),
    ({ title = '' }) => title,
  );
  const suggestions = [...partsByTitle.keys()].slice(0, 500);
  return text.outline.blocks.flatMap((block) =>
    block.marks.flatMap((mark): BadReference[] => {
      const written = block.passage.text.slice(mark.start, mark.end);
      // Doubled braces are a template's tag, not a reference.
      if (mark.name !== 'reference' || block.passage.text[mark.start - 1] === '{') return [];
      const heading = written.trim().replace(/\s+/g, ' ');
      const common = { at: text.at(mark, block), text: heading };
      const targets = partsByTitle.get(heading) ?? [];
      if (targets.length > 1) {
        return [
          {
            ...common,
            kind: 'ambiguous',
            targets: targets.slice(0, 10).map((part) => toNamedPart(text, part)),
          },
        ];
      }
      if (targets.length === 1 || EXTERNAL_REFERENCE.test(heading)) return [];
      const [alike, other] = lookup.byTitle(heading);
      const near =
        alike?.title ?? lookup.byWords(heading)[0]?.title ?? findClosestChoice(heading, suggestions);
      const edit =
        alike && near && !other ? text.edit(toSourceSpan(block.passage, mark), written, near) : undefined;
      return [{ ...common, kind: 'heading', near, edit }];
    }),
  );
}

/** Checks a typed table of contents, which goes out of date like any other reference. */
function checkContents(text: SourceText, lookup: PartLookup): BadReference[] {
  return text.outline.contents.flatMap(({ label, title, at }): BadReference[] => {
    const [meant, other] = lookup.byTitle(title);
    const actualTiers = meant?.label?.tiers;
    const typed = text.source.slice(at.start, at.end);
    if (
      !actualTiers ||
      other ||
      actualTiers.length !== label.tiers.length ||
      toSectionKey(actualTiers) === toSectionKey(label.tiers) ||
      formatSectionNumber(actualTiers) === typed
    ) {
      return [];
    }
    const edit = /^[\d.]+$/.test(typed) ? text.edit(at, typed, formatSectionNumber(actualTiers)) : undefined;
    return [
      { kind: 'title', at: text.at(at), text: typed, quoted: title, meant: toNamedPart(text, meant), edit },
    ];
  });
}
