import type { Discovery } from '../../documents/discovery.js';
import type { Location } from '../../shared/finding.js';
import type { Config } from './config.js';
import type { RuleContext } from './context.js';
import type { Problems, Rule } from './rule.js';

/** The state of a run that meta rules receive, once all the other rules are done. */
export interface FinishedRun {
  context: RuleContext;
  config: Config;
  discovery: Discovery;
}

/** A rule about the config and the suppressions. The linter calls it at the step where its `Input` is known. */
export interface MetaRule<Input> extends Rule {
  checkRun(run: FinishedRun, input: Input): Problems;
}

/** A way in which the change loosens the checks that apply to it. */
export interface Weakening {
  at: Location;
  message: string;
  guessed?: boolean;
}
