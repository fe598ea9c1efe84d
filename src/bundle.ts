// This is the bundle's only entry, so that the Action, the command line and the library share their dependencies.
import 'p-limit';
import type * as Library from './index.js';
// Two chunks of the bundle run git. Without the import of p-limit above, each would get its own copy of it.

interface EntryPoint {
  main(): Promise<void>;
}

/** The bundler replaces these names with its module table and its module loader. */
declare const __webpack_modules__: Record<string, unknown>;
declare const __webpack_require__: (id: string) => unknown;

export const loadAction = async (): Promise<EntryPoint> =>
  (await import('./hosts/engine-chunk.js')).importAction();
export const loadWorker = (): Promise<EntryPoint> => import('./repository/prefilter/worker.js');
export const loadCli = (): Promise<EntryPoint> => import('./hosts/cli/main.js');
/** Loads the library. The import gives it a chunk of its own, which the other entry points need not load. */
export const loadLibrary = (): Promise<typeof Library> =>
  import(/* webpackChunkName: "library" */ './index.js');

/** Returns the library synchronously from its chunks, since a program that uses `require` cannot await it. */
export function linkLibrary(chunks: readonly { modules: object }[], id: string): unknown {
  Object.assign(__webpack_modules__, ...chunks.map(({ modules }) => modules));
  return __webpack_require__(id);
}
