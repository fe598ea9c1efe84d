import type { Repository } from '../../repository/repository.js';
import type { Release } from '../model.js';
import type { DocumentSettings } from '../settings.js';
import type { VersionStore } from './store.js';
/** The inputs for comparing the documents with their earlier versions. */
export interface VersionContext {
    repository: Repository;
    config: DocumentSettings;
    versions: VersionStore;
    /** Only what the change touches will be reported, so nothing else need be fetched or compared. */
    changedOnly: boolean;
    release?: Release;
}
