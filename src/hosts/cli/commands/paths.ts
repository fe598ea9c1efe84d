// This module handles paths as the user types them, which is relative to the working folder.

import { extname, join, relative, resolve, sep } from 'node:path';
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

/**
 * Returns a writer for the report file that the user named. Throws a SetupError if no report may be written there.
 * `isDocx` is true if the report is a Word file.
 */
export function createCliReportWriter(
  typed: string,
  { cwd, out, err }: Terminal,
  isDocx = false,
): ReportWriter {
  // A parent process may have passed sockets as the standard streams, and those cannot be opened by these names.
  const stream = typed === '/dev/stdout' ? out : typed === '/dev/stderr' ? err : undefined;
  if (stream) {
    return (report) => {
      stream(report);
      return Promise.resolve();
    };
  }
  if (getFormat(typed).isTranscribed && !(isDocx && isDocxName(typed))) {
    throw new SetupError(
      `${typed} was not written: the only Word or PDF file that editionlint makes is a redline, with "diff --output redline.docx".`,
    );
  }
  return createReportWriter(resolve(cwd, typed), typed);
}

export function isDocxName(name: string): boolean {
  return extname(name).toLowerCase() === '.docx';
}
