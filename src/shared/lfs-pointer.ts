/** Every Git LFS pointer file begins with this text. */
export const LFS_POINTER = 'version https://git-lfs.';
