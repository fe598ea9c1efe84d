import { listChangedTexts } from '../documents/versions/changed-texts.js';
import { compareChangedTexts } from '../documents/versions/compare-changed-texts.js';
import type { Comparison } from '../documents/versions/comparison-model.js';
import type { Run } from './run.js';
import { isInSelectedPaths } from './scope.js';

/** Adds to the comparisons of new editions one for every other text of a document that the change touches. */
export async function addChangeRedlines(
  ofEditions: Comparison[],
  { context, scope }: Run,
): Promise<Comparison[]> {
  const { change, base } = context.repository;
  if (!scope.redlines || scope.release || !change) return ofEditions;
  const drawn = new Set(ofEditions.flatMap(({ redline, path }) => (redline ? path : [])));
  const texts = (await listChangedTexts(context.documents, [], context)).filter(
    ({ files }) =>
      files.every(({ after }) => !after || !drawn.has(after.path)) &&
      files.some(({ before, after = before }) => after && isInSelectedPaths(after.path, scope)),
  );
  const names = [base ? (base.branch ?? 'the base') : 'the last commit', 'this change'] as const;
  const ofChange = await compareChangedTexts(texts, context.versions, { names, withTracked: true });
  const replaced = new Set(texts.flatMap(({ files }) => files.map(({ after }) => after?.path)));
  return [...ofEditions.filter(({ path }) => !replaced.has(path)), ...ofChange];
}
