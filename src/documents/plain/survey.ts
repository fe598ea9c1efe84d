// Discovery first reads only the texts whose name or beginning stands out. Where the setting speaks for others, it reads on.

import { decodeFileRead, type Change, type Tree } from '../../repository/repository.js';
import { DISCOVERY_HEAD_BYTES } from '../first-blocks.js';
import type { Scanner, ScansByPath } from '../scanner.js';
import type { ScannedFile } from './candidates.js';
import { classifyPath } from './look-alikes.js';
import { createSettingLookup, isNamedForKind, type Setting } from './setting.js';
import { readIntroduction } from './titles.js';

export interface SurveyInput {
  /** The paths of all files, and of the prose files. A document that the config lists counts in a setting as before. */
  paths: readonly string[];
  prose: readonly string[];
  tree: Tree;
  scanner: Scanner;
  change?: Change;
  /** The scans of the changed files, as they were at the base. */
  earlierScans: ScansByPath;
}

/** Lists the texts that may be documents, each in its setting. A changed one is listed as it is, and as it was. */
export async function surveyTexts(input: SurveyInput): Promise<ScannedFile[]> {
  const { paths, prose, tree, scanner, change, earlierScans } = input;
  const { scans } = scanner;
  const introduction = readIntroduction(await readReadme(input));
  const namesLicence = /licen[cs]e/.test(introduction.title);
  const hasGenre = [...scans.values(), ...earlierScans.values()].some(({ genre }) => genre);
  if (!hasGenre && !namesLicence && !isNamedForKind(introduction)) return [];

  const getSetting = createSettingLookup({
    paths,
    prose,
    introduction,
    getGenre: (path) => scans.get(path)?.genre,
  });
  const getEarlierSetting = createSettingLookup({
    paths,
    prose: [...prose.filter((path) => !change?.files.has(path)), ...earlierScans.keys()],
    introduction,
    getGenre: (path) => (earlierScans.get(path) ?? scans.get(path))?.genre,
  });

  const isWorthReading = (path: string): boolean =>
    (getSetting(path) === 'devoted' && classifyPath(path) === 'own') ||
    (namesLicence && classifyPath(path) === 'licence');
  await scanner.scanByGenre(tree, prose.filter(isWorthReading), (genre) => genre !== undefined);

  const list = (known: ScansByPath, lookUp: (path: string) => Setting): ScannedFile[] =>
    [...known].flatMap(([path, scan]) => {
      // Almost every licence in a repository is somebody else's. Its authors put its name at the top of their README.
      const isForeign =
        scan.genre === 'licence' && !(scan.licence && introduction.title.includes(scan.licence));
      return scan.genre && !isForeign ? [{ path, scan, setting: lookUp(path) }] : [];
    });
  return [...list(scans, getSetting), ...list(earlierScans, getEarlierSetting)];
}

async function readReadme({ prose, tree }: SurveyInput): Promise<string> {
  const readme = prose.find((path) => /^readme\.\w+$/i.test(path));
  for await (const file of tree.read(readme ? [readme] : [], DISCOVERY_HEAD_BYTES)) {
    return decodeFileRead(file);
  }
  return '';
}
