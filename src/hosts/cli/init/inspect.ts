import { findConfigsInFolders } from '../../../config/load.js';
import { isAuxiliaryOrTestPath } from '../../../documents/auxiliary-paths.js';
import { discoverDocuments } from '../../../documents/discovery.js';
import type { Document } from '../../../documents/model.js';
import { describeDocumentName } from '../../../documents/phrases.js';
import { planFirstEdition, type ProjectContents } from '../../../linter/fix/first-edition.js';
import type { OpenedProject } from '../../../linter/open-project.js';
import { openMaskedVersions } from '../../../linter/run.js';
import { DEFAULT_SCHEME } from '../../../notation/schemes.js';
import { findFreeId } from '../../../shared/collections.js';
import { SetupError } from '../../../shared/errors.js';
import { formatCount, joinList } from '../../../shared/strings/phrases.js';
import { createSourceCache } from '../../../text/source-file.js';
import { suggestCases } from './case-styles.js';
import type { ConfigPlan } from './config-text.js';
import { findLegalTexts } from './documents.js';
import { mergeGuessedEntries, suggestGuessedEntries } from './guessed.js';
import { findOtherConfigs, type OtherConfig } from './other-tools.js';
import { suggestPresets } from './presets.js';
import { suggestSequences } from './sequences.js';
import type { Suggestion } from './suggestion.js';
import { trySuggestions } from './try-suggestions.js';

const MAX_NAMED_DOCUMENTS = 3;
const MAX_OFFERS = 5;
const NOTHING_FOUND =
  'No editions, sequences or habits of naming were found, so it holds only the rules for editions.';

export interface RepositoryInspection {
  /** The config to write. It is absent if the repository already has one. */
  plan?: Required<ConfigPlan>;
  /** The entries for guessed documents that an existing config lacks. */
  lacking: Suggestion[];
  /** The configs of other tools that have not been imported. */
  others: OtherConfig[];
  /** The likeliest legal texts that have no edition, each with the reason why it cannot get one, if there is any. */
  offers: { path: string; refusal?: string }[];
  /** The number of further such texts that `offers` leaves out. */
  unoffered: number;
}

/** Inspects the repository, and works out a config that it passes. */
export async function inspectRepository(
  opened: Pick<OpenedProject, 'root' | 'repository' | 'config'>,
): Promise<RepositoryInspection> {
  const { root, repository, config } = opened;
  const paths = repository.paths.filter((path) => !config.ignores(path));
  const sources = createSourceCache();
  const discovered = await discoverDocuments(repository, config, { sources });
  const { documents } = discovered.catalog;
  const versions = openMaskedVersions(repository, config, sources, discovered);
  const guessed = await suggestGuessedEntries(documents, { repository, versions });
  const { entries, unnumbered } = await findLegalTexts(paths, documents, repository);
  const offers: RepositoryInspection['offers'] = [];
  for (const path of unnumbered.slice(0, MAX_OFFERS)) {
    offers.push({ path, refusal: await findFirstEditionError(path, { repository, config, documents }) });
  }
  const others = await findOtherConfigs(paths, repository, config.files);
  const texts = { others, offers, unoffered: unnumbered.length - offers.length };
  if (root.configFiles.length > 0) return { ...texts, lacking: mergeGuessedEntries(guessed) };

  const { presets, coveredExtensions } = suggestPresets(paths);
  // Case styles are not guessed if another tool is configured, since the team's written rules are more reliable.
  const rules = [
    ...suggestSequences(paths),
    ...(others.length > 0 ? [] : suggestCases(paths, coveredExtensions)),
  ];
  const named = assignFreeIds(rules, config.known);
  const tried = await trySuggestions([...guessed, ...presets, ...entries, ...named], opened);
  const suggestions = [
    ...mergeGuessedEntries(tried.slice(0, guessed.length)),
    ...tried.slice(guessed.length),
  ];
  const certain = documents.filter(({ evidence }) => evidence !== 'guess');

  const nested = findConfigsInFolders(paths.filter((path) => !isAuxiliaryOrTestPath(path))).length > 0;
  const remarks = [
    ...(certain.length > 0 ? [describeDiscoveredDocuments(certain)] : []),
    ...(documents.length + suggestions.length + others.length === 0 && !nested ? [NOTHING_FOUND] : []),
  ];
  return { plan: { suggestions, nested, remarks }, lacking: [], ...texts };
}

/** Returns the error that "next edition --write" would fail with, if any, so that no failing command is offered. */
async function findFirstEditionError(path: string, project: ProjectContents): Promise<string | undefined> {
  try {
    await planFirstEdition(path, DEFAULT_SCHEME.first, project);
    return undefined;
  } catch (error) {
    if (error instanceof SetupError) return error.message;
    throw error;
  }
}

function describeDiscoveredDocuments(documents: readonly Document[]): string {
  const names =
    documents.length > MAX_NAMED_DOCUMENTS
      ? formatCount(documents.length, 'document')
      : joinList(documents.map(describeDocumentName));
  return `The editions of ${names} are found without any setting; "editionlint list" shows them.`;
}

/** Gives each suggested rule an unused id. Otherwise it could override a rule, such as one in the folder of rules. */
function assignFreeIds(suggestions: readonly Suggestion[], known: readonly { id: string }[]): Suggestion[] {
  const taken = new Set(known.map(({ id }) => id));
  return suggestions.map((suggestion) => {
    if (suggestion.section !== 'rules') return suggestion;
    const id = findFreeId(suggestion.id, (each) => taken.has(each));
    taken.add(id);
    return { ...suggestion, id };
  });
}
