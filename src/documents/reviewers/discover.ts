import { MAY_HOLD_TOKEN } from '../../notation/edition/mentions.js';
import { isAmong, isSameEdition } from '../../notation/edition/order.js';
import { read } from '../../notation/edition/read.js';
import { getLikelyEdition, getObviousEdition } from '../../notation/edition/reading.js';
import { reviewers } from '../../notation/edition/scheme.js';
import { lazy } from '../../shared/collections.js';
import { getFormat, MAY_BE_PROSE } from '../../text/formats/lookup.js';
import { matchConfiguredCopy } from '../configured.js';
import { addToGroup, addWorkingFile, type DiscoveryInput, type DocumentGroups } from '../group.js';
import { parseWorkingPath, toDocumentKey } from '../names.js';
import type { Scan } from '../scan.js';
import { isPlainEntry } from '../settings.js';
import { createTaggedEditionLookup } from './attach-tags.js';
import { selectDocumentMembers, type CopyCandidate } from './evidence.js';
import { groupIntoFamilies } from './families.js';
import { findEditionInPath } from './paths.js';

/** Groups files into documents by the config, their names and their keys. `former` documents need no evidence. */
export function discoverGroups(input: DiscoveryInput, former: DocumentGroups = new Map()): DocumentGroups {
  const { paths, config, getScan, tags } = input;
  const getTagLookup = lazy(() => createTaggedEditionLookup(tags));
  const groups: DocumentGroups = new Map();
  const wasWorking = new Set(
    [...former.values()].flatMap(({ members }) =>
      members.filter(({ named }) => !named).map(({ path }) => path),
    ),
  );
  const candidates: CopyCandidate[] = [];
  const hintedPaths: string[] = [];

  // Most files are ruled out by their names, since only prose has front matter.
  const mayBelong = (path: string): boolean =>
    MAY_HOLD_TOKEN.test(path) || MAY_BE_PROSE.test(path) || (wasWorking.size > 0 && wasWorking.has(path));
  for (const path of config.documents.length > 0 ? paths : paths.filter(mayBelong)) {
    const configured = matchConfiguredCopy(path, config.documents);
    if (isPlainEntry(configured?.entry)) continue;
    if (configured) {
      const { name, member, entry, field } = configured;
      Object.assign(addToGroup(groups, reviewers, name, 'config', [member]), {
        evidence: 'config',
        entry,
        field,
      });
      continue;
    }
    const scan = getScan(path);
    const named = findEditionInPath(path);
    const candidate = named && {
      ...named,
      path,
      kind: getFormat(path).kind,
      hasEditionKey: scan?.evidence ?? false,
    };
    if (candidate && !declaresOtherEdition(candidate, scan)) candidates.push(candidate);
    else if (scan?.evidence) addWorkingFile(groups, reviewers, path, 'key');
    else if (wasWorking.has(path)) addWorkingFile(groups, reviewers, path, 'base');
    else if (scan?.hint) hintedPaths.push(path);
  }

  for (const { name, members, evidence } of groupIntoFamilies(candidates, input)) {
    const key = toDocumentKey(name);
    const isTagged = ({ kind, reading }: CopyCandidate): boolean =>
      kind === 'prose' &&
      reading.valid &&
      reading.notation === 'code' &&
      isAmong(reading.edition, getTagLookup()(key));
    const found =
      evidence ??
      groups.get(key)?.evidence ??
      (members.some(isTagged) ? 'tag' : former.has(key) ? 'base' : undefined);
    const copies = found
      ? selectDocumentMembers(members).map(({ path, format, ...named }) => ({ path, format, named }))
      : [];
    if (found && copies.length > 0) addToGroup(groups, reviewers, name, found, copies);
  }

  // "Development Draft" is no evidence by itself, but beside published copies it marks their working file.
  // "3E" is as likely a game's edition, unless the repository is known to have editions.
  const hasEditions = lazy(() => groups.size > 0 || getTagLookup()('.').length > 0);
  for (const path of hintedPaths) {
    if (
      groups.has(toDocumentKey(parseWorkingPath(path).document)) ||
      (hasMistypedKey(getScan(path)) && hasEditions())
    ) {
      addWorkingFile(groups, reviewers, path, 'key');
    }
  }
  return groups;
}

function hasMistypedKey(scan: Scan | undefined): boolean {
  return (scan?.statements ?? []).some(({ place, key, text }) => {
    const reading = place === 'front matter' && key === 'edition' ? read(text) : undefined;
    const meant = reading?.valid === false && reading.notation !== 'dotted' && getObviousEdition(reading);
    return meant ? meant.edition < 100 : false;
  });
}

/**
 * Tells whether a file such as `chapter-1.2.md` or `docs/4.1.0/terms.md` has keys that name another edition, which
 * makes it a working file.
 */
function declaresOtherEdition(
  { reading, place, hasEditionKey }: CopyCandidate,
  scan: Scan | undefined,
): boolean {
  if (!hasEditionKey || reading.notation !== 'dotted' || (reading.valid && place === 'file name')) {
    return false;
  }
  return !scan?.statements.some(({ text }) =>
    isSameEdition(getLikelyEdition(read(text)), getLikelyEdition(reading)),
  );
}
