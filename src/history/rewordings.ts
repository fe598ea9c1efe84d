import type { Copy, Document, Rewording } from '../documents/model.js';
import { isPublished, tagOf } from '../documents/standing.js';
import type { Edition } from '../edition/code.js';
import { compare, same } from '../edition/order.js';
import { compareVersions, firstChange, stepFor } from './comparison.js';
import type { Inquiry } from './inquiry.js';
import { taggedText } from './shelf.js';
import { fingerprintOf, isSameText, type Filed, type Version } from './version.js';

/** Compares a copy with what was published as its edition. */
export async function findRewording(document: Document, copy: Copy, inquiry: Inquiry): Promise<Rewording[]> {
  const published = await publishedText(document, copy, inquiry);
  return published ? [await describe(document, copy, published)] : [];
}

interface Difference {
  edition: Edition;
  published: Version;
  now: Version;
}

/** What was published as a copy's edition, if that is another text than the copy now has. */
export async function publishedText(
  document: Document,
  copy: Copy,
  inquiry: Inquiry,
): Promise<Difference | undefined> {
  const { repository, shelf, changedOnly } = inquiry;
  const { edition, path } = copy;
  const change = repository.change?.files;
  if (!edition || (changedOnly && !change?.has(path))) return undefined;

  const held = document.former.filter(
    (each) => same(each.edition, edition) && isPublished(document, edition),
  );
  const former =
    held.find((each) => each.path === path) ??
    held.find(
      (each) =>
        change?.get(each.path) === 'deleted' && change.get(path) === 'added' && each.format === copy.format,
    );
  const tag = witness(document, copy, edition, inquiry);
  if (!former && tag === undefined) return undefined;

  const [now, before] = await Promise.all([shelf.now(copy), former && shelf.atBase(former)]);
  if (!now) return undefined;
  // What had drifted from its tag before this change is not this change's doing.
  if (before && changedOnly && (await isSameText(before, now))) return undefined;
  const fits = ({ format, working }: Filed): boolean => format === copy.format && working === copy.working;
  const unparsed = tag === undefined ? undefined : await shelf.atTag(tag, copy);
  if (unparsed && (await isSameText(unparsed, now))) return undefined;
  const tagged =
    tag === undefined ? undefined : await taggedText(shelf, { name: tag, edition }, document, copy, fits);

  const published = tagged ?? before;
  const unknown = published && 'unread' in published.file && 'unread' in now.file && !change?.has(path);
  return !published || unknown || (await isSameText(published, now))
    ? undefined
    : { edition, published, now };
}

/** The tag that shows what was published: the edition's own or, for a file that was merged, the next after it. */
function witness(document: Document, copy: Copy, edition: Edition, { release }: Inquiry): string | undefined {
  const tags = document.tags.filter(({ name }) => name !== release?.tag);
  const own = tagOf({ ...document, tags }, edition);
  if (own || copy.working || !isPublished(document, edition)) return own?.name;
  return tags.find((tag) => compare(tag.edition, edition) > 0 && !tag.edition.draft)?.name;
}

async function describe(
  document: Document,
  copy: Copy,
  { edition, published, now }: Difference,
): Promise<Rewording> {
  const [{ prose: before }, { prose: after }] = [await published.says(), await now.says()];
  return {
    document,
    copy,
    edition,
    tag: published.tag,
    how: before && after ? 'words' : 'bytes',
    first: before && after && firstChange(before, after),
    step: stepFor((await compareVersions(published, now, [edition]))?.assessment),
    fingerprint: await fingerprintOf(now, edition),
  };
}
