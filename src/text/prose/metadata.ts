// This module decides which values of front matter and data belong to the text, and which only configure its site.

import { compareText, groupBy } from '../../shared/collections.js';
import { findAllMatches } from '../../shared/strings/matches.js';
import type { ContentField, ReadOptions } from '../readers/content.js';
import { TEMPLATE_TAG } from '../readers/data/fields.js';
import type { Paragraph } from './model.js';

/** These keys of front matter are surely meant for the readers. */
const SHOWN_KEY =
  /^(?:(?:sub)?title|edition|version|effective(?: date| from| on)?|fees?|prices?|governing law)$/;
/** This is how a template shows a value of its page: `{{ page.fee }}`, `{{ .Params.fee }}` or `{{ fee }}`. */
const FIELD_REFERENCE = /\b(?:page|[pP]arams|front[mM]atter)\.([\w.-]+)|^\{\{-?\s*([\w.]+)\s*(?:\||-?\}\})/g;
/** These keys of front matter are likely to reach the readers. */
const OPERATIVE_KEY = new RegExp(
  `^(?:(?:sub)?title|edition|version|terms?|defaults)$|(?:^| )(?:${[
    'effective|force|valid|expir[a-z]+|commencement|(?:start|end) date',
    'blanks?|signatures?|party|parties|law|jurisdiction|venue|forum|incorporates',
    'fees?|prices?|rates?|deadline|period|days',
  ].join('|')})(?: |$)`,
);
/** Every field of a data copy is text, except for these. */
const HOUSEKEEPING_KEY =
  /^(?:schema|digest|hash|checksum|permalink|url|slug|layout|notes|published|created|generated(?: \w+)?|(?:last )?(?:updated|modified)(?: \w+)?)$/;

/** A site's layout may show any key of front matter, but these only arrange the site or describe the file. */
const SITE_KEY = new RegExp(
  `^(?:${[
    '(?:\\w+ )*(?:layout|template|theme|style(?:sheet)?s?|css|js|scripts?|class(?:es|name)?|colou?r|icon|emoji|logo|images?|thumbnail|cover|banner image|font(?:size|family)?)',
    '(?:\\w+ )*(?:url|uri|permalink|slug|path|route|id|uid|uuid|alias(?:es)?|canonical)',
    '(?:(?:page|post|doc|content|sort|display|list) )?(?:link|ref|key|weight|order|position|rank|priority|sort|index|type|kind|format)',
    '(?:(?:last|first|next|date|publi\\w+|creat\\w+|modifi\\w+|review\\w*|revis\\w+|update\\w*|post|doc|show) )*(?:date|updated?|modified|revised|reviewed|created|published|edited|time(?:stamp)?)(?: (?:at|on|by))?|lastmod|publishdate',
    '(?:nav|navigation|menu|sidebar|toc|mini toc|breadcrumbs?|pagination|eleventy|redirect|redirects|seo|og|twitter|meta|sitemap|search|ms|hide|show|pdf|latex|header includes|i18n|translation)(?: \\w+)*',
    '(?:link|short|page|browser|html|head) ?title|description|excerpt|keywords|tags?|topics|categor(?:y|ies)|series|section|group|collection|product|versions',
    'parent|grand parent|children|prev(?:ious)?|next|lang(?:uage)?s?|locale|dir|translations|authors?|owners?|editors?|reviewers?|maintainers?|contributors?|manager',
    '(?:internal|private|has|author)(?: \\w+)+|(?:\\w+ )*(?:comments?|remarks?|todo)|(?:editor|editorial|review|reviewer|drafting) notes?',
    'draft|status|robots|head|outline|outputs?|build|cascade|notes?|source|geometry|papersize|schema|digest|hash|checksum|generated(?: \\w+)?',
  ].join('|')})$`,
);
/** A switch, a colour or a path sets up the page, and is not shown. */
const SETTING = /^(?:true|false|null|~|#[\da-f]{3,8}|\.{0,2}\/[\w./-]*)$/i;
/** MDX writes its expressions between single braces. */
const MDX_EXPRESSION = /\{[^{}]{0,200}\b(?:front[mM]atter|props|meta(?:data)?)\b[^{}]{0,200}\}/g;

export type OperativeField = ContentField & Pick<Paragraph, 'mayBeUnshown'>;

/**
 * Selects the fields that are text. The title is first and the rest are sorted by key, so file order does not matter.
 */
export function selectOperativeFields(
  fields: readonly ContentField[],
  body: string,
  { legacy }: ReadOptions,
): OperativeField[] {
  const tags = [
    ...(body.match(TEMPLATE_TAG) ?? []),
    ...((legacy ? undefined : body.match(MDX_EXPRESSION)) ?? []),
  ];
  const templateVariables = new Set(tags.flatMap((tag) => tag.match(/[\w-]+/g) ?? []));
  const containers = new Set(fields.flatMap(({ trail: [top, below] }) => (below === undefined ? [] : [top])));
  const references = tags.flatMap((tag) =>
    findAllMatches(tag, FIELD_REFERENCE).map(([, path, bare]) => `${path ?? bare ?? ''}.`),
  );
  const isKnownToShow = ({ origin, trail }: ContentField): boolean =>
    origin === 'data' ||
    SHOWN_KEY.test(normaliseKey(trail[0] ?? '')) ||
    references.some((reference) => `${trail.join('.')}.`.startsWith(reference));
  const isOperative = ({ origin, trail, value }: ContentField): boolean => {
    const [top = ''] = trail;
    if (origin === 'head' || value.text === '') return false;
    if (origin === 'data') return !HOUSEKEEPING_KEY.test(normaliseKey(top));
    if (OPERATIVE_KEY.test(normaliseKey(top)) || templateVariables.has(top)) return true;
    if (legacy) return false;
    // The YAML reader also returns a mapping as a whole.
    const showsWords = !SETTING.test(value.text) && !containers.has(trail.join('\0'));
    return (
      showsWords &&
      (templateVariables.has(trail.at(-1) ?? '') || !trail.some((key) => SITE_KEY.test(normaliseKey(key))))
    );
  };
  const rank = (top: string): string => (top === 'title' ? '' : top);
  return [...groupBy(fields.filter(isOperative), ({ trail: [top = ''] }) => normaliseKey(top))]
    .sort(([a], [b]) => compareText(rank(a), rank(b)))
    .flatMap(([, group]) => sortValues(group))
    .map((field) => (isKnownToShow(field) ? field : { ...field, mayBeUnshown: true }));
}

function sortValues(group: ContentField[]): ContentField[] {
  // The YAML reader also returns a list or a mapping as a whole, before its values.
  const isContainer = ({ key, value }: ContentField): boolean =>
    key !== undefined && (group.length > 1 || /^(?:\[\s*\]|\{\s*\})$/.test(value.text));
  const values = group.filter((field) => !isContainer(field));
  const getKeyPath = ({ trail }: ContentField): string => trail.join('\0');
  // Where keys repeat there is a list, whose order does count.
  const isList = new Set(values.map(getKeyPath)).size < values.length;
  return isList ? values : values.sort((a, b) => compareText(getKeyPath(a), getKeyPath(b)));
}

/** Turns `effectiveDate` and `effective_date` into "effective date". */
function normaliseKey(key: string): string {
  return key
    .replace(/(?<=[a-z])(?=[A-Z])|[^A-Za-z\d]+/g, ' ')
    .trim()
    .toLowerCase();
}
