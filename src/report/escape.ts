import { printable } from '../text/printable.js';

/** A user's text in HTML. It stays text even where GitHub reads Markdown around it. */
export function escapeHtml(text: string): string {
  return printable(text).replace(/[&<>"[\]|`*]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The same for GitHub, which would notify "@name" and link "#12" even in HTML. A word joiner keeps them apart. */
export function escapeForGithub(text: string): string {
  return escapeHtml(unlinked(text));
}

/** A user's text in Markdown, where it becomes neither markup nor a link. */
export function escapeMarkdown(text: string): string {
  return printable(unlinked(text))
    .replace(/[\\`*_[\]|~$#!]|:(?=\/\/|\w+:)|(?<=www)\.|^[-+=]|(?<=^\d+)[.)]/g, '\\$&')
    .replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function unlinked(text: string): string {
  return text.replace(/@(?=\w)|#(?=\d)/g, '$&\u2060');
}
