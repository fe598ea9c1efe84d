// Discovery first reads only the texts whose name or beginning stands out. Where the setting speaks for others, it reads on.

import { decodeFileRead, type Tree } from '../../repository/repository.js';
import { isAuxiliaryOrTestPath } from '../auxiliary-paths.js';
import { DISCOVERY_HEAD_BYTES } from '../first-blocks.js';
import type { Scanner } from '../scanner.js';
import { classifyGenre } from './genre.js';
import { classifyPath } from './look-alikes.js';
import { createSettingLookup, type Setting } from './setting.js';
import { readIntroduction, readTitle, toWords } from './titles.js';

export interface SurveyInput {
  /** The paths of all files, and of those prose files that no other document has. */
  paths: readonly string[];
  free: readonly string[];
  tree: Tree;
  scanner: Scanner;
}

/** A repository with more texts is a site or a manual, and reading them all would slow every run. */
const MAX_TEXTS = 1000;
const MAY_STATE = /(?:19|20)\d\d|\d\.\d|(?:version|revision)\W+\d|\bv\d/i;
const MAY_TAKE_EFFECT = /effecti?(?:ve)?\b[^\n.]{0,40}\d/i;

/** Scans the further texts that may be documents in their setting, and returns the lookup of settings. */
export async function surveyTexts(input: SurveyInput): Promise<(path: string) => Setting> {
  const { paths, free, tree, scanner } = input;
  const texts = free.filter((path) => classifyPath(path) === 'own');
  const introduction = readIntroduction(await readReadme(input));
  const getGenre = (path: string): ReturnType<typeof classifyGenre> => scanner.scans.get(path)?.genre;
  const proseCount = free.filter((path) => !isAuxiliaryOrTestPath(path)).length;
  const getSetting = createSettingLookup({ paths, proseCount, texts, getGenre, introduction });

  const unread = texts.filter((path) => getSetting(path) !== 'code' && !scanner.scans.has(path));
  await scanner.scanIf(tree, unread.length > MAX_TEXTS ? [] : unread, (path, source) => {
    const genre = MAY_STATE.test(source) ? classifyGenre(path, source) : undefined;
    return genre === 'possible'
      ? getSetting(path) === 'devoted' || MAY_TAKE_EFFECT.test(source)
      : genre !== undefined;
  });

  // Almost every licence in a repository is somebody else's. Its authors name it at the top of their README.
  const licences = /licen[cs]e/i.test(introduction)
    ? free.filter((path) => classifyPath(path) === 'licence')
    : [];
  const atHome = await scanner.scanIf(tree, licences, (_, source) => isNamedIn(introduction, source));
  return (path) =>
    classifyPath(path) !== 'licence' ? getSetting(path) : atHome.has(path) ? 'devoted' : 'code';
}

async function readReadme({ paths, tree }: SurveyInput): Promise<string> {
  const readme = paths.find((path) => /^readme(?:\.\w+)?$/i.test(path));
  for await (const file of tree.read(readme ? [readme] : [], DISCOVERY_HEAD_BYTES)) {
    return decodeFileRead(file);
  }
  return '';
}

function isNamedIn(introduction: string, licence: string): boolean {
  const name = /^(?:the )?(.+ licen[cs]e)\b/i.exec(toWords(readTitle(licence)))?.[1]?.toLowerCase();
  return (
    name !== undefined &&
    toWords(introduction.replace(/\n[^]*/, ''))
      .toLowerCase()
      .includes(name)
  );
}
