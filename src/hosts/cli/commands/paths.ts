// This module handles paths as the user types them, which is relative to the working folder.

import { join, relative, resolve, sep } from 'node:path';
import { tryFollowLinks } from '../../../repository/root.js';
import { SetupError } from '../../../shared/errors.js';
import { getFormat } from '../../../text/formats/lookup.js';
import { createReportWriter, type ReportWriter } from '../../report-file.js';
import type { Terminal } from '../../terminal.js';

/** Returns a function that formats a path relative to `folder` as the user would type it. */
export function createTypedPathFormatter(cwd: string, folder: string): (path: string) => string {
  const here = tryFollowLinks(cwd);
  return (path) => relative(here, join(folder, path)).split(sep).join('/') || '.';
}

/** Returns a writer for the report file that the user named. Throws a SetupError if no report may be written there. */
export function createCliReportWriter(typed: string, { cwd, out, err }: Terminal): ReportWriter {
  // A parent process may have passed sockets as the standard streams, and those cannot be opened by these names.
  const stream = typed === '/dev/stdout' ? out : typed === '/dev/stderr' ? err : undefined;
  if (stream) {
    return (text) => {
      stream(text);
      return Promise.resolve();
    };
  }
  if (getFormat(typed).isTranscribed) {
    throw new SetupError(
      `${typed} was not written: editionlint makes no Word or PDF files. Word opens a redline that ends in .html.`,
    );
  }
  return createReportWriter(resolve(cwd, typed), typed);
}
