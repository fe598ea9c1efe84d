/** How a file begins that only points to its text in Git LFS. */
export const LFS_POINTER = 'version https://git-lfs.';
