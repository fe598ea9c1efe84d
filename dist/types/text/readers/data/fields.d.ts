import type { Content, ContentField } from '../content.js';
export type DataSyntax = 'yaml' | 'toml' | 'json';
/**
 * This matches a tag that a build replaces: `{{version}}`, `{% if x %}`, `<%= version %>`, `${VERSION}`, `@VERSION@`.
 */
export declare const TEMPLATE_TAG: RegExp;
export declare const CONFLICT: {
    detail: string;
    remedy: string;
};
/** Reads data, or front matter with the rest of its file blanked out, into fields. */
export declare function readData(source: string, syntax: DataSyntax, origin: ContentField['origin']): Promise<Content>;
