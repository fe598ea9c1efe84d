// Which files are proofread, and for what.

import { isCurrent } from '../documents/edition-status.js';
import type { Copy, Document } from '../documents/model.js';
import { isRedline } from '../documents/names.js';
import type { Notice } from '../shared/finding.js';
import { fileType, isWordLock, type Syntax } from '../shared/formats.js';
import { listSome } from '../shared/strings/phrases.js';
import type { VersionContext } from '../rules/api/context.js';
import { PROOF_CHECKS, type ProofCheck } from '../rules/text/model.js';

export interface Subject {
  path: string;
  checks: ProofCheck[];
  held?: { document: Document; copy: Copy };
}

/** The current copies, and the files that a rule's `paths` bring in. The notices name those that are passed over. */
export function subjectsOf(
  documents: readonly Document[],
  { repository, config, release }: VersionContext,
): { subjects: Subject[]; notices: Notice[] } {
  const rules = config.rules.flatMap(({ rule, appliesTo, brings }) => {
    const checks = PROOF_CHECKS.filter((check) => rule.needs?.includes(check));
    return checks.map((check) => ({ check, appliesTo, brings }));
  });
  const copies = new Map(
    documents.flatMap((document) => document.copies.map((copy) => [copy.path, { document, copy }])),
  );
  const paths = rules.some(({ brings }) => brings) ? repository.paths : [...copies.keys()];
  const asked = paths.flatMap((path): Subject[] => {
    const held = copies.get(path);
    const { kind, syntax } = fileType(path);
    const isText = kind === 'prose' || syntax === 'json' || (syntax === 'text' && held !== undefined);
    const matters = held
      ? isCurrent(held.document, held.copy, repository.change?.files, release) && !isRedline(held.copy)
      : !config.ignores(path) && !isWordLock(path);
    const checks = (isText && matters ? rules : []).flatMap(({ check, appliesTo, brings }) =>
      (held ? appliesTo : brings)?.(path) ? check : [],
    );
    return checks.length > 0 ? [{ path, checks, held }] : [];
  });

  const subjects = asked
    .map((subject) => ({
      ...subject,
      checks: subject.checks.filter((check) => suits(check, fileType(subject.path).syntax)),
    }))
    .filter(({ checks }) => checks.length > 0);
  const brought = (syntax: Syntax | undefined): Subject[] =>
    asked.filter(({ path, held }) => !held && fileType(path).syntax === syntax);
  const pdfs = brought('pdf').filter(({ checks }) =>
    checks.some((check) => check !== 'blanks' && check !== 'markup'),
  );
  return {
    subjects,
    notices: [
      ...noteOn(
        brought(undefined),
        (names, them) => `editionlint has no reader for ${names}, so it did not proofread ${them}.`,
      ),
      ...noteOn(
        pdfs,
        (names) =>
          `Sections and terms cannot be told from the layout of a PDF, so those of ${names} were not checked.`,
      ),
    ],
  };
}

/** The paragraphs and numbers of a PDF are guessed from its layout, which is too little to find fault with. */
function suits(check: ProofCheck, syntax: Syntax | undefined): boolean {
  return check === 'markup'
    ? syntax === 'docx'
    : syntax !== undefined && (check === 'blanks' || syntax !== 'pdf');
}

function noteOn(subjects: readonly Subject[], say: (names: string, them: string) => string): Notice[] {
  const names = listSome(
    subjects.map(({ path }) => path),
    'more file',
  );
  return subjects.length > 0
    ? [{ level: 'note', message: say(names, subjects.length > 1 ? 'them' : 'it') }]
    : [];
}
