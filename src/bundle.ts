// The one entry of the bundle, so that the Action, the command line and the library share their dependencies.
export * as library from './index.js';

interface Entry {
  main(): Promise<void>;
}

export const loadAction = async (): Promise<Entry> => (await import('./engine.js')).loadAction();
export const loadWorker = (): Promise<Entry> => import('./worker.js');
export const loadCli = (): Promise<Entry> => import('./cli.js');
