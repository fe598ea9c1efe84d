// A tag such as v2.1 looks the same for a text and for a program, so it is a document's only on evidence.

import type { Edition } from '../../notation/edition/code.js';
import type { Pattern } from '../../notation/pattern/pattern.js';
import type { Scheme } from '../../notation/scheme.js';
import { groupBy } from '../../shared/collections.js';
import { getBaseName } from '../../shared/paths.js';
import type { Tag } from '../model.js';
import { toDocumentKey } from '../names.js';

/** A tag with the text before its edition, such as `BRs/v`. */
export interface PrefixedTag extends Tag {
  prefix: string;
}

const SHARED_PREFIX = /^(?:releases?|editions?|versions?|published)?$/;

/** Splits a tag that ends in an edition. */
export function parsePlainTag(name: string, scheme: Scheme): PrefixedTag | undefined {
  const { start = 0, end, text = '', reading } = scheme.findInName(name).at(-1) ?? {};
  // The last number of `2024-03-01` or `build-7` is no version.
  const isLoneNumber =
    /^\d+$/.test(text) && start > 0 && scheme.name === 'numbered' && name[start - 1] !== '/';
  if (!reading?.valid || end !== name.length || isLoneNumber) return undefined;
  return { name, edition: reading.edition, prefix: name.slice(0, start + Number(/^v/i.test(text))) };
}

/** Parses a tag by a document's pattern. `field` is the value that {name} must have. */
export function matchPlainTag(
  name: string,
  pattern: Pattern,
  field: string | undefined,
  scheme: Scheme,
): Tag | undefined {
  const fields = pattern.match(name);
  if (fields?.edition === undefined || (fields.name !== undefined && fields.name !== field)) return undefined;
  const reading = scheme.read(fields.edition);
  return reading.valid ? { name, edition: reading.edition } : undefined;
}

/** Groups the tags that end in an edition by their prefix, each group in order. */
export function listTagSeries(names: readonly string[], scheme: Scheme): PrefixedTag[][] {
  const tags = names.flatMap((name) => parsePlainTag(name, scheme) ?? []);
  const series = groupBy(tags, ({ prefix }) => toPrefixKey(prefix));
  return [...series.values()].map((each) => each.sort((a, b) => scheme.compare(a.edition, b.edition)));
}

/**
 * Chooses a document's tags: those that bear its name, or else the repository's own if they have kept pace with it.
 * `editions` are those that its files state or stated at the base. The tag that is being `released` proves nothing.
 * `proven` tells whether a series is the document's, if its texts at those tags have been read.
 */
export function chooseTagSeries(
  all: readonly PrefixedTag[][],
  name: string,
  scheme: Scheme,
  editions: readonly Edition[],
  released: string | undefined,
  proven?: (series: readonly PrefixedTag[]) => boolean | undefined,
): PrefixedTag[] {
  const keepsPace = (series: readonly PrefixedTag[]): boolean => {
    const earlier = series.filter((tag) => tag.name !== released);
    const last = earlier.at(-1)?.edition;
    const current = editions.at(-1);
    if (!last) return series.some(({ edition }) => isWrittenAlike(edition, current, scheme));
    // Most texts and most programs have been at 1.0 once.
    if (earlier.length === 1 && scheme.equals(last, scheme.first) && editions.length === 1) return false;
    return (
      editions.slice(-2).some((edition) => scheme.equals(edition, last)) ||
      (earlier.length > 1 &&
        scheme.name === 'numbered' &&
        scheme
          .listNext(last)
          .some((next) => isWrittenAlike(next, current && scheme.toFinal(current), scheme)))
    );
  };
  return (
    // "CPS" may be the plural of "CP", or another document.
    all.find(([first]) => first?.prefix && toPrefixKey(first.prefix) === toDocumentKey(getBaseName(name))) ??
    all.find(([first]) => first && bearsName(first, name)) ??
    all.find((series) => isSharedSeries(series) && (proven?.(series) ?? keepsPace(series))) ??
    []
  );
}

/** Tells whether a tag begins with a document's name, in the singular or the plural. */
export function bearsName({ prefix }: PrefixedTag, name: string): boolean {
  const key = toPrefixKey(prefix);
  return key !== '' && key.replace(/s$/, '') === toDocumentKey(getBaseName(name)).replace(/s$/, '');
}

/** Tells whether tags are the repository's own, and name nothing in it. */
export function isSharedSeries([first]: readonly PrefixedTag[]): boolean {
  return SHARED_PREFIX.test(toPrefixKey(first?.prefix ?? ''));
}

function isWrittenAlike(a: Edition, b: Edition | undefined, scheme: Scheme): boolean {
  return b !== undefined && scheme.write(a) === scheme.write(b);
}

function toPrefixKey(prefix: string): string {
  return toDocumentKey(prefix.replace(/[-_/@.]?(?:(?<![a-z])v)?$/i, ''));
}
