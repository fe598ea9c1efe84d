import type { Comparison } from '../../documents/versions/comparison-model.js';

/** Formats redlines as a Word file. The library that writes it is large, so it is loaded only now. */
export async function formatAsDocx(comparisons: readonly Comparison[]): Promise<Uint8Array> {
  const { formatRedlineDocx } = await import(/* webpackChunkName: "docx" */ './docx.js');
  return formatRedlineDocx(comparisons);
}
