// This module checks that each link has a target, and that the target matches the link's words.

import { posix } from 'node:path';
import { groupBy } from '../../../shared/collections.js';
import { unescapeUrl } from '../../../shared/strings/url.js';
import { getFormat, isTemplate } from '../../../text/formats/lookup.js';
import { parseLeadingNumber } from '../../../text/outline/label.js';
import { findPartAtOffset, listPartAndAncestors } from '../../../text/outline/outline.js';
import { formatSectionNumber, toSectionKey } from '../../../text/outline/tiers.js';
import { listTitleWords, toTitleKey } from '../../../text/outline/title.js';
import type { Block, Link } from '../../../text/readers/content.js';
import { toSourceSpan } from '../../../text/readers/passage.js';
import type { SourceText } from '../../../text/source-text.js';
import { toNamedPart } from '../parts-and-spans.js';
import type { Anchors } from './anchors.js';
import type { LinkTargets } from './link-targets.js';
import type { PartLookup } from './lookup.js';
import type { BadReference } from './model.js';
import type { LinkedPart } from './validate.js';

const NOT_RELATIVE = /^(?:[a-z][a-z\d+.-]*:|\/|www\.|$)|[{}<>$]|@\w+\./i;
const MIN_GENERATED_ANCHORS = 10;
const CITED_NUMBER = /^(?:section|clause|\u00a7)\s*(\d+(?:\.\d+)*)(?!\w)/i;

export async function checkLinks(
  text: SourceText,
  anchors: () => Anchors,
  lookup: PartLookup,
  linkTargets: LinkTargets,
): Promise<BadReference[]> {
  const problems: BadReference[] = [];
  for (const block of text.outline.blocks) {
    for (const link of block.links) {
      const problem = link.target.text.startsWith('#')
        ? checkInternalLink(link, block, text, anchors(), lookup)
        : await checkRelativeLink(link, block, text, linkTargets);
      if (problem) problems.push(problem);
    }
  }
  // If many missing anchors share a prefix, as in "#def-fees", the site's build is taken to generate them.
  const getAnchorPrefix = ({ kind, text: written }: BadReference): string | undefined =>
    kind === 'anchor' ? /^#(?!section|clause|article)([a-z]+)[-_:]/.exec(written)?.[1] : undefined;
  const generatedPrefixes = [...groupBy(problems, getAnchorPrefix)].flatMap(([prefix, alike]) =>
    prefix && new Set(alike.map((each) => each.text)).size >= MIN_GENERATED_ANCHORS ? [prefix] : [],
  );
  return problems.filter((problem) => !generatedPrefixes.includes(getAnchorPrefix(problem) ?? ''));
}

/** Finds the part that a link within the text leads to, or will lead to once its anchor is fixed. */
export function findLinkedPart(
  { target }: Link,
  { outline }: SourceText,
  anchors: Anchors,
): LinkedPart | undefined {
  if (!target.text.startsWith('#')) return undefined;
  const anchor = unescapeUrl(target.text.slice(1));
  const near = anchors.find(anchor) === undefined ? anchors.suggest(anchor, '') : undefined;
  const offset = anchors.find(near?.certain ? near.anchor : anchor) ?? -1;
  const part = offset < 0 ? undefined : findPartAtOffset(outline, offset);
  return part && { part, certain: near !== undefined || !/\d/.test(anchor) };
}

function checkInternalLink(
  link: Link,
  block: Block,
  text: SourceText,
  anchors: Anchors,
  lookup: PartLookup,
): BadReference | undefined {
  const broken = checkAnchor(link, block, text, anchors);
  const part = broken ? undefined : findLinkedPart(link, text, anchors)?.part;
  if (!part) return broken;

  const words = block.passage.text.slice(link.start, link.end).trim();
  const common = { at: text.at(link, block), text: words };
  const lead = part.label && !part.automatic ? parseLeadingNumber(words, false) : undefined;
  const lastTierKey = toSectionKey(part.label?.tiers.slice(-1) ?? []);
  if (
    lead &&
    part.label &&
    !lead.readings[0]?.word &&
    lead.rest < words.length &&
    !lead.doubtful === !/^[A-Z]\./.test(words)
  ) {
    if (
      lead.readings.some(
        ({ tiers }) =>
          toSectionKey(tiers.slice(-1)) === lastTierKey &&
          (tiers.length === 1 || toSectionKey(part.path.slice(-tiers.length)) === toSectionKey(tiers)),
      )
    ) {
      return undefined;
    }
    const start = link.start + block.passage.text.slice(link.start, link.end).indexOf(words);
    const span = toSourceSpan(block.passage, {
      start: start + lead.number.start,
      end: start + lead.number.end,
    });
    const hasSameTitle = toTitleKey(words.slice(lead.rest)) === toTitleKey(part.title);
    const edit = hasSameTitle
      ? text.edit(
          span,
          words.slice(lead.number.start, lead.number.end),
          formatSectionNumber(
            part.label.tiers.map((tier) => ({ ...tier, bracketed: tier.bracketed && words.startsWith('(') })),
          ),
        )
      : undefined;
    return { ...common, kind: 'link', meant: toNamedPart(text, part), edit };
  }

  const sameTitled = lookup
    .byTitle(words)
    .filter(({ title }) => title?.toLowerCase() === words.toLowerCase());
  if (text.outline.commonForm && sameTitled.length > 1) {
    return { ...common, kind: 'ambiguous', targets: sameTitled.map((each) => toNamedPart(text, each)) };
  }
  // The link is wrong if its words are the exact title of another part, and are unrelated to its target.
  const targetTitleWords = listPartAndAncestors(part).flatMap(({ title = '' }) => listTitleWords(title));
  const namesOtherPart =
    /^\p{Lu}/u.test(words) &&
    sameTitled.length > 0 &&
    !listTitleWords(words).some((word) => targetTitleWords.includes(word));
  return namesOtherPart &&
    part.title &&
    !sameTitled.some((each) => listPartAndAncestors(each).includes(part)) &&
    !part.text.slice(0, 2000).toLowerCase().includes(words.toLowerCase())
    ? { ...common, kind: 'link', meant: toNamedPart(text, part) }
    : undefined;
}

async function checkRelativeLink(
  link: Link,
  block: Block,
  text: SourceText,
  linkTargets: LinkTargets,
): Promise<BadReference | undefined> {
  const written = link.target.text;
  const file = unescapeUrl(written.replace(/[?#].*/s, ''));
  if (NOT_RELATIVE.test(file) || text.format.isTranscribed) return undefined;
  const path = posix.join(posix.dirname(text.path), file).replace(/\/$/, '').normalize();
  if (path.startsWith('..')) return undefined;

  const found = linkTargets.find(path);
  if (found === undefined) {
    // An address without an extension is more often a page of the site than a file.
    const { kind, isWebPage, isAttachment } = getFormat(path);
    const isFile = isWebPage ? text.format.isWebPage : kind !== 'other' || isAttachment;
    const at = text.at(toSourceSpan(link.target, { start: 0, end: written.length }));
    return isFile && !isTemplate(text.path) ? { kind: 'file', at, text: written, file: path } : undefined;
  }
  const anchors = written.includes('#') ? await linkTargets.readAnchors(found) : undefined;
  if (!anchors) return undefined;
  const broken = checkAnchor(link, block, text, anchors);
  if (broken) return { ...broken, file: found };

  const words = block.passage.text.slice(link.start, link.end).trim();
  const [cited, number] = [
    CITED_NUMBER.exec(words)?.[1],
    anchors.getHeadingNumber(unescapeUrl(written.slice(written.indexOf('#') + 1))),
  ];
  // A heading may show only the last tiers of its number, and the words may name a part within it.
  if (!cited || !number || `.${cited}.`.includes(`.${number}.`) || number.startsWith(`${cited}.`)) {
    return undefined;
  }
  return {
    kind: 'link',
    at: text.at(link, block),
    text: words,
    meant: { name: `Section ${number} of ${found}`, at: { path: found } },
  };
}

function checkAnchor(
  link: Link,
  block: Block,
  text: SourceText,
  anchors: Anchors,
): (BadReference & { kind: 'anchor' }) | undefined {
  const written = link.target.text;
  const anchor = unescapeUrl(written.slice(written.indexOf('#') + 1));
  // Fragments of these forms are interpreted by a script, the browser or GitHub, and need no anchor.
  if (/^[/!]|[{}=]|^:~:|^L\d+(?:-L\d+)?$/.test(anchor) || anchors.find(anchor) !== undefined) {
    return undefined;
  }
  const words = block.passage.text.slice(link.start, link.end);
  const near = text.format.isTranscribed ? undefined : anchors.suggest(anchor, words);
  const span = toSourceSpan(link.target, { start: 0, end: written.length });
  const fixedTarget = near && `${written.slice(0, written.indexOf('#'))}#${near.anchor}`;
  return {
    kind: 'anchor',
    at: text.at(span),
    text: text.format.isTranscribed ? words : written,
    near: fixedTarget,
    edit:
      fixedTarget && near.certain && !/[\s()']/.test(near.anchor)
        ? text.edit(span, written, fixedTarget)
        : undefined,
  };
}
