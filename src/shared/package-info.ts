// A test checks that these match package.json. "npm run address" copies the homepage from there.
export const PACKAGE_NAME = 'editionlint';
/** Each page that editionlint writes has this tag. Such a page quotes a document, and is never taken for one. */
export const GENERATOR_TAG = `<meta name="generator" content="${PACKAGE_NAME}">`;

/** These words come before the checksum in a report that people may edit. */
export const CHECKSUM_LEAD = `Written by ${PACKAGE_NAME}, checksum `;

export const PACKAGE_VERSION = '0.1.0';
export const HOMEPAGE = 'https://github.com/editionlint/editionlint';

/** Returns the URL at which a JSON Schema is published. */
export function getSchemaUrl(name: 'config' | 'result'): string {
  return `${HOMEPAGE.replace('github.com', 'raw.githubusercontent.com')}/main/schemas/${name}.json`;
}

export function getDocsUrl(path: string): string {
  return `${HOMEPAGE}/blob/main/docs/${path}`;
}

/** Returns the URL of a rule's documentation. A configured rule uses the page of its kind. */
export function getRuleDocsUrl({ id, configured }: { id: string; configured?: { kind: string } }): string {
  return getDocsUrl(`rules/${configured?.kind ?? id}.md`);
}
