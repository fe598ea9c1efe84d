// This file detects a repository's licences from a distinctive phrase in each licence file.

import type { Files } from '../files.js';
import type { ConditionEvidence } from './evidence.js';

const LICENCE_FILE = /^(?:[\w.]+[-_])?(?:(?:un)?licen[cs]e|copying)[^/]*$/i;
const REUSE_FILE = /^LICENSES\/([^/]+?)(?:-only|-or-later)?\.(?:txt|md)$/;

/**
 * A phrase for each SPDX id. It is matched against the text in lower case, in which one space replaces each run of
 * characters other than letters, digits and decimal points.
 */
const PHRASES: Record<string, RegExp> = {
  'Apache-2.0': /apache license version 2\.0/,
  'AGPL-3.0': /gnu affero general public license version 3/,
  'LGPL-3.0': /gnu lesser general public license version 3/,
  'LGPL-2.1': /gnu lesser general public license version 2\.1/,
  'GPL-3.0': /gnu general public license version 3/,
  'GPL-2.0': /gnu general public license version 2/,
  'MPL-2.0': /mozilla public license (?:version|v) 2\.0/,
  'EPL-2.0': /eclipse public license v 2\.0/,
  'EPL-1.0': /eclipse public license v 1\.0/,
  'EUPL-1.2': /european union public licence v 1\.2/,
  'BSL-1.0': /boost software license version 1\.0/,
  'BlueOak-1.0.0': /blue oak model license/,
  'CC0-1.0': /cc0 1\.0 universal/,
  'CC-BY-SA-4.0': /attribution sharealike 4\.0 international/,
  'CC-BY-4.0': /attribution 4\.0 international/,
  Unlicense: /free and unencumbered software released into the public domain/,
  MIT: /permission is hereby granted free of charge to any person obtaining a copy of this software/,
  ISC: /for any purpose with or without fee is hereby granted provided that/,
  '0BSD': /for any purpose with or without fee is hereby granted the software/,
  'BSD-3-Clause': /redistribution and use in source and binary forms(?=.{0,900}endorse or promote)/,
  'BSD-2-Clause': /redistribution and use in source and binary forms/,
};

/** Returns the SPDX id of each licence file, or "other" for a licence that is not known. */
async function findLicences(files: Files): Promise<Map<string, string>> {
  const paths = files.entries('files', true).map(({ path }) => path);
  const found = new Map(
    paths.filter((path) => REUSE_FILE.test(path)).map((path) => [path, getLicenceId(path, '')]),
  );
  await files.inspect(
    paths.filter((path) => LICENCE_FILE.test(path)),
    (batch) => {
      for (const file of batch) found.set(file.path, getLicenceId(file.path, file.text() ?? ''));
    },
    true,
  );
  return found;
}

/** Finds the evidence that the repository has one of these licences. "any" matches every licence. */
export async function findLicenceEvidence(
  wanted: readonly string[],
  files: Files,
): Promise<ConditionEvidence> {
  const ids = wanted.map((each) => each.toLowerCase().replace(/-(?:only|or-later)$/, ''));
  const isWanted = (id: string): boolean => ids.includes('any') || ids.includes(id.toLowerCase());
  return {
    found: [...(await files.cached(findLicences))].flatMap(([path, id]) => (isWanted(id) ? path : [])),
    couldMatch: (path) => LICENCE_FILE.test(path) || REUSE_FILE.test(path),
    wouldMatch: (path, text) => isWanted(getLicenceId(path, text)),
  };
}

function getLicenceId(path: string, text: string): string {
  return REUSE_FILE.exec(path)?.[1] ?? identifyLicenceText(text);
}

/** Returns the known id that a text such as "Apache2" misspells. Any other id may belong to a rarer licence. */
export function suggestLicenceId(written: string): string | undefined {
  const simplify = (id: string): string =>
    id.toLowerCase().replace(/(?<=[^a-z])v(?=\d)|licen[cs]e$|\.0|[^a-z\d]/g, '');
  const ids = Object.keys(PHRASES);
  const isKnown = ids.some(
    (id) => written.toLowerCase().startsWith(id.toLowerCase()) && !written.includes(' '),
  );
  return isKnown
    ? undefined
    : ids.find((id) => simplify(id).startsWith(simplify(written)) && simplify(written) !== '');
}

/** Identifies a licence by the phrase that comes first, since a licence may quote others further down. */
function identifyLicenceText(text: string): string {
  const plain = text.toLowerCase().replace(/(?:[^a-z\d.]|\.(?!\d))+/g, ' ');
  const [first] = Object.entries(PHRASES)
    .map(([id, phrase]) => ({ id, at: plain.search(phrase) }))
    .filter(({ at }) => at >= 0)
    .sort((a, b) => a.at - b.at);
  return (
    first?.id ??
    /SPDX-License-Identifier: *([\w.+-]+?)(?:-only|-or-later)?(?![\w.+-])/.exec(text)?.[1] ??
    'other'
  );
}
