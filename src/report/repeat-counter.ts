/**
 * Returns a function that counts how often it has seen a text, including this call. GitLab keeps only one of two
 * identical entries, so repeats are numbered.
 */
export function createRepeatCounter(): (text: string) => number {
  const seen = new Map<string, number>();
  return (text) => {
    const times = (seen.get(text) ?? 0) + 1;
    seen.set(text, times);
    return times;
  };
}
