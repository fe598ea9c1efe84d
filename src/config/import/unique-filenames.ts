import { escapeGlob } from '../../notation/pattern/paths.js';
import { convertGitignoreLine, convertMicromatchGlob } from './globs.js';
import {
  addRuleWithNewId,
  tryTranslate,
  readKnownKeys,
  expectStrings,
  type Importer,
} from './translation.js';

export const uniqueFilenames: Importer = {
  tool: 'unique-filenames-fnc',
  files: /unique-filenames/i,
  key: 'unique-filenames-fnc',
  translate(data, translation) {
    [data].flat().forEach((scan, index) => {
      const keyPath = Array.isArray(data) ? [index] : [];
      tryTranslate(translation, keyPath, () => {
        const { folders, extensions, exclude } = readKnownKeys(
          scan,
          ['folders', 'extensions', 'exclude'],
          translation,
          keyPath,
        );
        const suffixes = expectStrings(extensions ?? ['.js', '.ts'], 'extensions').map((each) =>
          escapeGlob(each.replace(/^\.?/, '.')),
        );
        const name = `**/*${suffixes.length === 1 ? suffixes.join('') : `{${suffixes.join(',')}}`}`;
        const places = expectStrings(folders, 'folders').map((folder) =>
          convertMicromatchGlob(folder).replace(/(?:^|\/)\*\*$|^\.$|\/$/, ''),
        );
        const paths = places.map((place) => (place ? `${place}/${name}` : name));
        addRuleWithNewId(translation, keyPath, `unique ${places[0] ?? 'names'}`, {
          kind: 'name-unique',
          paths: paths.length > 0 ? paths : name,
          except: expectStrings(exclude, 'exclude').map(convertGitignoreLine),
        });
      });
    });
  },
};
