// Every report reaches the disk through this module, which overwrites only an earlier report or a blank file.

import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { findCodeInPath } from '../documents/reviewers/paths.js';
import { detectDocxAuthorship } from '../linter/docx-authorship.js';
import {
  appendReportChecksum,
  detectReportAuthorship,
  mayBeReport,
  type ReportAuthorship,
} from '../linter/report-authorship.js';
import { describeDiskError, findNearestOnDisk, getPathWithin, isLink } from '../repository/disk.js';
import { createGitRunner, tryGit } from '../repository/git.js';
import { isOwnFile, tryFollowLinks } from '../repository/root.js';
import { decode } from '../shared/encoding.js';
import { SetupError } from '../shared/errors.js';
import { LIMITS } from '../shared/limits.js';
import { PACKAGE_NAME } from '../shared/package-info.js';

export type ReportWriter = (report: string | Uint8Array) => Promise<void>;

/** The shell has already opened these paths, and has decided whether a file behind them is truncated. */
const DESCRIPTOR = /^\/(?:dev\/(?:stdout|stderr|fd\/\d+)|proc\/self\/fd\/\d+)$/;
const REPORT_HEAD_BYTES = 64 * 1024;
const ZIP_START = 'PK\x03\x04';

const REFUSALS: Record<Exclude<ReportAuthorship, 'ours' | 'blank'>, string> = {
  edited: `has been edited since ${PACKAGE_NAME} wrote it`,
  foreign: `is there already, and is not a report as ${PACKAGE_NAME} writes it`,
};
/** A report without findings may be blank. Once it is committed, only its name identifies it as a report. */
const REPORT_NAME = new RegExp(String.raw`^(?:quality|gl-code-quality-report)\.json$|^${PACKAGE_NAME}[.-]`);
const DEFAULT_ADVICE = 'Name another file';

/**
 * Returns a function that writes a report to a file. Throws a SetupError at once if the file must not be overwritten,
 * so that a run can stop before it writes anything. `advice` tells the user how to choose another file.
 */
export function createReportWriter(file: string, displayPath: string, advice = DEFAULT_ADVICE): ReportWriter {
  checkAuthorship(file, displayPath, advice);
  return async (report) => {
    // The check is repeated because the run may have taken long, and --fix may have put a file there.
    await verifyReportFile(file, displayPath, advice);
    try {
      await mkdir(dirname(file), { recursive: true });
      // Without a blank line, Markdown would join the report to what the step has already written.
      const gap = isStepSummary(file) && statSync(file, { throwIfNoEntry: false })?.size ? '\n\n' : '';
      const saved = typeof report === 'string' ? gap + appendReportChecksum(report) : report;
      await writeFile(file, saved, { flag: isAppendOnly(file) ? 'a' : 'w' });
    } catch (error) {
      throw createWriteError(file, error);
    }
  };
}

/**
 * Throws a SetupError if a report must not be written to a file. It also asks git whether a blank file is tracked,
 * which `createReportWriter` does only when it writes.
 */
export async function verifyReportFile(
  file: string,
  displayPath: string,
  advice = DEFAULT_ADVICE,
): Promise<void> {
  if (checkAuthorship(file, displayPath, advice) !== 'blank') return;
  const real = tryFollowLinks(file);
  if (REPORT_NAME.test(basename(real))) return;
  const listed = await tryGit(createGitRunner(dirname(real)), [
    '--literal-pathspecs',
    'ls-files',
    '--',
    basename(real),
  ]);
  if (listed) {
    throw createRefusalError(
      displayPath,
      `is in git, and nothing shows that ${PACKAGE_NAME} wrote it`,
      advice,
    );
  }
}

/** Tells whether writing to one file would overwrite the other. Neither has to exist yet. */
export function isSameFile(a: string, b: string): boolean {
  return !isAppendOnly(a) && !isStream(a) && getFileIdentity(a) === getFileIdentity(b);
}

function checkAuthorship(file: string, displayPath: string, advice: string): ReportAuthorship {
  let authorship: ReportAuthorship;
  try {
    authorship = isAppendOnly(file) ? 'ours' : detectFileAuthorship(file);
  } catch (error) {
    throw createWriteError(file, error);
  }
  if (authorship === 'edited' || authorship === 'foreign') {
    throw createRefusalError(displayPath, REFUSALS[authorship], advice);
  }
  if (authorship === 'blank' && hasReservedName(tryFollowLinks(file))) {
    throw createRefusalError(displayPath, 'is one of your documents or settings', advice);
  }
  return authorship;
}

function createRefusalError(displayPath: string, reason: string, advice: string): SetupError {
  return new SetupError(
    `${displayPath} ${reason}, so nothing was written over it. ${advice}, or delete this one first.`,
  );
}

function createWriteError(file: string, error: unknown): SetupError {
  return new SetupError(`${file} could not be written: ${describeDiskError(error)}.`);
}

/**
 * Tells whether a path is named like a document or one of our own files. Only the file and its folder count, since
 * higher folders, such as temporary ones, may have any name.
 */
function hasReservedName(file: string): boolean {
  const tail = file.split(sep).slice(-2).join('/');
  return isOwnFile(tail) || findCodeInPath(tail) !== undefined;
}

function isAppendOnly(file: string): boolean {
  return DESCRIPTOR.test(file) || isStepSummary(file);
}

/** Tells whether a file is the step summary of GitHub Actions, which all the commands of a step share. */
function isStepSummary(file: string): boolean {
  const summary = process.env.GITHUB_STEP_SUMMARY;
  return (
    summary !== undefined && summary !== '' && getFileIdentity(resolve(summary)) === getFileIdentity(file)
  );
}

function getFileIdentity(file: string): string {
  const existing = findNearestOnDisk(file);
  const real = join(tryFollowLinks(existing), relative(existing, file));
  // On Windows and macOS, a name that differs only in case is the same file.
  return /^(?:win32|darwin)$/.test(process.platform) ? real.toLowerCase() : real;
}

function isStream(file: string): boolean {
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats !== undefined && (stats.isFIFO() || stats.isCharacterDevice() || stats.isSocket());
}

/**
 * Creates a report writer for a path in a checkout. It refuses symbolic links, since a pull request may have added one
 * that points to another file.
 */
export function createWorkspaceReportWriter(workspace: string, path: string, advice: string): ReportWriter {
  const file = resolve(workspace, path);
  const parts = getPathWithin(workspace, file)?.split('/') ?? [];
  const link = parts.map((_, index) => join(workspace, ...parts.slice(0, index + 1))).find(isLink);
  if (link) {
    throw new SetupError(`${path} was not written, since ${relative(workspace, link)} is a symbolic link.`);
  }
  return createReportWriter(file, path, advice);
}

/** Detects who wrote a file. A missing file, a pipe or a terminal counts as ours, since nothing can be lost there. */
function detectFileAuthorship(file: string): ReportAuthorship {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats || isStream(file)) return 'ours';
  const head = Buffer.alloc(REPORT_HEAD_BYTES);
  const descriptor = openSync(file, 'r');
  try {
    const length = readSync(descriptor, head);
    if (head.toString('latin1', 0, ZIP_START.length) === ZIP_START && stats.size <= LIMITS.fileBytes) {
      return detectDocxAuthorship(readFileSync(file));
    }
    const text = decode(head.subarray(0, length));
    if (text === undefined || (stats.size > REPORT_HEAD_BYTES && !mayBeReport(text))) return 'foreign';
  } finally {
    closeSync(descriptor);
  }
  const whole = decode(readFileSync(file));
  return whole === undefined ? 'foreign' : detectReportAuthorship(whole);
}
