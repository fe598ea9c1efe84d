import * as core from '@actions/core';
import { FAIL_ON, type FailOn } from '../../report/verdict.js';
import { SetupError } from '../../shared/errors.js';
import { PACKAGE_NAME } from '../../shared/package-info.js';
import { quote, suggest } from '../../shared/strings/phrases.js';

/** The value of the input "base" that checks the files as they are checked out, whatever the event proposes. */
export const BASE_INPUT_NONE = 'none';

export interface ActionInputs {
  path: string;
  config?: string;
  scope: 'auto' | 'changed' | 'all';
  /** A branch, tag or commit, or `BASE_INPUT_NONE`. */
  base?: string;
  against: string[];
  release?: string;
  failOn: FailOn;
  upload: boolean;
  /** The time allowed for the upload, in seconds. */
  uploadTimeout: number;
  annotations: boolean;
  comment: boolean;
  suggest: boolean;
  allowCode: boolean;
  token?: string;
}

/** Reads the inputs for the SARIF file. Any value is valid, so even a run that cannot start can write the file. */
export function readSarifInputs(): { file: string; category: string } {
  return {
    file: readPathInput('sarif-file') ?? `${PACKAGE_NAME}.sarif`,
    category: readTextInput('category') ?? PACKAGE_NAME,
  };
}

/** Takes the token out of the environment, where git's hooks and a config's scripts would find it. */
export function takeToken(env: NodeJS.ProcessEnv): string | undefined {
  const token = readTextInput('token');
  delete env.INPUT_TOKEN;
  return token;
}

export function readInputs(): Omit<ActionInputs, 'token'> {
  return {
    path: readPathInput('path') ?? '.',
    config: readPathInput('config'),
    scope: readChoiceInput('scope', ['auto', 'changed', 'all']),
    base: readTextInput('base'),
    against:
      readTextInput('against')
        ?.split(/\s+|,(?![^{]*\})/)
        .filter(Boolean) ?? [],
    release: readTextInput('release'),
    failOn: readChoiceInput('fail-on', FAIL_ON),
    upload: readChoiceInput('upload', ['false', 'true']) === 'true',
    uploadTimeout: readSecondsInput('upload-timeout', 120),
    annotations: readChoiceInput('annotations', ['true', 'false']) === 'true',
    comment: readChoiceInput('comment', ['false', 'true']) === 'true',
    suggest: readChoiceInput('suggest', ['false', 'true']) === 'true',
    allowCode: readChoiceInput('allow-code', ['false', 'true']) === 'true',
  };
}

function readTextInput(name: string): string | undefined {
  return core.getInput(name) || undefined;
}

/** Reads a path with either kind of slash, because one workflow may run on both Windows and other systems. */
function readPathInput(name: string): string | undefined {
  return core.toPosixPath(core.getInput(name)) || undefined;
}

function readSecondsInput(name: string, fallback: number): number {
  const value = readTextInput(name) ?? String(fallback);
  if (!/^[1-9]\d{0,4}$/.test(value)) {
    throw new SetupError(`The input "${name}" cannot be ${quote(value)}. Give a number of seconds.`);
  }
  return Number(value);
}

/** Reads an input that must be one of `options`. The first option is the default. */
function readChoiceInput<const Option extends string>(
  name: string,
  options: readonly [Option, ...Option[]],
): Option {
  const value = readTextInput(name) ?? options[0];
  const chosen = options.find((option) => option === value.toLowerCase());
  if (!chosen) {
    throw new SetupError(`The input "${name}" cannot be ${quote(value)}. ${suggest(value, options)}`);
  }
  return chosen;
}
