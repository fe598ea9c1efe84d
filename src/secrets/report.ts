// The one place where secrets are masked for output. Until here findings hold the text as it is, which fixes and
// baselines need.

import { lazy, memoised } from '../collections.js';
import type { Finding, Notice } from '../finding.js';
import { decode } from '../readers/decode.js';
import { fileType, isOffice } from '../readers/formats.js';
import type { Comparison } from '../redline/model.js';
import type { Report } from '../report/report.js';
import { finderOf, maskedFile, secretSpans, starred, type Caught, type Mask } from './mask.js';
import { isRandom, unmistakableKeys } from './shapes.js';

/** The fields of a comparison that hold words of its texts. */
const QUOTING = new Set(['text', 'removed', 'added', 'under', 'movedFrom', 'followed']);

/** A report in which no message, fix, line of a file or redline holds a secret. Its findings keep their order. */
export function maskedReport<Whole extends Report>(report: Whole, caught: Caught): Whole {
  const { result, sources, transcripts, comparisons } = report;
  // A key is the same key in another file, while a short password may there be an ordinary word.
  const findKeys = lazy(() =>
    finderOf([...caught.values()].flatMap((secrets) => [...secrets].filter(isRandom))),
  );
  const anywhere: Mask = (text) => starred(text, [...unmistakableKeys(text), ...findKeys()(text)]);
  const fileAt = memoised((path: string) => {
    const bytes = isOffice(fileType(path).syntax) ? undefined : sources.get(path);
    const paragraphs = transcripts.get(path)?.map(({ text }) => text);
    const original = paragraphs?.join('\n') ?? (bytes && decode(bytes)) ?? '';
    return { original, ...maskedFile(path, original, caught) };
  });

  return {
    ...report,
    result: {
      ...result,
      findings: result.findings.map((finding) => {
        const mask = fileAt(finding.location.path).about(finding);
        return maskedFinding(finding, (text) => anywhere(mask(text)));
      }),
      notices: maskedNotices(result.notices, caught),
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
    comparisons: comparisons.map((comparison) => {
      const { path } = comparison;
      const mask = fileAt(path).about({ location: { path } });
      // Readers rely on a redline, so a mere likeness counts only where a rule has matched, or could not look.
      return maskedComparison(comparison, (text, isRemoved) =>
        anywhere(mask(isRemoved || caught.has(path) ? starred(text, secretSpans(text, path)) : text)),
      );
    }),
  };
}

/** A notice does not say which file it quotes. */
export function maskedNotices(notices: readonly Notice[], caught: Caught): Notice[] {
  const find = lazy(() => finderOf([...caught.values()].flatMap((secrets) => [...secrets])));
  const mask: Mask = (text) => starred(text, [...unmistakableKeys(text), ...find()(text)]);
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

function maskedComparison(
  comparison: Comparison,
  mask: (text: string, isRemoved: boolean) => string,
): Comparison {
  return JSON.parse(JSON.stringify(comparison), function (this: { status?: string }, key, value: unknown) {
    const isRemoved = key === 'removed' || this.status === 'removed';
    return typeof value === 'string' && QUOTING.has(key) ? mask(value, isRemoved) : value;
  }) as Comparison;
}
