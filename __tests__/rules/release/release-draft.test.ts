import { releaseDraft } from '../../../src/rules/release/release-draft.js';
import { matter, ruleCases } from '../../support/memory.js';

const final = (text) => ({ files: { 'terms.md': text }, tags: ['1e'], release: '2e' });
const SAYS = 'The tag 2e is final, but this file still says';

ruleCases(releaseDraft, [
  { name: 'a numbered draft', ...final(matter('edition: 2e3d')), finds: [`terms.md:2:10 ${SAYS} "2e3d".`] },
  {
    name: 'a development draft',
    ...final(matter('edition: Development Draft')),
    finds: [`terms.md:2:10 ${SAYS} "Development Draft".`],
    help: ['write "Second Edition" and tag that commit, or tag it as a draft'],
  },
  {
    name: 'a flag',
    ...final(matter('edition: 2e', 'draft: true')),
    finds: [`terms.md:3:8 ${SAYS} "draft: true".`],
  },
  {
    name: 'a status',
    ...final(matter('edition: 2e', 'status: Draft')),
    finds: [`terms.md:3:9 ${SAYS} "status: Draft".`],
  },
  { name: 'a title', ...final('# Terms (Draft)\n'), finds: [`terms.md:1:10 ${SAYS} "Draft".`] },
  {
    name: 'a banner',
    ...final('# Terms\n\n**DRAFT — not for signature**\n'),
    finds: [`terms.md:3:3 ${SAYS} "DRAFT".`],
  },
  {
    name: 'the word in its other senses',
    ...final(`${matter('draft: false')}# Draft Beer Terms\n\nPay by bank draft.\n`),
    finds: [],
  },
  { name: 'a template placeholder', ...final(matter('edition: "{{version}}"')), finds: [] },
  { name: 'outside a release', files: { 'terms.md': matter('edition: 1e', 'draft: true') }, finds: [] },
  {
    name: 'a draft in a full release',
    files: { 't/1e1d.md': '' },
    release: '1e1d',
    prerelease: false,
    finds: ['t/1e1d.md The tag 1e1d is a draft, but its release is not marked as a prerelease.'],
  },
  {
    name: 'a draft in a prerelease',
    files: { 't/1e1d.md': '' },
    release: '1e1d',
    prerelease: true,
    finds: [],
  },
  {
    name: 'a draft tag without a release',
    files: { 't/1e1d.md': '# Terms (Draft)' },
    release: '1e1d',
    finds: [],
  },
]);
