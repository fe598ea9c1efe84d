import { hasFatalFinding, formatGateVerdict } from '../../../src/report/verdict.js';
import { releaseTag } from '../../../src/rules/release/release-tag/index.js';
import { checkFiles, matter, named, ruleCases } from '../../support/memory.js';
import { docx, paragraph, run } from '../../support/office.js';

const working = (edition, path = 'terms.md') => ({ [path]: matter(`edition: ${edition}`) });
const LINES = 'documents: [{files: "{name}.md", tag: "{name}@{edition}"}]';

ruleCases(releaseTag, [
  { name: 'a tag that does not exist yet', files: working('1e1u'), tags: ['1e'], release: '1e1u', finds: [] },
  { name: 'two notations agree', files: working('1e1c'), tags: ['1e'], release: 'v1.0.1', finds: [] },
  { name: 'the first release', files: working('3e'), release: '3e', finds: [] },
  {
    name: 'a late correction',
    files: working('1e2c'),
    tags: ['1e', '1e1c', '2e'],
    release: '1e2c',
    finds: [],
  },
  {
    name: 'a placeholder takes the edition',
    files: working('{{version}}'),
    tags: ['1e'],
    release: '2e',
    finds: [],
  },
  {
    name: 'so does a file that declares nothing',
    files: named('terms.md'),
    tags: ['1e1d'],
    release: '1e',
    finds: [],
  },
  {
    name: 'a merged file is published without a tag',
    files: named('t/1e.md', 't/2e.md', 't/3e.md'),
    tags: ['1e'],
    release: '3e',
    finds: [],
  },
  ...[
    ['2e01u', 'the update number has a leading zero', '2e1u'],
    ['terms/2E', 'its letters must be lower case, not capitals', 'terms/2e'],
    ['1e1u-hotfix', 'nothing may follow the edition, but "-hotfix" does', '1e1u'],
    ['2e-rc2', 'nothing may follow the edition, but "-rc2" does', '2e2d'],
    ['v2.0.0-rc.1', 'only a draft number may follow, not "-rc.1"', 'v2.0.0-1'],
  ].map(([release, reason, meant]) => ({
    name: `malformed: ${release}`,
    files: named('terms.md'),
    tags: ['1e1d', '1e'].map((tag) => (release.includes('/') ? `terms/${tag}` : tag)),
    release,
    finds: [`terms.md The tag ${release} is not an edition: ${reason}.`],
    help: [`tag it ${meant}`],
  })),
  {
    name: 'released under another tag',
    files: working('2e'),
    tags: ['1e', '2e'],
    release: 'v2.0.0',
    finds: ['terms.md The tag v2.0.0 names 2.0.0, which was already released as 2e.'],
  },
  {
    name: 'a draft after its edition',
    files: named('terms.md'),
    tags: ['1e', '2e'],
    release: '2e2d',
    finds: ['terms.md The tag 2e2d is a draft of an edition that was already released as 2e.'],
  },
  ...['3e', '1e2u', '2e1c'].map((release) => ({
    name: `${release} does not follow 1e`,
    files: working(release),
    tags: ['1e'],
    release,
    finds: [`terms.md The tag ${release} does not follow from any published edition.`],
    help: ['after 1e comes 1e1c, 1e1u or 2e; if an edition in between was published, tag that one first'],
  })),
  {
    name: 'an update to what was only a draft',
    files: working('1e1u'),
    tags: ['1e1d'],
    release: '1e1u',
    finds: ['terms.md The tag 1e1u does not follow from any published edition.'],
  },
  {
    name: 'one of the files that share the tag was forgotten',
    files: {
      ...working('2e'),
      ...working('First Edition', 'nda.md'),
      'x.md': '<!-- editionlint-disable -->',
    },
    tags: ['1e'],
    release: '2e',
    finds: ['nda.md:2:10 The tag is 2e, but this file declares "First Edition" (1e).'],
    help: ['write "Second Edition" and tag that commit, or release terms alone, with the tag terms/2e'],
  },
  {
    name: 'a line of its own by name',
    files: { ...working('2e'), ...working('1e', 'nda.md') },
    tags: ['terms/1e'],
    release: 'terms/2e',
    finds: [],
  },
  {
    name: 'a line of its own by pattern',
    files: { ...working('1.1'), ...working('5.0', 'nda.md') },
    config: LINES,
    tags: ['terms@1.0', 'nda@1.1', 'nda@5.0'],
    release: 'terms@1.1',
    finds: [],
  },
  {
    name: 'a tag that just misses the pattern',
    files: working('1.1.0'),
    config: LINES,
    release: 'terms/v1.1.0',
    finds: ['terms.md The tag terms/v1.1.0 releases nothing: it does not follow the pattern in the config.'],
    help: ['tag it terms@1.1.0'],
  },
  {
    name: 'no copy',
    files: named('t/1e.md', 't/2e1d.md'),
    release: '2e',
    finds: ['t/2e1d.md The tag 2e releases 2e, but t has no file for that edition.'],
    help: ['add t/2e.md and tag that commit, or tag an edition that has a file'],
  },
  {
    name: 'a redline is no copy of the text',
    files: named('t/1e.md', 't/1e1c-redline.md'),
    release: '1e1c',
    finds: ['t/1e1c-redline.md The tag 1e1c releases 1e1c, but t has no file for that edition.'],
  },
  {
    name: 'a bare tag means the document that has the file',
    files: named('a/1e.md', 'b/1e.md', 'b/2e.md'),
    release: '2e',
    finds: [],
  },
  {
    name: 'a working file may be ahead of the copy',
    files: { ...named('terms/1e.md'), ...working('2e1d') },
    release: '1e',
    finds: [],
  },
  {
    name: 'the tag exists, with other words',
    files: { 'terms.md': 'New words.' },
    tagged: { '1e': {}, '2e': { 'terms.md': 'Old words.' } },
    release: '2e',
    finds: ['terms.md The tag 2e already exists, and its terms.md is not the text that is here.'],
  },
]);

const PREFIXED = 'documents: [{files: "terms/{edition}.md", tag: "legal/{edition}"}]';

ruleCases(
  releaseTag,
  [
    ['trems/1e1c', 'releases nothing: no document is called "trems"', 'terms/1e1c'],
    ['tos-1e1c', 'releases nothing: no document is called "tos"', 'terms/1e1c'],
    ['trems/v1.0.1', 'releases nothing: no document is called "trems"', 'terms/1.0.1'],
    ...['terms/1ee1c', 'terms/le1c', 'terms1e1c', 'terms/1-0-1'].map((tag) => [
      tag,
      'releases nothing: the tags of the document are written otherwise',
      'terms/1e1c',
    ]),
    ['1ec1', 'is not an edition: the number before "c" is missing', '1e1c'],
    ['terms/1c', 'is not an edition: it has no edition number', 'terms/1e1c'],
    ['first-edition-first-correction', 'releases nothing: a tag must have the code of its edition', '1e1c'],
    ['1e1c', 'releases nothing: it does not follow the pattern in the config', 'legal/1e1c', PREFIXED],
    ['terms/1e1c', 'releases nothing: it does not follow the pattern in the config', 'legal/1e1c', PREFIXED],
    [
      'leagl/1.0.1',
      'releases nothing: it does not follow the pattern in the config',
      'legal/1.0.1',
      PREFIXED,
    ],
  ].map(([release, fault, meant, config]) => ({
    name: `a near miss: ${release}`,
    files: named('terms/1e.md', 'terms/1e1c.md'),
    config,
    release,
    finds: [expect.stringContaining(`terms/1e1c.md The tag ${release} ${fault}`)],
    help: [`tag it ${meant}`],
  })),
);

test.each(['1e', '2e1c', 'terms/1e'])('the tag %s is refused where there is no document', async (release) => {
  expect((await checkFiles({ files: { 'LICENSE.md': 'Text.' }, release })).findings).toMatchObject([
    { level: 'error', message: `The tag ${release} names an edition, but no document was found.` },
  ]);
});

test.each([
  ...['v4.2.0', 'v1.0', 'v1.0.0-rc.1', 'nightly', 'app/v1.0.0', 'teams/v1.0.0', 'sdk/2e1u', 'board-3e'],
  ...['3d', 'sprint-2c', 'build-1ec1de2', '2026-12-30', 'christmas-edition'],
  ...['forms@1.0.0', 'build-3e41c2d', 'deploy-4e2d', 'cli/3e1u'],
])('%s is passed over, and no finding counts against it', async (release) => {
  const files = { 'legal/terms/1e.md': matter('edition: 2e'), 'docs/releases/1.2.3.md': '' };
  expect(
    await checkFiles({ files, tags: ['v1.2.3', 'v4.1.0', 'teams/v2.0.0', 'sdk/2e'], release }),
  ).toMatchObject({
    release: { passedOver: true, edition: null },
    notices: [{ level: 'note', message: expect.stringContaining('passed it over') }],
    findings: [{ rule: 'edition-mismatch', outsideRelease: true }],
  });
});

test('only findings in what is released count', async () => {
  const wrong = matter('edition: 9e');
  const { findings, release } = await checkFiles({
    files: { 't/1e.md': wrong, 't/2e.md': wrong, 'u/1e.md': wrong },
    release: 't/2e',
  });
  expect(findings.filter((finding) => !finding.outsideRelease).map(({ location }) => location.path)).toEqual([
    't/2e.md',
  ]);
  expect(findings).toHaveLength(3);
  expect(release).toEqual({
    ...{ tag: 't/2e', passedOver: false, documents: ['t'], prerelease: false },
    ...{ edition: '2e', spelled: 'second edition', dotted: '2.0.0', previous: '1e' },
  });
});

test('the first of tags alone is evidence enough in its own release', async () => {
  const { release } = await checkFiles({ files: named('terms.md'), release: '1e1d' });
  expect(release).toMatchObject({
    passedOver: false,
    edition: '1e1d',
    prerelease: true,
    documents: ['terms'],
  });
});

test('a tag with a shortened name is told the whole', async () => {
  const { findings } = await checkFiles({
    files: named('legal/terms-of-service/1e.md'),
    release: 'terms-1e',
  });
  expect(findings[0].help).toBe('tag it terms-of-service/1e');
});

test.each([
  [named('t/1e.md', 't/1e.rtf', 't/1e1c.md'), ['t/1e.rtf']],
  [{ 't.md': matter('edition: 1e1c'), ...named('t/1e.rtf') }, ['t/1e.rtf']],
  [{ 't.md': matter('edition: 1e1c'), ...named('t/1e.md', 't/1e.rtf', 't/1e1c.rtf') }, []],
  [named('t/1e.md', 't/1e-redline.rtf', 't/1e-notes.md', 't/1e-signed.rtf', 't/1e1c.md'), []],
])('of %j, the release leaves the formats of %j behind', async (files, paths) => {
  const { notices } = await checkFiles({ files, release: '1e1c' });
  expect(
    notices.flatMap(({ message }) => /no copy in the format of (\S+)\. /.exec(message)?.[1] ?? []),
  ).toEqual(paths);
});

test.each([
  ['copies that differ', { 't/1e.md': 'Pay within 30 days.', 't/1e.html': '<p>Pay within 60 days.</p>' }],
  ['tracked changes', { 't/1e.docx': docx([paragraph(`${run('Pay.')}<w:ins>${run(' Now.')}</w:ins>`)]) }],
  ['an empty working file', { 't.md': '' }],
])('%s refuse a release', async (_, files) => {
  const result = await checkFiles({ files, release: '1e' });
  expect(formatGateVerdict(result, hasFatalFinding(result, 'error'))).toBe('The release 1e is refused.');
});

test('a tag that names no edition never passes, even where its rule is off', async () => {
  const result = await checkFiles({
    files: named('t/1e.md'),
    release: '1ec1',
    config: 'rules: {release-tag: off}',
  });
  expect(formatGateVerdict(result, false)).toBe('The release 1ec1 names no edition, so nothing was judged.');
});
