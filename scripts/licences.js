// The licences of all the code in the bundle, for dist/bundle/licenses.txt.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const MOZILLA = 'Copyright 2024 Mozilla Foundation';

/**
 * Code of others that a package holds within itself, as its sources say. Minifying drops those notices. Where a
 * package holds a whole program, `reviewed` is the version that was looked into, so that an upgrade is looked into too.
 */
const WITHIN = {
  '@actions/exec': {
    parts: [['libuv', 'MIT', 'Copyright Joyent, Inc. and other Node contributors. All rights reserved.']],
  },
  '@humanwhocodes/momoa': { parts: [['JSON5', 'MIT', 'Copyright (c) 2012-2018 Aseem Kishore, and others.']] },
  '@libpdf/core': {
    reviewed: '0.5.3',
    parts: [
      ['code derived from Apache PDFBox', 'Apache-2.0', 'Copyright The Apache Software Foundation'],
      ['code ported from PDF.js', 'Apache-2.0', MOZILLA],
    ],
  },
  docx: {
    reviewed: '9.16.2',
    parts: [
      ['nanoid', 'MIT', 'Copyright 2017 Andrey Sitnik'],
      ['fflate', 'MIT', 'Copyright (c) 2026 Arjun Barrett'],
      [
        'its stream',
        'MIT',
        'Copyright Joyent, Inc. and other Node contributors.\nCopyright (c) James Halliday',
      ],
    ],
  },
  undici: {
    parts: [
      ['undici-fetch', 'MIT', 'Copyright (c) 2020 Ethan Arrowood'],
      ['fetch-blob', 'MIT', 'Copyright (c) 2019 David Frank'],
      ['formdata-polyfill', 'MIT', 'Copyright (c) 2016 Jimmy Karl Roland Wärting'],
      ['llhttp', 'MIT', 'Copyright Fedor Indutny, 2018.'],
      [
        'ws',
        'MIT',
        'Copyright (c) 2011 Einar Otto Stangvik\nCopyright (c) 2013 Arnout Kazemier and contributors\nCopyright (c) 2016 Luigi Pinca and contributors',
      ],
    ],
  },
  unpdf: {
    reviewed: '1.7.0',
    parts: [
      ['PDF.js', 'Apache-2.0', MOZILLA],
      ['the loader of JBIG2 for PDF.js', 'Apache-2.0', 'Copyright 2026 Mozilla Foundation'],
      ['the loader of OpenJPEG for PDF.js', 'BSD-2-Clause', 'Copyright (c) 2024, Mozilla Foundation'],
      ['the loader of qcms for PDF.js', 'BSD-2-Clause', 'Copyright (c) 2025, Mozilla Foundation'],
      ['Brotli', 'MIT', 'Copyright (c) 2009, 2010, 2013-2016 by the Brotli Authors.'],
    ],
  },
};

/** Packages that name their licence but leave out its text. */
const TEXTLESS = { '@humanwhocodes/momoa': 'Copyright Nicholas C. Zakas' };

/** Where the standard terms of a licence stand in an installed file, and the words that they begin and end with. */
const TERMS = {
  MIT: ['LICENSE', /Permission is hereby granted[^]*/],
  'BSD-2-Clause': ['node_modules/entities/LICENSE', /Redistribution and use[^]*/],
  'Apache-2.0': ['node_modules/eslint-visitor-keys/LICENSE', /Apache License[^]*END OF TERMS AND CONDITIONS/],
};

/**
 * A notice for each package that one of webpack's `modules`, or one of the files that are `copied` beside them, comes
 * from, and for each folder of `data` that has a licence of its own. Throws if a package has no licence text, or has
 * changed since what it holds was reviewed.
 */
export function licences(root, modules, copied, data = []) {
  // One in no chunk has been left out, or has become a part of another.
  const files = modules
    .filter(({ chunks = [] }) => chunks.length > 0)
    .flatMap((module) => module.modules ?? module)
    .map(({ name = '' }) => name);
  const folders = new Set([
    ...files.flatMap((file) => /node_modules\/(?:.*\/node_modules\/)?(?:@[^/]+\/)?[^/]+/.exec(file) ?? []),
    ...copied.map((name) => homeOf(root, name)),
  ]);
  const notices = [
    ...[...folders].flatMap((folder) => noticesOf(root, folder)),
    ...data.map((folder) => noticeOfData(root, folder)),
  ];
  return `${[...new Set(notices)].sort().join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}

function noticeOfData(root, folder) {
  const terms = readFileSync(join(root, folder, 'LICENSE'), 'utf8').replace(/^%%Copyright: ?(?:-+$)?/gm, '');
  return `${folder.replace('node_modules/', '')}\n\n${terms.trim()}`;
}

/** ncc does not say where it has copied a file from. */
function homeOf(root, name) {
  const { devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const home = Object.keys(devDependencies)
    .map((dependency) => `node_modules/${dependency}`)
    .find((folder) => existsSync(join(root, folder, name)));
  if (!home) throw new Error(`${name} is copied into the bundle, but no dependency has such a file.`);
  return home;
}

function noticesOf(root, folder) {
  const read = (...path) => readFileSync(join(root, ...path), 'utf8');
  const standard = (licence, copyright) => {
    const [file, terms] = TERMS[licence];
    return `${copyright}\n\n${terms.exec(read(file))[0].trim()}`;
  };
  const { name, version, license } = JSON.parse(read(folder, 'package.json'));
  const { reviewed = version, parts = [] } = WITHIN[name] ?? {};
  if (reviewed !== version) {
    throw new Error(`See what ${name} ${version} holds of others' code, and say so in scripts/licences.js.`);
  }

  const files = readdirSync(join(root, folder)).sort();
  const texts = (pattern) =>
    files.filter((file) => pattern.test(file)).map((file) => read(folder, file).trim());
  const own = texts(/^(?:licen[cs]e|copying)\b/i).filter(Boolean);
  if (own.length === 0 && !TEXTLESS[name]) throw new Error(`${name} is bundled, but has no licence text.`);
  const terms = own.length > 0 ? own : [standard(license, TEXTLESS[name])];
  return [
    [`${name} (${license})`, ...terms, ...texts(/^(?:notice|third-?party)/i)].join('\n\n'),
    ...parts.map(
      ([part, licence, copyright]) => `${name} holds ${part} (${licence})\n\n${standard(licence, copyright)}`,
    ),
  ];
}
