import type { Config } from '../../config/config.js';
import type { Release } from '../../documents/model.js';
import type { Repository } from '../../repository/repository.js';
import type { Shelf } from '../../documents/versions/store.js';

/** What every look into the past starts from. */
export interface Inquiry {
  repository: Repository;
  config: Config;
  shelf: Shelf;
  /** Only what the change touches will be reported, so nothing else need be fetched or compared. */
  changedOnly: boolean;
  release?: Release;
}
