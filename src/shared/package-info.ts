// A test holds these to package.json, from where "npm run address" brings the address.
export const NAME = 'editionlint';
export const VERSION = '0.1.0';
export const HOMEPAGE = 'https://github.com/editionlint/editionlint';

/** Where the JSON Schemas are published. */
export function schemaAddress(name: 'config' | 'result'): string {
  return `${HOMEPAGE.replace('github.com', 'raw.githubusercontent.com')}/main/schemas/${name}.json`;
}

export function docsPage(path: string): string {
  return `${HOMEPAGE}/blob/main/docs/${path}`;
}

/** A configured rule has the page of its kind. */
export function rulePage({ id, configured }: { id: string; configured?: { kind: string } }): string {
  return docsPage(`rules/${configured?.kind ?? id}.md`);
}
