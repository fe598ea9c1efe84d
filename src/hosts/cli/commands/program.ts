import { Argument, Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { NUMBERING_STYLES } from '../../../notation/numbering/abstract.js';
import { TEMPLATE_STYLES } from '../../../notation/numbering/sequences.js';
import { FAIL_ON } from '../../../report/verdict.js';
import { EXIT, explainFailure } from '../../../shared/errors.js';
import { PACKAGE_NAME, PACKAGE_VERSION } from '../../../shared/package-info.js';
import { findClosestChoice } from '../../../shared/strings/phrases.js';
import { toPrintable } from '../../../shared/strings/printable.js';
import type { Terminal } from '../../terminal.js';
import type { CheckFlags } from './check.js';
import type { DiffFlags } from './diff.js';
import type { ExplainFlags } from './explain.js';
import type { HistoryFlags } from './history.js';
import type { ImportFlags } from './import.js';
import type { InitFlags } from './init.js';
import type { ListFlags } from './list.js';
import type { LspFlags } from './lsp.js';
import type { NextFlags, NextKind } from './next.js';
import type { OutlineFlags } from './outline.js';
import { runParseCommand } from './parse.js';
import type { RulesFlags } from './rules.js';
import type { SequencesFlags } from './sequences.js';

const loadEngine = (): Promise<typeof import('../../engine-chunk.js')> => import('../../engine-chunk.js');

const EPILOGUE = `
With no command, editionlint checks. See "editionlint check --help" for its options.

Examples:
  editionlint init                 look at the repository, and set it up
  editionlint                      check everything
  editionlint --base origin/main   report what your branch touches
  editionlint list                 show the documents that were found, and why
  editionlint diff 2e 2e1u         show what readers must review
  editionlint diff --base main     show a redline of what your branch changes
  editionlint history              list every edition, and each change that had none
  editionlint outline terms@2e     show the sections of an edition
  editionlint next update --write  start the next update
  editionlint next auto --write    give an edited text its new date, version or edition
  editionlint --release 2e1u       judge a release before you tag it

Exit codes: 0 passed, 1 findings, 2 the run could not start, 3 a fault in editionlint.`;

const NEXT_KINDS: NextKind[] = ['edition', 'update', 'correction', 'draft', 'final', 'auto'];

/** Commands that people guess without reading the help, each mapped to what they should type. */
const COMMAND_HINTS = new Map([
  ['lint', 'check'],
  ['fix', '--fix'],
  ['release', '--release TAG'],
  ['baseline', '--update-baseline'],
  ['redline', 'diff FROM TO'],
  ['compare', 'diff FROM TO'],
  ['log', 'history'],
  ['audit', 'history'],
  ['archive', 'history --output FOLDER'],
]);

/** Runs the command line and returns its exit code. Commands load on demand, to keep the simple ones fast. */
export async function runProgram(args: readonly string[], terminal: Terminal): Promise<number> {
  let exitCode: number = EXIT.passed;
  const program = new Command(PACKAGE_NAME)
    .description(
      'Holds terms, policies and standards to the date, version or edition (2e1u3c) that they state.\n' +
        'With a config, it also checks names, decision records, migrations and repository policy.',
    )
    .version(PACKAGE_VERSION)
    .addHelpText('after', EPILOGUE)
    .configureOutput({ writeOut: terminal.out, writeErr: terminal.err })
    .exitOverride();

  addConfigOptions(program.command('check', { isDefault: true }))
    .description('check the documents')
    .argument('[paths...]', 'report only findings in these files and folders')
    .option('--base <ref>', 'report what has changed since this branch, tag or commit')
    .option('--all', 'with --base, report every finding all the same')
    .option(
      '--against <ref>',
      'compare sequences with this branch too; may be repeated',
      (ref: string, refs?: string[]) => [...(refs ?? []), ref],
    )
    .option('--fix', 'mend what has one right answer')
    .option('--dry-run', 'print what --fix would do as a diff, and change nothing')
    .option('--update-baseline', "record today's findings, so that later runs report only new ones")
    .option('--no-baseline', 'report also the findings that are recorded')
    .option('--allow-code', 'run the scripts and commands that the config names')
    .option('--release <tag>', 'judge the files as the release of this tag, which need not exist yet')
    .option('--release-notes <file>', 'with --release, write the review advice and the redline as Markdown')
    .addOption(createFormatOption('json', 'github', 'sarif', 'markdown', 'junit', 'gitlab'))
    .option('--output <file>', 'write the report to a file')
    .addOption(
      new Option('--fail-on <level>', 'the lowest level that fails').choices(FAIL_ON).default('error'),
    )
    .option('--max-warnings <number>', 'fail if there are more warnings', parseWholeNumber)
    .option('--quiet', 'show errors only')
    .option('--color', 'use colour even outside a terminal')
    .option('--no-color', 'use no colour')
    .action(async (paths: string[], flags: CheckFlags) => {
      const { startOpeningRepository } = await import('../../../repository/open.js');
      // A run that writes files must list them afterwards, so it cannot open the repository early.
      const pendingRepository =
        flags.fix || flags.dryRun || flags.updateBaseline
          ? undefined
          : await startOpeningRepository({ cwd: terminal.cwd, paths });
      exitCode = await (await loadEngine()).runCheckCommand(paths, flags, terminal, pendingRepository);
    });
  addConfigOptions(program.command('list'))
    .description('show the documents that were found, and on what evidence')
    .argument('[paths...]', 'show only documents in these files and folders')
    .addOption(createFormatOption('json'))
    .action(async (paths: string[], flags: ListFlags) => {
      exitCode = await (await loadEngine()).runListCommand(paths, flags, terminal);
    });
  addConfigOptions(program.command('diff'))
    .description('show what has changed between two editions, commits or files, as a redline')
    .usage('[options] FROM TO [DOCUMENT] | --base REF [DOCUMENT]')
    .argument('[from]', 'a file, an edition or date, a tag, a branch, a commit, or DOCUMENT@EDITION')
    .argument('[to]', 'the same')
    .argument('[document]', 'compare only this document, file or folder')
    .option('--base <ref>', 'compare your files with the commit at which they left this branch')
    .addOption(
      createFormatOption('markdown', 'html', 'docx', 'json').default(
        undefined,
        'by the ending of --output, else "human"',
      ),
    )
    .option('--output <file>', 'write the redline to a file; one that ends in .docx has tracked changes')
    .option('--color', 'use colour even outside a terminal')
    .option('--no-color', 'use no colour')
    .action(
      async (
        _from: unknown,
        _to: unknown,
        _document: unknown,
        flags: DiffFlags,
        { args: typed }: Command,
      ) => {
        exitCode = await (await loadEngine()).runDiffCommand(typed, flags, terminal);
      },
    );
  addConfigOptions(program.command('history'))
    .description(
      "list a document's editions from git, and the commits that changed its meaning without a new one",
    )
    .argument('[document]', 'its name or one of its files (default: all documents)')
    .addOption(createFormatOption('json'))
    .option(
      '--output <folder>',
      'write a public archive: each edition, the redlines between them, and a feed',
    )
    .option('--url <address>', 'the web address of that folder, for the links in the feed')
    .action(async (document: string | undefined, flags: HistoryFlags) => {
      exitCode = await (
        await (await loadEngine()).importHistory()
      ).runHistoryCommand(document, flags, terminal);
    });
  addConfigOptions(program.command('outline'))
    .description("show a document's sections, or print some of them")
    .argument('<file>', 'a file, an edition, a tag, or DOCUMENT@EDITION')
    .option('--select <sections>', 'print these sections, such as "2.1,3...5" or "Fees"')
    .addOption(
      new Option('--style <style>', 'number the sections by their places, as 1.2, 1(b) or I.B').choices(
        NUMBERING_STYLES,
      ),
    )
    .addOption(createFormatOption('json'))
    .action(async (file: string, flags: OutlineFlags) => {
      exitCode = await (await loadEngine()).runOutlineCommand(file, flags, terminal);
    });
  addConfigOptions(program.command('next'))
    .description('print the next edition, version or date and, with --write, start it')
    .addArgument(
      new Argument('<kind>', '"auto" is the smallest that is true of your changes').choices(NEXT_KINDS),
    )
    .argument(
      '[document]',
      'its name or one of its files, if there is more than one; or a file to start at 1e',
    )
    .option('--write', 'make the new copy, or update the working file')
    .option('--date <day>', 'the date that the new edition states, as in 2024-03-01 (default: today)')
    .addOption(
      new Option(
        '--scheme <name>',
        'start Reviewers Editions in a text that has only a version or a date',
      ).choices(['reviewers']),
    )
    .option('--base <ref>', 'for "auto": the branch on which the published text is')
    .action(async (kind: NextKind, document: string | undefined, flags: NextFlags) => {
      exitCode = await (await loadEngine()).runNextCommand(kind, document, flags, terminal);
    });
  program
    .command('parse')
    .description('say what an edition means, or why it is malformed')
    .argument('<edition...>', 'such as 2e1u, 2.1.0 or "second edition, first update"')
    .addOption(createFormatOption('json'))
    .action((words: string[], flags: { format: 'human' | 'json' }) => {
      exitCode = runParseCommand(words.join(' '), flags, terminal);
    });
  program
    .command('sequences')
    .description('find the numbered sequences among files, and what they lack or have twice')
    .argument('[paths...]', 'look only at these files and folders')
    .addOption(
      new Option('--style <style>', 'show the number as %04d, #### or $F4')
        .choices(TEMPLATE_STYLES)
        .default('percent'),
    )
    .option('--as-one', 'take all the files for one sequence, whatever their folders')
    .addOption(createFormatOption('json'))
    .action(async (paths: string[], flags: SequencesFlags) => {
      exitCode = await (await loadEngine()).runSequencesCommand(paths, flags, terminal);
    });
  program
    .command('import')
    .description("translate another tool's config and, with --write, put it to use")
    .argument(
      '<file>',
      'the config of Repolinter, alint, lintropy, ls-lint, felino, inflint or unique-filenames-fnc',
    )
    .option('--write', 'make it the config, or add it to the one that is there')
    .action(async (file: string, flags: ImportFlags) => {
      exitCode = await (await loadEngine()).runImportCommand(file, flags, terminal);
    });
  addConfigOptions(program.command('rules'))
    .description('list the rules with their levels here or, in Markdown, as a guide for contributors')
    .addOption(createFormatOption('json', 'markdown'))
    .action(async (flags: RulesFlags) => {
      exitCode = await (await loadEngine()).runRulesCommand(flags, terminal);
    });
  addConfigOptions(program.command('explain'))
    .description('say what a rule finds, and what to do about it')
    .argument('<rule>', 'such as edition-mismatch, a rule of your config, a kind of rule, or a preset')
    .option('--allow-code', 'run the scripts and commands that the rule needs')
    .action(async (id: string, flags: ExplainFlags) => {
      exitCode = await (await loadEngine()).runExplainCommand(id, flags, terminal);
    });
  program
    .command('init')
    .description('look at the repository, and write a config that fits it; it overwrites nothing')
    .option('--workflow', 'add a GitHub workflow too, with the least permissions')
    .action(async (flags: InitFlags) => {
      exitCode = await (await loadEngine()).runInitCommand(flags, terminal);
    });
  addConfigOptions(program.command('lsp'))
    .description('serve an editor, by the Language Server Protocol')
    .option('--allow-code', 'run the scripts and commands that the config names')
    .addOption(new Option('--stdio', 'some editors add this; it is the only way that is offered').hideHelp())
    .addOption(new Option('--clientProcessId <id>', 'some editors add this').hideHelp())
    .action(async (flags: LspFlags) => {
      exitCode = await (await loadEngine()).runLspCommand(flags, terminal);
    });

  try {
    await program.parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.passed : EXIT.setup;
    const failure = explainFailure(error);
    for (const line of failure.lines) terminal.err(`error: ${toPrintable(line)}\n`);
    terminal.err(suggestCommand(args[0] ?? '', failure.lines, program));
    return failure.exitCode;
  }
}

function addConfigOptions(command: Command): Command {
  return command
    .option('--config <file>', 'use this config file')
    .option('--no-config', 'use no config file');
}

function createFormatOption(...others: string[]): Option {
  return new Option('--format <format>', 'the form of the output')
    .choices(['human', ...others])
    .default('human');
}

function parseWholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number, 0 or more.');
  return Number(text);
}

/**
 * Suggests the command that the user meant, or returns "". Since `check` is the default command, a mistyped command is
 * first treated as a path.
 */
function suggestCommand(first: string, problems: readonly string[], program: Command): string {
  const names = program.commands.map((command) => command.name());
  if (names.includes(first) || !problems[0]?.includes(`"${first}"`)) return '';
  const known = COMMAND_HINTS.get(first);
  if (known) return `Did you mean "${PACKAGE_NAME} ${known}"?\n`;
  const meant = findClosestChoice(first, names);
  return meant ? `Did you mean the command "${meant}"?\n` : '';
}
