import { posix } from 'node:path';
import { compileExactList, escapeGlob } from '../../notation/pattern/paths.js';
import { PatternError } from '../../notation/pattern/syntax.js';
import { getFolderPrefix } from '../../shared/paths.js';
import { unescapeUrl } from '../../shared/strings/url.js';
import { quote } from '../../shared/strings/phrases.js';
import { getFormat } from '../../text/formats/lookup.js';
import { MARKDOWN_FORMAT } from '../../text/formats/records.js';
import type { Block } from '../../text/readers/content.js';
import { toSourceSpan, type Span } from '../../text/readers/passage.js';
import type { Files, OpenFile } from '../api/files.js';
import { defineKind, type KindProblem } from '../api/kind/kind.js';
import { listDeletedLocations } from '../api/kind/missing.js';
import { createPathSelection } from '../api/kind/selection.js';
import { flag, listOf, optional, text } from '../api/option-schemas.js';

interface PathMention {
  written: string;
  span: Span;
  /** These patterns are relative to the root, and one of them must match. */
  candidates: string[];
}

/** This matches placeholders such as `{{name}}`, `${NAME}` and `<name>`. */
const PLACEHOLDER = /\{\{|\{%|\$\{|<.*>/;

export const markdownPaths = defineKind({
  id: 'markdown-paths',
  summary: 'A Markdown file names a path that is not in the repository.',
  description:
    'Files are moved, and the pages that speak of them stay behind. The rule follows relative links, pictures, and ' +
    'paths that are set as code. It does not follow links to other sites.',
  remedy: 'Correct the path, or take the mention out.',
  targetType: 'files',
  options: () => ({
    prefixes: optional(
      'What a path that is set as code begins with. By default, any folder in the root.',
      listOf(text()),
    ),
    links: optional('Whether links and pictures are followed.', flag(), true),
    placeholders: optional('With true, paths with placeholders such as {{name}} are checked too.', flag()),
  }),
  describe: () => ({ requirements: ['name, in Markdown, only paths that are in the repository'] }),
  prepare: ({ prefixes, links, placeholders }, targets) => ({
    // A file of no known type, such as .cursorrules, is taken for Markdown where the rule names it.
    subjects: (files) =>
      targets
        .select(files)
        .filter(({ path }) => getFormat(path).isMarkdown || targets.paths?.sources.includes(path)),
    async check(subjects, files) {
      const isPath = (code: string): boolean =>
        prefixes?.some((prefix) => code.startsWith(prefix)) ??
        (/^[\w.-]+\/\S*$/.test(code) &&
          (exists(`${code.split('/')[0] ?? ''}/**`, files) ||
            files.gone().some(({ path }) => code.startsWith(`${path}/`))));
      const problems: KindProblem[] = [];
      await files.inspect(
        targets.listPathsToCheck(subjects, files, ...files.gone().map(({ path }) => path)),
        async (batch) => {
          for (const file of batch) {
            const blocks = await readBlocks(file, files);
            const mentions = blocks.flatMap((block) => [
              ...findPathsInCode(block, file.path, isPath),
              ...(links ? findPathsInLinks(block, file.path) : []),
            ]);
            const checkable = mentions.filter(
              ({ written }) => placeholders === true || !PLACEHOLDER.test(written),
            );
            for (const mention of checkable) problems.push(...checkMention(mention, file, files));
          }
        },
        true,
      );
      return problems;
    },
  }),
});

async function readBlocks(file: OpenFile, files: Files): Promise<Block[]> {
  const own = getFormat(file.path);
  // A file that the config names outright is read as Markdown, whatever its ending.
  const parsed =
    file.text() === undefined ? undefined : await file.parse(own.isMarkdown ? own : MARKDOWN_FORMAT);
  if (parsed && 'cause' in parsed) files.skip({ at: { path: file.path }, ...parsed });
  return parsed && 'content' in parsed ? parsed.content.blocks : [];
}

function findPathsInCode(
  { marks, passage }: Block,
  from: string,
  isPath: (code: string) => boolean,
): PathMention[] {
  return marks.flatMap((mark) => {
    const written = passage.text.slice(mark.start, mark.end).trim();
    if (mark.name !== 'code' || !isPath(written)) return [];
    // A line number, an anchor or a sentence's end may follow.
    const path = written.replace(/#.*|(?::\d+)+(?:-\d+)?$/s, '').replace(/[.,:;?!/]+$/, '');
    const candidates = [path, posix.join(getFolderPrefix(from), path)].flatMap((each) => [
      escapeGlob(each),
      each,
    ]);
    return { written, span: toSourceSpan(passage, mark), candidates };
  });
}

function findPathsInLinks({ links, images = [] }: Block, from: string): PathMention[] {
  return [...links, ...images].flatMap(({ target }) => {
    const path = unescapeUrl(target.text.replace(/[?#].*/s, ''));
    const full = posix
      .join(path.startsWith('/') ? '.' : getFolderPrefix(from) || '.', path)
      .replace(/\/$/, '');
    // On GitHub, "../../issues" leads out of the files and to the rest of the project.
    if (path === '' || /^(?:[a-z][\w+.-]*:|\/\/|www\.)/i.test(path) || /^\.\.?(?:\/|$)/.test(full)) return [];
    const span = toSourceSpan(target, { start: 0, end: target.text.length });
    return { written: target.text, span, candidates: [escapeGlob(full)] };
  });
}

function checkMention(
  { written, span, candidates }: PathMention,
  file: OpenFile,
  files: Files,
): KindProblem[] {
  if (candidates.some((each) => exists(each, files))) return [];
  return [
    {
      at: file.at(span.start, span.end),
      message: `${quote(written)} leads to no file or folder.`,
      help: 'correct the path, or take it out',
      related: listDeletedLocations(files, (path) =>
        candidates.some((each) => testLeniently(() => compileExactList([each])(path))),
      ),
      fields: { match: written },
    },
  ];
}

function exists(pattern: string, files: Files): boolean {
  return testLeniently(
    () =>
      createPathSelection([pattern], {}, true).find(files, { which: 'both', ignoredToo: true }).length > 0,
  );
}

/** Runs a test, and treats an invalid pattern as matching nothing. */
function testLeniently(test: () => boolean): boolean {
  try {
    return test();
  } catch (error) {
    if (error instanceof PatternError) return false;
    throw error;
  }
}
