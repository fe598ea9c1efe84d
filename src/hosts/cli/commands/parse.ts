import { REVIEW_ASKED } from '../../../documents/phrases.js';
import { getPromisedReview } from '../../../notation/edition/order.js';
import { read } from '../../../notation/edition/read.js';
import { displayEdition, spell, stringify } from '../../../notation/edition/write.js';
import { EXIT } from '../../../shared/errors.js';
import { quote } from '../../../shared/strings/phrases.js';
import { toPrintable, toPrintableJson } from '../../../shared/strings/printable.js';
import { formatColumns, type Terminal } from '../../terminal.js';

export function runParseCommand(
  text: string,
  { format }: { format: 'human' | 'json' },
  { out, err }: Terminal,
): number {
  const reading = read(text);
  if (!reading.valid) {
    const meant = reading.meant && displayEdition(reading.meant, reading.notation);
    if (format === 'json') out(toPrintableJson({ ...reading, meant }));
    else {
      err(
        `${toPrintable(`${quote(text)} is not an edition: ${reading.reason}.`)}${meant ? ` Did you mean "${meant}"?` : ''}\n`,
      );
    }
    return EXIT.findings;
  }

  const { edition } = reading;
  const forms = { code: stringify(edition), dotted: stringify(edition, 'dotted'), spelled: spell(edition) };
  const review = getPromisedReview(edition);
  if (format === 'json') out(toPrintableJson({ valid: true, ...edition, ...forms, review }));
  else out(formatColumns([...Object.entries(forms), ['asks for', REVIEW_ASKED[review]]]));
  return EXIT.passed;
}
