import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { startEditor, uriOf } from '../support/editor.js';
import { docx, paragraph, run } from '../support/office.js';
import { testWith } from '../support/platform.js';
import { cli, commit, folder, git, PROJECT, write } from '../support/sandbox.js';

const TERMS = '# Terms\n\n## 1. Fees\n\nPay in time.\n\n## 2. Notices\n\nWrite to us.\n\n';
const CONFIG = `extends: [recommended, ./shared.yml]
rules:
  folders: { kind: name-case, for: folders, paths: 'src/*', case: kebab }
  notice: { kind: presence, paths: NOTICE, fix: { create: "Ours.\\n" } }
  litter: { kind: presence, paths: '*.bak', max: 0, fix: remove }
  spaces: { kind: hygiene, paths: 'src/**', forbid: [trailing-space] }
  code: { kind: script, module: rule.mjs }
`;
const SCRIPT = `import { writeFileSync } from 'node:fs';
writeFileSync(new URL('ran', import.meta.url), '');
export default { *check() { console.log('chatter'); yield { at: { path: 'rule.mjs' }, message: 'No.', help: 'no' }; } };
`;
const CAPABLE = {
  workspace: {
    workspaceFolders: true,
    didChangeWatchedFiles: { dynamicRegistration: true },
    workspaceEdit: { documentChanges: true, resourceOperations: ['create', 'rename', 'delete'] },
  },
  textDocument: {
    hover: { contentFormat: ['markdown'] },
    codeAction: { disabledSupport: true, codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } },
  },
};
const [CREATED, CHANGED, DELETED] = [1, 2, 3];

const range = (line: number, from: number, to = from) => ({
  start: { line: line - 1, character: from - 1 },
  end: { line: line - 1, character: to - 1 },
});
const titles = (actions) => actions.map(({ title }) => title);

describe('in a git repository, with an editor that can do everything', () => {
  const root = join(folder(), 'légal #1 texts');
  const at = (path: string) => uriOf(root, path);
  const [next, config] = [at('terms/2e1u.md'), at('.editionlint.yml')];
  let editor: Awaited<ReturnType<typeof startEditor>>;
  const onDisk = (type: number, path: string, content: string | null) => {
    write(root, { [path]: content });
    editor.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: at(path), type }] });
  };

  beforeAll(async () => {
    write(root, {
      '.editionlint.yml': CONFIG,
      '.gitignore': 'built/\n',
      'shared.yml': 'rules: {}\n',
      'rule.mjs': SCRIPT,
      'terms/1e.md': TERMS,
      'terms/2e.md': Buffer.from(`\ufeff${TERMS.replaceAll('\n', '\r\n')}`, 'utf16le'),
      'order/1e.docx': docx([paragraph(run('Order')), paragraph(run('Pay [insert amount] now.'))]),
      'index.md': '[Terms](terms/2e1u.md)\n',
      'src/Bad Name/a.js': 'a();\n',
      'old.bak': '',
    });
    git(root, 'init', '-q');
    commit(root);
    write(root, { 'built/terms-01e1u.md': '' });
    editor = await startEditor([root], CAPABLE);
  });
  afterEach(() => editor.closeAll());
  afterAll(() => editor.end('by crashing'));

  test('files that are not open have their findings, and so have Word files, folders and the root', async () => {
    await editor.shows(at('index.md'), 'edition-citation 1:9');
    const [blank] = await editor.shows(at('order/1e.docx'), 'unfilled-blank 1:1');
    expect(blank.message).toContain('in the paragraph "Pay [insert amount] now."');
    const [name] = await editor.shows(at('src/Bad Name/a.js'), 'folders 1:1');
    expect(name.message).toContain('This is about src/Bad Name.');
    expect(name.codeDescription.href).toMatch(/\/rules\/name-case\.md$/);
    await editor.shows(config, 'notice 1:1');
  });

  test('the code of the config is not run, and that is said', async () => {
    await editor.until(() =>
      expect(editor.told('window/showMessage')).toEqual([
        { type: 2, message: expect.stringContaining('--allow-code') },
      ]),
    );
    expect(existsSync(join(root, 'ran'))).toBe(false);
  });

  test('a file that was never saved is checked, and mends the finding of another until it is closed', async () => {
    editor.type(next, `${TERMS}📮 See Section 1 (Notices).\n`);
    const [diagnostic] = await editor.shows(next, 'section-reference 11:16');
    expect(diagnostic).toMatchObject({
      range: range(11, 16, 17),
      severity: 2,
      source: 'editionlint',
      message: expect.stringMatching(/\nhelp: refer to Section 2$/),
      codeDescription: { href: expect.stringMatching(/\/rules\/section-reference\.md$/) },
      relatedInformation: expect.arrayContaining([
        expect.objectContaining({ location: { uri: next, range: range(7, 4, 5) } }),
      ]),
    });
    await editor.shows(at('index.md'));
    editor.close(next);
    await editor.shows(next);
    await editor.shows(at('index.md'), 'edition-citation 1:9');
  });

  test('a comment is never called unused for want of a look at its file, and is once its finding is mended', async () => {
    const other = at('notice/1e1u.md');
    const silenced = (section: number) =>
      `${TERMS}<!-- editionlint-disable-next-line section-reference -->\nSee Section ${section} above.\n`;
    editor.type(other, silenced(7));
    await editor.shows(other);
    editor.type(next, silenced(7));
    await editor.shows(next);
    editor.type(next, silenced(2));
    expect(await editor.shows(next, 'unused-disable 11:6')).toMatchObject([{ tags: [1] }]);
    const ever = (uri: string) =>
      editor
        .published(uri)
        .flatMap(({ diagnostics }) => diagnostics)
        .filter(({ code }) => code === 'unused-disable');
    expect([ever(other).length, ever(next).length]).toEqual([0, 1]);
  });

  test('of many keystrokes only the last is checked', async () => {
    const before = editor.published(next).length;
    for (let section = 3; section <= 9; section++)
      editor.type(next, `${TERMS}See Section ${section} above.\n`);
    await editor.shows(next, 'section-reference 11:13');
    expect(
      editor
        .published(next)
        .slice(before)
        .map(({ version }) => version),
    ).toEqual([7]);
  });

  test('a published edition is unchanged whatever the editor makes of its encoding, until a word changes', async () => {
    const uri = at('terms/2e.md');
    editor.type(uri, TERMS);
    await editor.shows(uri);
    editor.type(uri, TERMS.replace('in time', 'late'));
    const [{ message }] = await editor.shows(uri, 'edition-frozen 5:5');
    expect(message).toContain('path: terms/2e.md');
    editor.type(uri, TERMS);
    await editor.shows(uri);
  });

  test('what git ignores, a Word file taken for text, and a text with no name change nothing', async () => {
    const nameless = 'untitled:Untitled-1';
    for (const uri of [nameless, at('built/terms-01e1u.md'), at('order/1e.docx')]) editor.type(uri, 'PK 2e');
    await editor.shows(at('built/terms-01e1u.md'));
    await editor.shows(at('order/1e.docx'), 'unfilled-blank 1:1');
    expect(await editor.ask('hover', nameless, 1, 4)).toBeNull();
  });

  test('quick fixes edit the version that was checked, with its line ends', async () => {
    editor.type(next, `${TERMS}See Section 1 (Notices).\n\nSee Section 2 (Fees).\n`.replaceAll('\n', '\r\n'));
    const edits = (...all) => ({
      documentChanges: [{ textDocument: { uri: next, version: 1 }, edits: all }],
    });
    const [first, second] = [
      { range: range(11, 13, 14), newText: '2' },
      { range: range(13, 13, 14), newText: '1' },
    ];
    const comment = {
      range: range(11, 1),
      newText: '<!-- editionlint-disable-next-line section-reference -->\r\n',
    };
    expect(await editor.ask('codeAction', next, 11, 6)).toMatchObject([
      { title: 'Change "1" to "2"', kind: 'quickfix', isPreferred: true, edit: edits(first) },
      { title: 'Fix all that editionlint can in this file', edit: edits(first, second) },
      { title: 'Disable section-reference for this line', edit: edits(comment) },
    ]);
    expect(await editor.ask('codeAction', next, 1, 1, ['source.fixAll'])).toMatchObject([
      { kind: 'source.fixAll.editionlint', edit: edits(first, second) },
    ]);
    expect(await editor.ask('codeAction', next, 3, 1)).toEqual([]);
  });

  test('a published edition gets no fix, and the editor is told why', async () => {
    editor.type(at('terms/2e.md'), `${TERMS}See Section 1 (Notices).\n`);
    const [fix] = await editor.ask('codeAction', at('terms/2e.md'), 11, 6);
    expect([fix.edit, fix.disabled.reason]).toEqual([
      undefined,
      expect.stringContaining('is a published edition'),
    ]);
  });

  test('a rename brings the links along, even unsaved ones; files are created and deleted', async () => {
    const changesAt = async (path: string, text: string) => {
      editor.type(at(path), text);
      const [{ edit, disabled }] = await editor.ask('codeAction', at(path), 1, 1);
      return edit?.documentChanges ?? disabled.reason;
    };
    editor.type(at('index.md'), '\n[Code](<src/Bad Name/a.js>)\n');
    expect(await changesAt('src/Bad Name/a.js', 'a();\n')).toEqual([
      {
        textDocument: { uri: at('index.md'), version: 1 },
        edits: [{ range: range(2, 13, 21), newText: 'bad-name' }],
      },
      { kind: 'rename', oldUri: at('src/Bad Name'), newUri: at('src/bad-name') },
    ]);
    expect(await changesAt('.editionlint.yml', CONFIG)).toEqual([
      { kind: 'create', uri: at('NOTICE') },
      {
        textDocument: { uri: at('NOTICE'), version: null },
        edits: [{ range: range(1, 1), newText: 'Ours.\n' }],
      },
    ]);
    expect(await changesAt('old.bak', '')).toEqual([{ kind: 'delete', uri: at('old.bak') }]);
    expect(await changesAt('terms/03e.md', TERMS)).toBe('terms/03e.md must be saved first');
  });

  test('a fix fits a closed file that has changed unseen', async () => {
    const offered = async () => {
      const [{ edit }] = await editor.ask('codeAction', at('src/Bad Name/a.js'), 1, 1);
      return edit.documentChanges.find(({ textDocument }) => textDocument?.uri === at('notes.md')).edits;
    };
    onDisk(CREATED, 'notes.md', '[Code](<src/Bad Name/a.js>)\n');
    editor.type(at('src/Bad Name/a.js'), 'a();\n');
    expect(await offered()).toEqual([{ range: range(1, 13, 21), newText: 'bad-name' }]);
    write(root, { 'notes.md': 'You must pay every invoice.\n\n[Code](<src/Bad Name/a.js>)\n' });
    expect(await offered()).toEqual([{ range: range(3, 13, 21), newText: 'bad-name' }]);
    onDisk(DELETED, 'notes.md', null);
  });

  test('a hover spells an edition in any notation, and places it among those of its document', async () => {
    editor.type(
      next,
      'This 2e1u follows 2.0.0, the Second\nEdition. Not 7e1c, or Node 20.1.0.\n\n[Old](1e.md)\n',
    );
    const hover = async (line, column) =>
      (await editor.ask('hover', next, line, column))?.contents.value.split('\n\n');
    expect(await editor.ask('hover', next, 1, 7)).toMatchObject({
      range: range(1, 6, 10),
      contents: { kind: 'markdown' },
    });
    expect(await hover(1, 7)).toEqual([
      '**Second Edition, First Update** (2e1u, 2.1.0)',
      'It supersedes 2e of terms, and asks its readers for a review of the changed parts.',
    ]);
    const second = [
      '**Second Edition** (2e, 2.0.0)',
      'It supersedes 1e of terms, and asks its readers for a review of the whole text.',
      'It is superseded by 2e1u. To move up to that takes a review of the changed parts.',
    ];
    expect([await hover(1, 20), await hover(2, 2)]).toEqual([second, second]);
    expect((await hover(2, 15))[1]).toBe('It asks those who know the text before it for no review.');
    expect((await hover(4, 8))[1]).toMatch(/^It is the earliest known edition of terms\./);
    expect([await hover(2, 30), await hover(1, 2)]).toEqual([undefined, undefined]);
  });

  test('a reference leads to its section, and a citation to its copy', async () => {
    editor.type(
      next,
      `${TERMS}See Sections 1 and 2, [this](#2-notices), Section 9 and [the old](1e.md), or 2e.\n`,
    );
    const from = (column: number) => editor.ask('definition', next, 11, column);
    const [fees, notices] = [3, 7].map((line) => [{ uri: next, range: range(line, 4, 5) }]);
    expect(await Promise.all([6, 14, 20, 25, 51].map(from))).toEqual([fees, fees, notices, notices, []]);
    expect(await from(68)).toEqual([{ uri: at('terms/1e.md'), range: range(1, 1) }]);
    expect(await from(78)).toEqual([{ uri: at('terms/2e.md'), range: range(1, 1) }]);
  });

  test('a reference of Common Form leads to its heading', async () => {
    const form = at('form/1e1u.cform');
    editor.type(form, 'Terms.\n    \\ Fees \\ Pay.\n    \\ Other \\ See {Fees}, not {Costs}.\n');
    expect(await editor.ask('definition', form, 3, 21)).toMatchObject([{ range: { start: { line: 1 } } }]);
    expect(await editor.ask('definition', form, 3, 34)).toEqual([]);
  });

  test('a change on the disk is seen, and a mistake in what the config extends is shown there', async () => {
    expect(editor.told('client/registerCapability')).toMatchObject([
      { registrations: [{ method: 'workspace/didChangeWatchedFiles' }] },
    ]);
    onDisk(CREATED, 'NOTICE', '');
    await editor.shows(config);
    onDisk(CHANGED, 'shared.yml', 'rules:\n  edition-citation: of\n');
    await editor.shows(at('shared.yml'), 'undefined 2:21');
    await editor.shows(at('index.md'));
    // The message is sent after the diagnostics, and may arrive in a later chunk.
    await editor.until(() =>
      expect(editor.told('window/showMessage').at(-1)).toEqual({
        type: 1,
        message: expect.stringContaining('shared.yml:2:21'),
      }),
    );
    onDisk(CHANGED, 'shared.yml', 'rules:\n  edition-citation: note\n');
    await editor.shows(at('shared.yml'));
    expect(await editor.shows(at('index.md'), 'edition-citation 1:9')).toMatchObject([{ severity: 3 }]);
    onDisk(DELETED, 'NOTICE', null);
    await editor.shows(config, 'notice 1:1');
  });

  testWith('symbolic links')(
    'a folder that is added has findings under the name that the editor gave it',
    async () => {
      const link = join(folder(), 'link');
      symlinkSync(folder({ 'terms/1e01u.md': TERMS }), link);
      const [folders, uri] = [[{ uri: uriOf(link), name: 'link' }], uriOf(link, 'terms/1e01u.md')];
      editor.notify('workspace/didChangeWorkspaceFolders', { event: { added: folders, removed: [] } });
      await editor.shows(uri, 'edition-syntax 1:1');
      editor.notify('workspace/didChangeWorkspaceFolders', { event: { added: [], removed: folders } });
      await editor.shows(uri);
    },
  );

  test('it ends cleanly', async () => {
    expect([await editor.end('politely'), editor.stderr()]).toEqual([0, '']);
  });
});

describe('outside git, with a plain editor and --allow-code', () => {
  const withCode = { '.editionlint.yml': 'rules:\n  script: { module: rule.mjs }\n', 'rule.mjs': SCRIPT };
  const [trusted, foreign] = [folder(withCode), folder(withCode)];
  const dependency = join(trusted, 'node_modules/dependency');
  const plain = folder({
    'terms/1e.md': TERMS,
    'terms/1e01u.md': TERMS,
    'index.md': '[Terms](terms/1e.md)\n',
  });
  let editor: Awaited<ReturnType<typeof startEditor>>;
  beforeAll(async () => {
    write(dependency, withCode);
    const capabilities = { textDocument: { codeAction: { codeActionLiteralSupport: {} } } };
    editor = await startEditor([trusted, plain], capabilities, '--allow-code');
  });
  afterAll(() => editor.end('by crashing'));

  test('code runs only in the workspace, and what it prints stays out of the protocol', async () => {
    editor.type(uriOf(foreign, 'a.md'), '');
    await editor.shows(uriOf(foreign, 'a.md'));
    editor.type(uriOf(dependency, 'a.md'), '');
    await editor.shows(uriOf(dependency, 'a.md'));
    await editor.shows(uriOf(trusted, 'rule.mjs'), 'script 1:1');
    expect([trusted, foreign, dependency].map((root) => existsSync(join(root, 'ran')))).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('the editor gets nothing that it has not said it can take', async () => {
    const [misnamed, draft] = [uriOf(plain, 'terms/1e01u.md'), uriOf(plain, 'terms/2e1d.md')];
    editor.type(misnamed, TERMS);
    editor.type(draft, `\ufeff2e, ${TERMS.replace('# ', '')}See Section 1 (Notices).\n`);
    await editor.shows(misnamed, 'edition-syntax 1:1');
    expect(titles(await editor.ask('codeAction', misnamed, 1, 1))).toEqual([]);
    const [{ edit }] = await editor.ask('codeAction', draft, 11, 6);
    expect(edit).toEqual({ changes: { [draft]: [{ range: range(11, 13, 14), newText: '2' }] } });
    expect(await editor.ask('hover', draft, 1, 2)).toMatchObject({
      range: range(1, 2, 4),
      contents: { kind: 'plaintext', value: expect.stringMatching(/^Second Edition \(2e, 2\.0\.0\)/) },
    });
    expect(editor.told('client/registerCapability')).toEqual([]);
  });

  test('a baseline counts as soon as it is written, and hides only what it holds', async () => {
    const [misnamed, draft] = [uriOf(plain, 'terms/1e01u.md'), uriOf(plain, 'terms/2e1d.md')];
    const known = `${TERMS}See Section 7 above.\n`;
    write(plain, { 'terms/2e1d.md': known });
    editor.type(draft, known);
    editor.notify('textDocument/didSave', { textDocument: { uri: draft } });
    await editor.shows(draft, 'section-reference 11:13');
    await cli(plain, '--update-baseline');
    await editor.shows(draft);
    await editor.shows(misnamed);

    // It counts as it is saved.
    editor.type(uriOf(plain, '.editionlint-baseline.json'), '{');
    editor.type(draft, `${TERMS}Heed Section 8 too.\n\nSee Section 7 above.\n`);
    await editor.shows(draft, 'section-reference 11:14');

    write(plain, { '.editionlint-baseline.json': '<<<<<<< ours\n' });
    await editor.until(() =>
      expect(editor.told('window/showMessage').at(-1).message).toMatch(/Nothing is checked.*baseline\.json/),
    );
    expect(editor.told('window/showMessage').at(-1).message).toContain(`${basename(plain)})`);
    write(plain, { '.editionlint-baseline.json': null });
    await editor.shows(misnamed, 'edition-syntax 1:1');
  });

  test('so does a new config', async () => {
    write(plain, { '.editionlint.yml': 'rules:\n  edition-syntax: off\n' });
    await editor.shows(uriOf(plain, 'terms/1e01u.md'));
  });

  test('a stray file is checked with those beside it, under the very address that it came with', async () => {
    const home = folder({ 'terms-1e1u.md': TERMS, 'terms-1e02u.md': TERMS, 'deep/terms-1e2u.md': TERMS });
    const uri = uriOf(home, 'a.md').replace(/a\.md$/, '%61.md');
    editor.type(
      uri,
      '[1e1u](terms-1e1u.md) [1e9u](terms-1e9u.md) [1e2u](deep/terms-1e2u.md)\n<!-- editionlint-disable-next-line edition-citation -->\n',
    );
    await editor.shows(uri, 'edition-citation 1:30');
    expect(editor.published(uriOf(home, 'terms-1e02u.md'))).toEqual([]);
  });

  test('it does not outlive an editor that has crashed', async () => {
    expect(await editor.end('by crashing')).toBe(1);
    expect(editor.stderr()).toMatch(/^(?:chatter\n)+$/);
  });

  test('the settings for VS Code in the docs name a command and an action that there are', () => {
    const page = readFileSync(join(PROJECT, 'docs/editor.md'), 'utf8');
    const settings = JSON.parse(/```json\n([^]*?)```/.exec(page)[1]);
    expect([settings['glspc.server.command'], ...settings['glspc.server.commandArguments']]).toEqual([
      'editionlint',
      'lsp',
    ]);
    const [action] = Object.keys(settings['editor.codeActionsOnSave']);
    expect(editor.introduction.capabilities.codeActionProvider.codeActionKinds).toContain(action);
  });
});
