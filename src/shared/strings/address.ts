/** An address with each `%20` and the like as its character. One with a stray `%` stays as it is. */
export function unescapeAddress(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}
