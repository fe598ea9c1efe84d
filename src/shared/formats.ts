export type TextSyntax = 'markdown' | 'mdx' | 'text' | 'html' | 'cform' | 'json' | 'yaml' | 'toml';
export type OfficeSyntax = 'docx' | 'pdf';
export type Syntax = TextSyntax | OfficeSyntax;

export interface FileType {
  kind: 'prose' | 'data' | 'other';
  /** Absent for a file that is checked by its name alone. */
  syntax?: Syntax;
  /** It is text in a markup that has no reader, so its words are compared as they are typed. */
  typed?: boolean;
}

const GROUPS: [extensions: string, type: FileType][] = [
  ['md markdown mdown mkd', { kind: 'prose', syntax: 'markdown' }],
  ['mdx', { kind: 'prose', syntax: 'mdx' }],
  ['txt text', { kind: 'prose', syntax: 'text' }],
  ['html htm xhtml', { kind: 'prose', syntax: 'html' }],
  ['cform', { kind: 'prose', syntax: 'cform' }],
  ['cftemplate commonform rst adoc asciidoc tex typ', { kind: 'prose', typed: true }],
  ['docx', { kind: 'prose', syntax: 'docx' }],
  ['pdf', { kind: 'prose', syntax: 'pdf' }],
  ['doc odt rtf epub', { kind: 'prose' }],
  ['json jsonc', { kind: 'data', syntax: 'json' }],
  ['yaml yml', { kind: 'data', syntax: 'yaml' }],
  ['toml', { kind: 'data', syntax: 'toml' }],
];
const TYPES = new Map(GROUPS.flatMap(([names, type]) => names.split(' ').map((name) => [name, type])));
const TEMPLATES = new Set([
  'm4',
  'j2',
  'jinja',
  'liquid',
  'njk',
  'hbs',
  'mustache',
  'erb',
  'ejs',
  'tmpl',
  'in',
]);
const PROSE_ENDINGS = [...TYPES].flatMap(([name, { kind }]) => (kind === 'prose' ? name : []));
/** A quick test that passes the name of every prose file. */
export const MAY_BE_PROSE = new RegExp(`\\.(?:${[...PROSE_ENDINGS, ...TEMPLATES].join('|')})$`, 'i');
/** How a file begins that only points to its text in Git LFS. */
export const LFS_POINTER = 'version https://git-lfs.';
const OTHER: FileType = { kind: 'other' };
const PLAIN: FileType = { kind: 'other', syntax: 'text' };

/** What a file holds, by its name. A template such as `terms.html.m4` counts as what it makes. */
export function fileType(path: string): FileType {
  const dot = path.lastIndexOf('.');
  if (dot <= path.lastIndexOf('/')) return PLAIN;
  const extension = path.slice(dot + 1).toLowerCase();
  const made = TEMPLATES.has(extension) ? fileType(path.slice(0, dot)) : undefined;
  return TYPES.get(extension) ?? (made?.kind === 'prose' && !isOffice(made.syntax) ? made : OTHER);
}

export function isTemplate(path: string): boolean {
  return TEMPLATES.has(path.slice(path.lastIndexOf('.') + 1).toLowerCase());
}

/** Word leaves a small file beside one that is open, named "~$" and the rest of its name. */
export function isWordLock(path: string): boolean {
  return /(?:^|\/)~\$[^/]*$/.test(path);
}

/** Whether a file is the signature or checksum of another. */
export function isSignature(path: string): boolean {
  return /\.(?:asc|gpg|(?:mini)?sig|sigstore|p7s|ots|sha\d+|md5)$|(?:^|\/)(?:sha\d+|md5|check)sums(?:\.txt)?$/i.test(
    path,
  );
}

export function isPicture(path: string): boolean {
  return /\.(?:png|jpe?g|gif|svg|webp|avif|ico)$/i.test(path);
}

export function isOffice(syntax: Syntax | undefined): syntax is OfficeSyntax {
  return syntax === 'docx' || syntax === 'pdf';
}

/** Whether a file is prose that is saved as text, and has a reader. */
export function isProseText(path: string): boolean {
  const { kind, syntax } = fileType(path);
  return kind === 'prose' && syntax !== undefined && !isOffice(syntax);
}

export function isMarkdown(path: string): boolean {
  const { syntax } = fileType(path);
  return syntax === 'markdown' || syntax === 'mdx';
}
