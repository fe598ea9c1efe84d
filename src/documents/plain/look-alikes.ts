// This module rules out the texts that only look like a legal text or a standard of the repository's own.

import { getBaseName } from '../../shared/paths.js';
import { getFormat, isTemplate } from '../../text/formats/lookup.js';
import { isAuxiliaryOrTestPath } from '../auxiliary-paths.js';
import { matchWords } from './titles.js';

export const LEGAL_FOLDER =
  /(?:^|\/)_?(?:legal|policies|agreements|privacy|terms[^/]*|tos|bylaws|charters|motions|site-policy)\//i;

/** These folders hold news, records, proposals, other people's texts, and manuals that follow a program's versions. */
const OTHER_FOLDER =
  /(?:^|\/)_?(?:blogs?|posts?|news|articles|press|announcements?|change[-_]?logs?|releases?|release[-_]?notes|[^/]*(?:minutes|meeting)[^/]*|adrs?|decisions|rfcs?|proposals?|versioned_docs|licen[cs]es|deps|3rd[-_]?party|site-packages|Pods|layouts|includes|partials|templates?|plans?|planning|reports?|tasks?|prompts?|skills|agents|drafts)\//i;
/** Among policies, such a folder holds those for outsiders. */
const EXTERNAL_FOLDER = /(?:^|\/)extern(?:als?)?\//i;
const OTHER_FILE =
  /^(?:copying|dco|ofl|security|contributing|change(?:s|log)|history|news|claude|agents|skill)(?:[-_.].*)?$|^(?!19|20)\d{4}-/i;
/** In capitals, these files hold a program's credits. */
const CREDITS_FILE = /^(?:NOTICE|COPYRIGHT)(?:[-_.].*)?$/;
const LICENCE_FILE = /^licen[cs]e(?:[-_.].*)?$/i;
/** Those who only use a licence keep one copy of it. Its authors keep each version. */
const VERSIONED_LICENCE = /(?:^|(?:^|\/)(?:licen[cs]e|versions?)\/)v?\d+(?:[./]\d+)+\/licen[cs]e\.md$/i;

/** These words mark a text that is about a legal text or a program. */
const COMMENTARY = matchWords([
  'examples?|samples?|templates?|playbook|faqs?|tutorial|how|what|why|checklist|summary|overview|changelog|roadmap',
  'announc\\w+|introducing|(?:our|a) new|(?:updates?|changes) (?:to|of|on)|updated (?:terms|privacy)|updating|settings',
  'implementation|design|architecture|prd|srs|(?:product|software|system|functional|business|technical|feature|project) (?:requirements?|spec|specification|charter)',
]);
/** So do these, except in a title such as "Audit Committee Charter", which ends in the kind of text that it is. */
const SUBJECT = matchWords(['guide|meetings?|releases?|report|analysis|review|audit|new|updates?|changes']);
const ENDS_IN_KIND =
  /(?:policy|charter|agreement|addendum|terms|rules|specification)(?: (?:v|version )?[\d.]+)?$/i;
/** These words mark a record or an essay, even in the name of a file whose title has none. */
const RECORD = matchWords(['minutes|agenda|meeting notes|white ?paper|paper|newsletter|transcript']);
export const WELL_KNOWN_LICENCE =
  /\b(?:apache|gnu|mozilla public|eclipse|creative commons|open font|boost software|artistic|common development|european union public|business source|server side public|elastic|python software foundation) [\w ]{0,30}licen[cs]e|developer.{0,3} certificate of origin/i;
const WELL_KNOWN_CODE = /contributor[- ]covenant|citizen code of conduct/i;

/** Tells whether a file could be a text that the repository publishes, going by its place and its name. */
export function isOwnPath(path: string): boolean {
  const name = getBaseName(path);
  return (
    getFormat(path).isProseText &&
    !isAuxiliaryOrTestPath(path) &&
    !isTemplate(path) &&
    !OTHER_FOLDER.test(path) &&
    (!EXTERNAL_FOLDER.test(path) || LEGAL_FOLDER.test(path)) &&
    !OTHER_FILE.test(name) &&
    !CREDITS_FILE.test(name) &&
    (!LICENCE_FILE.test(name) || VERSIONED_LICENCE.test(path))
  );
}

/** Tells whether a text is a commentary, a record, a post or somebody else's. `name` and `title` are in words. */
export function isLookAlike(path: string, name: string, title: string, source: string): boolean {
  const heading = title || name;
  // What follows such a beginning is the name of a company or a product.
  const beginsWithKind =
    /^(?:privacy (?:policy|notice)|terms (?:of|and) \w+)\b(?! (?:update|change|review|audit))/i.test(heading);
  return (
    COMMENTARY.test(heading) ||
    (!beginsWithKind &&
      ((SUBJECT.test(heading) && !ENDS_IN_KIND.test(heading)) || RECORD.test(`${name} ${title}`))) ||
    isPost(path, source) ||
    isAdopted(path, name, title, source)
  );
}

/** Tells whether a text is an article: it is named for its day, or has the front matter of one. */
function isPost(path: string, source: string): boolean {
  const isNamedForDay = /(?:^|\/)\d{4}[-/]\d\d[-/](?:\d\d[-/])?[^/]*\p{L}[^/]*\.[^/]+$/u.test(path);
  return (
    (isNamedForDay && !LEGAL_FOLDER.test(path)) ||
    /^(?:layout|type|template) ?[:=] *["']?(?:blog[-_]?)?post\b/im.test(source.slice(0, 1000))
  );
}

function isAdopted(path: string, name: string, title: string, source: string): boolean {
  const names = `${name} ${title}`;
  if (
    WELL_KNOWN_LICENCE.test(names) ||
    (/licen[cs]e(?! agreement)/i.test(names) && getFormat(path).isPlain)
  ) {
    return true;
  }
  // A code of conduct at its home has its version in its path, and one that has gone its own way in its title.
  const isOwn = /\d[./]\d/.test(path) || (/\d\.\d/.test(title) && !WELL_KNOWN_CODE.test(title));
  return /conduct|covenant/i.test(names) && WELL_KNOWN_CODE.test(source) && !isOwn;
}
