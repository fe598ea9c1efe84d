// A correction may bring a text that the edition before it lacks. Only a first translation is harmless.

import { groupBy } from '../collections.js';
import type { Copy, Document } from '../documents/model.js';
import { documentKey } from '../documents/names.js';
import { stringify } from '../edition/write.js';
import { variantOf } from './filing.js';
import type { Inquiry } from './inquiry.js';
import type { Revised, Uncompared } from './revisions.js';
import { isTranslationOf, withoutLanguage } from './translations.js';

/** Takes the first translations out of the files that could not be compared, since they correct nothing. */
export async function excuseTranslations(
  revised: Revised,
  documents: readonly Document[],
  { shelf }: Inquiry,
): Promise<void> {
  if (revised.uncompared.length === 0) return;
  const keyOf = ({ name }: Document, copy: Copy): string =>
    `${copy.edition ? stringify(copy.edition) : ''} ${withoutLanguage(documentKey(name + variantOf(copy)))}`;
  const keyed = documents.flatMap((document) =>
    document.copies.map((copy) => ({ copy, key: keyOf(document, copy) })),
  );
  const keys = new Map(keyed.map(({ copy, key }) => [copy.path, key]));
  const compared = groupBy(
    keyed.filter(({ copy }) => revised.sources.has(copy.path)),
    ({ key }) => key,
  );

  const left: Uncompared[] = [];
  for (const each of revised.uncompared) {
    const { path } = each.copy;
    const originals = revised.sources.has(path) ? [] : (compared.get(keys.get(path) ?? '') ?? []);
    const versions = await Promise.all(originals.map(({ copy }) => shelf.now(copy)));
    if (
      await isTranslationOf(
        each.version,
        versions.filter((version) => version !== undefined),
      )
    ) {
      revised.comparisons = revised.comparisons.filter((comparison) => comparison.path !== path);
    } else {
      left.push(originals.length > 0 ? { ...each, reason: 'the edition before it has no such text' } : each);
    }
  }
  revised.uncompared = left;
}
