import { isScheduleWord, labelOf } from './label.js';
import { valueOf, type Stretch } from './lines.js';
import { BODY, type Label, type Part } from './model.js';
import { placeSingle, placeTiered, type Open, type Sequel } from './place.js';

/** No document has more, and each costs time at every line. */
const MAX_DEPTH = 40;

/** Puts each part under its parent. Gives all of them, in order. */
export function nest(stretches: readonly Stretch[]): Part[] {
  const parts: Part[] = [];
  let open: Open[] = [];
  // The parts, and the document itself, that have had text since their last part.
  const resumed = new Set<Part | undefined>();

  const begin = (stretch: Stretch, kind: Part['kind'], keep: number, label?: Label): void => {
    const {
      level,
      span,
      indent,
      opens: { title, at = span, automatic = false, typed, implied } = {},
    } = stretch;
    // Headings without a number stay around the sections that follow them.
    const headings = open.slice(keep).filter(({ part }) => part.kind === 'heading' && part.level < level);
    open = [...open.slice(0, Math.min(keep, MAX_DEPTH)), ...headings];
    const parent = kind === 'schedule' ? undefined : open.at(-1)?.part;
    const owner = parent?.kind === 'heading' ? parent.owner : parent;
    const above = owner?.path ?? [];
    const tiers = kind === 'section' ? (label?.tiers ?? []) : [];
    const part: Part = {
      kind,
      label,
      title,
      level,
      automatic,
      typed,
      implied,
      at,
      parent,
      owner,
      afterText: resumed.delete(parent),
      span: { ...span },
      text: implied ? '' : textOf(stretch),
      parts: [],
      schedule: parent?.kind === 'schedule' ? parent : parent?.schedule,
      path:
        tiers.length > 0 ? [...above.slice(0, Math.max(0, above.length + 1 - tiers.length)), ...tiers] : [],
      number: '',
    };
    parent?.parts.push(part);
    parts.push(part);
    open.push({ part, indent, closed: false });
  };

  const beginSection = (stretch: Stretch, sequel: Sequel = { next: [], alike: [] }): boolean => {
    const { opens, level } = stretch;
    const readings = opens?.readings ?? [];
    if (readings[0]?.tiers.length === 1) {
      const place = placeSingle(open, stretch, sequel);
      if (place) begin(stretch, 'section', place.keep, place.label);
      return place !== undefined;
    }
    const placed = readings.map((label) => ({ label, keep: placeTiered(open, label, stretch) }));
    const { label, keep } = placed.find((each) => each.keep !== undefined) ?? placed.at(-1) ?? {};
    if (!label || !opens) return false;
    if (keep === undefined) {
      const above = labelOf(label.tiers.slice(0, -1));
      const stray = opens.doubtful === true || (level >= BODY && valueOf(label) > 2 && !opens.title);
      if (!above || stray) return false;
      beginSection({ ...stretch, opens: { readings: [above], at: opens.at, implied: true, title: '' } });
    }
    begin(stretch, 'section', keep ?? open.length, label);
    return true;
  };

  const goOn = (stretch: Stretch): void => {
    for (const each of open) each.closed ||= endsAt(each.part, stretch);
    const within = open.findLast(({ closed }) => !closed)?.part;
    resumed.add(within);
    if (!within) return;
    within.text += `\n${textOf(stretch)}`;
    within.span.end = Math.max(within.span.end, stretch.span.end);
  };

  const sequels = sequelsOf(stretches);
  for (const [index, stretch] of stretches.entries()) {
    const { opens, level } = stretch;
    const schedule = open.findLastIndex(({ part }) => part.kind === 'schedule');
    const outside = (): number =>
      Math.max(
        schedule,
        open.findLastIndex(({ part }) => part.level < level),
      ) + 1;
    if (!opens) goOn(stretch);
    else if (isScheduleWord(opens.readings[0]?.word)) {
      const label = opens.readings.toSorted((a, b) => valueOf(a) - valueOf(b));
      const last = open[schedule]?.part.label;
      begin(
        stretch,
        'schedule',
        schedule < 0 ? open.length : schedule,
        label.find(({ style }) => style === last?.style) ?? label[0],
      );
    } else if (opens.readings.length === 0 || !beginSection(stretch, sequels[index])) {
      if (opens.readings.length > 0 && level >= BODY) goOn(stretch);
      else begin(opens.readings.length > 0 ? unnumbered(stretch) : stretch, 'heading', outside());
    }
  }
  for (const { parent, span } of parts.toReversed()) {
    if (parent) parent.span.end = Math.max(parent.span.end, span.end);
  }
  return parts;
}

/** A paragraph ends the items of a list. A section with a title, or a number at the top, goes on through it. */
function endsAt(part: Part, { level, block }: Stretch): boolean {
  if (part.level < BODY || level > part.level || part.kind === 'schedule') return false;
  if (part.kind === 'heading' || block.form) return true;
  const { title, label, path, automatic } = part;
  const isItem = label?.tiers.length === 1 && (path.length > 1 || label.tiers[0]?.system !== 'digits');
  return isItem && (title === undefined || (automatic && part.level > BODY));
}

function textOf({ block, words }: Stretch): string {
  return block.passage.text.slice(words.start, words.end).trim();
}

/** A heading such as "30 Day Trial". */
function unnumbered(stretch: Stretch): Stretch {
  const title = stretch.block.passage.text.trim();
  return { ...stretch, opens: { readings: [], title, at: stretch.span } };
}

function sequelsOf(stretches: readonly Stretch[]): Sequel[] {
  let next: Label[] = [];
  const byStyle = new Map<string, Label>();
  return stretches
    .toReversed()
    .map(({ opens: { readings = [] } = {} }) => {
      const sequel = { next, alike: readings.flatMap(({ style }) => byStyle.get(style) ?? []) };
      if (readings.length > 0) next = readings;
      for (const label of readings) byStyle.set(label.style, label);
      return sequel;
    })
    .reverse();
}
