import { toOneLine } from '../../shared/strings/phrases.js';
import { findSecretsInFile } from '../../text/secrets/mask.js';
import { PROSE_PLACEHOLDER_PATH } from '../../text/secrets/passwords.js';
import { COMMAND_TIMEOUT_SECONDS, createCommandSchema } from '../api/kind/command-line.js';
import { CodeNotAllowedError } from '../api/kind/errors.js';
import { defineKind, type KindProblem } from '../api/kind/kind.js';
import { fillText } from '../api/kind/templates.js';
import { described, mappingOf, optional, scalar, wholeNumber } from '../api/option-schemas.js';

const MAX_OUTPUT = 900;

export const command = defineKind({
  id: 'command',
  summary: 'A program that the config names has found fault with a file.',
  description:
    'What no other kind can check, a program of your own can. The rule runs it for each file, or once if it has no ' +
    'paths, and reports any exit code but 0. It runs only with --allow-code, since a pull request can edit the config.',
  remedy: 'Do what the program says.',
  targetType: 'files',
  options: () => ({
    run: described(
      'The program and its arguments, as a list, with fields. No shell reads them.',
      createCommandSchema(),
    ),
    env: optional('Further environment variables, with fields.', mappingOf('NAME', scalar), {}),
    timeout: optional('In seconds.', wholeNumber(1), COMMAND_TIMEOUT_SECONDS),
  }),
  describe: ({ run }, { subject, hasPaths, code }) => ({
    subject: hasPaths ? subject : 'The repository',
    requirements: [`pass the command ${code(run.join(' '))}`],
  }),
  prepare: ({ run, env, timeout }, targets) => ({
    mayMatchNothing: !targets.paths,
    subjects: (files) => (targets.paths ? targets.select(files) : []),
    async check(subjects, files) {
      const { run: start } = files;
      if (!start) throw new CodeNotAllowedError();
      const runCommand = async (path: string): Promise<KindProblem[]> => {
        const fields = targets.getFields(path);
        // A file called "--delete" must not become an option.
        const words = run.map((word) =>
          fillText(word, fields).replace(/^-/, word.startsWith('-') ? '-' : './-'),
        );
        const variables = Object.entries(env).map(
          ([name, value]) => [name, fillText(value, fields)] as const,
        );
        const { failure, output, errors } = await start({
          words,
          env: { EDITIONLINT_PATH: path, ...Object.fromEntries(variables) },
          seconds: timeout,
        });
        if (failure === undefined) return [];
        const printed = `${output}\n${errors}`.trim();
        const summary = toOneLine(printed, MAX_OUTPUT);
        // The program may quote a password from the file without its name.
        const file = await files.open(path);
        const text = typeof file === 'string' ? '' : (file.text() ?? '');
        files.conceal(path, [
          ...findSecretsInFile(printed, PROSE_PLACEHOLDER_PATH),
          ...findSecretsInFile(text, path),
        ]);
        const message = `${words[0] ?? ''} ${failure}${summary ? `: ${summary}` : '.'}`;
        return [
          {
            at: { path },
            message,
            help: `to see for yourself, run ${words.map(quoteForShell).join(' ')}`,
            ofRun: !targets.paths,
            fields: { output: summary },
          },
        ];
      };
      return (
        await Promise.all(
          (targets.paths ? targets.listPathsToCheck(subjects, files) : [targets.home]).map(runCommand),
        )
      ).flat();
    },
  }),
});

/** Quotes a word where needed, since someone may paste the help into a shell. */
function quoteForShell(word: string): string {
  return /^[\w./=:-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
