/** A chunk that is loaded from the config's chunk shares the parsers and the kinds with it, instead of copying them. */
export function loadImportersChunk(): Promise<typeof import('./import.js')> {
  return import('./import.js');
}
