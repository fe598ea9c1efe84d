import type { Copy, Declaration } from '../../documents/model.js';
import { isRewritable } from '../../documents/plain/edits.js';
import type { Edition } from '../../notation/edition/code.js';
import type { Scheme } from '../../notation/scheme.js';
import { rewrite } from '../../shared/encoding.js';
import { SetupError } from '../../shared/errors.js';
import { formatLocation, type Edit } from '../../shared/finding.js';
import { quote } from '../../shared/strings/phrases.js';
import { convertRegionToSpan, type Span } from '../../text/readers/passage.js';

const CONTEXT_CHARACTERS = 200;

/** Returns the path that a copy would have as another edition. */
export function restateCopyPath({ path, declarations }: Copy, scheme: Scheme, edition: Edition): string {
  // Each declaration is in its own segment of the path, so the segments can be replaced one by one.
  const variants = declarations.flatMap(
    (each) => each.renamed?.(scheme.restate(edition, each)).split('/') ?? [],
  );
  const parts = path.split('/');
  return parts
    .map((part, index) => variants.find((other, at) => at % parts.length === index && other !== part) ?? part)
    .join('/');
}

/** Returns a copy's bytes with every declaration, and any "Development Draft", changed to another edition and date. */
export function restateCopyText(
  { path, declarations, draftMark }: Copy,
  bytes: Uint8Array,
  scheme: Scheme,
  edition: Edition,
  dateEdits: readonly Edit[],
): Uint8Array {
  if (!draftMark?.placeholder && dateEdits.length === 0 && !declarations.some(({ at }) => at.region)) {
    return bytes;
  }
  const rewritten = rewrite(bytes, (source) => {
    const edits = new Map<number, Span & { text: string }>();
    const replace = ({ at, text: old }: Pick<Declaration, 'at' | 'text'>, text: string): void => {
      const span = at.region && convertRegionToSpan(source, at.region);
      if (!span) return;
      // Markup inside the span would be cut in two, and in a file with mixed encodings the position may be wrong.
      const stripSpaces = (typed: string): string => typed.replace(/&nbsp;|\s/g, '');
      if (stripSpaces(source.slice(span.start, span.end)) !== stripSpaces(old)) {
        throw new SetupError(
          `${formatLocation(at)}: ${quote(old)} cannot be rewritten safely here, so nothing was written. Take out any markup within it, and save the file as UTF-8.`,
        );
      }
      edits.set(span.start, { ...span, text });
    };
    if (draftMark?.placeholder) replace(draftMark, scheme.display(edition));
    for (const declaration of scheme.name === 'dated' ? [] : declarations.filter(isRewritable)) {
      const { region } = declaration.at;
      replace(declaration, scheme.restate(edition, declaration));
      // A permalink is often a link that shows its own address.
      if (region && declaration.place === 'permalink') {
        for (const span of findRepeatedAddresses(source, convertRegionToSpan(source, region))) {
          edits.set(span.start, { ...span, text: scheme.restate(edition, declaration) });
        }
      }
    }
    for (const { location, was, text } of dateEdits) replace({ at: location, text: was }, text);
    return [...edits.values()]
      .sort((a, b) => b.start - a.start)
      .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), source);
  });
  if (rewritten) return rewritten;
  throw new SetupError(
    `${path} cannot be rewritten safely in its encoding, so nothing was written. Save it as UTF-8.`,
  );
}

/** Finds the nearby addresses that end in the same edition. */
function findRepeatedAddresses(source: string, { start, end }: Span): Span[] {
  const [from, text] = [Math.max(0, start - CONTEXT_CHARACTERS), source.slice(start, end)];
  const lead = /[^\s"'<>()[\]/]*\/[^\s"'<>()[\]/]*$/.exec(source.slice(from, start))?.[0];
  const near = source.slice(from, end + CONTEXT_CHARACTERS);
  const spans: Span[] = [];
  for (
    let at = lead ? near.indexOf(lead + text) : -1;
    lead && at >= 0;
    at = near.indexOf(lead + text, at + 1)
  ) {
    const offset = from + at + lead.length;
    const ends = !/^(?:\w|[.-]\d)/.test(source.slice(offset + text.length, offset + text.length + 2));
    const between = source.slice(Math.min(offset, start), Math.max(offset, start));
    if (ends && !/<\/a>|\n\s*\n|\)\s/i.test(between)) {
      spans.push({ start: offset, end: offset + text.length });
    }
  }
  return spans;
}
