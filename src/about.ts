// A test holds these to package.json.
export const NAME = 'editionlint';
export const VERSION = '0.1.0';
export const HOMEPAGE = 'https://github.com/editionlint/editionlint';

export function rulePage(id: string): string {
  return `${HOMEPAGE}/blob/main/docs/rules/${id}.md`;
}
