import { printableJson } from '../shared/strings/printable.js';
import type { Report } from './report.js';

export function formatJson({ result }: Report): string {
  return printableJson(result);
}
