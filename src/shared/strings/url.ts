/** Decodes percent escapes such as `%20` in a URL. A URL with a malformed escape is returned unchanged. */
export function unescapeUrl(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}
