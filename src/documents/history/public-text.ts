// A check compares all that might reach a reader. A public archive must show only what surely did.

import { lazy } from '../../shared/collections.js';
import type { Paragraph, Prose } from '../../text/prose/model.js';
import { formatConcealmentMark } from '../../text/readers/html-extras.js';
import type { Version } from '../versions/version.js';

const [HIDDEN_START, HIDDEN_END] = [false, true].map((isEnd) => formatConcealmentMark('hidden', isEnd));

/** A build may show these, so they count in a check. But whoever types one means it for the editors. */
const NOTES = new RegExp(
  [
    String.raw`\{\{-?\s*/\*[^]{0,20000}?\*/\s*-?\}\}`,
    String.raw`\{>>[^]{0,20000}?<<\}`,
    String.raw`(?<!\S)%%(?!\{)[^]{0,20000}?%%(?!\S)`,
    String.raw`\{%-?\s*if\s+false\s*-?%\}[^]{0,20000}?\{%-?\s*(?:endif|else)\s*-?%\}`,
  ].join('|'),
  'g',
);
/** A comment that is closed never becomes words, so one that is among them runs to the end of the text. */
const OPEN_COMMENT = /^\{(?:%-?\s*comment\b|::comment|\{[<%]\s*comment\b)/;

/** Returns a version without its notes and hidden text, and without the front matter that may be for its editors. */
export function toPublicVersion(version: Version): Version {
  return hidePrivateWords(version.rewrite((text) => applyHidingClasses(text.replace(NOTES, ''))));
}

/** Gives the attribute `hidden` to each element with a class that the page's own style sheet hides on every screen. */
function applyHidingClasses(text: string): string {
  const sheets = text
    .match(/<style\b[^]{0,100000}?<\/style>/gi)
    ?.join('')
    .replace(/@media[^{}]*\{(?:[^{}]*\{[^{}]*\})*[^{}]*\}/g, '');
  const rules = (sheets ?? '').split('}').filter((rule) => /\{.*display\s*:\s*none/s.test(rule));
  const hiding = new Set(
    rules.flatMap((rule) => rule.match(/(?<=(?:^|[,>])\s{0,40}\.)[\w-]+(?=\s*[,{])/g) ?? []),
  );
  return hiding.size === 0
    ? text
    : text.replace(/\sclass=(["'])([^"'<>]*)\1/g, (attribute, _, names: string) =>
        names.split(/\s+/).some((name) => hiding.has(name)) ? ` hidden${attribute}` : attribute,
      );
}

function hidePrivateWords(version: Version): Version {
  return {
    ...version,
    withText: (text) => hidePrivateWords(version.withText(text)),
    readShown: lazy(async () => {
      const shown = await version.readShown();
      return { ...shown, prose: shown.prose && removePrivateWords(shown.prose) };
    }),
  };
}

function removePrivateWords(prose: Prose): Prose {
  let hiddenDepth = 0;
  const paragraphs = prose.paragraphs.flatMap((paragraph): Paragraph[] => {
    const words = paragraph.words.filter(({ role, text, grid }) => {
      if (role === 'tag' && text === HIDDEN_END) {
        hiddenDepth = Math.max(0, hiddenDepth - 1);
        return false;
      }
      if (role === 'tag' && text === HIDDEN_START) hiddenDepth++;
      if (role === 'tag' && OPEN_COMMENT.test(text)) hiddenDepth = Infinity;
      return hiddenDepth === 0 || grid !== undefined;
    });
    return paragraph.mayBeUnshown || words.every(({ grid }) => grid) ? [] : [{ ...paragraph, words }];
  });
  const leading = prose.paragraphs.slice(0, prose.bodyStart);
  return { ...prose, paragraphs, bodyStart: leading.filter(({ mayBeUnshown }) => !mayBeUnshown).length };
}
