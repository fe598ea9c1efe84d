// Findings contain the original text, which fixes and baselines need, and are masked here before any output. Redlines
// arrive masked by documents/versions/masking.ts, and the baseline and patches mask their own text.

import type { Comparison } from '../documents/versions/comparison-model.js';
import { lazy, memoised } from '../shared/collections.js';
import { decode } from '../shared/encoding.js';
import { listOtherQuotedLocations, type Finding, type Notice } from '../shared/finding.js';
import { getFormat } from '../text/formats/lookup.js';
import { findWellKnownKeys } from '../text/secrets/key-formats.js';
import {
  createMaskedFile,
  createSecretFinder,
  createSecretTokenFinder,
  maskSpans,
  type Mask,
} from '../text/secrets/mask.js';
import type { SecretsByFile } from '../text/secrets/model.js';
import type { Report } from './report-model.js';

/** The fields of a comparison that quote its texts. */
const QUOTING_FIELDS = new Set([
  'text',
  'removed',
  'added',
  'under',
  'movedFrom',
  'followed',
  'leadIn',
  'formerLeadIn',
]);

/** Masks the secrets in every message, fix, source line and redline of a report. The findings keep their order. */
export function maskReport<FullReport extends Report>(
  report: FullReport,
  secrets: SecretsByFile,
): FullReport {
  const { result, sources, transcripts, comparisons } = report;
  const maskKnownSecrets = createKnownSecretMask(secrets);
  const getMaskedFile = memoised((path: string) => {
    const bytes = getFormat(path).isTranscribed ? undefined : sources.get(path);
    const paragraphs = transcripts.get(path)?.map(({ text }) => text);
    const original = paragraphs?.join('\n') ?? (bytes && decode(bytes)) ?? '';
    return { original, ...createMaskedFile(path, original, secrets.get(path)) };
  });
  const shown = comparisons.map((comparison) => maskComparison(comparison, maskKnownSecrets));

  return {
    ...report,
    result: {
      ...result,
      findings: result.findings.map((finding) => {
        const others = listOtherQuotedLocations(finding).map((location) => ({ location }));
        const masks = [finding, ...others].map((place) =>
          getMaskedFile(place.location.path).getFindingMask(place),
        );
        return maskFinding(finding, (text) =>
          maskKnownSecrets(masks.reduce((partlyMasked, mask) => mask(partlyMasked), text)),
        );
      }),
      notices: [...maskNotices(result.notices, secrets), ...describeMaskedRedlines(shown)],
    },
    sources: new Map(
      Array.from(sources, ([path, bytes]) => {
        const { original, text } = getMaskedFile(path);
        return [path, transcripts.has(path) || text() === original ? bytes : Buffer.from(text())];
      }),
    ),
    transcripts: new Map(
      Array.from(transcripts, ([path, paragraphs]) => {
        const lines = getMaskedFile(path).text().split('\n');
        return [path, paragraphs.map((paragraph, index) => ({ ...paragraph, text: lines[index] ?? '' }))];
      }),
    ),
    pages: new Map(
      [...(report.pages ?? [])].filter(
        ([path]) => getMaskedFile(path).text() === getMaskedFile(path).original,
      ),
    ),
    comparisons: shown,
  };
}

/** Creates the mask for what is a secret wherever it stands: a well-known key, or a token found in any file. */
export function createKnownSecretMask(secrets: SecretsByFile): Mask {
  const getTokenFinder = lazy(() => createSecretTokenFinder([...secrets.values()].flat()));
  return (text) => maskSpans(text, [...findWellKnownKeys(text), ...getTokenFinder()(text)]);
}

/** Returns a note for each masked redline, because readers rely on a redline to show every change. */
export function describeMaskedRedlines(comparisons: readonly Comparison[]): Notice[] {
  return comparisons
    .filter(({ redline }) => redline?.masked)
    .map(({ path }) => ({
      level: 'note',
      message: `The redline of ${path} has stars for what may be a key or a password. Read those places in the files themselves.`,
    }));
}

/** Masks the secrets of all files in the notices, since a notice does not record which file it quotes. */
export function maskNotices(notices: readonly Notice[], secrets: SecretsByFile): Notice[] {
  const find = lazy(() => createSecretFinder([...secrets.values()].flat().map(({ text }) => text)));
  const mask: Mask = (text) => maskSpans(text, [...findWellKnownKeys(text), ...find()(text)]);
  return notices.map((notice) => ({ ...notice, message: notice.message.replace(/".*"/s, mask) }));
}

/** Masks a finding. A fix that contains a secret is dropped, since a program that applied it would write the stars. */
function maskFinding({ fix, ...finding }: Finding, mask: Mask): Finding {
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

/** Masks a comparison, because a key that was found in another file may appear in a document that the rule skips. */
function maskComparison(comparison: Comparison, mask: Mask): Comparison {
  const plain = JSON.stringify(comparison);
  const masked = JSON.parse(plain, (key, value: unknown) =>
    typeof value === 'string' && QUOTING_FIELDS.has(key) ? mask(value) : value,
  ) as Comparison;
  if (masked.redline && JSON.stringify(masked) !== plain) masked.redline.masked = true;
  return masked;
}
