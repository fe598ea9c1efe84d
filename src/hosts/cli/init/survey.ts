import { findConfigsInFolders } from '../../../config/load.js';
import { discoverDocuments } from '../../../documents/catalog.js';
import type { Document } from '../../../documents/model.js';
import { nameOf } from '../../../documents/phrases.js';
import { planFirstEdition, type Holdings } from '../../../linter/fix/first.js';
import type { Opened } from '../../../linter/open-project.js';
import { DEFAULT_SCHEME } from '../../../notation/schemes.js';
import { findFreeId } from '../../../shared/collections.js';
import { SetupError } from '../../../shared/errors.js';
import { formatCount, joinList } from '../../../shared/strings/phrases.js';
import { suggestCases } from './cases.js';
import type { Plan } from './config-text.js';
import { findTexts } from './documents.js';
import { findOtherConfigs, type OtherConfig } from './other-tools.js';
import { isAsideOrTest } from './paths.js';
import { suggestPresets } from './presets.js';
import { suggestSequences } from './sequences.js';
import type { Suggestion } from './suggestion.js';
import { tryOut } from './trial.js';

const MOST_NAMED = 3;
const MOST_OFFERS = 5;
const NOTHING_SEEN =
  'No editions, sequences or habits of naming were found, so it holds only the rules for editions.';

export interface Survey {
  /** Absent where there is a config. */
  plan?: Required<Plan>;
  /** The configs of other tools that have not been imported. */
  others: OtherConfig[];
  /** The likeliest of the legal texts that have no edition, each with what keeps it from getting one, if anything. */
  offers: { path: string; refusal?: string }[];
  /** How many more there are. */
  unoffered: number;
}

/** Looks at the repository, and works out a config that it passes. */
export async function survey(opened: Pick<Opened, 'root' | 'repository' | 'config'>): Promise<Survey> {
  const { root, repository, config } = opened;
  const paths = repository.paths.filter((path) => !config.ignores(path));
  const { documents } = (await discoverDocuments(repository, config)).catalog;
  const { entries, unnumbered } = await findTexts(paths, documents, repository);
  const offers: Survey['offers'] = [];
  for (const path of unnumbered.slice(0, MOST_OFFERS)) {
    offers.push({ path, refusal: await refusalOf(path, { repository, config, documents }) });
  }
  const others = await findOtherConfigs(paths, repository, config.files);
  const texts = { others, offers, unoffered: unnumbered.length - offers.length };
  if (root.configFiles.length > 0) return texts;

  const { presets, judged } = suggestPresets(paths);
  // What a team has written down for another tool beats a guess at its habits.
  const rules = [...suggestSequences(paths), ...(others.length > 0 ? [] : suggestCases(paths, judged))];
  const named = withFreeIds(rules, config.known);
  const suggestions = await tryOut([...presets, ...entries, ...named], opened);

  const nested = findConfigsInFolders(paths.filter((path) => !isAsideOrTest(path))).length > 0;
  const remarks = [
    ...(documents.length > 0 ? [foundUnaided(documents)] : []),
    ...(documents.length + suggestions.length + others.length === 0 && !nested ? [NOTHING_SEEN] : []),
  ];
  return { plan: { suggestions, nested, remarks }, ...texts };
}

/** Tries in memory what "next edition --write" would do, so that no command is offered that fails. */
async function refusalOf(path: string, holdings: Holdings): Promise<string | undefined> {
  try {
    await planFirstEdition(path, DEFAULT_SCHEME.first, holdings);
    return undefined;
  } catch (error) {
    if (error instanceof SetupError) return error.message;
    throw error;
  }
}

function foundUnaided(documents: readonly Document[]): string {
  const names =
    documents.length > MOST_NAMED
      ? formatCount(documents.length, 'document')
      : joinList(documents.map(nameOf));
  return `The editions of ${names} are found without any setting; "editionlint list" shows them.`;
}

/** A rule that took the id of another, such as one in the folder of rules, would override it. */
function withFreeIds(suggestions: readonly Suggestion[], known: readonly { id: string }[]): Suggestion[] {
  const taken = new Set(known.map(({ id }) => id));
  return suggestions.map((suggestion) => {
    if (suggestion.section !== 'rules') return suggestion;
    const id = findFreeId(suggestion.id, (each) => taken.has(each));
    taken.add(id);
    return { ...suggestion, id };
  });
}
