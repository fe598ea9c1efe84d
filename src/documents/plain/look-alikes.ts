// This module rules out the texts that only look like a legal text or a standard of the repository's own.

import { getBaseName } from '../../shared/paths.js';
import { getFormat, isTemplate } from '../../text/formats/lookup.js';
import { isAuxiliaryOrTestPath } from '../auxiliary-paths.js';
import { matchWords } from './titles.js';

export const LEGAL_FOLDER =
  /(?:^|\/)_?(?:legal|policies|agreements|privacy|terms[^/]*|tos|bylaws|charters|motions|site-policy)\//i;

/** These folders hold news, records, proposals, other people's texts, and manuals that follow a program's versions. */
const OTHER_FOLDER =
  /(?:^|\/)_?(?:blogs?|posts?|news|articles|press|announcements?|change[-_]?logs?|release[-_]?notes|[^/]*(?:minutes|meeting)[^/]*|adrs?|decisions|rfcs?|proposals?|versioned_docs|deps|3rd[-_]?party|site-packages|Pods|themes|plans?|planning|reports?|tasks?|prompts?|skills|agents|drafts)\//i;
/** Such a folder holds release notes, unless a file's name says that it is a specification. */
const RELEASE_NOTE = /(?:^|\/)_?releases?\/(?!(?:.*\/)?[^/]*spec[^/]*$)/i;
/** These folders mostly hold the parts of pages, but a site may keep its terms there too. */
const PARTS_FOLDER = /(?:^|\/)_?(?:layouts|includes|partials|templates?)\//i;
/** Such a page is the repository's own policy on its vendors, whose files would lie further down. */
const PAGE_ON_VENDORS = /(?:vendors?|third[-_]?party)\/_?index\.md$/i;
/** Among policies, such a folder holds those for outsiders. */
const EXTERNAL_FOLDER = /(?:^|\/)extern(?:als?)?\//i;
const OTHER_FILE =
  /^\.|^(?:copying|dco|ofl|contributing|change(?:s|log)|release[-_]?notes|history|news|claude|agents|skill)(?:[-_.].*)?$|^(?:robots|humans|llms|requirements|cmakelists)\.txt$/i;
/** Proposals and decision records have serial numbers. */
const SERIAL_NAME = /^(?!(?:19|20)\d\d\D)\d{4,}-|^(?:[a-z]{1,3}[ie]p|rfc|adr)[-_]?\d{3}/i;
/** These files hold a program's credits, and its address for security reports. */
const PROGRAM_FILE = /^(?:NOTICE|COPYRIGHT|SECURITY)(?:[-_.].*)?$/;
const LICENCE_PATH = /(?:^|\/)(?:_?licen[cs]es\/|licen[cs]e(?:[-_.][^/]*)?$)/i;
/** Those who only use a licence keep one copy of it. Its authors keep each version. */
const VERSIONED_LICENCE = /(?:^|(?:^|\/)(?:licen[cs]es?|versions?)\/)v?\d+(?:[./]\d+)+\/licen[cs]e\.md$/i;

/** These words mark a text that is about a legal text or a program. */
const COMMENTARY = matchWords([
  'examples?|samples?|templates?|playbook|faqs?|tutorial|how|what|why|checklist|summary|overview|roadmap',
  'announc\\w+|introducing|released|^proposal|(?:our|a) new|(?:updates?|changes) (?:to|of|on)|updated (?:terms|privacy)|updating|settings',
]);
/** A team's plans for its own work have these names, and so have some standards. */
const PLAN = matchWords([
  'prd|srs|(?:implementation|design|architecture|product|software|system|functional|business|technical|feature|project) (?:requirements?|spec|specification)|project charter',
]);
/** These words hint at a commentary, except in a title such as "Audit Committee Charter", which ends in the kind of text that it is. */
const SUBJECT = matchWords([
  'guide|meetings?|releases?|report|analysis|review|audit|new|updates?|changes|implementation|design|architecture',
]);
const ENDS_IN_KIND =
  /(?:policy|charter|agreement|addendum|terms|rules|specification)(?: (?:v|version )?[\d.]+)?$/i;
/** These words mark a record or an essay, even in the name of a file whose title has none. */
const RECORD = matchWords([
  'minutes|agenda|change ?log|meeting notes|white ?paper|paper|newsletter|transcript|template',
]);
const POST_LAYOUT = /^(?:layout|type|template) ?[:=] *["']?(?:blog[-_]?)?post\b/im;
const FRONT_MATTER_LENGTH = 1000;
export const WELL_KNOWN_LICENCE =
  /\b(?:apache|gnu|mozilla public|eclipse|creative commons|open font|boost software|artistic|common development|european union public|community specification|business source|server side public|elastic|python software foundation) [\w ]{0,30}licen[cs]e|developer.{0,3} certificate of origin/i;
const WELL_KNOWN_CODE = /contributor[- ]covenant|citizen code of conduct/i;

/**
 * Tells from its place and its name whether a file could be a text that the repository publishes. A `part` of a site
 * must be a sure legal text, and a `licence` must be shown to be at its home.
 */
export function classifyPath(path: string): 'own' | 'part' | 'licence' | undefined {
  const name = getBaseName(path);
  const isPart = PARTS_FOLDER.test(path) || isTemplate(path);
  const isOther =
    !getFormat(path).isProseText ||
    isAuxiliaryOrTestPath(path.replace(PAGE_ON_VENDORS, '')) ||
    OTHER_FOLDER.test(path) ||
    RELEASE_NOTE.test(path) ||
    (isPart && !getFormat(path).isWebPage) ||
    ((EXTERNAL_FOLDER.test(path) || /^security\./i.test(name)) && !LEGAL_FOLDER.test(path)) ||
    [OTHER_FILE, SERIAL_NAME, PROGRAM_FILE].some((kind) => kind.test(name));
  if (isOther) return undefined;
  if (LICENCE_PATH.test(path) && !VERSIONED_LICENCE.test(path)) return 'licence';
  return isPart ? 'part' : 'own';
}

/**
 * Tells whether a text is a commentary, a record, a post or somebody else's. A word in its title only makes it a
 * `suspect`, whose wording may speak for it. `name` and `title` are in words.
 */
export function findLikeness(
  path: string,
  name: string,
  title: string,
  source: string,
): 'look-alike' | 'suspect' | undefined {
  const heading = title || name;
  // What follows such a beginning is the name of a company or a product.
  const beginsWithKind =
    /^(?:privacy (?:policy|notice)|terms (?:of|and) \w+)\b(?! (?:update|change|review|audit))/i.test(heading);
  // A site may have no other layout than that of its posts.
  const hasPostLayout = POST_LAYOUT.test(source.slice(0, FRONT_MATTER_LENGTH)) && !LEGAL_FOLDER.test(path);
  if (
    COMMENTARY.test(heading) ||
    (!beginsWithKind && (hasPostLayout || RECORD.test(`${name} ${title}`))) ||
    isPost(path, source) ||
    isAdopted(path, name, title, source)
  ) {
    return 'look-alike';
  }
  const isAboutSubject = SUBJECT.test(heading) && !ENDS_IN_KIND.test(heading);
  return !beginsWithKind && (isAboutSubject || PLAN.test(heading)) ? 'suspect' : undefined;
}

/** Tells whether a text is named for its day, as an article is, or has the front matter of a proposal. */
function isPost(path: string, source: string): boolean {
  const isNamedForDay = /(?:^|\/)\d{4}[-/]\d\d[-/](?:\d\d[-/])?[^/]*\p{L}[^/]*\.[^/]+$/u.test(path);
  const head = source.slice(0, FRONT_MATTER_LENGTH);
  return (
    (isNamedForDay && !LEGAL_FOLDER.test(path)) ||
    (/^(?:number|[a-z]{1,3}[ie]p): *\d+$/m.test(head) && /^(?:stage|status):/m.test(head))
  );
}

function isAdopted(path: string, name: string, title: string, source: string): boolean {
  const names = `${name} ${title}`;
  if (
    [name, title].some((each) => WELL_KNOWN_LICENCE.test(each)) ||
    (/licen[cs]e(?! agreement)/i.test(names) && getFormat(path).isPlain && classifyPath(path) !== 'licence')
  ) {
    return true;
  }
  // A code of conduct at its home has its version in its path, and one that has gone its own way in its title.
  const isOwn = /\d[./]\d/.test(path) || (/\d\.\d/.test(title) && !WELL_KNOWN_CODE.test(title));
  return /conduct|covenant/i.test(names) && WELL_KNOWN_CODE.test(source) && !isOwn;
}
