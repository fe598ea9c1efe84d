import { lint } from '../../../linter/lint.js';
import { describeUnreadBaseline } from '../../../linter/notices/run.js';
import { createScope, openProject, type RunOptions } from '../../../linter/open-project.js';
import { writeDocument } from '../../../repository/write.js';
import { SetupError } from '../../../shared/errors.js';
import { BASELINE_FILE } from '../../../shared/own-files.js';
import { formatCount, formatInteger, joinList } from '../../../shared/strings/phrases.js';
import { showNotices, type Terminal } from '../../terminal.js';

/** Records the findings of the whole repository, or of the named paths, in the baseline. */
export async function updateBaseline(options: RunOptions, terminal: Terminal): Promise<void> {
  const opened = await openProject(options);
  const unread = describeUnreadBaseline(opened);
  if (unread) throw new SetupError(unread);
  const scope = { ...createScope(options, opened), changed: false, baseline: false };
  const run = await lint(opened.repository, opened.config, scope);
  const { renewBaseline } = await import(
    /* webpackChunkName: "config" */ '../../../linter/baseline/apply.js'
  );
  const { text, recorded, added, dropped, refused } = await renewBaseline(run);
  await writeDocument(opened.root.folder, BASELINE_FILE, Buffer.from(text));

  const changes = [
    ...(added > 0 ? [`${formatInteger(added)} added`] : []),
    ...(dropped > 0 ? [`${formatInteger(dropped)} taken out`] : []),
  ];
  terminal.err(
    `${BASELINE_FILE} holds ${formatCount(recorded, 'finding')}: ${joinList(changes) || 'nothing has changed'}.\n`,
  );
  if (refused > 0) {
    const message = `${formatCount(refused, 'finding is', 'findings are')} about your change or the run as a whole, and cannot be recorded.`;
    showNotices([{ level: 'note', message }], terminal);
  }
}
