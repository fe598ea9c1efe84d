import type { Repository } from './repository.js';

/** The same repository, which tells how many more files it has read. One that is read twice counts once. */
export function watched(repository: Repository, tell: (files: number) => void): Repository {
  const { sift } = repository;
  const seen = new Set<string>();
  const unseen = (path: string): boolean => seen.size < seen.add(path).size;
  return {
    ...repository,
    sift:
      sift &&
      ((lots) => {
        let left = lots.reduce((sum, { paths }) => sum + paths.filter(unseen).length, 0);
        return sift(lots, (files) => {
          tell(Math.min(files, left));
          left = Math.max(0, left - files);
        });
      }),
    async *read(paths, head) {
      for await (const file of repository.read(paths, head)) {
        tell(Number(unseen(file.path)));
        yield file;
      }
    },
  };
}
