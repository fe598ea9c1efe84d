import { MAY_HOLD_TOKEN } from '../../notation/edition/mentions.js';
import { isAmong, same } from '../../notation/edition/order.js';
import { read } from '../../notation/edition/read.js';
import { likelyEdition, obviousEdition } from '../../notation/edition/reading.js';
import { reviewers } from '../../notation/edition/scheme.js';
import { lazy } from '../../shared/collections.js';
import { getFormat, MAY_BE_PROSE } from '../../text/formats/lookup.js';
import { configuredAs } from '../configured.js';
import { join, joinWorking, type Groups, type Survey } from '../group.js';
import { documentKey, workingName } from '../names.js';
import type { Scan } from '../scan.js';
import { belonging, type Candidate } from './evidence.js';
import { familiesOf } from './families.js';
import { editionInPath } from './paths.js';
import { taggedEditions } from './tagged.js';

/** Groups files into documents by the config, their names and their keys. `former` documents need no evidence. */
export function discover(input: Survey, former: Groups = new Map()): Groups {
  const { paths, config, getScan, tags } = input;
  const getTagLookup = lazy(() => taggedEditions(tags));
  const groups: Groups = new Map();
  const wasWorking = new Set(
    [...former.values()].flatMap(({ members }) =>
      members.filter(({ named }) => !named).map(({ path }) => path),
    ),
  );
  const candidates: Candidate[] = [];
  const hintedPaths: string[] = [];

  // Most files are ruled out by their names, since only prose has front matter.
  const mayBelong = (path: string): boolean =>
    MAY_HOLD_TOKEN.test(path) || MAY_BE_PROSE.test(path) || (wasWorking.size > 0 && wasWorking.has(path));
  for (const path of config.documents.length > 0 ? paths : paths.filter(mayBelong)) {
    const configured = configuredAs(path, config.documents);
    if (configured) {
      const { name, member, entry, field } = configured;
      Object.assign(join(groups, reviewers, name, 'config', [member]), { evidence: 'config', entry, field });
      continue;
    }
    const scan = getScan(path);
    const named = editionInPath(path);
    const candidate = named && {
      ...named,
      path,
      kind: getFormat(path).kind,
      hasEditionKey: scan?.evidence ?? false,
    };
    if (candidate && !declaresOtherEdition(candidate, scan)) candidates.push(candidate);
    else if (scan?.evidence) joinWorking(groups, reviewers, path, 'key');
    else if (wasWorking.has(path)) joinWorking(groups, reviewers, path, 'base');
    else if (scan?.hint) hintedPaths.push(path);
  }

  for (const { name, members, evidence } of familiesOf(candidates, input)) {
    const key = documentKey(name);
    const isTagged = ({ kind, reading }: Candidate): boolean =>
      kind === 'prose' &&
      reading.valid &&
      reading.notation === 'code' &&
      isAmong(reading.edition, getTagLookup()(key));
    const found =
      evidence ??
      groups.get(key)?.evidence ??
      (members.some(isTagged) ? 'tag' : former.has(key) ? 'base' : undefined);
    const copies = found
      ? belonging(members).map(({ path, format, ...named }) => ({ path, format, named }))
      : [];
    if (found && copies.length > 0) join(groups, reviewers, name, found, copies);
  }

  // "Development Draft" is no evidence by itself, but beside published copies it marks their working file.
  // "3E" is as likely a game's edition, unless the repository is known to have editions.
  const hasEditions = lazy(() => groups.size > 0 || getTagLookup()('.').length > 0);
  for (const path of hintedPaths) {
    if (
      groups.has(documentKey(workingName(path).document)) ||
      (hasMistypedKey(getScan(path)) && hasEditions())
    ) {
      joinWorking(groups, reviewers, path, 'key');
    }
  }
  return groups;
}

function hasMistypedKey(scan: Scan | undefined): boolean {
  return (scan?.statements ?? []).some(({ place, key, text }) => {
    const reading = place === 'front matter' && key === 'edition' ? read(text) : undefined;
    const meant = reading?.valid === false && reading.notation !== 'dotted' && obviousEdition(reading);
    return meant ? meant.edition < 100 : false;
  });
}

/**
 * Tells whether a file such as `chapter-1.2.md` or `docs/4.1.0/terms.md` has keys that name another edition, which
 * makes it a working file.
 */
function declaresOtherEdition({ reading, place, hasEditionKey }: Candidate, scan: Scan | undefined): boolean {
  if (!hasEditionKey || reading.notation !== 'dotted' || (reading.valid && place === 'file name'))
    return false;
  return !scan?.statements.some(({ text }) => same(likelyEdition(read(text)), likelyEdition(reading)));
}
