import { posix } from 'node:path';
import type { Document } from '../model.js';
import { uncheckedIn } from '../scan.js';
import { mapInBatches } from './batching.js';
import { textOfEdition } from './predecessor.js';
import type { Version } from './version.js';
import { compare, distinct } from '../../notation/edition/order.js';
import type { Change } from '../../repository/repository.js';
import { decode } from '../../shared/encoding.js';
import type { Notice, Unchecked } from '../../shared/finding.js';
import { fileType } from '../../shared/formats.js';
import { asDocument, type Parsed } from '../../text/readers/parse.js';
import type { VersionContext } from '../../rules/api/context.js';
import type { Proof } from '../../rules/text/model.js';
import { linksTo, surroundingsOf } from '../../rules/text/section-reference/link-targets.js';
import { subjectsOf, type Subject } from '../../linter/select-texts.js';

export interface Proofed {
  proofs: Proof[];
  /** The paths of those that are no copies. */
  texts: string[];
  /** The files that the config names, and that are no copies, which could not be read. */
  unchecked: Unchecked[];
  notices: Notice[];
}

/** Proofreads the current copies, and the files that a rule's `paths` bring in. */
export async function findProofs(documents: readonly Document[], context: VersionContext): Promise<Proofed> {
  const { repository, versions, changedOnly, release } = context;
  const { subjects, notices } = subjectsOf(documents, context);
  const proofed: Proofed = { proofs: [], texts: [], unchecked: [], notices };
  if (subjects.length === 0) return proofed;

  const { proofread } = await import(/* webpackChunkName: "proofreading" */ '../../rules/text/proofread.js');
  const { anchorsIn } = await import(/* webpackChunkName: "proofreading" */ '../../rules/text/section-reference/anchors.js');
  const around = surroundingsOf(context, anchorsIn);
  const changed = repository.change?.files ?? new Map<string, unknown>();
  const mayLinkToChange = linksTo([...changed.keys()]);
  proofed.proofs = await mapInBatches(subjects, async (subject) => {
    const { path, held } = subject;
    // An untouched file can still be at fault for a link to what the change has moved or renamed.
    const untouched = changedOnly && !changed.has(path);
    const checks = subject.checks.filter((check) => !untouched || check === 'references');
    const version =
      checks.length > 0
        ? await versions.current({ path, format: '', working: held?.copy.working ?? true })
        : undefined;
    if (!version || (untouched && !mayLinkToChange(version)) || (!held && !mayBeText(version))) return [];

    const result = await version.parse();
    const unchecked = 'cause' in result ? { at: { path }, ...result } : uncheckedIn(path, result);
    // Broken front matter leaves the text as it is, and a copy has had its finding.
    if (unchecked && !held && (unchecked.cause !== 'syntax' || fileType(path).kind === 'data')) {
      proofed.unchecked.push(unchecked);
    }
    const parsed = 'cause' in result ? undefined : await asDocument(result);
    if (!parsed) return [];
    if (!held) proofed.texts.push(path);
    const released =
      held && release?.copies.includes(held.copy) && release.reading.valid
        ? release.reading.edition
        : undefined;
    const final = released ? !released.draft : !held?.copy.edition?.draft && !held?.copy.draftMark;
    return [
      await proofread(
        parsed,
        { path, final, checks, earlier: () => earlierText(subject, released !== undefined, context) },
        around,
      ),
    ];
  });
  return proofed;
}

/** Of the JSON files that a pattern takes in, few are Common Form, and the rest are not worth parsing. */
function mayBeText({ file }: Version): boolean {
  return (
    fileType(file.path).syntax !== 'json' ||
    ('bytes' in file && /"content"\s*:\s*\[/.test(decode(file.bytes) ?? ''))
  );
}

async function earlierText(
  { path, held }: Subject,
  released: boolean,
  { repository, versions }: VersionContext,
): Promise<Parsed | undefined> {
  const change = repository.change?.files.get(path);
  const { document, copy } = held ?? {};
  const renamed =
    change === 'added' && !held && repository.change ? formerPath(path, repository.change) : undefined;
  const was = change === 'modified' && !released ? path : renamed;
  let version =
    was === undefined ? undefined : await versions.atBase({ path: was, format: '', working: true });
  if (!version && document && copy && (change ?? released)) {
    const editions = distinct([...document.editions, ...document.former.map(({ edition }) => edition)]);
    const { edition } = copy;
    const previous = editions
      .filter((each) => !edition || compare(each, edition) < 0)
      .at(edition || !released ? -1 : -2);
    version =
      previous &&
      (await textOfEdition(document, previous, copy, versions, { tagFirst: copy.working, exact: true }));
  }
  const parsed = await version?.parse();
  return parsed && 'content' in parsed ? asDocument(parsed) : undefined;
}

/** The deleted file that an added one may have been: of its name, or else the only one of its type in its folder. */
function formerPath(path: string, { files }: Change): string | undefined {
  const { dir, base, ext } = posix.parse(path);
  const gone = [...files].flatMap(([each, change]) =>
    change === 'deleted' && each.endsWith(ext) ? each : [],
  );
  const [beside, rival] = gone.filter((each) => posix.parse(each).dir === dir);
  return gone.find((each) => posix.basename(each) === base) ?? (rival ? undefined : beside);
}
