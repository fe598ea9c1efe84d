import type { Repository } from './repository.js';

/** Wraps a repository so that it reports how many more files it has read. A file that is read twice counts once. */
export function wrapWithProgress(repository: Repository, onProgress: (files: number) => void): Repository {
  const { prefilter } = repository;
  const seen = new Set<string>();
  const markSeen = (path: string): boolean => seen.size < seen.add(path).size;
  return {
    ...repository,
    prefilter:
      prefilter &&
      ((groups) => {
        let remaining = groups.reduce((sum, { paths }) => sum + paths.filter(markSeen).length, 0);
        return prefilter(groups, (files) => {
          onProgress(Math.min(files, remaining));
          remaining = Math.max(0, remaining - files);
        });
      }),
    async *read(paths, head) {
      for await (const file of repository.read(paths, head)) {
        onProgress(Number(markSeen(file.path)));
        yield file;
      }
    },
  };
}
