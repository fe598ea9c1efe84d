import { findEditionTag } from '../edition-status.js';
import type { Document, Release } from '../model.js';
import { bearsName, parsePlainTag } from './tags.js';

/** Finds the numbered or dated documents that a tag releases. A document that was only guessed is never released. */
export function findPlainRelease(tag: string, all: readonly Document[]): Release | undefined {
  const configured = all.filter(({ evidence, copies }) => evidence === 'config' && copies.length > 0);
  const tagged = configured.filter(({ tags }) => tags.some(({ name }) => name === tag));
  const [first] = tagged;
  const edition = first?.tags.find(({ name }) => name === tag)?.edition;
  if (!first || !edition) return findMistypedTag(tag, configured);

  const { scheme } = first;
  const alike = tagged.filter((document) => document.scheme === scheme);
  const holdsEdition = ({ copies }: Document): boolean =>
    copies.some((copy) => scheme.equals(copy.edition, edition));
  // Documents that share a series of tags may each have their own number.
  const documents = alike.some(holdsEdition) ? alike.filter(holdsEdition) : alike;
  const copies = documents.flatMap((document) => {
    const named = document.copies.filter((copy) => !copy.working && scheme.equals(copy.edition, edition));
    // A translation that still states an earlier edition is no part of this one.
    const working = document.copies.filter(
      (copy) =>
        copy.working && (!copy.isTranslation || !copy.edition || scheme.equals(copy.edition, edition)),
    );
    return named.length > 0 ? named : working;
  });
  const {
    text = '',
    start = 0,
    end = 0,
  } = scheme
    .findInName(tag)
    .findLast(({ reading }) => reading.valid && scheme.equals(reading.edition, edition)) ?? {};
  const otherTags = new Map(documents.flatMap(({ tags }) => tags.map((each) => [each.name, each] as const)));
  otherTags.delete(tag);
  return {
    tag,
    scheme,
    reading: { valid: true, notation: scheme.read(text).notation, edition },
    renamed: (other) => tag.slice(0, start + Number(/^v/i.test(text))) + other + tag.slice(end),
    documents,
    copies,
    otherTags: [...otherTags.values()],
  };
}

/** Refuses a tag that is meant for a document but does not follow its pattern, such as `terms/2.x` or `V2.1`. */
function findMistypedTag(tag: string, documents: readonly Document[]): Release | undefined {
  const document = documents.find((each) => beginsLikeItsTags(tag, each) || namesItsNewEdition(tag, each));
  const prefix = document?.entry?.tag?.literalStart;
  if (!document || prefix === undefined) return undefined;
  const { scheme, editions } = document;
  const reason = 'it does not follow the pattern in the config';
  return {
    tag,
    scheme,
    reading: { valid: false, notation: 'dotted', faults: ['notation'], reason, meant: editions.at(-1) },
    renamed: (edition) => prefix + edition,
    documents: [document],
    copies: [],
    otherTags: [],
  };
}

function beginsLikeItsTags(tag: string, { entry }: Document): boolean {
  const name = entry?.tag?.literalStart.replace(/[-_/@]v?$/i, '').toLowerCase() ?? '';
  return (
    /^[^/]*\w\w/.test(name) &&
    /^[-_/@]v?\d/i.test(tag.slice(name.length)) &&
    tag.toLowerCase().startsWith(name)
  );
}

/** A document whose tags have a name of their own may share its repository with a program, and its numbers too. */
function namesItsNewEdition(tag: string, document: Document): boolean {
  const { scheme, entry, name, editions } = document;
  const [parsed, latest] = [parsePlainTag(tag, scheme), editions.at(-1)];
  if (
    !entry?.tag ||
    !parsed ||
    !latest ||
    !scheme.equals(parsed.edition, latest) ||
    findEditionTag(document, latest)
  ) {
    return false;
  }
  return /^v?$/i.test(entry.tag.literalStart) || bearsName(parsed, name);
}
