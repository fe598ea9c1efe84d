import type { Report } from '../linter/report-model.js';
import { printableJson } from '../shared/strings/printable.js';

export function formatJson({ result }: Report): string {
  return printableJson(result);
}
