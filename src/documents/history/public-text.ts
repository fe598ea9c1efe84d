// A check compares all that might reach a reader. A public archive must show only what surely did.

import { lazy } from '../../shared/collections.js';
import type { Paragraph, Prose } from '../../text/prose/model.js';
import { formatConcealmentMark } from '../../text/readers/html-extras.js';
import type { Version } from '../versions/version.js';
import { removePrivateMarkup } from './private-markup.js';

const [HIDDEN_START, HIDDEN_END] = [false, true].map((isEnd) => formatConcealmentMark('hidden', isEnd));

/** A comment that is closed never becomes words, so one that is among them runs to the end of the text. */
const OPEN_COMMENT = /^\{(?:%-?\s*comment\b|::comment|\{[<%]\s*comment\b)/;

/** Returns a version without its notes and hidden text, and without the front matter that may be for its editors. */
export function toPublicVersion(version: Version): Version {
  return hidePrivateWords(version.rewrite(removePrivateMarkup));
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
