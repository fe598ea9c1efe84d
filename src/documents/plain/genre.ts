// This module tells a legal text, policy, licence, charter or standard of the repository's own from its look-alikes.

import { getBaseName } from '../../shared/paths.js';
import { findAllMatches } from '../../shared/strings/matches.js';
import { getFormat, isTemplate } from '../../text/formats/lookup.js';
import { isAuxiliaryOrTestPath } from '../auxiliary-paths.js';
import { parseWorkingPath } from '../names.js';

/** A `likely` text counts only in a repository that is mostly text, or among others of its kind. */
export type Genre = 'certain' | 'likely';

const words = (choices: readonly string[]): RegExp =>
  new RegExp(String.raw`(?<!\p{sc=Latin})(?:${choices.join('|')})(?!\p{sc=Latin})`, 'iu');

/** These are the names of legal texts. They are matched against titles and names, with spaces for all separators. */
const LEGAL_NAME = words([
  'terms (?:of (?:service|use|sale|business|participation)|(?:and |& )?conditions)|(?:service|user|customer|legal|additional) terms|terms ?of ?(?:service|use)',
  '(?:privacy|cookies?|refund|cancellation|acceptable use|fair use|trademark|copyright|dmca|data protection|certificat(?:e|ion)|antitrust|conflicts? of interests?|whistleblower|ipr?|patent) ?(?:policy|notice|statement)',
  'agreement|addendum|eula|tos|by ?laws|charter|articles of (?:association|incorporation)|sub ?processors|legal notice|certification practice statement',
  String.raw`agb|nutzungsbedingungen|gesch\u00e4ftsbedingungen|datenschutz(?:erkl\u00e4rung|richtlinie)?|satzung|gesch\u00e4ftsordnung`,
  String.raw`conditions (?:g\u00e9n\u00e9rales|d utilisation)|politique de confidentialit\u00e9|cg[uv]|statuts|r\u00e8glement int\u00e9rieur`,
  String.raw`t[e\u00e9]rm(?:in)?os (?:de (?:uso|servi[c\u00e7]i?o)|y condiciones|e condi\u00e7\u00f5es)|(?:pol[i\u00ed]tica|aviso) de privacidade?|estatutos?`,
  String.raw`(?:termini|condizioni) (?:di|del|e) \p{L}+|informativa (?:sulla )?privacy|statuto|privacy(?:beleid|verklaring)|algemene voorwaarden|regulamin|polityka prywatno\u015bci`,
  String.raw`\u5229\u7528\u898f\u7d04|\u30d7\u30e9\u30a4\u30d0\u30b7\u30fc\u30dd\u30ea\u30b7\u30fc|\u9690\u79c1(?:\u653f\u7b56|\u534f\u8bae)|\u7528\u6237\u534f\u8bae|\u670d\u52a1(?:\u6761\u6b3e|\u534f\u8bae)|\uc774\uc6a9 ?\uc57d\uad00|\uac1c\uc778\uc815\ubcf4 ?\ucc98\ub9ac ?\ubc29\uce68`,
  String.raw`\u043f\u043e\u043b\u0438\u0442\u0438\u043a\u0430 \u043a\u043e\u043d\u0444\u0438\u0434\u0435\u043d\u0446\u0438\u0430\u043b\u044c\u043d\u043e\u0441\u0442\u0438|\u043f\u043e\u043b\u044c\u0437\u043e\u0432\u0430\u0442\u0435\u043b\u044c\u0441\u043a\u043e\u0435 \u0441\u043e\u0433\u043b\u0430\u0448\u0435\u043d\u0438\u0435`,
]);
/** These words are no proof: a glossary is also called "terms", and a page on retries a "policy". */
const FORMAL_NAME = words([
  'terms|privacy|cookies|polic(?:y|ies)|licen[cs]e|contract|dpa|msa|nda|sla|aup|cla|legal|notice|disclaimer|pledge|covenant',
  'conduct|rules|regulations|guidelines|governance|constitution|statutes|procedures?|motion|resolution|requirements',
]);
const STANDARD_NAME = words(['specs?|specification|standard|protocol|format|schema|profile']);
const LEGAL_FOLDER =
  /(?:^|\/)_?(?:legal|policies|agreements|privacy|terms[^/]*|tos|bylaws|charters|motions|site-policy)\//i;

/** These folders hold news, records, proposals, other people's texts, and manuals that follow a program's versions. */
const OTHER_FOLDER =
  /(?:^|\/)_?(?:blogs?|posts?|news|articles|press|announcements?|change[-_]?logs?|releases?|release[-_]?notes|minutes|meetings?|adrs?|decisions|rfcs?|proposals?|versioned_docs|licen[cs]es|deps|externals?|extern|3rd[-_]?party|site-packages|Pods|layouts|includes|partials|templates?|plans?|planning|reports?|tasks?|prompts?|skills|agents|drafts)\//i;
const OTHER_FILE =
  /^(?:licen[cs]e|copying|notice|copyright|dco|ofl|security|contributing|change(?:s|log)|history|news|claude|agents|skill)(?:[-_.].*)?$|^(?!19|20)\d{4}-/i;
/** These words mark a text that is about a legal text or a program. */
const COMMENTARY = words([
  'examples?|samples?|templates?|playbook|faqs?|guide|tutorial|how|what|why|checklist|summary|overview|minutes|agenda|meeting|release|releases|changelog|roadmap|report|analysis|review|audit',
  'announc\\w+|introducing|new|updates?|updated (?:terms|privacy)|updating|changes|settings|implementation|design|architecture|prd|srs|(?:product|software|system|functional|business|technical|feature|project) (?:requirements?|spec|specification|charter)',
]);
const WELL_KNOWN_LICENCE =
  /\b(?:apache|gnu|mozilla public|eclipse|creative commons|open font|boost software|artistic|common development|european union public|business source|server side public|elastic|python software foundation) [\w ]{0,30}licen[cs]e|developer.{0,3} certificate of origin/i;
const ADOPTED =
  /\b(?:adapted|derived|borrowed|taken) from\b|\bbased on the\b|contributor[- ]covenant|citizen code of conduct/i;

const LEGAL_WORDING = new RegExp(
  String.raw`\b(?:${[
    'you (?:agree|acknowledge|consent|may not|must|grant|are responsible)|by (?:using|accessing)|(?:this|the) agreement|these terms',
    'this (?:\\w+ )?(?:policy|notice|licen[cs]e|charter|code)|we (?:may|collect|reserve|will not|do not|use|share)',
    'personal (?:data|information)|liab(?:le|ility)|warrant(?:y|ies)|hereby|herein|pursuant|in accordance with|applicable laws?',
    'shall|prohibited|violat(?:es?|ions?)|third.part(?:y|ies)|board of directors|quorum|majority|sole discretion|terminat(?:e|ion)|harassment|responsible for|gdpr',
  ].join('|')})\b`,
  'gi',
);
const KEY_WORD = /\b(?:MUST|SHALL|SHOULD|REQUIRED)\b/g;
const CITES_KEY_WORDS = /\b(?:rfc ?2119|bcp ?14)\b/i;
const TITLE = /^(?:title ?[:=] *|#{1,3} +)(.+)|<(?:title|h1)\b[^<>]*>([^<]+)|^(.+)\n(?:=+|-{4,})$/gim;

/** This prefilter matches the path or the first lines of every text that `classifyGenre` can accept. */
const MAY_BE_FORMAL =
  /term|priva|polic|pol\u00ed|legal|licen|agree|addend|cookie|law|chart|condu|condi|rule|regul|guidel|govern|constit|statu|requirem|spec|standard|protocol|schema|processor|pledge|covenant|contract|motion|disclaim|practice st|\b(?:tos|eula|dpa|msa|nda|sla|aup|cla|agb|cg[uv])\b|beding|datensch|satzung|ordnung|politi|polity|glement|voorwaard|^(?:#|title).{0,60}\d\.\d|[\u5229\u30d7\u9690\u534f\u6761\uc57d\ubc29\u043f]/im;
const HEAD_LENGTH = 600;
const MAX_SEARCHED = 100_000;

/** Tells from the start of a file whether it is worth reading the rest. */
export function mayBeFormal(path: string, head: string): boolean {
  return (MAY_BE_FORMAL.test(path) || MAY_BE_FORMAL.test(head.slice(0, HEAD_LENGTH))) && isOwnPath(path);
}

/** Tells whether a file could be a text that the repository publishes, going by its place and its name. */
export function isOwnPath(path: string): boolean {
  return (
    getFormat(path).isProseText &&
    !isAuxiliaryOrTestPath(path) &&
    !isTemplate(path) &&
    !OTHER_FOLDER.test(path) &&
    !OTHER_FILE.test(getBaseName(path))
  );
}

/** Weighs the name, the title and the wording of a text. Returns undefined for a text of any other kind. */
export function classifyGenre(path: string, source: string): Genre | undefined {
  if (!mayBeFormal(path, source)) return undefined;
  const text = source.slice(0, MAX_SEARCHED);
  const [name, title] = [toWords(getBaseName(parseWorkingPath(path).document)), toWords(readTitle(text))];
  const isNamed = (kind: RegExp): boolean => kind.test(name) || kind.test(title);
  const inLegalFolder = LEGAL_FOLDER.test(path);
  if (
    COMMENTARY.test(title || name) ||
    isPost(path, text, inLegalFolder) ||
    isAdopted(path, `${name} ${title}`, text)
  ) {
    return undefined;
  }

  const legal = new Set(findAllMatches(text, LEGAL_WORDING).map(([phrase]) => phrase.toLowerCase())).size;
  const keyWords = findAllMatches(text, KEY_WORD).length;
  const listings = findAllMatches(text, /^\s*```/gm).length / 2;
  if (isNamed(LEGAL_NAME) && (listings === 0 || legal >= 5)) return 'certain';
  if (keyWords >= 5 && CITES_KEY_WORDS.test(text)) return 'certain';
  if (isNamed(STANDARD_NAME) || /\d\.\d/.test(title)) {
    const isNormative = keyWords > 0 || /\b(?:this|the) (?:spec|specification|standard)\b/i.test(text);
    if (isNormative && isNamed(STANDARD_NAME)) return 'likely';
    if (keyWords >= 5) return 'likely';
  }
  if (listings > legal) return undefined;
  if (inLegalFolder) return legal >= 3 ? 'certain' : 'likely';
  if (isNamed(FORMAL_NAME))
    return legal >= 8 && listings === 0 ? 'certain' : legal >= 2 || keyWords > 0 ? 'likely' : undefined;
  return legal >= 5 && listings === 0 ? 'likely' : undefined;
}

function readTitle(source: string): string {
  const head = source.slice(0, 8000);
  const [marked] = findAllMatches(head, TITLE);
  const firstLine = /^[^\p{L}\n<{+-]*(\p{L}.{0,100})$/u.exec(head.trimStart().split('\n', 1)[0] ?? '')?.[1];
  const isTitleLine = firstLine !== undefined && !/[.:,]\s*$|\d{4}/.test(firstLine);
  return isTitleLine ? firstLine : (marked?.slice(1).join('') ?? '');
}

function toWords(text: string): string {
  return text
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .replace(/(?:[^\p{L}\d&.]|\.(?!\d))+/gu, ' ')
    .trim();
}

/** Tells whether a text is an article: it is named for its day, or has the front matter of one. */
function isPost(path: string, source: string, inLegalFolder: boolean): boolean {
  const isNamedForDay = /(?:^|\/)\d{4}[-/]\d\d[-/](?:\d\d[-/])?[^/]*\p{L}[^/]*\.[^/]+$/u.test(path);
  return (
    (isNamedForDay && !inLegalFolder) ||
    /^(?:layout|type|template) ?[:=] *["']?(?:blog[-_]?)?post\b/im.test(source.slice(0, 1000))
  );
}

/** Tells whether a text is someone else's. A code of conduct at its home says so too, but has its version in its path. */
function isAdopted(path: string, names: string, source: string): boolean {
  if (WELL_KNOWN_LICENCE.test(names) || (/licen[cs]e(?! agreement)/i.test(names) && getFormat(path).isPlain))
    return true;
  return /conduct|covenant/i.test(names) && ADOPTED.test(source) && !/\d[./]\d/.test(path);
}
