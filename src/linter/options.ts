import { SetupError } from '../shared/errors.js';
import type { Rule } from '../rules/api/rule.js';
import { quote, suggest } from '../shared/strings/phrases.js';

export interface CheckOptions {
  /** The folder to start from. The root is found from here. Default: the current folder. */
  cwd?: string;
  /** Report only the findings in these files and folders. */
  paths?: readonly string[];
  /** Compare with the merge base of this branch, tag or commit, and report what the change touches. */
  base?: string;
  /** With `base`, still report every finding. */
  all?: boolean;
  /** Further branches, or branch patterns, whose numbers must not be reused by new members of sequences. */
  against?: readonly string[];
  /** Check the files as the release of this tag, which need not exist yet. */
  release?: string;
  /** The config file, or false for none. Default: the one in the root. */
  config?: string | false;
  /** If false, also report the findings that the baseline records. */
  baseline?: boolean;
  /** Run the scripts and commands that the config names. */
  allowCode?: boolean;
  /** Rules of your own, made with `defineRule`, to run beside the built-in ones. */
  rules?: readonly Rule[];
}

type Expectation = [what: string, test: (value: unknown) => boolean];

const isText = (value: unknown): boolean => typeof value === 'string';
const TEXT: Expectation = ['a string', isText];
const TEXTS: Expectation = ['a list of strings', (value) => Array.isArray(value) && value.every(isText)];
const FLAG: Expectation = ['true or false', (value) => typeof value === 'boolean'];

const EXPECTED: Record<keyof CheckOptions, Expectation> = {
  cwd: TEXT,
  paths: TEXTS,
  base: TEXT,
  all: FLAG,
  against: TEXTS,
  release: TEXT,
  config: ['a string or false', (value) => value === false || isText(value)],
  baseline: FLAG,
  allowCode: FLAG,
  rules: ['a list of rules', Array.isArray],
};

/** Validates the options for callers in plain JavaScript. A schema would make every check load the schema library. */
export function verifyOptions(options: CheckOptions): void {
  if (Object(options) !== options || Array.isArray(options)) {
    throw new SetupError('check takes an object of options, such as { cwd: "legal" }.');
  }
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(EXPECTED, name)) {
      throw new SetupError(`check has no option ${quote(name)}. ${suggest(name, Object.keys(EXPECTED))}`);
    }
    const [what, test] = EXPECTED[name as keyof CheckOptions];
    if (!test(value)) throw new SetupError(`The option "${name}" must be ${what}.`);
  }
}
