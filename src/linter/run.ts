import { discoverDocuments, type Discovery } from '../documents/discovery.js';
import type { VersionContext } from '../documents/versions/context.js';
import { createEditionComparer } from '../documents/versions/edition-comparer.js';
import { createProseMasker } from '../documents/versions/masking.js';
import { recoverMergedEditions } from '../documents/versions/merged-editions.js';
import { openVersionStore } from '../documents/versions/store.js';
import type { Repository } from '../repository/repository.js';
import type { Config } from '../rules/api/config.js';
import type { RuleContext } from '../rules/api/context.js';
import type { Need } from '../rules/api/rule.js';
import { createCached } from '../shared/collections.js';
import type { SecretDetector } from '../text/secrets/model.js';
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
    config,
    versions: openVersionStore(
      repository,
      config,
      sources,
      createProseMasker(listSecretDetectors(config), catalog.documents),
    ),
    changedOnly: scope.changed,
    release: catalog.release && { ...catalog.release, prerelease: scope.release?.prerelease },
  };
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

/** Lists the secret detectors of the configured rules, so that earlier versions can be masked too. */
export function listSecretDetectors({ rules }: Config): SecretDetector[] {
  return rules.flatMap(({ rule }) => rule.configured?.secretDetectors ?? []);
}
