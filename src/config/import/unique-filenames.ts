import { escapeGlob } from '../../notation/pattern/paths.js';
import { fromGitignore, fromMicromatch } from './globs.js';
import { addRule, attempt, keysOf, texts, type Importer } from './translation.js';

export const uniqueFilenames: Importer = {
  tool: 'unique-filenames-fnc',
  files: /unique-filenames/i,
  key: 'unique-filenames-fnc',
  translate(data, translation) {
    [data].flat().forEach((scan, index) => {
      const keyPath = Array.isArray(data) ? [index] : [];
      attempt(translation, keyPath, () => {
        const { folders, extensions, exclude } = keysOf(
          scan,
          ['folders', 'extensions', 'exclude'],
          translation,
          keyPath,
        );
        const suffixes = texts(extensions ?? ['.js', '.ts'], 'extensions').map((each) =>
          escapeGlob(each.replace(/^\.?/, '.')),
        );
        const name = `**/*${suffixes.length === 1 ? suffixes.join('') : `{${suffixes.join(',')}}`}`;
        const places = texts(folders, 'folders').map((folder) =>
          fromMicromatch(folder).replace(/(?:^|\/)\*\*$|^\.$|\/$/, ''),
        );
        const paths = places.map((place) => (place ? `${place}/${name}` : name));
        addRule(translation, keyPath, `unique ${places[0] ?? 'names'}`, {
          kind: 'name-unique',
          paths: paths.length > 0 ? paths : name,
          except: texts(exclude, 'exclude').map(fromGitignore),
        });
      });
    });
  },
};
