// An exception, or an entry of the baseline, names one exact text by its fingerprint.

import type { Edition } from '../../notation/edition/code.js';
import type { Scheme } from '../../notation/scheme.js';
import { computeTextFingerprint } from '../../shared/hash.js';
import { joinWordKeys } from '../../text/prose/wording.js';
import { hasUnusualFrontMatter } from '../../text/readers/front-matter.js';
import { readBody } from '../../text/readers/read.js';
import { computeDigest } from './digest.js';
import { isSameText, type ProseResult, type Version } from './version.js';

/** This keeps a fingerprint of all that readers see apart from one of the first release, which would allow more. */
const SALT = 'shown';

/** Returns eight hexadecimal digits that identify what a version shows as one edition, whatever its layout. */
export async function identifyVersion(
  version: Version,
  scheme: Scheme,
  edition: Edition,
  deleted = false,
): Promise<string> {
  const shown = await version.readShown();
  const nesting = shown.prose?.paragraphs.flatMap(({ nesting: depth = 0, label, words }) =>
    depth > Number(label !== undefined) ? `${depth} ${words[0]?.key ?? ''}` : [],
  );
  return computeTextFingerprint(
    [SALT, scheme.write(edition), deleted, describeContent(version, shown), ...(nesting ?? [])].join('\0'),
  );
}

/**
 * Returns the fingerprint of a text or of its deletion. If the user has stored the one that the first release gave this
 * text, it is that one. `prefix` narrows the fingerprint further.
 */
export async function fingerprintVersion(
  version: Version,
  scheme: Scheme,
  edition: Edition,
  deleted = false,
  prefix?: string,
): Promise<string> {
  const narrow = (fingerprint: string): string =>
    prefix === undefined ? fingerprint : computeTextFingerprint(prefix + fingerprint);
  const current = narrow(await identifyVersion(version, scheme, edition, deleted));
  const stored = (await version.readLegacy())?.stored;
  if (!stored || stored.has(current)) return current;

  const content = await describeLegacyContent(version);
  const legacy = narrow(computeTextFingerprint([scheme.write(edition), deleted, content].join('\0')));
  if (!stored.has(legacy)) return current;
  // The user has not agreed to a change that the old fingerprint cannot see, such as one to an included file.
  const earlier = await version.readEarlier?.();
  const isChangedUnseen =
    earlier && (await describeLegacyContent(earlier)) === content && !(await isSameText(earlier, version));
  return isChangedUnseen ? current : legacy;
}

async function describeLegacyContent(version: Version): Promise<string> {
  const legacy = await version.readLegacy();
  const parsed = await legacy?.parse();
  if (!legacy || !parsed || 'cause' in parsed) return describeContent(version, {});
  const { source, format } = parsed;
  // The first release took unusual front matter for words.
  const content =
    format.markup && hasUnusualFrontMatter(source)
      ? await readBody(source, format, { legacy: true })
      : parsed.content;
  return describeContent(version, legacy.extract({ ...parsed, content }));
}

function describeContent({ file }: Version, { prose, partial }: ProseResult): string {
  // A pointer has one fingerprint, whether or not this clone has fetched its text.
  return prose && !partial && !('pointer' in file) ? joinWordKeys(prose.paragraphs) : computeDigest(file);
}
