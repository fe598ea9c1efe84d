// This module weighs how much a text reads like a legal text, policy, licence, charter or standard.

import { CHECKSUM_LEAD, GENERATOR_TAG } from '../../shared/package-info.js';
import { getBaseName } from '../../shared/paths.js';
import { findAllMatches } from '../../shared/strings/matches.js';
import { getFormat } from '../../text/formats/lookup.js';
import { DISCOVERY_HEAD_BYTES } from '../first-blocks.js';
import { parseWorkingPath } from '../names.js';
import { classifyPath, findLikeness, LEGAL_FOLDER } from './look-alikes.js';
import { matchWords, readTitle, toWords } from './titles.js';

/**
 * The less sure a text's kind is, the more its setting must speak for it. A `prominent` text is a standard near the top,
 * a `possible` one has only a few words of obligation, and a `licence` is most likely somebody else's.
 */
export type Genre = 'certain' | 'prominent' | 'likely' | 'possible' | 'licence';

/** These are the names of legal texts. They are matched against titles and names, with spaces for all separators. */
const LEGAL_NAME = matchWords([
  'terms (?:of (?:service|use|sale|business|participation)|(?:and |& )?conditions)|(?:service|user|customer|legal|additional) terms|terms ?of ?(?:service|use)',
  '(?:privacy|cookies?|refund|cancellation|acceptable use|fair use|trademark|copyright|dmca|data protection|certificat(?:e|ion)|antitrust|conflicts? of interests?|whistleblower|ipr?|patent) ?(?:policy|notice|statement)',
  'agreement|addendum|eula|tos|by ?laws?|charter|articles of (?:association|incorporation)|sub ?processors|legal notice|certification practice statement',
  String.raw`agb|nutzungsbedingungen|geschäftsbedingungen|datenschutz(?:erklärung|richtlinie)?|satzung|geschäftsordnung`,
  String.raw`conditions (?:générales|d utilisation)|politique de confidentialité|cg[uv]|statuts|règlement intérieur`,
  String.raw`t[eé]rm(?:in)?os (?:de (?:uso|servi[cç]i?o)|y condiciones|e condições)|(?:pol[ií]tica|aviso) de privacidade?|estatutos?`,
  String.raw`(?:termini|condizioni) (?:di|del|e) \p{L}+|informativa (?:sulla )?privacy|statuto|privacy(?:beleid|verklaring)|algemene voorwaarden|regulamin|polityka prywatności`,
  String.raw`利用規約|プライバシーポリシー|隐私(?:政策|协议)|用户协议|服务(?:条款|协议)|이용 ?약관|개인정보 ?처리 ?방침`,
  String.raw`политика конфиденциальности|пользовательское соглашение`,
]);
/** These words are no proof: a glossary is also called "terms", and a page on retries a "policy". */
const FORMAL_NAME = matchWords([
  'terms|privacy|cookies|polic(?:y|ies)|licen[cs]e|contract|dpa|msa|nda|sla|aup|cla|mou|legal|notice|disclaimer|pledge|covenant',
  'conduct|rules|regulations|guidelines|governance|constitution|statutes|procedures?|motion|resolution|requirements|ethics|imprint|impressum|(?:accessibility|security) statement',
  'pol[ií]ticas?|politique|richtlinie|reglamento|regolamento|règlement|prácticas de certificación',
]);
const STANDARD_NAME = matchWords(['specs?|specification|standard|protocol']);
/** Far more pages of manuals have these names than standards do. */
const FORMAT_NAME = matchWords(['format|schema|profile']);

const LEGAL_WORDING = new RegExp(
  String.raw`\b(?:${[
    'you (?:agree|acknowledge|consent|may not|must|grant|are responsible)|by (?:using|accessing)|(?:this|the) agreement|these terms',
    'this (?:\\w+ )?(?:policy|notice|licen[cs]e|charter|code)|we (?:may|collect|reserve|will not|do not|use|share)',
    'personal (?:data|information)|liab(?:le|ility)|warrant(?:y|ies)|hereby|herein|pursuant|in accordance with|applicable laws?',
    'shall|prohibited|violat(?:es?|ions?)|third.part(?:y|ies)|board of directors|quorum|majority|sole discretion|terminat(?:e|ion)|harassment|responsible for|gdpr|govern(?:s|ed by)|comply|at any time|without notice',
  ].join('|')})\b`,
  'gi',
);
/** A text that calls itself by one of these words again and again is as good as named so. */
const SELF_NAME =
  /\b[Tt]h(?:is|ese) (?:[A-Z][\w/]* ){0,3}(?:[Pp]olicy|[Cc]harter|[Aa]greement|Terms|[Bb]y-?[Ll]aws?|[Cc]onstitution|Rules|Code of|CPS?)\b/g;
const USUAL_NAME = /^(?:privacy(?: policy| notice)?|terms (?:of (?:service|use)|and conditions)|by ?laws)$/i;
const MAY_TAKE_EFFECT = /\beffective[^\n\d]{0,40}\n{0,2}[^\n\d]{0,20}\d/i;
/** These match a version or date at the top of a text, and a labelled one anywhere. */
const MAY_OPEN_WITH_STATEMENT = /(?:19|20)\d\d|(?:version|revision)\W{1,6}\d|\bv\d|^(?:#|title).*\d\.\d/im;
const MAY_HAVE_LABEL =
  /\b(?:updated|modified|revised|amended|effective|adopted|approved)\b[^\n]{0,60}\n?[^\n]{0,20}(?:19|20)\d\d|\b(?:this|current) [^\n.]{0,80}version\W{1,6}(?:is\W{1,4})?\d/i;
/** A page's styles and scripts may fill its first screens. */
const PAGE_CODE = /<(style|script)\b[^]*?(?:<\/\1>|$)/gi;
const KEY_WORD = /\b(?:MUST|SHALL|SHOULD|REQUIRED)\b/g;
const DUTY = /\b(?:must|shall)\b/gi;
const OBLIGATION =
  /\b(?:must|shall|should|required|may not|(?:not )?(?:allowed|permitted)|deber?[aáe]n?|dev(?:e|em|ono)|doi(?:t|vent)|muss|müssen|moet(?:en)?)(?![a-zá])/gi;
const CALLS_ITSELF_STANDARD =
  /\bthis (?:spec|specification|standard)\b|\bthis document (?:describes|defines|specifies)\b/i;
const VERSION_IN_TITLE = /\d\.\d|version \d/i;
const VERSIONED_STANDARD = /\b(?:specification|standard) (?:version |v)?\d+\.\d[\d.]*$/i;
const VERSION_LINE = /^\W*(?:Final )?(?:V(?:ersion|ERSION)\W+|v\.?)\d[\d.]*(?:\W+[A-Z][a-z]+ \d{4})?\W*$/m;
const STANDARD_FOLDER = /(?:^|\/)_?(?:specs?|specifications?|standards?)\//i;
const CITES_KEY_WORDS = /\b(?:rfc ?2119|bcp ?14)\b/i;

/** These prefilters decide which texts are read: one by the path or the title, and one by the first lines. */
const MAY_BE_FORMAL =
  /term|priva|polic|polí|legal|licen|agree|addend|cookie|law|chart|condu|condi|rule|regul|guidel|govern|constit|statu|requirem|spec|standard|protocol|schema|processor|pledge|covenant|contract|motion|disclaim|practice st|\b(?:tos|eula|dpa|msa|nda|sla|aup|cla|mou|agb|cg[uv])\b|beding|datensch|satzung|ordnung|politi|polity|gl[ae]ment|golament|richtlin|certifica|voorwaard|format|profile|notice|procedure|ethics|impr(?:int|essum)|accessibility|[利プ隐协条약방п]/i;
const SPEAKS_OF_ITSELF =
  /\b(?:this (?:spec|standard|document|policy|agreement|notice|charter)|these (?:terms|by-?laws)|you agree|last (?:updated|revised)|rfc ?2119)|^[^a-z\n]*(?:(?:updated|revised|amended):|(?:final )?(?:version\W+|v\.?)\d)/im;
/** Further down, a text needs a legal name or folder, or a version in its path. */
const MAX_DEPTH = 4;
const HEAD_LENGTH = 1500;
/** Only this much of a text is weighed. */
export const MAX_SEARCHED = 100_000;

/** Tells from the start of a file whether it is worth reading the rest. */
export function mayBeFormal(path: string, head: string): boolean {
  const title = readTitle(head);
  const isNamed = MAY_BE_FORMAL.test(path) || MAY_BE_FORMAL.test(title) || VERSION_IN_TITLE.test(title);
  const top = head.slice(0, HEAD_LENGTH);
  if (!isNamed && !SPEAKS_OF_ITSELF.test(top) && !MAY_TAKE_EFFECT.test(top)) return false;
  const place = classifyPath(path);
  return place === 'own' || place === 'part';
}

/** Tells whether a text of a genre is scanned whatever its setting. */
export function isFormal(genre: Genre | undefined): boolean {
  return genre === 'certain' || genre === 'prominent' || genre === 'likely';
}

/**
 * Weighs the name, the title and the wording of a text. Returns undefined for a text of any other kind. Until the text
 * is parsed, it is given the benefit of the doubt that it states a day of effect.
 */
export function classifyGenre(path: string, source: string, takesEffect = true): Genre | undefined {
  const place = classifyPath(path);
  if (!place || isOwnOutput(source)) return undefined;
  const text = source.slice(0, MAX_SEARCHED).replace(PAGE_CODE, '');
  const weighed = weighText(path, text);
  if (!weighed) return undefined;
  if (place === 'licence') return 'licence';
  const head = text.slice(0, HEAD_LENGTH);
  // Manuals and notes are updated and have versions too, but only a binding text takes effect.
  const genre =
    takesEffect && MAY_TAKE_EFFECT.test(head) ? (weighed === 'possible' ? 'likely' : 'certain') : weighed;
  if (place === 'part') return genre === 'certain' && mayBeFormal(path, head) ? genre : undefined;
  // The prefilters are part of the verdict, or a text would count only when a change has it read.
  if (genre !== 'possible' && mayBeFormal(path, source.slice(0, DISCOVERY_HEAD_BYTES))) return genre;
  return MAY_OPEN_WITH_STATEMENT.test(head) || MAY_HAVE_LABEL.test(text) ? 'possible' : undefined;
}

function isOwnOutput(source: string): boolean {
  return (
    source.slice(0, HEAD_LENGTH).includes(GENERATOR_TAG) || source.slice(-HEAD_LENGTH).includes(CHECKSUM_LEAD)
  );
}

function weighText(path: string, text: string): Genre | undefined {
  const [name, heading] = [toWords(getBaseName(parseWorkingPath(path).document)), readTitle(text)];
  // A page with the usual name may leave its title to the site, and begin with a section such as "What we collect".
  const title = USUAL_NAME.test(name) && text.includes(`## ${heading}`) ? '' : toWords(heading);
  const likeness = findLikeness(path, name, title, text);
  if (likeness === 'look-alike') return undefined;
  const count = (words: RegExp): number => findAllMatches(text, words).length;
  const signs: Signs = {
    title,
    isNamed: (kind) => kind.test(name) || kind.test(title),
    isShallow: path.split('/').length <= MAX_DEPTH || /^_?spec(?:ification)?s?\//i.test(path),
    keyWords: count(KEY_WORD),
    duties: count(DUTY),
    legal: new Set(findAllMatches(text, LEGAL_WORDING).map(([phrase]) => phrase.toLowerCase())).size,
    listings: count(/^[ \t]*```/gm) / 2,
  };
  const { isNamed, isShallow, keyWords, duties, legal, listings } = signs;
  if (CITES_KEY_WORDS.test(text) && (keyWords >= 5 || duties >= 20)) return 'certain';

  const isNamedFormal = (isNamed(FORMAL_NAME) || isNamed(STANDARD_NAME)) && text.length > HEAD_LENGTH;
  if (likeness === 'suspect' && count(SELF_NAME) < 2) {
    return isShallow && isNamedFormal ? 'possible' : undefined;
  }
  if (isNamed(LEGAL_NAME) && (listings === 0 || legal >= 5)) return 'certain';
  const genre = classifyStandard(path, text, signs) ?? classifyPolicy(path, text, signs);
  if (genre) return genre;
  return isShallow && (isNamedFormal || legal + count(OBLIGATION) >= 3) ? 'possible' : undefined;
}

function classifyPolicy(path: string, text: string, signs: Signs): Genre | undefined {
  const { title, isNamed, isShallow, keyWords, duties, legal, listings } = signs;
  // A "policy" with program code in it is most likely one for a machine.
  if (listings > 0 && legal < 5 + listings) return undefined;
  if (LEGAL_FOLDER.test(path)) return legal >= 3 ? 'certain' : 'likely';
  const { isPlain } = getFormat(path);
  if (isNamed(FORMAL_NAME)) {
    if (legal >= 8 && listings === 0) return 'certain';
    const isWorded = legal + Math.min(duties, 2) >= 2 || keyWords > 0;
    return isWorded || (FORMAL_NAME.test(title) && !isPlain && !text.includes('`')) ? 'likely' : undefined;
  }
  // Any long text has a few such words.
  const isLegal = legal >= 4 + text.length / 8000 || findAllMatches(text, SELF_NAME).length >= 2;
  return isShallow && isLegal && listings === 0 && !isPlain ? 'likely' : undefined;
}

interface Signs {
  title: string;
  isNamed: (kind: RegExp) => boolean;
  isShallow: boolean;
  /** The numbers of words such as "MUST" in capitals, and of "must" and "shall" in any case. */
  keyWords: number;
  duties: number;
  /** The number of different legal phrases. */
  legal: number;
  /** The number of blocks of program code. */
  listings: number;
}

function classifyStandard(
  path: string,
  text: string,
  { title, isNamed, isShallow, keyWords, duties }: Signs,
): Genre | undefined {
  const callsItself = CALLS_ITSELF_STANDARD.test(text);
  // A project keeps its own standard near the top or by its versions, and the specifications of its features further down.
  const isProminent = (path.split('/').length <= 2 || /\d\.\d/.test(path)) && (callsItself || duties >= 10);
  const isNormative = keyWords > 0 || callsItself || /\bthe (?:spec|specification|standard)\b/i.test(text);
  const isStandard =
    (isNamed(STANDARD_NAME) && (isNormative || duties >= 3 || VERSIONED_STANDARD.test(title))) ||
    (isNamed(FORMAT_NAME) && (isNormative || isProminent)) ||
    /\bthis (?:specification|standard)(?:, [^\n]{1,120}?)? (?:describes|defines|specifies)\b/i.test(text);
  if (!isShallow && !/\d\.\d/.test(path)) return undefined;
  if (isStandard) return isProminent ? 'prominent' : 'likely';
  const hasVersion = VERSION_IN_TITLE.test(title) || VERSION_LINE.test(text.slice(0, HEAD_LENGTH));
  return hasVersion &&
    (duties >= 5 || keyWords >= 2 || (callsItself && keyWords > 0) || STANDARD_FOLDER.test(path))
    ? 'likely'
    : undefined;
}
