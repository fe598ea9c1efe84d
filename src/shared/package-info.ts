// A test checks that these match package.json. "npm run address" copies the homepage from there.
export const NAME = 'editionlint';
export const VERSION = '0.1.0';
export const HOMEPAGE = 'https://github.com/editionlint/editionlint';

/** Returns the URL at which a JSON Schema is published. */
export function schemaAddress(name: 'config' | 'result'): string {
  return `${HOMEPAGE.replace('github.com', 'raw.githubusercontent.com')}/main/schemas/${name}.json`;
}

export function docsPage(path: string): string {
  return `${HOMEPAGE}/blob/main/docs/${path}`;
}

/** Returns the URL of a rule's documentation. A configured rule uses the page of its kind. */
export function rulePage({ id, configured }: { id: string; configured?: { kind: string } }): string {
  return docsPage(`rules/${configured?.kind ?? id}.md`);
}
