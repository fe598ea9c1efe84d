import { checkFiles, matter } from '../../support/memory.js';

const BODY = '\nYou agree to these terms, and we may terminate your account.\n';
const GERMAN = '\nSie stimmen den Bedingungen zu, und wir können das Konto mit einer Frist schließen.\n';
const LONG = `${'You agree to pay the fees that are due, and we may suspend the service until you do. '.repeat(4)}\n\n`;
const DUTIES = '\nThis specification defines labels. A label MUST be short.\n';

/** Lists each copy as "document scheme path edition date language". */
async function list(files, config?: string) {
  const { documents } = await checkFiles({ files, config });
  return documents.flatMap(({ name, scheme, copies }) =>
    copies.map(({ path, edition, date, language }) =>
      [name, scheme, path, edition, date, language].filter(Boolean).join(' '),
    ),
  );
}

async function readStated(text: string, path = 'terms-of-service.md') {
  const { documents } = await checkFiles({ files: { [path]: text } });
  return documents.flatMap(({ copies }) => copies.map(({ edition, date }) => [edition, date]));
}

test.each([
  ['# Gate Terms 1.0.0-beta.2\n', '1.0.0-beta.2', null],
  ['# Gate Terms, Version 3\n', '3', null],
  ['# Terms\n\n**Final v1.1 | April 2018**\n', '1.1', '2018-04'],
  ['# Terms\n\n**Final v.2.2 May 2023**\n', '2.2', '2023-05'],
  ['# Terms\n\nThis is Gate **spec** version **1.1.0**.\n', '1.1.0', null],
  ['# Terms\n\nThis documentation refers to **v3.1-RC3**.\n', '3.1-RC3', null],
  [
    '# Terms\n\n## History\n\nRevision 2.3. Posted 6 March 2017.\n\nRevision 2.2. Posted 4 May 2016.\n',
    '2.3',
    '2017-03-06',
  ],
  [
    '# Charter v1.3\n\n| Comment | Effective Date |\n| - | - |\n| Update | 18 May 2020 |\n| Groups | 10 Aug 2021 |\n',
    '1.3',
    '2021-08-10',
  ],
  ['# Terms\n\n**Format version 0.2.**\n', '0.2', null],
  ['# Terms\n\nThe current protocol version is **5**. Older ones are listed below.\n', '5', null],
  [matter('subtitle: 7.0.18'), '7.0.18', null],
  [matter('description: "Version 1.0 - Last revised on: Sept 5, 2025"'), '1.0', '2025-09-05'],
  [matter('fullTitle: Gate Terms - 3.16'), '3.16', null],
  ['# Terms 2.0.0\n\n**Ratification Date**: November 3rd, 2022\n', '2.0.0', '2022-11-03'],
  [
    '# Annex 3.01 - Terms\n\n| Version | Date | Description |\n| - | - | - |\n| 1.6 | 1 Jul 2021 | A |\n| 1.7 | 17 Jul 2021 | B |\n',
    '1.7',
    '2021-07-17',
  ],
  ['Copyright Acme.\n\nAcme License Version Number: 2.1.\n', '2.1', null],
  ['# Terms\n\n### Version 2.1 {.version}\n', '2.1', null],
  ['# Terms\n\n**Version 1.7.5 (January 21, 2026)**\n', '1.7.5', '2026-01-21'],
  ['# Terms\n\nVersion 1.4, effective June 18, 2021\n', '1.4', '2021-06-18'],
  ['# Terms\n\n| | |\n| - | - |\n| Version | 1.03 |\n| Effective | 2021-06-18 |\n', '1.03', '2021-06-18'],
  [matter('subtitle: Version 2.2.6', 'date: 31-March-2026'), '2.2.6', '2026-03-31'],
  ['+++\nversion = "2.1"\n+++\n', '2.1', null],
  [
    '# Terms\n\nThis document describes Gate version `1.0.0`. It was released on May 3, 2019.\n',
    '1.0.0',
    '2019-05-03',
  ],
  [
    '# Terms\n\n## Revisions\n\n| Ver. | Date |\n| - | - |\n| 1.0 | 2018-01-04 |\n| 1.1 | 2019-05-03 |\n',
    '1.1',
    '2019-05-03',
  ],
  [
    '# Terms\n\n*Version 2.0*\n\nThese terms are under the Apache License, Version 2.0, of January 2004.\n',
    '2.0',
    null,
  ],
])('the version in %j', async (head, version, date) => {
  expect(await readStated(head + BODY)).toEqual([[version, date]]);
});

test.each([
  [`Effective date: May 3, 2019\n${BODY}`, '2019-05-03'],
  [`# Terms\n\n_Last updated: Sept 16, 2022_\n${BODY}`, '2022-09-16'],
  [`# Bylaws of Acme, Inc. (as amended 1/17/18)\n${BODY}`, '2018-01-17'],
  [`# Audit Committee Charter\n\nAdopted: May 3, 2019\n${BODY}`, '2019-05-03'],
  [`# Terms\n\n${LONG}This data protection declaration is valid as of November 2021.\n\n${LONG}`, '2021-11'],
  [`# Terms\n\nLast Modified: Tues Mar 07, 2023\n${BODY}`, '2023-03-07'],
  [`# Terms\n\nAgreed upon by the Students on April 16, 2024.\n${BODY}`, '2024-04-16'],
  [`${matter('revdate: April 4, 2026')}${BODY}`, '2026-04-04'],
  [`# Privacy Policy of Agenda Tech\n\nEffective date 10/2011\n${BODY}`, '2011-10'],
  [`${matter('description: Updated 29 October 2025')}${BODY}`, '2025-10-29'],
  [`# Terms\n\n| Status | Latest Revision |\n| - | - |\n| Active | r5, 2022-12-07 |\n${BODY}`, '2022-12-07'],
  [
    `# Terms\n\n${LONG}The last update to this document (excluding typo fixes, etc.) was on 2019-09-30.\n\n${LONG}`,
    '2019-09-30',
  ],
  [`Last Updated: May, 15, 2025\n${BODY}`, '2025-05-15'],
  [`Effective date: Februrary 10, 2026\n${BODY}`, '2026-02-10'],
  [`# Terms\n\n${LONG.repeat(8)}Constitution adopted on 7/19/2019\n`, '2019-07-19'],
  [`${matter('lastmod: 2022-05-01', 'hero: "Effective as of: August 1, 2024"')}${BODY}`, '2024-08-01'],
  [`# Terms\n\n${LONG.repeat(8)}- Updated on 2020-07-30 to name the new office\n`, '2020-07-30'],
  [
    `# Satzung\n${GERMAN.repeat(9)}\nDie vorliegende Satzung wurde am 14. Juni 2018 errichtet und zuletzt geändert in der ordentlichen Versammlung der Mitglieder vom 14. Dezember 2023.\n${GERMAN}`,
    '2023-12-14',
  ],
  [`${matter('lastmod: 2024-05-01', 'summary: Originally published March 2, 2016')}${BODY}`, '2024-05-01'],
  [`${matter('date: 2024-05-01', 'image: /updated-2019-03-01.png')}${BODY}`, '2024-05-01'],
  [`# Terms\n\nRules that members must know - Last updated: March 2, 2020\n${BODY}`, '2020-03-02'],
  [`# Terms\n\n${LONG.repeat(8)}Signed, Dec 1, 1994\n`, '1994-12-01'],
  [`# Terms\n\n${LONG}Constitution adopted on 7/19/2019\n\n${LONG.repeat(8)}`, '2019-07-19'],
  [`# Terms\n\n## Living Standard, 19 November 2020\n${BODY}`, '2020-11-19'],
  [`Effective 15, March, 2017\n${BODY}`, '2017-03-15'],
  [`Last updated: 03/25/24\n${BODY}`, '2024-03-25'],
  [`Effective on the 2nd day of March, 2024\n${BODY}`, '2024-03-02'],
  [`Effective for new customers: March 2, 2024\n${BODY}`, '2024-03-02'],
  [`# Terms\n\nMay 3, 2019\n${BODY}`, '2019-05-03'],
  [`# Terms\n\nv 2025-11-28, organisation number 12\n${BODY}`, '2025-11-28'],
  [`# Terms\n\nFirst adopted: May 3, 2019\n\nLast amended: June 4, 2020\n${BODY}`, '2020-06-04'],
  [`${matter('updated: 2021-06-18')}${BODY}`, '2021-06-18'],
  [`${matter('last_update:', '  date: 2021-06-18')}${BODY}`, '2021-06-18'],
  [`${matter('date: 2017-01-01')}Last updated: May 3, 2019\n${BODY}`, '2019-05-03'],
  [`# Terms\n\n${LONG}These Terms were last updated on\nAugust 6, 2018.\n\n${LONG}`, '2018-08-06'],
  [`# Terms\n\n${LONG}Acme last updated these Acme Terms on August 6, 2018.\n\n${LONG}`, '2018-08-06'],
  [`# Terms\n\n${LONG.repeat(8)}Updated March 2024\n`, '2024-03'],
  [
    `# Terms\n\n${LONG.repeat(8)}- Adopted 2018-11-01\n- Amended 2020-09-25 and 2020-10-22 by the Council\n`,
    '2020-10-22',
  ],
  [`# Terms\n\n${LONG.repeat(8)}Last updated: May 3, 2019\n\n${'Contact us\n\n'.repeat(130)}`, '2019-05-03'],
  [`# Nutzungsbedingungen\n\nStand: 03.04.2024\n${GERMAN}`, '2024-04-03'],
  [`# Terms\n\nUpdated: 03/04/2024\n${BODY}\nThe old fees ended on 12/31/2023.\n`, '2024-03-04'],
])('the date in %j', async (text, date) => {
  expect(await readStated(text)).toEqual([[date, date]]);
});

test.each([
  '# Terms\n\nEffective 1 May 2020, you must pay in advance.\n',
  '# Terms\n\nKeys must be returned within a week, effective July 1, 2026.\n',
  '# Terms\n\nPrevious version: March 2, 2020\n',
  '# Terms for Gate 2.0\n',
  '# Terms\n\nThese terms follow the Regulation that was adopted on 27 April 2016.\n',
  '# Terms\n\nYou pay a fee. This new fee is effective as of May 3, 2019.\n',
  '# Terms\n\nVersion 2 of the API is covered too.\n',
  '# Terms\n\nVersion 1.3 of these Terms was published on 2010-11-20.\n',
  '# Terms\n\n| Version | Supported |\n| - | - |\n| 1.0 | No |\n',
])("nothing in %j is the text's own", async (head) => {
  expect(await readStated(head + BODY)).toEqual([]);
});

test.each([
  { 'releases/v1.2.0.md': `# Release 1.2.0\n\nReleased on March 2, 2020\n${BODY}` },
  { 'docs/network-policy.md': '# Network Policy\n\nLast updated: March 2, 2020\n\nRun `kubectl apply`.\n' },
  { 'blog/our-terms-of-service.md': `Last updated: March 2, 2020\n${BODY}` },
  { '2020-03-02-terms-of-service.md': `Last updated: March 2, 2020\n${BODY}` },
  { '_posts/2022-01-13-Square-One-2e1u.md': 'A new edition is out.\n' },
  { 'minutes/bylaws.md': `Date: March 2, 2020\n${BODY}` },
  { 'docs/v2.1/privacy-policy.md': `Last updated: March 2, 2020\n${BODY}` },
  {
    'policies/require-labels.md': `${matter('version: 1.6.0')}Labels are prohibited.\n\n\`\`\`yaml\nkind: Policy\n\`\`\`\n`,
  },
  { 'sig/meeting-notes-archive/2018.md': `Dec 5, 2018\n\n# Charter\n${BODY}` },
  { 'page.md': `# Updates to our Privacy Policy\n\nMarch 2, 2020\n${BODY}` },
  { 'design/12416-rules.md': `# Rules\n\nLast updated: March 2, 2020\n${BODY}` },
  { 'rules.md': `# Proposal: Rules for Pointers\n\nLast updated: March 2, 2020\n${BODY}` },
  { 'labels.md': `${matter('number: 56', 'stage: completed')}# Label Specification 1.0\n${DUTIES}` },
  { 'spec/change-log.md': `# Label Specification 1.1\n${DUTIES}` },
  { 'SECURITY.md': `# Security Policy\n\nLast updated: March 2, 2020\n${BODY}` },
  { 'docs/security.md': `# Security Policy\n\nLast updated: March 2, 2020\n${BODY}` },
  { 'privacy.md': `# How to change your privacy settings\n\nLast updated: March 2, 2020\n${BODY}` },
  { 'templates/nda.md': `# Mutual Agreement\n\nVersion 1.0\n${BODY}` },
  { 'legal/apache-license.md': `# Terms and Conditions\n\nVersion 2.0\n${BODY}` },
  {
    'caching.md': '# Caching\n\nUpdated: March 2, 2020\n\nSee this in terms of keys. These are the rules.\n',
  },
  { 'release-notes.md': `# Label Specification 1.1\n${DUTIES}` },
  { 'design.md': `# Login Technical Specification\n\nVersion 1.0\n${DUTIES}` },
  { 'tls.md': '# Extending our library with protocol version 1.3\n\nIt took a year.\n' },
  { 'a.md': `${matter('title: Domain privacy', 'last_modified_at: 2022-04-14')}We hide it.\n` },
  { 'requirements.txt': 'certifi==2026.7.22\n' },
  { 'vendor/a/terms-of-use.md': `Version 2.0\n${BODY}` },
  { 'legal/apache.md': `# Apache License\n\nVersion 2.0, January 2004\n${BODY}` },
  {
    'CODE_OF_CONDUCT.md': `# Code of Conduct\n\nVersion 2.1\n${BODY}\nIt is adapted from the Contributor Covenant.\n`,
  },
  { 'how-to-write-a-privacy-policy.md': `Last updated: March 2, 2020\n${BODY}` },
])('%j is a look-alike', async (files) => {
  expect(await list(files)).toEqual([]);
});

test.each([
  { 'labels v1.0.md': `![Logo](logo.png)\n\n# Label Specification v1.0\n${DUTIES}` },
  { 'terms_of_service.md': `Last Revised: April 2019\n\n## Overview\n${BODY}` },
  { 'privacy.md': `Last Revised: April 2019\n\n## What we collect\n${BODY}` },
  { 'a.md': `# Design Partner Agreement\n\nVersion 1.1\n${BODY}` },
  { 'security-policy.md': `# Security Policy\n\nLast updated: March 2, 2020\n${BODY}` },
  { 'includes/terms-of-use.html': '<p>Last updated: March 2, 2020</p><p>You agree.</p>' },
  { 'vendor/index.md': `# Vendor Policy\n\nLast updated: March 2, 2020\n${BODY}` },
  { 'policies/security.md': `# Security Policy\n\nLast updated: March 2, 2020\n${BODY}` },
  { 'releases/v1.0/specification.md': `# Label Specification 1.0\n${DUTIES}` },
  { 'TECHNICAL_CHARTER.md': `# Technical Charter\n\n**Adopted March 18, 2021**\n${BODY}` },
  {
    'privacy.md': `${matter('layout: post', 'title: Privacy Policy')}Effective date: April 23, 2019\n${BODY}`,
  },
  { 'docs/index.md': '# The Label Specification Version 3.0.1\n\nCopyright Acme.\n' },
  { '_specifications/label/3.17/specification.md': `# Specification\n${DUTIES}` },
  {
    'index.html': `<title>Label Specification 1.4.0</title><style>${'p {}\n'.repeat(500)}</style><p>${DUTIES}`,
  },
  { 'team.md': '# The Team\n\nAdopted: May 3, 2019\n\nThis charter binds it. This charter may change.\n' },
])('%j is a document', async (files) => {
  expect(await list(files)).toEqual([expect.stringContaining(Object.keys(files).join())]);
});

test("among a program's files, only a standard near the top counts", async () => {
  const code = Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`src/${at}.go`, '']));
  const text = `# Label Format\n\nVersion 1.2\n${DUTIES}`;
  expect(await list({ ...code, 'docs/format.md': text, 'docs/work/login/format.md': text })).toEqual([
    'docs/format numbered docs/format.md 1.2',
  ]);
});

test('versions in names and over folders make one document', async () => {
  const titled = (version: string) => `# Label Format ${version}\n${DUTIES}`;
  expect(
    await list({
      'spec/v0.9.0.md': titled('0.9.0'),
      'spec/v1.0.0-rc.1.md': titled('1.0.0-rc.1'),
      'version/2/1/format.md': titled('2.1'),
    }),
  ).toEqual([
    'spec numbered spec/v0.9.0.md 0.9.0',
    'spec numbered spec/v1.0.0-rc.1.md 1.0.0-rc.1',
    'version/format numbered version/2/1/format.md 2.1',
  ]);
});

test('a licence counts where each of its versions is kept', async () => {
  const text = `# Acme Public License 1.1\n${BODY}`;
  expect(await list({ 'LICENSE.md': text, 'license/1.1/license.md': text })).toEqual([
    'license/license numbered license/1.1/license.md 1.1',
  ]);
});

test('a name is a language only if the text bears it out', async () => {
  const english = `# Terms of Service\n\nLast updated: March 2, 2020\n${BODY}`;
  const german = `# Nutzungsbedingungen\n\nStand: 2. März 2020\n${GERMAN}`;
  expect(
    await list({
      'a/terms.md': english,
      'a/terms.de.md': german,
      'b/terms.md': english,
      'b/terms-it.md': english,
    }),
  ).toEqual([
    'a/terms dated a/terms.de.md 2020-03-02 2020-03-02 de',
    'a/terms dated a/terms.md 2020-03-02 2020-03-02',
    'b/terms dated b/terms.md 2020-03-02 2020-03-02',
    'b/terms-it dated b/terms-it.md 2020-03-02 2020-03-02',
  ]);
});

test('the translations of a page that is no document are none either', async () => {
  expect(
    await list({
      'index.md': 'Welcome.\n',
      'lang/de/index.md': `# Nutzungsbedingungen\n\nVersion 2.0\n${GERMAN}`,
    }),
  ).toEqual([]);
});

test('a configured document is dated if it states only a date, and has the wordings that the config adds', async () => {
  const files = {
    'a.md': 'Updated: March 2, 2020\n',
    'b.md': '# B\n\nYou pay.\n\nThese are the *Standard Terms*\nNo. 2.1.\n',
  };
  expect(
    await list(
      files,
      'documents: [{ files: a.md }, { files: b.md, scheme: numbered, states: "standard terms no. {edition}" }]',
    ),
  ).toEqual(['a dated a.md 2020-03-02 2020-03-02', 'b numbered b.md 2.1']);
});

test('settings that have no effect are said to have none', async () => {
  const config =
    'documents: [{ files: "{language}/a.md", scheme: numbered, source: fr, states: "No. {edition}" }]';
  const { notices } = await checkFiles({ files: { 'en/a.md': 'Text.\n' }, config });
  expect(notices.map(({ message }) => message)).toEqual([
    expect.stringContaining('the wording that "states" gives'),
    expect.stringContaining('the source language "fr"'),
    expect.stringContaining('No version was found in en/a.md'),
  ]);
});
