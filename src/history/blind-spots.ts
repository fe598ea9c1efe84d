import type { Catalogued } from '../documents/catalog.js';
import { SetupError } from '../errors.js';
import type { Notice } from '../finding.js';
import type { Comparison } from '../redline/model.js';
import { list } from '../text/phrases.js';
import type { Inquiry } from './inquiry.js';

/** What could not be compared, and why. A release is not judged on a past that is partly unknown. */
export function blindSpots(
  { catalog, baseProblem }: Catalogued,
  { repository, config, shelf, release }: Inquiry,
  comparisons: readonly Comparison[],
): Notice[] {
  const { base = baseProblem, tags } = shelf.problems;
  const needed = release?.documents
    .flatMap((document) => document.tags)
    .find(({ name }) => tags.has(name))?.name;
  const obstacle =
    repository.tagProblem ?? (needed && `the tag ${needed} could not be read (${tags.get(needed) ?? ''})`);
  if (release && obstacle) {
    throw new SetupError(`The release ${release.tag} could not be judged: ${obstacle}.`);
  }

  const warnings: string[] = [];
  const rules = config.rules.filter(({ rule }) => rule.needs?.includes('base')).map(({ rule }) => rule.id);
  if (base !== undefined && rules.length > 0 && catalog.documents.length > 0) {
    warnings.push(
      `The text at the base could not be read (${base}), so ${list(rules)} did not run against it.`,
    );
  }
  const [first] = tags;
  if (first) {
    const names = list([...tags.keys()].sort().slice(0, 5));
    warnings.push(
      `The text at ${names}${tags.size > 5 ? ' and other tags' : ''} could not be read (${first[1]}), so nothing was compared with it.`,
    );
  }
  for (const [path, reason] of [...shelf.problems.copies].sort()) {
    warnings.push(`${path} was not compared with the other copies of its edition: ${reason}.`);
  }
  return [
    ...warnings.map((message): Notice => ({ level: 'warning', message })),
    ...comparisons.flatMap(unjudged).map((message): Notice => ({ level: 'note', message })),
  ];
}

/** A correction that gets no finding must not seem to have been found true where it was not fully judged. */
function unjudged({ path, from, to, review, obstacle, assessment }: Comparison): string[] {
  if (review !== 'nothing' && !(to.edition?.correction && !from)) return [];
  if (obstacle) return [`Whether ${to.name} of ${path} is only a correction was not judged: ${obstacle}.`];
  const partly = assessment?.english === false && assessment.shifts.length === 0;
  return partly ? [`${path} is not in English, so only its numbers and sentences could be judged.`] : [];
}
