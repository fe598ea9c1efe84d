import type { Config } from '../../config/config.js';
import type { Release } from '../../documents/model.js';
import type { VersionStore } from '../../documents/versions/store.js';
import type { Repository } from '../../repository/repository.js';

/** What every look into the past starts from. */
export interface VersionContext {
  repository: Repository;
  config: Config;
  versions: VersionStore;
  /** Only what the change touches will be reported, so nothing else need be fetched or compared. */
  changedOnly: boolean;
  release?: Release;
}
