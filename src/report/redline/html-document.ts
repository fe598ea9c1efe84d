import { GENERATOR_TAG } from '../../shared/package-info.js';
import { escapeHtml as escape } from '../escape.js';
import { REDLINE_CSS } from './style.js';

/** Formats a self-contained HTML page. It has no script, and its content security policy lets it load nothing. */
export function formatHtmlDocument(
  title: string,
  body: readonly string[],
  head: readonly string[] = [],
): string {
  return [
    '<!doctype html>',
    '<html lang="en">',
    '<head>',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
    GENERATOR_TAG,
    ...head,
    `<title>${escape(title)}</title>`,
    `<style>${REDLINE_CSS}</style>`,
    '</head>',
    '<body>',
    ...body.filter(Boolean),
    '</body>',
    '</html>\n',
  ].join('\n');
}
