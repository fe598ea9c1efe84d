// The one way by which a report reaches the disk. It replaces nothing but an earlier report.

import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join, relative, resolve } from 'node:path';
import { NAME } from '../about.js';
import { SetupError } from '../errors.js';
import { decode } from '../readers/decode.js';
import { authorshipOf, mayBeReport, withChecksum, type Authorship } from '../report/authorship.js';
import { diskProblem, isLink, pathWithin } from './disk.js';

export type ReportWriter = (text: string) => Promise<void>;

/** The shell has opened these, and has decided what becomes of a file behind them. */
const DESCRIPTOR = /^\/(?:dev\/(?:stdout|stderr|fd\/\d+)|proc\/self\/fd\/\d+)$/;
const HEAD_BYTES = 64 * 1024;

const REFUSALS: Record<Exclude<Authorship, 'ours'>, string> = {
  edited: `has been edited since ${NAME} wrote it`,
  foreign: `is there already, and is not a report as ${NAME} writes it`,
};

/**
 * Throws a SetupError unless a report may go to a file, so that a run can stop before it has written anything.
 * `wayOut` says how to choose another file.
 */
export function reportWriter(file: string, shown: string, wayOut = 'Name another file'): ReportWriter {
  const isOpen = DESCRIPTOR.test(file);
  const failure = (error: unknown): SetupError =>
    new SetupError(`${file} could not be written: ${diskProblem(error)}.`);
  const guard = (): void => {
    let authorship: Authorship;
    try {
      authorship = isOpen ? 'ours' : authorshipAt(file);
    } catch (error) {
      throw failure(error);
    }
    if (authorship === 'ours') return;
    throw new SetupError(
      `${shown} ${REFUSALS[authorship]}, so nothing was written over it. ${wayOut}, or delete this one first.`,
    );
  };
  guard();
  return async (text) => {
    // The run may have taken long, and --fix may have put a file there.
    guard();
    try {
      await mkdir(dirname(file), { recursive: true });
      await writeFile(file, withChecksum(text), { flag: isOpen ? 'a' : 'w' });
    } catch (error) {
      throw failure(error);
    }
  };
}

/** The same in a checkout, where a pull request may have laid a link to some other file in the way. */
export function reportWriterIn(workspace: string, path: string, wayOut: string): ReportWriter {
  const file = resolve(workspace, path);
  const parts = pathWithin(workspace, file)?.split('/') ?? [];
  const link = parts.map((_, index) => join(workspace, ...parts.slice(0, index + 1))).find(isLink);
  if (link) {
    throw new SetupError(`${path} was not written, since ${relative(workspace, link)} is a symbolic link.`);
  }
  return reportWriter(file, path, wayOut);
}

/** Where there is no file, or a pipe or a terminal, nothing can be lost. */
function authorshipAt(file: string): Authorship {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats || stats.isFIFO() || stats.isCharacterDevice() || stats.isSocket()) return 'ours';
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
