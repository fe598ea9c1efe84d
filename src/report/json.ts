import type { Report } from '../linter/report-model.js';
import { toPrintableJson } from '../shared/strings/printable.js';

export function formatJson({ result }: Report): string {
  return toPrintableJson(result);
}
