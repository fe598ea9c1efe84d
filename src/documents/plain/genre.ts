// This module tells a legal text, policy, licence, charter or standard of the repository's own from its look-alikes.

import { getBaseName } from '../../shared/paths.js';
import { findAllMatches } from '../../shared/strings/matches.js';
import { getFormat, isTemplate } from '../../text/formats/lookup.js';
import { isAuxiliaryOrTestPath } from '../auxiliary-paths.js';
import { parseWorkingPath } from '../names.js';

/**
 * A `likely` text counts only in a repository that is mostly text, or among others of its kind. A `prominent` standard
 * also counts elsewhere, if it states a version.
 */
export type Genre = 'certain' | 'prominent' | 'likely';

const words = (choices: readonly string[]): RegExp =>
  new RegExp(String.raw`(?<!\p{sc=Latin})(?:${choices.join('|')})(?!\p{sc=Latin})`, 'iu');

/** These are the names of legal texts. They are matched against titles and names, with spaces for all separators. */
const LEGAL_NAME = words([
  'terms (?:of (?:service|use|sale|business|participation)|(?:and |& )?conditions)|(?:service|user|customer|legal|additional) terms|terms ?of ?(?:service|use)',
  '(?:privacy|cookies?|refund|cancellation|acceptable use|fair use|trademark|copyright|dmca|data protection|certificat(?:e|ion)|antitrust|conflicts? of interests?|whistleblower|ipr?|patent) ?(?:policy|notice|statement)',
  'agreement|addendum|eula|tos|by ?laws|charter|articles of (?:association|incorporation)|sub ?processors|legal notice|certification practice statement',
  String.raw`agb|nutzungsbedingungen|geschäftsbedingungen|datenschutz(?:erklärung|richtlinie)?|satzung|geschäftsordnung`,
  String.raw`conditions (?:générales|d utilisation)|politique de confidentialité|cg[uv]|statuts|règlement intérieur`,
  String.raw`t[eé]rm(?:in)?os (?:de (?:uso|servi[cç]i?o)|y condiciones|e condições)|(?:pol[ií]tica|aviso) de privacidade?|estatutos?`,
  String.raw`(?:termini|condizioni) (?:di|del|e) \p{L}+|informativa (?:sulla )?privacy|statuto|privacy(?:beleid|verklaring)|algemene voorwaarden|regulamin|polityka prywatności`,
  String.raw`利用規約|プライバシーポリシー|隐私(?:政策|协议)|用户协议|服务(?:条款|协议)|이용 ?약관|개인정보 ?처리 ?방침`,
  String.raw`политика конфиденциальности|пользовательское соглашение`,
]);
/** These words are no proof: a glossary is also called "terms", and a page on retries a "policy". */
const FORMAL_NAME = words([
  'terms|privacy|cookies|polic(?:y|ies)|licen[cs]e|contract|dpa|msa|nda|sla|aup|cla|legal|notice|disclaimer|pledge|covenant',
  'conduct|rules|regulations|guidelines|governance|constitution|statutes|procedures?|motion|resolution|requirements',
]);
const STANDARD_NAME = words(['specs?|specification|standard|protocol']);
/** Far more pages of manuals have these names than standards do. */
const FORMAT_NAME = words(['format|schema|profile']);
const LEGAL_FOLDER =
  /(?:^|\/)_?(?:legal|policies|agreements|privacy|terms[^/]*|tos|bylaws|charters|motions|site-policy)\//i;

/** These folders hold news, records, proposals, other people's texts, and manuals that follow a program's versions. */
const OTHER_FOLDER =
  /(?:^|\/)_?(?:blogs?|posts?|news|articles|press|announcements?|change[-_]?logs?|releases?|release[-_]?notes|[^/]*(?:minutes|meeting)[^/]*|adrs?|decisions|rfcs?|proposals?|versioned_docs|licen[cs]es|deps|3rd[-_]?party|site-packages|Pods|layouts|includes|partials|templates?|plans?|planning|reports?|tasks?|prompts?|skills|agents|drafts)\//i;
/** Among policies, such a folder holds those for outsiders. */
const EXTERNAL_FOLDER = /(?:^|\/)extern(?:als?)?\//i;
const OTHER_FILE =
  /^(?:licen[cs]e|copying|notice|copyright|dco|ofl|security|contributing|change(?:s|log)|history|news|claude|agents|skill)(?:[-_.].*)?$|^(?!19|20)\d{4}-/i;
/** Those who only use a licence keep one copy of it. Its authors keep each version. */
const VERSIONED_LICENCE = /^(?:licen[cs]e\/|versions?\/)?v?\d+\.\d[\d.]*\/licen[cs]e\.md$/i;
/** These words mark a text that is about a legal text or a program. */
const COMMENTARY = words([
  'examples?|samples?|templates?|playbook|faqs?|guide|tutorial|how|what|why|checklist|summary|overview|minutes|agenda|meeting|release|releases|changelog|roadmap|report|analysis|review|audit',
  'announc\\w+|introducing|new|updates?|updated (?:terms|privacy)|updating|changes|settings|implementation|design|architecture|prd|srs|(?:product|software|system|functional|business|technical|feature|project) (?:requirements?|spec|specification|charter)',
]);
/** These words mark a record or an essay, even in the name of a file whose title has none. */
const RECORD = words(['minutes|agenda|meeting notes|white ?paper|paper|newsletter|transcript']);
const WELL_KNOWN_LICENCE =
  /\b(?:apache|gnu|mozilla public|eclipse|creative commons|open font|boost software|artistic|common development|european union public|business source|server side public|elastic|python software foundation) [\w ]{0,30}licen[cs]e|developer.{0,3} certificate of origin/i;
const WELL_KNOWN_CODE = /contributor[- ]covenant|citizen code of conduct/i;

const LEGAL_WORDING = new RegExp(
  String.raw`\b(?:${[
    'you (?:agree|acknowledge|consent|may not|must|grant|are responsible)|by (?:using|accessing)|(?:this|the) agreement|these terms',
    'this (?:\\w+ )?(?:policy|notice|licen[cs]e|charter|code)|we (?:may|collect|reserve|will not|do not|use|share)',
    'personal (?:data|information)|liab(?:le|ility)|warrant(?:y|ies)|hereby|herein|pursuant|in accordance with|applicable laws?',
    'shall|prohibited|violat(?:es?|ions?)|third.part(?:y|ies)|board of directors|quorum|majority|sole discretion|terminat(?:e|ion)|harassment|responsible for|gdpr|govern(?:s|ed by)|comply|at any time|without notice',
  ].join('|')})\b`,
  'gi',
);
const KEY_WORD = /\b(?:MUST|SHALL|SHOULD|REQUIRED)\b/g;
const DUTY = /\b(?:must|shall)\b/gi;
const CALLS_ITSELF_STANDARD =
  /\bthis (?:spec|specification|standard)\b|\bthis document (?:describes|defines|specifies)\b/i;
const STANDARD_FOLDER = /(?:^|\/)_?(?:specs?|specifications?|standards?)\//i;
const CITES_KEY_WORDS = /\b(?:rfc ?2119|bcp ?14)\b/i;
const TITLE = /^(?:title ?[:=] *|#{1,3} +)(.+)|<(?:title|h1)\b[^<>]*>([^<]+)|^(.+)\n(?:=+|-{4,})$/im;

/** These prefilters decide which texts are read: one by the path or the title, and one by the first lines. */
const MAY_BE_FORMAL =
  /term|priva|polic|polí|legal|licen|agree|addend|cookie|law|chart|condu|condi|rule|regul|guidel|govern|constit|statu|requirem|spec|standard|protocol|schema|processor|pledge|covenant|contract|motion|disclaim|practice st|\b(?:tos|eula|dpa|msa|nda|sla|aup|cla|agb|cg[uv])\b|beding|datensch|satzung|ordnung|politi|polity|glement|voorwaard|format|profile|notice|procedure|[利プ隐协条약방п]/i;
const SPEAKS_OF_ITSELF =
  /\b(?:this (?:spec|standard|document|policy|agreement|notice)|these terms|you agree|last (?:updated|revised)|rfc ?2119)|^[^a-z\n]*(?:effective|(?:updated|revised|amended):|version\W+\d)/im;
const HEAD_LENGTH = 1500;
const MAX_SEARCHED = 100_000;

/** Tells from the start of a file whether it is worth reading the rest. */
export function mayBeFormal(path: string, head: string): boolean {
  const title = readTitle(head);
  const isNamed = MAY_BE_FORMAL.test(path) || MAY_BE_FORMAL.test(title) || /\d\.\d/.test(title);
  return (isNamed || SPEAKS_OF_ITSELF.test(head.slice(0, HEAD_LENGTH))) && isOwnPath(path);
}

/** Tells whether a file could be a text that the repository publishes, going by its place and its name. */
export function isOwnPath(path: string): boolean {
  return (
    getFormat(path).isProseText &&
    !isAuxiliaryOrTestPath(path) &&
    !isTemplate(path) &&
    !OTHER_FOLDER.test(path) &&
    (!EXTERNAL_FOLDER.test(path) || LEGAL_FOLDER.test(path)) &&
    (!OTHER_FILE.test(getBaseName(path)) || VERSIONED_LICENCE.test(path))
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
    isNamed(RECORD) ||
    isPost(path, text, inLegalFolder) ||
    isAdopted(path, `${name} ${title}`, text)
  ) {
    return undefined;
  }

  const legal = new Set(findAllMatches(text, LEGAL_WORDING).map(([phrase]) => phrase.toLowerCase())).size;
  const keyWords = findAllMatches(text, KEY_WORD).length;
  const listings = findAllMatches(text, /^[ \t]*```/gm).length / 2;
  if (isNamed(LEGAL_NAME) && (listings === 0 || legal >= 5)) return 'certain';
  if (keyWords >= 5 && CITES_KEY_WORDS.test(text)) return 'certain';
  const duties = findAllMatches(text, DUTY).length;
  const callsItselfStandard = CALLS_ITSELF_STANDARD.test(text);
  // A project keeps its own standard near the top, and the specifications of its features further down.
  const isProminent = path.split('/').length <= 2 && (callsItselfStandard || duties >= 10);
  const isNormative =
    keyWords > 0 || callsItselfStandard || /\bthe (?:spec|specification|standard)\b/i.test(text);
  if (
    isNamed(STANDARD_NAME) ? isNormative || duties >= 3 : isNamed(FORMAT_NAME) && (isNormative || isProminent)
  ) {
    return isProminent ? 'prominent' : 'likely';
  }
  if (/\d\.\d/.test(title) && (duties >= 5 || STANDARD_FOLDER.test(path))) return 'likely';
  if (/\bthis (?:specification|standard) (?:describes|defines|specifies)\b/i.test(text)) {
    return isProminent ? 'prominent' : 'likely';
  }
  // A "policy" with program code in it is most likely one for a machine.
  if (listings > 0 && legal < 5 + listings) return undefined;
  if (inLegalFolder) return legal >= 3 ? 'certain' : 'likely';
  if (isNamed(FORMAL_NAME)) {
    return legal >= 8 && listings === 0
      ? 'certain'
      : legal + Math.min(duties, 2) >= 2 || keyWords > 0
        ? 'likely'
        : undefined;
  }
  // Any long text has a few such words.
  return legal >= 4 + text.length / 8000 && listings === 0 ? 'likely' : undefined;
}

function readTitle(source: string): string {
  const head = source.slice(0, 8000);
  const firstLine = /^[^\n<{+a-z\u00c0-\uffff-]*([a-z\u00c0-\uffff].{0,100})(?:\n|$)/i.exec(
    head.trimStart(),
  )?.[1];
  const isTitleLine = firstLine !== undefined && !/[.:,]\s*$|\d{4}/.test(firstLine);
  return isTitleLine ? firstLine : (TITLE.exec(head)?.slice(1).join('') ?? '');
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
  if (
    WELL_KNOWN_LICENCE.test(names) ||
    (/licen[cs]e(?! agreement)/i.test(names) && getFormat(path).isPlain)
  ) {
    return true;
  }
  return /conduct|covenant/i.test(names) && WELL_KNOWN_CODE.test(source) && !/\d[./]\d/.test(path);
}
