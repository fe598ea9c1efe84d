// This file fills in fields such as {stem} in messages, fixes, patterns and commands.

import type { Fields } from '../../../notation/pattern/pattern.js';
import { getBaseName, getExtension, getFolderPrefix, stripExtension } from '../../../shared/paths.js';

const FIELD_IN_TEXT = /(\\?)\{(\w[\w.-]*)\}/g;
/** This matches a field in a pattern. It skips escapes, and counts such as `{2}`. */
const FIELD_IN_PATTERN = /\\[pPu]\{[^}]*\}|\\.|\{([a-z]\w*)\}/gis;

/** Returns the fields that every file and folder has. */
export function getPathFields(path: string): Fields {
  const [name, folder] = [getBaseName(path), getFolderPrefix(path).slice(0, -1)];
  return {
    path,
    name,
    stem: stripExtension(name),
    extension: getExtension(name).slice(1),
    folder,
    parent: getBaseName(folder),
  };
}

export const PATH_FIELDS = Object.keys(getPathFields(''));

/** Fills in the fields of a text. Other braces stay as they are, and `\{path}` becomes "{path}". */
export function fillText(
  template: string,
  fields: Fields,
  format: (value: string) => string = String,
): string {
  return template.replace(FIELD_IN_TEXT, (whole, escape: string, name: string) => {
    const value = getFieldValue(fields, name);
    return escape ? whole.slice(1) : value === undefined ? whole : format(value);
  });
}

/** Fills in the fields of a pattern or a regular expression. `escape` makes each value match literally. */
export function fillPattern(template: string, fields: Fields, escape: (value: string) => string): string {
  return template.replace(FIELD_IN_PATTERN, (whole, name: string | undefined) => {
    const value = name === undefined ? undefined : getFieldValue(fields, name);
    return value === undefined ? whole : escape(value);
  });
}

/** Lists the fields that a text uses. `${name}` and `{{name}}` belong to other languages, and are skipped. */
export function listFieldsInText(template: string): string[] {
  return [...template.replace(/[${]\{/g, '').matchAll(FIELD_IN_TEXT)].flatMap(([, escape, name]) =>
    escape ? [] : (name ?? []),
  );
}

export function listFieldsInPattern(template: string): string[] {
  return [...template.matchAll(FIELD_IN_PATTERN)].flatMap(([, name]) => name ?? []);
}

/** Escapes a text, so that filling it in as a template returns the same text. */
export function escapeTemplate(text: string): string {
  return text.replace(FIELD_IN_TEXT, '$1\\{$2}');
}

function getFieldValue(fields: Fields, name: string): string | undefined {
  return Object.hasOwn(fields, name) ? fields[name] : undefined;
}

/** A path that begins with one of these fields is already relative to the root. */
export const STARTS_WITH_ROOT_FIELD = /^!?\{(?:path|folder)\}/;
