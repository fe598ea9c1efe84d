// This module distinguishes terms, policies and contracts from a repository's other prose.

import { isAuxiliaryOrTestPath } from '../../../documents/auxiliary-paths.js';
import { DISCOVERY_HEAD_BYTES } from '../../../documents/first-blocks.js';
import { isHousekeeping } from '../../../documents/housekeeping.js';
import { CASE_STYLES } from '../../../notation/pattern/cases.js';
import { decodeFileRead, type Tree } from '../../../repository/repository.js';
import { getBaseName } from '../../../shared/paths.js';
import { getFormat, isProseText, isTemplate, isWordLock } from '../../../text/formats/lookup.js';

const createWordPattern = (choices: string): RegExp => new RegExp(`(?:^|-)(?:${choices})(?:-|$)`);

const CERTAIN = createWordPattern(
  'terms-(?:of-(?:service|use|sale|business)|(?:and-)?conditions)|(?:privacy|cookies?|refund|acceptable-use)-(?:policy|notice|statement)|' +
    '(?:services?|licen[cs]e|subscription|processing|level|disclosure|user|customer)-(?:agreement|addendum)|eula',
);
/** A title must end in such a phrase: "Acme Privacy Policy" is a legal text, but "Privacy policy settings" is not. */
const ENDS_CERTAIN = new RegExp(`${CERTAIN.source}$`);
/** This matches a title such as "Acme License 1.0". In plain text or in a folder of licences, it is a third party's. */
const LICENCE = /.-licen[cs]e-\d/;
const LICENCE_FOLDER = /licen[cs]es\//i;
/** These words are not proof: a glossary is also called "terms", and a page on retries a "policy". */
const POSSIBLE = createWordPattern(
  'terms|tos|privacy|policy|agreement|addendum|contract|dpa|msa|nda|sla|aup',
);
const LEGAL_FOLDER = /(?:^|\/)(?:legal|policies|agreements)\//i;
const LEGAL_WORDING =
  /\b(?:you agree|by (?:using|accessing) (?:our|th(?:e|is) (?:services?|(?:web)?site|app|software))|this agreement|these terms|we (?:may )?(?:collect|reserve)|(?:y?our|this) privacy policy|your personal (?:data|information)|terms of (?:service|use))\b/i;
const NEWS = /(?:^|\/)_?(?:blog|posts|news|changelogs?|releases?|release[-_]?notes|adrs?|decisions|rfcs?)\//i;
/** These words mark a text that is about a contract, and is not one itself. */
const COMMENTARY = createWordPattern('example|sample|playbook|faq|guide');
const TITLE = /^(?:title: *|#{1,2} +)(.+)|<(?:title|h1)\b[^<>]*>([^<]+)/im;
/** A numbered name such as `0736-privacy.md` marks a proposal or a decision record. */
const RECORD = /(?:^|\/)(?!19|20)\d{4}-[^/]*$/;
const VIEW_FOLDER = /(?:^|\/)_?(?:templates|views|layouts|includes|partials)\//i;

/** Tells whether a file could be a text that the repository publishes. */
export function isPublishable(path: string): boolean {
  return (
    getFormat(path).kind === 'prose' &&
    !(isAuxiliaryOrTestPath(path) || isHousekeeping(path) || isWordLock(path) || isTemplate(path)) &&
    !(NEWS.test(path) || RECORD.test(path) || (getFormat(path).isWebPage && VIEW_FOLDER.test(path)))
  );
}

/** Returns the files that are legal texts, going by their names or, if a name is inconclusive, by how they begin. */
export async function filterLegalTexts<File extends { path: string; document: string }>(
  files: readonly File[],
  tree: Tree,
): Promise<File[]> {
  const names = new Map(files.map(({ path, document }) => [path, toKebabCase(getBaseName(document))]));
  const candidates = files.filter(({ path }) => !COMMENTARY.test(names.get(path) ?? ''));
  const legal = new Set(
    candidates.flatMap(({ path, document }) => (isLegalByName(path, document) ? path : [])),
  );
  const undecided = candidates.flatMap(({ path }) => (!legal.has(path) && isProseText(path) ? path : []));
  for await (const file of tree.read(undecided, DISCOVERY_HEAD_BYTES)) {
    const { path } = file;
    const head = decodeFileRead(file);
    const title = toKebabCase(TITLE.exec(head)?.slice(1).join('') ?? '');
    const isLikely = POSSIBLE.test(names.get(path) ?? '') || POSSIBLE.test(title) || LEGAL_FOLDER.test(path);
    const isOwnLicence = LICENCE.test(title) && getFormat(path).isMarkdown && !LICENCE_FOLDER.test(path);
    if (ENDS_CERTAIN.test(title) || isOwnLicence || (isLikely && LEGAL_WORDING.test(head))) legal.add(path);
  }
  return files.filter(({ path }) => legal.has(path));
}

function isLegalByName(path: string, document: string): boolean {
  const name = toKebabCase(getBaseName(document));
  if (CERTAIN.test(name)) return true;
  if (!POSSIBLE.test(name)) return false;
  const standsOut = !document.includes('/') || !isProseText(path);
  return LEGAL_FOLDER.test(path) || (standsOut && !/policy|contract/.test(name));
}

function toKebabCase(text: string): string {
  return CASE_STYLES.kebab.convert(text);
}
