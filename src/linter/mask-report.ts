// Findings hold the text as it is, which fixes and baselines need, and are masked here on their way to an output.
// Redlines come masked from versions.ts, and a baseline and a patch each mask their own text.

import type { Comparison } from '../documents/versions/comparison-model.js';
import { lazy, memoised } from '../shared/collections.js';
import { decode } from '../shared/encoding.js';
import { listOtherQuotedLocations, type Finding, type Notice } from '../shared/finding.js';
import { getFormat } from '../text/formats/lookup.js';
import {
  createSecretTokenFinder,
  createSecretFinder,
  createMaskedFile,
  maskSpans,
  type Mask,
} from '../text/secrets/mask.js';
import type { SecretsByFile } from '../text/secrets/model.js';
import { findWellKnownKeys } from '../text/secrets/key-formats.js';
import type { Report } from './report-model.js';

/** The fields of a comparison that hold words of its texts. */
const QUOTING = new Set(['text', 'removed', 'added', 'under', 'movedFrom', 'followed']);

/** A report in which no message, fix, line of a file or redline holds a secret. Its findings keep their order. */
export function maskedReport<Whole extends Report>(report: Whole, caught: SecretsByFile): Whole {
  const { result, sources, transcripts, comparisons } = report;
  const findCodes = lazy(() => createSecretTokenFinder([...caught.values()].flat()));
  const anywhere: Mask = (text) => maskSpans(text, [...findWellKnownKeys(text), ...findCodes()(text)]);
  const fileAt = memoised((path: string) => {
    const bytes = getFormat(path).isTranscribed ? undefined : sources.get(path);
    const paragraphs = transcripts.get(path)?.map(({ text }) => text);
    const original = paragraphs?.join('\n') ?? (bytes && decode(bytes)) ?? '';
    return { original, ...createMaskedFile(path, original, caught.get(path)) };
  });
  const shown = comparisons.map((comparison) => maskedComparison(comparison, anywhere));

  return {
    ...report,
    result: {
      ...result,
      findings: result.findings.map((finding) => {
        const others = listOtherQuotedLocations(finding).map((location) => ({ location }));
        const masks = [finding, ...others].map((place) => fileAt(place.location.path).getFindingMask(place));
        return maskedFinding(finding, (text) => anywhere(masks.reduce((said, mask) => mask(said), text)));
      }),
      notices: [...maskedNotices(result.notices, caught), ...redlineNotices(shown)],
    },
    sources: new Map(
      Array.from(sources, ([path, bytes]) => {
        const { original, text } = fileAt(path);
        return [path, transcripts.has(path) || text() === original ? bytes : Buffer.from(text())];
      }),
    ),
    transcripts: new Map(
      Array.from(transcripts, ([path, paragraphs]) => {
        const lines = fileAt(path).text().split('\n');
        return [path, paragraphs.map((paragraph, index) => ({ ...paragraph, text: lines[index] ?? '' }))];
      }),
    ),
    comparisons: shown,
  };
}

/** Readers rely on a redline to show every change, so they must be told when it does not. */
export function redlineNotices(comparisons: readonly Comparison[]): Notice[] {
  return comparisons
    .filter(({ redline }) => redline?.masked)
    .map(({ path }) => ({
      level: 'note',
      message: `The redline of ${path} has stars for what may be a key or a password. Read those places in the files themselves.`,
    }));
}

/** A notice does not say which file it quotes. */
export function maskedNotices(notices: readonly Notice[], caught: SecretsByFile): Notice[] {
  const find = lazy(() => createSecretFinder([...caught.values()].flat().map(({ text }) => text)));
  const mask: Mask = (text) => maskSpans(text, [...findWellKnownKeys(text), ...find()(text)]);
  return notices.map((notice) => ({ ...notice, message: notice.message.replace(/".*"/s, mask) }));
}

/** A fix that holds a secret is left out, since a program that applied it would write the stars. */
function maskedFinding({ fix, ...finding }: Finding, mask: Mask): Finding {
  const texts = [
    ...(fix?.edits ?? []).flatMap(({ was, text }) => [was, text]),
    fix?.create?.text ?? '',
    fix?.caution ?? '',
  ];
  return {
    ...finding,
    message: mask(finding.message),
    help: mask(finding.help),
    related: finding.related.map((other) => ({ ...other, message: mask(other.message) })),
    ...(fix && texts.every((text) => mask(text) === text) && { fix }),
  };
}

/** A key that was caught in another file may stand in a document that the rule does not cover. */
function maskedComparison(comparison: Comparison, mask: Mask): Comparison {
  const plain = JSON.stringify(comparison);
  const masked = JSON.parse(plain, (key, value: unknown) =>
    typeof value === 'string' && QUOTING.has(key) ? mask(value) : value,
  ) as Comparison;
  if (masked.redline && JSON.stringify(masked) !== plain) masked.redline.masked = true;
  return masked;
}
