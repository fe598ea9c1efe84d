import { groupBy } from '../../../shared/collections.js';
import { defineRule } from '../../api/rule.js';
import { listPairs } from './pairs.js';
import { checkLeftOut, checkRelabelled, noteLanguagesBehind } from './untouched.js';

export const editionTranslation = defineRule({
  id: 'edition-translation',
  level: 'warning',
  releaseLevel: 'error',
  summary: 'A translation lacks a part of its source, has other figures, or was left as it was.',
  description:
    'Readers take a translation for the edition that it states. The rule pairs its paragraphs with those of ' +
    'the source, and reports a missing section, paragraph or list item, and another figure or date in any ' +
    'local format. It also reports a translation that stayed as it was while the meaning of its source ' +
    'changed. On a release, one that claims the new edition with the old words is an error. One that states ' +
    'an earlier edition is not compared.',
  remedy: 'Bring the translation into line with its source, or record an exception in the config.',
  needs: ['base'],
  exceptions: true,
  async *checkDocument(document, context) {
    if (!document.copies.some(({ isTranslation }) => isTranslation)) return;
    const { changedOnly, repository, release } = context;
    yield* noteLanguagesBehind(document, context);
    for (const [source, pairs] of groupBy(listPairs(document, context), (pair) => pair.source)) {
      const translations = pairs.map(({ translation }) => translation);
      const relabelled = await checkRelabelled(document, source, translations, context);
      const others = pairs.filter(
        ({ translation }) => !relabelled.some(({ at }) => at.path === translation.path),
      );
      yield* relabelled;
      yield* await checkLeftOut(
        document,
        source,
        others.map(({ translation }) => translation),
        context,
      );

      const { compareWithSource } = await import(/* webpackChunkName: "proofreading" */ './compare.js');
      for (const pair of others) {
        // A change to the source has one finding, above, and not one for each language.
        const isLeftOut =
          !repository.change?.files.has(pair.translation.path) &&
          (changedOnly || repository.change?.files.has(source.path));
        if (!isLeftOut || release?.copies.includes(pair.translation)) {
          yield* await compareWithSource(document, pair, context);
        }
      }
    }
  },
  mayReportLater: ({ document }) => document.copies.some(({ isTranslation }) => isTranslation),
});
