// The one way by which a report reaches the disk. It replaces nothing but an earlier report or a blank file.

import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { findCodeInPath } from '../documents/reviewers/paths.js';
import { authorshipOf, mayBeReport, withChecksum, type Authorship } from '../linter/report-authorship.js';
import { describeDiskError, isLink, findNearestOnDisk, getPathWithin } from '../repository/disk.js';
import { tryGit, createGitRunner } from '../repository/git.js';
import { isOwnFile, tryFollowLinks } from '../repository/root.js';
import { decode } from '../shared/encoding.js';
import { SetupError } from '../shared/errors.js';
import { PACKAGE_NAME } from '../shared/package-info.js';

export type ReportWriter = (text: string) => Promise<void>;

/** The shell has opened these, and has decided what becomes of a file behind them. */
const DESCRIPTOR = /^\/(?:dev\/(?:stdout|stderr|fd\/\d+)|proc\/self\/fd\/\d+)$/;
const HEAD_BYTES = 64 * 1024;

const REFUSALS: Record<Exclude<Authorship, 'ours' | 'blank'>, string> = {
  edited: `has been edited since ${PACKAGE_NAME} wrote it`,
  foreign: `is there already, and is not a report as ${PACKAGE_NAME} writes it`,
};
/** A clean report that was committed along with other files holds nothing else to be known by. */
const REPORT_NAME = new RegExp(String.raw`^(?:quality|gl-code-quality-report)\.json$|^${PACKAGE_NAME}[.-]`);
const OTHER_FILE = 'Name another file';

/**
 * Throws a SetupError unless a report may go to a file, so that a run can stop before it has written anything.
 * `wayOut` says how to choose another file.
 */
export function reportWriter(file: string, shown: string, wayOut = OTHER_FILE): ReportWriter {
  guard(file, shown, wayOut);
  return async (text) => {
    // The run may have taken long, and --fix may have put a file there.
    await guardFully(file, shown, wayOut);
    try {
      await mkdir(dirname(file), { recursive: true });
      // Markdown would run the report on from what the step has written.
      const gap = isStepSummary(file) && statSync(file, { throwIfNoEntry: false })?.size ? '\n\n' : '';
      await writeFile(file, gap + withChecksum(text), { flag: isAddedTo(file) ? 'a' : 'w' });
    } catch (error) {
      throw failure(file, error);
    }
  };
}

/** Throws a SetupError if a file is not free for a report. Unlike a writer, it can ask git before the run begins. */
export async function guardFully(file: string, shown: string, wayOut = OTHER_FILE): Promise<void> {
  if (guard(file, shown, wayOut) !== 'blank') return;
  const real = tryFollowLinks(file);
  if (REPORT_NAME.test(basename(real))) return;
  const listed = await tryGit(createGitRunner(dirname(real)), [
    '--literal-pathspecs',
    'ls-files',
    '--',
    basename(real),
  ]);
  if (listed) throw refusal(shown, `is in git, and nothing shows that ${PACKAGE_NAME} wrote it`, wayOut);
}

/** Whether writing to one file would replace what the other holds. Neither need be there yet. */
export function isSameFile(a: string, b: string): boolean {
  return !isAddedTo(a) && !isStream(a) && identityOf(a) === identityOf(b);
}

function guard(file: string, shown: string, wayOut: string): Authorship {
  let authorship: Authorship;
  try {
    authorship = isAddedTo(file) ? 'ours' : authorshipAt(file);
  } catch (error) {
    throw failure(file, error);
  }
  if (authorship === 'edited' || authorship === 'foreign') throw refusal(shown, REFUSALS[authorship], wayOut);
  if (authorship === 'blank' && isNamedAsOwn(tryFollowLinks(file))) {
    throw refusal(shown, 'is one of your documents or settings', wayOut);
  }
  return authorship;
}

function refusal(shown: string, reason: string, wayOut: string): SetupError {
  return new SetupError(
    `${shown} ${reason}, so nothing was written over it. ${wayOut}, or delete this one first.`,
  );
}

function failure(file: string, error: unknown): SetupError {
  return new SetupError(`${file} could not be written: ${describeDiskError(error)}.`);
}

/** The folders further up may have any name, as those for temporary files do. */
function isNamedAsOwn(file: string): boolean {
  const near = file.split(sep).slice(-2).join('/');
  return isOwnFile(near) || findCodeInPath(near) !== undefined;
}

function isAddedTo(file: string): boolean {
  return DESCRIPTOR.test(file) || isStepSummary(file);
}

/** All the commands of a step in GitHub Actions share this file. */
function isStepSummary(file: string): boolean {
  const summary = process.env.GITHUB_STEP_SUMMARY;
  return summary !== undefined && summary !== '' && identityOf(resolve(summary)) === identityOf(file);
}

function identityOf(file: string): string {
  const there = findNearestOnDisk(file);
  const real = join(tryFollowLinks(there), relative(there, file));
  // On Windows and macOS, a name that differs only in case is the same file.
  return /^(?:win32|darwin)$/.test(process.platform) ? real.toLowerCase() : real;
}

function isStream(file: string): boolean {
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats !== undefined && (stats.isFIFO() || stats.isCharacterDevice() || stats.isSocket());
}

/** The same in a checkout, where a pull request may have laid a link to some other file in the way. */
export function reportWriterIn(workspace: string, path: string, wayOut: string): ReportWriter {
  const file = resolve(workspace, path);
  const parts = getPathWithin(workspace, file)?.split('/') ?? [];
  const link = parts.map((_, index) => join(workspace, ...parts.slice(0, index + 1))).find(isLink);
  if (link) {
    throw new SetupError(`${path} was not written, since ${relative(workspace, link)} is a symbolic link.`);
  }
  return reportWriter(file, path, wayOut);
}

/** Where there is no file, or a pipe or a terminal, nothing can be lost. */
function authorshipAt(file: string): Authorship {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats || isStream(file)) return 'ours';
  const head = Buffer.alloc(HEAD_BYTES);
  const descriptor = openSync(file, 'r');
  try {
    const text = decode(head.subarray(0, readSync(descriptor, head)));
    if (text === undefined || (stats.size > HEAD_BYTES && !mayBeReport(text))) return 'foreign';
  } finally {
    closeSync(descriptor);
  }
  const whole = decode(readFileSync(file));
  return whole === undefined ? 'foreign' : authorshipOf(whole);
}
