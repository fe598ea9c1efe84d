// Which files are proofread, and what that needs of the other files and of the past.

import { posix } from 'node:path';
import { memoised } from '../collections.js';
import type { Copy, Document, Unchecked } from '../documents/model.js';
import { isCurrent } from '../documents/standing.js';
import { compare, distinct } from '../edition/order.js';
import type { Notice } from '../finding.js';
import { foldersOf } from '../naming/parts.js';
import { PROOF_CHECKS, type Proof, type ProofCheck } from '../proof/model.js';
import type { Surroundings } from '../proof/links.js';
import { decode } from '../readers/decode.js';
import { fileType, isOffice, isWordLock } from '../readers/formats.js';
import { asDocument, type Parsed } from '../readers/parse.js';
import { count, list } from '../text/phrases.js';
import { mapInBatches } from './batching.js';
import { isRedline } from './filing.js';
import type { Inquiry } from './inquiry.js';
import { textOfEdition } from './predecessor.js';
import type { Version } from './version.js';

export interface Proofed {
  proofs: Proof[];
  /** The files that the config names, and that are no copies, which could not be read. */
  unchecked: Unchecked[];
  notices: Notice[];
}

interface Subject {
  path: string;
  checks: ProofCheck[];
  held?: { document: Document; copy: Copy };
}

const PAGES = ['.md', '.mdx', '.markdown', '.html', '/index.md', '/index.html', '/README.md'];

/** Proofreads the current copies, and the files that a rule's `paths` bring in. */
export async function findProofs(documents: readonly Document[], inquiry: Inquiry): Promise<Proofed> {
  const { repository, shelf, changedOnly, release } = inquiry;
  const all = subjectsOf(documents, inquiry);
  const subjects = all.filter(({ path }) => fileType(path).syntax);
  const unread = all.filter(({ path, held }) => !fileType(path).syntax && !held).map(({ path }) => path);
  const proofed: Proofed = {
    proofs: [],
    unchecked: [],
    notices: unread.length > 0 ? [withoutReader(unread)] : [],
  };
  if (subjects.length === 0) return proofed;

  const { proofread, anchorsIn } = await import('../proofing.js');
  const around = surroundingsOf(inquiry, anchorsIn);
  const changed = repository.change?.files ?? new Map<string, unknown>();
  const mayLinkToChange = linksTo([...changed.keys()]);
  proofed.proofs = await mapInBatches(subjects, async (subject) => {
    const { path, held } = subject;
    // An untouched file can still be at fault for a link to what the change has moved or renamed.
    const untouched = changedOnly && !changed.has(path);
    const checks = subject.checks.filter((check) => !untouched || check === 'references');
    const version =
      checks.length > 0
        ? await shelf.now({ path, format: '', working: held?.copy.working ?? true })
        : undefined;
    if (!version || (untouched && !mayLinkToChange(version)) || (!held && !mayBeText(version))) return [];

    const result = await version.parsed();
    if ('cause' in result && !held) proofed.unchecked.push({ at: { path }, ...result });
    const parsed = 'cause' in result ? undefined : await asDocument(result);
    if (!parsed) return [];
    const released =
      held && release?.copies.includes(held.copy) && release.reading.valid
        ? release.reading.edition
        : undefined;
    const final = released ? !released.draft : !held?.copy.edition?.draft && !held?.copy.draftMark;
    return [
      await proofread(
        parsed,
        { path, final, checks, earlier: () => earlierText(subject, released !== undefined, inquiry) },
        around,
      ),
    ];
  });
  return proofed;
}

function subjectsOf(documents: readonly Document[], { repository, config, release }: Inquiry): Subject[] {
  const rules = config.rules.flatMap(({ rule, appliesTo, brings }) => {
    const checks = PROOF_CHECKS.filter((check) => rule.needs?.includes(check));
    return checks.map((check) => ({ check, appliesTo, brings }));
  });
  const copies = new Map(
    documents.flatMap((document) => document.copies.map((copy) => [copy.path, { document, copy }])),
  );
  const paths = rules.some(({ brings }) => brings) ? repository.paths : [...copies.keys()];
  return paths.flatMap((path): Subject[] => {
    const held = copies.get(path);
    const { kind, syntax } = fileType(path);
    if (kind !== 'prose' && syntax !== 'json' && !(syntax === 'text' && held)) return [];
    if (
      held
        ? !isCurrent(held.document, held.copy, repository.change?.files, release) || isRedline(held.copy)
        : config.ignores(path) || isWordLock(path)
    ) {
      return [];
    }
    const checks = rules
      .filter(({ appliesTo, brings }) => (held ? appliesTo : brings)?.(path))
      .map(({ check }) => check);
    const wanted = checks.filter(
      (check) => (check !== 'markup' || syntax === 'docx') && (check === 'blanks' || syntax !== 'pdf'),
    );
    return wanted.length > 0 ? [{ path, checks: wanted, held }] : [];
  });
}

function withoutReader(paths: readonly string[]): Notice {
  const names = list([
    ...paths.slice(0, 3),
    ...(paths.length > 3 ? [count(paths.length - 3, 'more file')] : []),
  ]);
  return {
    level: 'note',
    message: `editionlint has no reader for ${names}, so it did not proofread ${paths.length > 1 ? 'them' : 'it'}.`,
  };
}

/** Of the JSON files that a pattern takes in, few are Common Form, and the rest are not worth parsing. */
function mayBeText({ file }: Version): boolean {
  return (
    fileType(file.path).syntax !== 'json' ||
    ('bytes' in file && /"content"\s*:\s*\[/.test(decode(file.bytes) ?? ''))
  );
}

function linksTo(paths: readonly string[]): (version: Version) => boolean {
  const words = (text: string): string[] => text.toLowerCase().match(/[a-z\d]+/g) ?? [];
  const stems = new Set(paths.flatMap((path) => words(path.replace(/\.\w+$/, '')).slice(-2)));
  return ({ file }) => {
    if ('unread' in file || isOffice(fileType(file.path).syntax)) return false;
    const targets =
      decode(file.bytes)?.match(/(?:\]\(|\]:|href\s*=)\s*(?!["']?(?:https?:|#))[^\n)]{1,300}/gi) ?? [];
    return targets.some((target) => /[^ -~]|%/.test(target) || words(target).some((word) => stems.has(word)));
  };
}

function surroundingsOf(
  { repository, shelf }: Inquiry,
  anchorsIn: (parsed: Parsed) => Awaited<ReturnType<Surroundings['anchorsOf']>>,
): Surroundings {
  const index = memoised(
    () =>
      new Map(
        [...repository.paths, ...foldersOf(repository.paths), '.'].map((path) => [path.normalize(), path]),
      ),
  );
  const stems = memoised(
    () =>
      new Set(
        repository.paths.map((path) => path.slice(0, path.length - posix.extname(path).length).normalize()),
      ),
  );
  return {
    find(path) {
      const extension = posix.extname(path);
      const stem = path.slice(0, path.length - extension.length);
      const pages = PAGES.map((ending) => (extension === '.html' ? stem : path) + ending);
      const found = [path, ...pages].map((each) => index(0).get(each)).find(Boolean);
      // A build may make the Word or PDF file from the source beside it.
      return (
        found ?? (/^\.(?:pdf|docx?|odt|rtf|html)$/.test(extension) && stems(0).has(stem) ? path : undefined)
      );
    },
    anchorsOf: memoised(async (path: string) => {
      const readable =
        /^(?:markdown|mdx|html)$/.test(fileType(path).syntax ?? '') && index(0).has(path.normalize());
      const parsed = readable
        ? await (await shelf.now({ path, format: '', working: true }))?.parsed()
        : undefined;
      return parsed && 'content' in parsed ? anchorsIn(parsed) : undefined;
    }),
  };
}

async function earlierText(
  { path, held }: Subject,
  released: boolean,
  { repository, shelf }: Inquiry,
): Promise<Parsed | undefined> {
  const change = repository.change?.files.get(path);
  const { document, copy } = held ?? {};
  let version =
    change === 'modified' && !released ? await shelf.atBase({ path, format: '', working: true }) : undefined;
  if (!version && document && copy && (change ?? released)) {
    const editions = distinct([...document.editions, ...document.former.map(({ edition }) => edition)]);
    const { edition } = copy;
    const previous = editions
      .filter((each) => !edition || compare(each, edition) < 0)
      .at(edition || !released ? -1 : -2);
    version =
      previous &&
      (await textOfEdition(document, previous, copy, shelf, { tagFirst: copy.working, exact: true }));
  }
  const parsed = await version?.parsed();
  return parsed && 'content' in parsed ? asDocument(parsed) : undefined;
}
