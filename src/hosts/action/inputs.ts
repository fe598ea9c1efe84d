import * as core from '@actions/core';
import { PACKAGE_NAME } from '../../shared/package-info.js';
import { SetupError } from '../../shared/errors.js';
import { FAIL_ON, type FailOn } from '../../report/verdict.js';
import { quote, suggest } from '../../shared/strings/phrases.js';

/** As the input "base", this asks for the files as they are checked out, whatever the event proposes. */
export const NO_BASE = 'none';

export interface Inputs {
  path: string;
  config?: string;
  scope: 'auto' | 'changed' | 'all';
  /** A branch, tag or commit, or `NO_BASE`. */
  base?: string;
  against: string[];
  release?: string;
  failOn: FailOn;
  upload: boolean;
  /** In seconds. */
  uploadTimeout: number;
  annotations: boolean;
  comment: boolean;
  allowCode: boolean;
  token?: string;
}

/** Where the SARIF goes. No value is wrong for these, so even a run that cannot start can write it. */
export function readSarifInputs(): { file: string; category: string } {
  return { file: path('sarif-file') ?? `${PACKAGE_NAME}.sarif`, category: text('category') ?? PACKAGE_NAME };
}

/** Takes the token out of the environment, where git's hooks and a config's scripts would find it. */
export function takeToken(env: NodeJS.ProcessEnv): string | undefined {
  const token = text('token');
  delete env.INPUT_TOKEN;
  return token;
}

export function readInputs(): Omit<Inputs, 'token'> {
  return {
    path: path('path') ?? '.',
    config: path('config'),
    scope: choice('scope', ['auto', 'changed', 'all']),
    base: text('base'),
    against:
      text('against')
        ?.split(/\s+|,(?![^{]*\})/)
        .filter(Boolean) ?? [],
    release: text('release'),
    failOn: choice('fail-on', FAIL_ON),
    upload: choice('upload', ['false', 'true']) === 'true',
    uploadTimeout: seconds('upload-timeout', 120),
    annotations: choice('annotations', ['true', 'false']) === 'true',
    comment: choice('comment', ['false', 'true']) === 'true',
    allowCode: choice('allow-code', ['false', 'true']) === 'true',
  };
}

function text(name: string): string | undefined {
  return core.getInput(name) || undefined;
}

/** One workflow may run on Windows and elsewhere, with either sort of slash. */
function path(name: string): string | undefined {
  return core.toPosixPath(core.getInput(name)) || undefined;
}

function seconds(name: string, otherwise: number): number {
  const typed = text(name) ?? String(otherwise);
  if (!/^[1-9]\d{0,4}$/.test(typed)) {
    throw new SetupError(`The input "${name}" cannot be ${quote(typed)}. Give a number of seconds.`);
  }
  return Number(typed);
}

/** The first option is the default. */
function choice<const Option extends string>(name: string, options: readonly [Option, ...Option[]]): Option {
  const typed = text(name) ?? options[0];
  const chosen = options.find((option) => option === typed.toLowerCase());
  if (!chosen) {
    throw new SetupError(`The input "${name}" cannot be ${quote(typed)}. ${suggest(typed, options)}`);
  }
  return chosen;
}
