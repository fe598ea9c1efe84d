import { resolve } from 'node:path';
import { caveats } from './caveats.js';
import { checkRepository } from './check.js';
import { loadConfig } from './config/load.js';
import { SetupError } from './errors.js';
import type { Notice } from './finding.js';
import type { CheckOptions } from './options.js';
import type { Report } from './report/report.js';
import { openCheckout, type Checkout } from './repository/checkout.js';
import { pathWithin } from './repository/disk.js';
import { GitError, gitIn, type Git } from './repository/git.js';
import { localHistory } from './repository/history.js';
import type { History, Repository } from './repository/repository.js';
import { locate, misnamedConfigs } from './repository/root.js';
import type { Result } from './result.js';
import { RULES } from './rules/index.js';

/** How a run gets at git and the past. The Action has its own way, since its clone is shallow. */
export interface Host {
  git(folder: string): Git | Promise<Git>;
  history(checkout: Checkout, prefix: string, notices: Notice[]): Promise<History & { changedOnly: boolean }>;
  /** What paths in reports are relative to, outside git. */
  top?: string;
}

/** Checks the files on disk, and gathers what the report formats need. */
export async function run(options: CheckOptions, host: Host = localHost(options)): Promise<Report> {
  const cwd = resolve(options.cwd ?? '.');
  const { root, paths } = locate(cwd, options.paths ?? []);
  const rules = [...RULES, ...(options.rules ?? [])];
  const config = await loadConfig(root, { cwd, config: options.config }, rules);
  const within = pathWithin(root.gitTop ?? host.top ?? root.folder, root.folder);
  const prefix = within ? `${within}/` : '';

  const notices = options.config === undefined ? misnamedConfigs(root) : [];
  const checkout = await openCheckout(root, await host.git(root.folder), notices);
  const { changedOnly, ...history } = await host
    .history(checkout, prefix, notices)
    .catch((error: unknown) => {
      throw error instanceof GitError
        ? new SetupError(`git could not read the history: ${error.message}.`)
        : error;
    });
  const repository: Repository = { ...checkout, ...history };
  const result = await checkRepository(repository, config, { changed: changedOnly, paths });
  result.notices.unshift(...notices, ...caveats(result, repository, config, paths, root.configFiles));
  return { result, rules, root: root.folder, prefix, sources: await sourcesOf(result, repository) };
}

function localHost({ base, all = false }: CheckOptions): Host {
  return {
    git: gitIn,
    history: async (checkout) => ({
      ...(await localHistory(checkout, base)),
      changedOnly: base !== undefined && !all,
    }),
  };
}

async function sourcesOf({ findings }: Result, repository: Repository): Promise<Report['sources']> {
  const own = new Set(findings.map(({ location }) => location.path));
  const related = new Set(
    findings.flatMap((finding) => finding.related.map(({ location }) => location.path)),
  );
  const sources: Report['sources'] = new Map();
  for (const path of repository.paths) if (related.has(path)) sources.set(path, undefined);
  for await (const file of repository.read([...own])) {
    sources.set(file.path, 'bytes' in file ? file.bytes : undefined);
  }
  return sources;
}
