import { toPrintable } from '../shared/strings/printable.js';

/** A user's text in HTML. It stays text even where GitHub reads Markdown around it. */
export function escapeHtml(text: string): string {
  return toPrintable(text).replace(/[&<>"[\]|`*]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The same in XML, which has no way at all to write two more characters. */
export function escapeXml(text: string): string {
  return escapeHtml(text).replace(/[\ufffe\uffff]/g, '\ufffd');
}

/** The same for GitHub and GitLab, which act on "@name", "#12" and "!12" even in HTML. A word joiner parts them. */
export function escapeForGithub(text: string): string {
  return escapeHtml(unlinked(text));
}

/** A user's text in Markdown, where it becomes neither markup nor a link. */
export function escapeMarkdown(text: string): string {
  return toPrintable(unlinked(text))
    .replace(/[\\`*_[\]|~$#!]|:(?=\/\/|\w+:)|(?<=www)\.|^[-+=]|(?<=^\d+)[.)]/g, '\\$&')
    .replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A user's text as code in Markdown. No escape works there, so its fence is longer than any within it. */
export function codeSpan(text: string): string {
  const runs = text.match(/`+/g) ?? [];
  const fence = '`'.repeat(runs.reduce((most, { length }) => Math.max(most, length), 0) + 1);
  const padding = /^[ `]|[ `]$|^$/.test(text) ? ' ' : '';
  return [fence, toPrintable(text), fence].join(padding);
}

function unlinked(text: string): string {
  return text.replace(/@(?=\w)|[#!](?=\d)/g, '$&\u2060');
}
