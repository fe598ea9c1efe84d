// Fields such as {stem}, in messages, fixes, patterns and commands.

import type { Fields } from '../../../notation/pattern/pattern.js';
import { baseName, extensionOf, folderPrefix, stemOf } from '../../../shared/paths.js';

const IN_TEXT = /(\\?)\{(\w[\w.-]*)\}/g;
/** An escape is passed over, and so is a count such as `{2}`. */
const IN_PATTERN = /\\[pPu]\{[^}]*\}|\\.|\{([a-z]\w*)\}/gis;

/** Those that every file and folder has. */
export function pathFields(path: string): Fields {
  const [name, folder] = [baseName(path), folderPrefix(path).slice(0, -1)];
  return {
    path,
    name,
    stem: stemOf(name),
    extension: extensionOf(name).slice(1),
    folder,
    parent: baseName(folder),
  };
}

export const PATH_FIELDS = Object.keys(pathFields(''));

/** Other braces stay as they are, and `\{path}` is "{path}". */
export function fillText(
  template: string,
  fields: Fields,
  shown: (value: string) => string = String,
): string {
  return template.replace(IN_TEXT, (whole, escape: string, name: string) => {
    const value = valueOf(fields, name);
    return escape ? whole.slice(1) : value === undefined ? whole : shown(value);
  });
}

/** For a pattern or a regular expression, in which `escape` keeps a value from being read as more than text. */
export function fillPattern(template: string, fields: Fields, escape: (value: string) => string): string {
  return template.replace(IN_PATTERN, (whole, name: string | undefined) => {
    const value = name === undefined ? undefined : valueOf(fields, name);
    return value === undefined ? whole : escape(value);
  });
}

/** `${name}` and `{{name}}` belong to other languages. */
export function fieldsInText(template: string): string[] {
  return [...template.replace(/[${]\{/g, '').matchAll(IN_TEXT)].flatMap(([, escape, name]) =>
    escape ? [] : (name ?? []),
  );
}

export function fieldsInPattern(template: string): string[] {
  return [...template.matchAll(IN_PATTERN)].flatMap(([, name]) => name ?? []);
}

/** A text as a template that gives just that text. */
export function verbatim(text: string): string {
  return text.replace(IN_TEXT, '$1\\{$2}');
}

function valueOf(fields: Fields, name: string): string | undefined {
  return Object.hasOwn(fields, name) ? fields[name] : undefined;
}

/** A path that begins with one of these fields counts from the root already. */
export const ROOTED = /^!?\{(?:path|folder)\}/;
