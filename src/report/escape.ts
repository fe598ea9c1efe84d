import { toPrintable } from '../shared/strings/printable.js';

/** Escapes a user's text for HTML, so that it stays text even where GitHub reads Markdown around it. */
export function escapeHtml(text: string): string {
  return toPrintable(text).replace(/[&<>"[\]|`*]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Escapes a user's text for XML, which cannot represent U+FFFE and U+FFFF at all. */
export function escapeXml(text: string): string {
  return escapeHtml(text).replace(/[\ufffe\uffff]/g, '\ufffd');
}

/**
 * Escapes a user's text for GitHub and GitLab, which act on "@name", "#12" and "!12" even in HTML. A word joiner after
 * the sign prevents that.
 */
export function escapeForGithub(text: string): string {
  return escapeHtml(breakAutolinks(text));
}

/** Escapes a user's text for Markdown, so that it becomes neither markup nor a link. */
export function escapeMarkdown(text: string): string {
  return toPrintable(breakAutolinks(text))
    .replace(/[\\`*_[\]|~$#!]|:(?=\/\/|\w+:)|(?<=www)\.|^[-+=]|(?<=^\d+)[.)]/g, '\\$&')
    .replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Formats a user's text as Markdown code. Escapes do not work there, so the fence is longer than any inside it. */
export function toCodeSpan(text: string): string {
  const runs = text.match(/`+/g) ?? [];
  const fence = '`'.repeat(runs.reduce((longest, { length }) => Math.max(longest, length), 0) + 1);
  const padding = /^[ `]|[ `]$|^$/.test(text) ? ' ' : '';
  return [fence, toPrintable(text), fence].join(padding);
}

function breakAutolinks(text: string): string {
  return text.replace(/@(?=\w)|[#!](?=\d)/g, '$&\u2060');
}
