import { isScheduleWord, createSectionLabel } from './label.js';
import { getLabelValue, type OutlineSegment } from './segments.js';
import { BODY_LEVEL, type SectionLabel, type OutlinePart } from './model.js';
import { placeSingle, placeTiered, type OpenPart, type FollowingLabels } from './place.js';

/** No real document is nested deeper, and each level costs time at every line. */
const MAX_DEPTH = 40;

/** Builds the parts and puts each under its parent. Returns all of them in document order. */
export function nestParts(segments: readonly OutlineSegment[]): OutlinePart[] {
  const parts: OutlinePart[] = [];
  let open: OpenPart[] = [];
  // This holds the parts that have had text since their last child. `undefined` stands for the document itself.
  const resumed = new Set<OutlinePart | undefined>();

  const begin = (
    segment: OutlineSegment,
    kind: OutlinePart['kind'],
    keep: number,
    label?: SectionLabel,
  ): void => {
    const {
      level,
      span,
      indent,
      opens: { title, at = span, automatic = false, typed, implied } = {},
    } = segment;
    // Headings without a number stay open around the sections that follow them.
    const headings = open.slice(keep).filter(({ part }) => part.kind === 'heading' && part.level < level);
    open = [...open.slice(0, Math.min(keep, MAX_DEPTH)), ...headings];
    const parent = kind === 'schedule' ? undefined : open.at(-1)?.part;
    const owner = parent?.kind === 'heading' ? parent.owner : parent;
    const above = owner?.path ?? [];
    const tiers = kind === 'section' ? (label?.tiers ?? []) : [];
    const part: OutlinePart = {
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
      text: implied ? '' : getSegmentText(segment),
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

  const beginSection = (
    segment: OutlineSegment,
    following: FollowingLabels = { next: [], sameStyle: [] },
  ): boolean => {
    const { opens, level } = segment;
    const readings = opens?.readings ?? [];
    if (readings[0]?.tiers.length === 1) {
      const place = placeSingle(open, segment, following);
      if (place) begin(segment, 'section', place.keep, place.label);
      return place !== undefined;
    }
    const placed = readings.map((label) => ({ label, keep: placeTiered(open, label, segment) }));
    const { label, keep } = placed.find((each) => each.keep !== undefined) ?? placed.at(-1) ?? {};
    if (!label || !opens) return false;
    if (keep === undefined) {
      const above = createSectionLabel(label.tiers.slice(0, -1));
      const isUnlikely =
        opens.doubtful === true || (level >= BODY_LEVEL && getLabelValue(label) > 2 && !opens.title);
      if (!above || isUnlikely) return false;
      beginSection({ ...segment, opens: { readings: [above], at: opens.at, implied: true, title: '' } });
    }
    begin(segment, 'section', keep ?? open.length, label);
    return true;
  };

  const appendText = (segment: OutlineSegment): void => {
    for (const each of open) each.closed ||= isEndedBy(each.part, segment);
    const within = open.findLast(({ closed }) => !closed)?.part;
    resumed.add(within);
    if (!within) return;
    within.text += `\n${getSegmentText(segment)}`;
    within.span.end = Math.max(within.span.end, segment.span.end);
  };

  const followingLabels = listFollowingLabels(segments);
  for (const [index, segment] of segments.entries()) {
    const { opens, level } = segment;
    const schedule = open.findLastIndex(({ part }) => part.kind === 'schedule');
    const outside = (): number =>
      Math.max(
        schedule,
        open.findLastIndex(({ part }) => part.level < level),
      ) + 1;
    if (!opens) appendText(segment);
    else if (isScheduleWord(opens.readings[0]?.word)) {
      const label = opens.readings.toSorted((a, b) => getLabelValue(a) - getLabelValue(b));
      const last = open[schedule]?.part.label;
      begin(
        segment,
        'schedule',
        schedule < 0 ? open.length : schedule,
        label.find(({ style }) => style === last?.style) ?? label[0],
      );
    } else if (opens.readings.length === 0 || !beginSection(segment, followingLabels[index])) {
      if (opens.readings.length > 0 && level >= BODY_LEVEL) appendText(segment);
      else begin(opens.readings.length > 0 ? dropNumber(segment) : segment, 'heading', outside());
    }
  }
  for (const { parent, span } of parts.toReversed()) {
    if (parent) parent.span.end = Math.max(parent.span.end, span.end);
  }
  return parts;
}

/** Tells whether a paragraph ends a part. It ends a list item, but not a titled section or a top-level number. */
function isEndedBy(part: OutlinePart, { level, block }: OutlineSegment): boolean {
  if (part.level < BODY_LEVEL || level > part.level || part.kind === 'schedule') return false;
  if (part.kind === 'heading' || block.form) return true;
  const { title, label, path, automatic } = part;
  const isItem = label?.tiers.length === 1 && (path.length > 1 || label.tiers[0]?.system !== 'digits');
  return isItem && (title === undefined || (automatic && part.level > BODY_LEVEL));
}

function getSegmentText({ block, words }: OutlineSegment): string {
  return block.passage.text.slice(words.start, words.end).trim();
}

/** Treats a heading such as "30 Day Trial" as having no number. */
function dropNumber(segment: OutlineSegment): OutlineSegment {
  const title = segment.block.passage.text.trim();
  return { ...segment, opens: { readings: [], title, at: segment.span } };
}

function listFollowingLabels(segments: readonly OutlineSegment[]): FollowingLabels[] {
  let next: SectionLabel[] = [];
  const byStyle = new Map<string, SectionLabel>();
  return segments
    .toReversed()
    .map(({ opens: { readings = [] } = {} }) => {
      const following = { next, sameStyle: readings.flatMap(({ style }) => byStyle.get(style) ?? []) };
      if (readings.length > 0) next = readings;
      for (const label of readings) byStyle.set(label.style, label);
      return following;
    })
    .reverse();
}
