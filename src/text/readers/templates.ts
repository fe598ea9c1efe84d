// This module knows which tags of a site's template may change its text, and when two tags are the same.

const SITE_PART =
  /^(?:site[-_]?)?(?:nav(?:bar|igation)?|menu|breadcrumbs?|toc(?:inline)?|table[-_]?of[-_]?contents|head(?:er)?|foot(?:er)?|back[-_]?to[-_]?top|sidebar|analytics|scripts?|styles?)$/i;
const SILENT_TAG = /^\{%-?\s*(?:(?:end)?raw|seo|feed_meta|toc)\b/;
const INCLUDE = /^\{%-?\s*(?:include\w*|render)\s+["']?([^\s"']+)/;
/** Kramdown's attributes are mostly classes and anchors, but these change what is shown. */
const SHOWING_ATTRIBUTE = /^\{:.*(?:\bhidden\b|display\s*:\s*none|\bstart\s*=)/;

/** Tells whether a component or an included file is a part that every page of a site has. A text in Markdown is not. */
export function isSitePart(address: string): boolean {
  const name = address.slice(address.lastIndexOf('/') + 1);
  return SITE_PART.test(name.replace(/\.(?:html?|liquid|njk)$|(?<=^(?:nav|toc))\.md$/, ''));
}

/** Tells whether a piece of a generator's markup may change the text that readers get. */
export function affectsText(markup: string): boolean {
  return markup.startsWith('{%')
    ? !SILENT_TAG.test(markup) && !isSitePart(INCLUDE.exec(markup)?.[1] ?? '')
    : SHOWING_ATTRIBUTE.test(markup);
}

/** Returns a tag without the spaces, quotation marks and separators that a formatter may choose. */
export function toTagKey(tag: string): string {
  return tag
    .replace(/(?<=[\p{L}\p{N}])(\s)\s*(?=[\p{L}\p{N}])|\s+/gu, (_, between?: string) => (between ? ' ' : ''))
    .replace(/^\{%-|-%\}$/g, (delimiter) => delimiter.replace('-', ''))
    .replace(/['\u2018\u2019\u201c\u201d]/g, '"')
    .replace(/,(?=[\]})])|;$|\/(?=>$)/g, '');
}
