import * as core from '@actions/core';
import { NAME } from '../about.js';
import { SetupError } from '../errors.js';
import { FAIL_ON, type FailOn } from '../report/verdict.js';
import { quote, suggest } from '../text/phrases.js';

export interface Inputs {
  path: string;
  config?: string;
  scope: 'auto' | 'changed' | 'all';
  base?: string;
  failOn: FailOn;
  annotations: boolean;
  token?: string;
}

/** Where the SARIF goes. No value is wrong for these, so even a run that cannot start can write it. */
export function readSarifInputs(): { file: string; category: string } {
  return { file: text('sarif-file') ?? `${NAME}.sarif`, category: text('category') ?? NAME };
}

export function readInputs(): Inputs {
  return {
    path: text('path') ?? '.',
    config: text('config'),
    scope: choice('scope', ['auto', 'changed', 'all']),
    base: text('base'),
    failOn: choice('fail-on', FAIL_ON),
    annotations: choice('annotations', ['true', 'false']) === 'true',
    token: text('token'),
  };
}

function text(name: string): string | undefined {
  return core.getInput(name) || undefined;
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
