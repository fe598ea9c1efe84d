import { findDates } from '../../notation/date/find.js';
import { VERSION_NUMBER } from '../../notation/version/number.js';
import { numbered } from '../../notation/version/scheme.js';
import type { Block, Content } from '../../text/readers/content.js';
import { overlaps, type Passage, type Span } from '../../text/readers/passage.js';
import { findTitleBlocks, getFirstLineSpan, listFirstBlocks } from '../first-blocks.js';
import type { DeclarationPlace } from '../model.js';
import { KIND_WORD, STATUS_WORD, VERSION_WORD } from './labels.js';
import { isInLink, toLine, toStatement, type Line } from './lines.js';
import { WELL_KNOWN_LICENCE } from './look-alikes.js';
import type { GetLanguage, VersionStatement } from './model.js';

const LABEL = String.raw`(?:${VERSION_WORD})(?: (?:no\.?|number))?[\s:\uff1a#*_]*`;
const MAY_STATE_VERSION = new RegExp(String.raw`${VERSION_WORD}|v\d`, 'i');
const LABEL_BEFORE = new RegExp(`(?<!\\p{sc=Latin})${LABEL}$`, 'iu');
const LINE_LABEL = new RegExp(
  String.raw`^[^\p{L}\d]*(?:${STATUS_WORD})?(?:(?:current|this|${KIND_WORD}) ){0,2}${LABEL}$`,
  'iu',
);
/** After a version of its own, a line ends or goes on to a date or a status. "Version 2 of the API" does neither. */
const LINE_GOES_ON =
  /^(?:\s*(?:$|[^\p{L}\d\s])|\s+(?:effective|dated|adopted|approved|published|updated|last|as of|draft|final|vom|du|del?)\b)/iu;
const VERSION_KEY = /^(?:(?:document|policy|spec)[-_]?)?version$|^revision$/;
const ONLY_STATUS = new RegExp(String.raw`^\W*(?:${STATUS_WORD})?$`, 'i');
const NAME_LINE =
  /^(?:[A-Z][\w-]* ){1,8}(?:Licen[cs]e|Policy|Agreement|Terms|Specification|Standard)[,:]? \(?Version(?: Number)?:? (?=v?\d)/;
const ANOTHER_THING =
  /\b(?:for|to|with|since|from|in|than|under|of the)\s+(?:\S+\s+){0,2}$|\b(?:annex|appendix|article|chapter|part|schedule|section)\s$/i;
const TITLE_ENDS = /^\s*(?:$|[^\p{L}\d\s]|(?:specification|spec|standard|draft)\b)/iu;
const OWN_SENTENCE = new RegExp(
  String.raw`\b(?:[Tt]his is(?: [\p{L}-]+){0,4}(?<! an?| not| since| in| from) [Vv]ersion|[Tt]his (?:document(?:ation)?|spec(?:ification)?|standard) (?:describes|defines|specifies|covers|refers to|is)(?: the)?(?: \p{Lu}[\p{L}-]*){0,6}(?: [Vv]ersion|(?= v\d))|[Tt]his [Vv]ersion,?|[Tt]he current (?:(?:${KIND_WORD}) version|version of (?:this|the) (?:${KIND_WORD})) is|[Tt]h(?:is|ese) (?:(?:\p{Lu}[\p{L}-]*|of|and) ){0,9}\p{Lu}[\p{L}-]*,? \(?[Vv]ersion) \(?(v?${VERSION_NUMBER})(?![\p{L}\d]|[.-]\d)`,
  'du',
);

/** Finds the version numbers that a text states as its own, in order of precedence. */
export function findStatedVersions(
  { fields }: Content,
  blocks: readonly Block[],
  lines: readonly Line[],
  language: GetLanguage,
): VersionStatement[] {
  const listValues = (keys: RegExp): { key: string; value: Passage }[] =>
    fields.flatMap(({ key, origin, value }) =>
      key && keys.test(key) && origin !== 'head' ? [{ key, value }] : [],
    );
  const listNumbers = (text: string): (Span & { text: string })[] => {
    const mentions = numbered.findInText(text);
    const dates = mentions.length > 0 ? findDates(text, language()) : [];
    return mentions.filter((mention) => !dates.some((date) => overlaps(date, mention)));
  };

  const readTitle = (passage: Passage, place: DeclarationPlace): VersionStatement[] => {
    const line = toLine(passage);
    const text = line.text.slice(0, getFirstLineSpan(passage).end);
    return listNumbers(text)
      .flatMap((mention) => {
        const [before, after] = [text.slice(0, mention.start), text.slice(mention.end)];
        const label = LABEL_BEFORE.exec(before);
        const isBare = /^v|\./i.test(mention.text) && /\p{L}.*[\s(]$/u.test(before) && TITLE_ENDS.test(after);
        if (!label && (!isBare || ANOTHER_THING.test(before))) return [];
        const tentative = !label && !/^v/i.test(mention.text);
        return [{ ...toStatement(line, mention, place), tentative }];
      })
      .slice(-1);
  };
  const readLine = (line: Line): VersionStatement[] => {
    const { text, above, zone, isWrapped, isHistory } = line;
    const mayState =
      !isWrapped && !isHistory && /\d/.test(text) && MAY_STATE_VERSION.test(`${above}\n${text}`);
    const [mention] = mayState ? listNumbers(text) : [];
    const after = text.slice(mention?.end);
    if (!mention || !(LINE_GOES_ON.test(after) || findDates(after, language())[0]?.start === 1)) return [];
    const before = text.slice(0, mention.start);
    const afterDate = before.slice(findDates(before, language()).at(-1)?.end ?? 0);
    const isLabelled =
      LINE_LABEL.test(afterDate) ||
      (ONLY_STATUS.test(afterDate) &&
        (LINE_LABEL.test(above) || (zone === 'masthead' && /^v\d+\./i.test(mention.text))));
    return isLabelled && !isInLink(line, mention)
      ? [toStatement(line, mention, zone === 'end' ? 'closing line' : 'version line')]
      : [];
  };

  const readNameLine = (line: Line): VersionStatement[] => {
    const name =
      line.isWrapped || WELL_KNOWN_LICENCE.test(line.text) ? undefined : NAME_LINE.exec(line.text)?.[0];
    const mention = name && listNumbers(line.text).find(({ start }) => start === name.length);
    return mention ? [toStatement(line, mention, 'version line')] : [];
  };

  const readKeys = (keys: RegExp): VersionStatement[] =>
    listValues(keys).flatMap(({ key, value }) => {
      const [mention] = listNumbers(value.text.slice(0, 80));
      return mention && isVersionOfKey(key, value.text, mention)
        ? [{ ...toStatement(toLine(value), mention, 'front matter'), key }]
        : [];
    });
  const inKeys = readKeys(VERSION_KEY);
  const inTitles = [
    ...listValues(/^subtitle$/).flatMap(({ value }) => readTitle(value, 'subtitle')),
    ...listValues(/^title$/).flatMap(({ value }) => readTitle(value, 'title')),
    ...findTitleBlocks(listFirstBlocks(blocks)).flatMap(({ passage }) => readTitle(passage, 'title')),
  ];
  const readZone = (...zones: Line['zone'][]): VersionStatement[] =>
    lines.filter(({ zone }) => zones.includes(zone)).flatMap(readLine);
  // Several such lines below the masthead are the headings of a list of changes.
  const [below, another] = readZone('opening', 'end');
  const onLines = [...readZone('masthead').slice(0, 1), ...(below && !another ? [below] : [])];
  const stated = [...inKeys, ...inTitles, ...onLines, ...blocks.flatMap(readSentence).slice(0, 1)];
  if (stated.length > 0) {
    // A first line that is taken for the title may be a version line as well, and counts as the latter.
    return stated.filter(({ span }, at) => !stated.slice(at + 1).some((other) => overlaps(span, other.span)));
  }

  // Beside another statement, a line such as "Apache License, Version 2.0" names the text's licence.
  const named = lines.flatMap(readNameLine);
  if (new Set(named.map(({ text }) => text)).size === 1) return named.slice(0, 1);
  // Other keys and a page's own <title> may be stale, so they count only if nothing else is stated.
  return [
    ...readKeys(/^(?:subtitle|description|summary)$/),
    ...fields.filter(({ key }) => key?.endsWith('title')).flatMap(({ value }) => readTitle(value, 'title')),
  ].slice(0, 1);
}

/** Tells whether the first number in the value of a key is the text's version. */
function isVersionOfKey(key: string, value: string, { text, start, end }: Span & { text: string }): boolean {
  if (key === 'subtitle') return text === value && value.includes('.');
  const isLabelled = LINE_LABEL.test(value.slice(0, start));
  return VERSION_KEY.test(key)
    ? isLabelled || start === 0
    : isLabelled && LINE_GOES_ON.test(value.slice(end));
}

function readSentence(block: Block): VersionStatement[] {
  const { text } = block.passage;
  if (block.quoted || !/ersion| v\d/.test(text)) return [];
  const [start, end] = OWN_SENTENCE.exec(text.replace(/\s/g, ' '))?.indices?.[1] ?? [];
  return start === undefined || end === undefined
    ? []
    : [toStatement({ block, start: 0 }, { start, end }, 'sentence')];
}
