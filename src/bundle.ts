// The one entry of the bundle, so that the Action, the command line and the library share their dependencies.
import 'p-limit';
import type * as Library from './index.js';
// Git is started from two parts of the bundle, and each would otherwise get its own copy of this small module.

interface Entry {
  main(): Promise<void>;
}

/** What the bundler puts in the place of these names. */
declare const __webpack_modules__: Record<string, unknown>;
declare const __webpack_require__: (id: string) => unknown;

export const loadAction = async (): Promise<Entry> => (await import('./hosts/engine-chunk.js')).loadAction();
export const loadWorker = (): Promise<Entry> => import('./repository/prefilter/worker.js');
export const loadCli = (): Promise<Entry> => import('./hosts/cli/main.js');
/** This makes the library a part of its own, which the others need not load. */
export const loadLibrary = (): Promise<typeof Library> =>
  import(/* webpackChunkName: "library" */ './index.js');

/** Gives the library at once, from the files that hold it. A program that uses `require` could not wait for it. */
export function libraryIn(parts: readonly { modules: object }[], id: string): unknown {
  Object.assign(__webpack_modules__, ...parts.map(({ modules }) => modules));
  return __webpack_require__(id);
}
