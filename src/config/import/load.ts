/**
 * Loads the importers. Their chunk is loaded from the config's chunk, so that it shares the parsers and kinds with that
 * chunk instead of copying them.
 */
export function loadImportersChunk(): Promise<typeof import('./import.js')> {
  return import('./import.js');
}
