import { discoverDocuments, type Discovery } from '../documents/discovery.js';
import type { VersionContext } from '../documents/versions/context.js';
import { createEditionComparer } from '../documents/versions/edition-comparer.js';
import { markIndirectChanges } from '../documents/versions/indirect-changes.js';
import { createProseMasker } from '../documents/versions/masking.js';
import { recoverMergedEditions } from '../documents/versions/merged-editions.js';
import { openVersionStore, type VersionStore } from '../documents/versions/store.js';
import { decodeFileRead, type Repository } from '../repository/repository.js';
import type { Config } from '../rules/api/config.js';
import type { RuleContext } from '../rules/api/context.js';
import type { Need } from '../rules/api/rule.js';
import { createCached, lazy, sortedIncludes } from '../shared/collections.js';
import { BASELINE_FILE } from '../shared/own-files.js';
import type { SourceCache } from '../text/source-file.js';
import { openFiles, type FileLog } from './files/open.js';
import type { Scope } from './scope.js';

/** The state of one run, which the steps of the pipeline share. */
export interface Run {
  repository: Repository;
  config: Config;
  scope: Scope;
  sources: SourceCache;
  discovery: Discovery;
  context: RuleContext;
  /** The notices, omissions and commented files that were recorded as the rules used `context.files`. */
  fileLog: FileLog;
}

/** Finds the documents, and builds the context that the rules get. */
export async function startRun(
  repository: Repository,
  config: Config,
  scope: Scope,
  sources: SourceCache,
): Promise<Run> {
  sources.trim();
  const isNeeded = (need: Need): boolean => config.rules.some(({ rule }) => rule.needs?.includes(need));
  const discovery = await discoverDocuments(repository, config, {
    citations: isNeeded('citations'),
    tag: scope.release?.tag,
    sources,
  });
  const { catalog } = discovery;
  const versionContext: VersionContext = {
    repository,
    config: discovery.settings,
    versions: openMaskedVersions(repository, config, sources, discovery),
    changedOnly: scope.changed,
    release: catalog.release && { ...catalog.release, prerelease: scope.release?.prerelease },
  };
  await markIndirectChanges(catalog.documents, discovery.scans, versionContext);
  if (versionContext.release ?? isNeeded('history')) {
    await recoverMergedEditions(catalog.documents, versionContext);
  }

  const { files, ...fileLog } = openFiles(repository, config, scope, sources);
  const context: RuleContext = {
    ...catalog,
    ...versionContext,
    unchecked: [...catalog.unchecked],
    files,
    editions: createEditionComparer(catalog.documents, versionContext, scope.redlines === true),
    isEnabled: (id, path) => config.rules.some(({ rule, appliesTo }) => rule.id === id && appliesTo(path)),
    cached: createCached(() => context),
  };
  return { repository, config, scope, sources, discovery, context, fileLog };
}

/** Opens the versions of the documents, with the secrets masked that the configured rules detect in any of them. */
export function openMaskedVersions(
  repository: Repository,
  config: Config,
  sources: SourceCache,
  { settings, catalog }: Discovery,
): VersionStore {
  const detectors = config.rules.flatMap(({ rule }) => rule.configured?.secretDetectors ?? []);
  return openVersionStore(
    repository,
    settings,
    sources,
    createProseMasker(detectors, catalog.documents),
    lazy(() => readStoredFingerprints(repository, config)),
  );
}

/** Collects the fingerprints of texts in the exceptions and in the baseline. A faulty baseline is reported later. */
async function readStoredFingerprints(repository: Repository, { exceptions }: Config): Promise<Set<string>> {
  const stored = new Set(exceptions.map(({ text }) => text));
  for await (const file of repository.read(
    sortedIncludes(repository.paths, BASELINE_FILE) ? [BASELINE_FILE] : [],
  )) {
    for (const [text] of decodeFileRead(file).matchAll(/(?<=")[\da-f]{8}(?=")/g)) stored.add(text);
  }
  return stored;
}
