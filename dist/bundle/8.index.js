export const id = 8;
export const ids = [8];
export const modules = {

/***/ 66008:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  anchorsIn: () => (/* reexport */ anchorsIn),
  differences: () => (/* reexport */ differences),
  formatOutline: () => (/* reexport */ formatOutline),
  formatOutlineJson: () => (/* reexport */ formatOutlineJson),
  formatSections: () => (/* reexport */ formatSections),
  outlineOf: () => (/* reexport */ outlineOf),
  proofread: () => (/* reexport */ proofread),
  selectParts: () => (/* reexport */ selectParts)
});

// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
// EXTERNAL MODULE: ./src/numbering/abstract.ts
var numbering_abstract = __webpack_require__(89545);
// EXTERNAL MODULE: ./src/readers/content.ts
var readers_content = __webpack_require__(45305);
// EXTERNAL MODULE: ./src/text/phrases.ts
var phrases = __webpack_require__(16925);
;// CONCATENATED MODULE: ./src/outline/common-form.ts
const KEYS = /^(?:blanks|defaults|signatures|signaturepages|digest)$/;
/** A line that takes in a part from elsewhere: `<https://commonform.org/a/b/1e> with updates, replacing …`. */
const COMPONENT = /^\s*https?:\/\/\S+\/(?:\d+e\w*|\d+\.\d+\.\d+)\s+(?:with(?:out)? up|replacing |substitut)|^\s*https?:\/\/commonform\.org\/\S+\s*$/;
/**
 * Whether Markdown is written as Common Form, where bold defines a term, italics use one and code is a blank.
 * Nothing says so outright, so it takes a sign that other Markdown does not have.
 */
function isCommonFormMarkdown(path, { fields, blocks }) {
    if (/\.(?:cf|commonform)\.\w+$/i.test(path))
        return true;
    const marked = (strong) => blocks.flatMap((block) => emphasised(block, strong).map(({ start, end }) => block.passage.text.slice(start, end)));
    const [defined, used] = [new Set(marked(true)), marked(false)];
    const paired = used.filter((term) => defined.has(term));
    const signed = fields.some(({ key }) => KEYS.test(key ?? '')) ||
        blocks.some(({ passage }) => /^!!! \p{Lu}/u.test(passage.text) || COMPONENT.test(passage.text));
    const emphatic = [...defined, ...used].filter((text) => /[.:!,]\s*$|(?:\s\S+){7}/.test(text));
    if (emphatic.length > (defined.size + used.length) / 10)
        return false;
    return signed || (new Set(paired).size >= 2 && paired.length >= used.length / 2);
}
function emphasised({ marks }, strong) {
    return marks.filter((mark) => mark.name === 'emphasis' && Boolean(mark.strong) === strong);
}

// EXTERNAL MODULE: ./src/readers/passage.ts
var readers_passage = __webpack_require__(71892);
// EXTERNAL MODULE: ./src/numbering/numerals.ts
var numerals = __webpack_require__(57272);
;// CONCATENATED MODULE: ./src/outline/tiers.ts
// The numbers of sections, as they are typed and as they are compared.


/** Beyond this, "l", "c", "d" and "m" are letters. */
const MAX_ROMAN = 49;
/** What a tier may mean: "i" is the ninth letter or the first numeral. */
function readingsOf(text, bracketed = false) {
    const tier = (value, system, suffix = '') => ({
        value,
        system,
        suffix,
        text,
        bracketed,
    });
    const [, digits, suffix] = /^(\d+)(\D*)$/.exec(text) ?? [];
    if (digits)
        return [tier(Number(digits), 'digits', suffix?.toLowerCase())];
    const lower = text === text.toLowerCase();
    const roman = (0,numerals/* fromRoman */.My)(text) ?? Infinity;
    // After "z" come "aa", "bb" in Word, and "aa", "ab" elsewhere.
    const doubled = /^(.)\1$/.test(text) ? 26 + ((0,numerals/* fromLetters */.ex)(text.charAt(0)) ?? 0) : undefined;
    const letters = doubled ?? (/^(?:a?[a-z]|A?[A-Z])$/.test(text) ? (0,numerals/* fromLetters */.ex)(text) : undefined);
    return [
        ...(letters ? [tier(letters, lower ? 'letters' : 'LETTERS')] : []),
        ...(roman <= MAX_ROMAN ? [tier(roman, lower ? 'roman' : 'ROMAN')] : []),
    ];
}
/** The ways to read a number such as "3.2(a)". There is more than one only where its first or last tier is in doubt. */
function readNumber(text) {
    const tiers = [...text.matchAll(/(\()?([\p{L}\d]+)/gu)].map(([, open, tier = '']) => readingsOf(tier, Boolean(open)));
    return tiers.reduce((ways, readings) => (0,collections/* flatMapped */.Zo)(ways, (way) => readings.map((tier) => [...way, tier])).slice(0, 8), [[]]);
}
/** The same for "II.3", "2.03" and "2(c)". */
function keyOf(tiers) {
    return tiers.map(({ value, suffix }) => `${value}${suffix}`).join('.');
}
/** Articles are often headed in roman numerals and cited in digits. */
function areAlike(a, b) {
    const family = (tier) => tier?.system === 'ROMAN' ? 'digits' : tier?.system.toLowerCase();
    return family(a) === family(b);
}
/** Another number, written like a tier. */
function withValue(tier, value) {
    const { system, text } = tier;
    const digits = String(value).padStart(text.startsWith('0') ? text.length : 0, '0');
    const lower = system === 'digits' ? digits : /roman/i.test(system) ? (0,numerals/* toRoman */.FA)(value) : (0,numerals/* toLetters */.LB)(value);
    return { ...tier, value, suffix: '', text: /[A-Z]/.test(system) ? lower.toUpperCase() : lower };
}
/** "8.1(a)", "D.4", "(b)". */
function writeNumber(tiers) {
    return tiers
        .map(({ text, system, bracketed }, at) => {
        if (bracketed || (at > 0 && (system === 'letters' || system === 'roman')))
            return `(${text})`;
        return at > 0 ? `.${text}` : text;
    })
        .join('');
}

;// CONCATENATED MODULE: ./src/outline/label.ts

const SCHEDULE_WORDS = 'schedule|exhibit|annex|appendix|attachment|addendum';
const SCHEDULES = new Set(SCHEDULE_WORDS.split('|'));
const WORD = `section|article|clause|part|chapter|paragraph|${SCHEDULE_WORDS}|sec\\.|art\\.|\u00a7`;
const DIGITS = String.raw `\d{1,3}(?:(?:bis|ter|[a-z])(?![a-z]))?`;
const LETTERS = '[ivxl]{1,7}|[a-z]{1,2}';
const BRACKETED = String.raw `\((?:\d{1,2}|${LETTERS})\)`;
const UNITS = 'one two three four five six seven eight nine'.split(' ');
const TEENS = 'ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty'.split(' ');
const SPELLED = [...UNITS, ...TEENS, ...UNITS.map((unit) => `twenty-${unit}`), 'thirty'];
const LEAD = new RegExp(String.raw `^([\s\u200b-\u200f\u2060]*(?:(${WORD})\s*(?:no\.\s*)?)?)` +
    String.raw `(${BRACKETED}|(?:${DIGITS}|${SPELLED.toReversed().join('|')}|${LETTERS})(?:\.${DIGITS}){0,7}(?:${BRACKETED}){0,3})` +
    String.raw `(?:\.?\s?[-\u2013]\s?(?:\d{1,3}\.)?(\d{1,3})(?=\.\s|\s\W?(?:reserved|inten)))?` +
    String.raw `(\.?\)|\.|\s?:|\s*[-\u2013\u2014](?!\d))?(\s*(?:[-\u2013\u2014]\s+)?)`, 'i');
/** A "Schedule" without a number or capitals is a timetable. */
const LONE_SCHEDULE = /^(\s*)(?:THE )?(APPENDIX|Appendix|ANNEX|Annex|EXHIBIT|SCHEDULE)(?::\s*|\s*$)/;
const SENTENCE = /^(?:$|["'\u201c\u2018[]|\p{Lu}\p{Ll}|\p{Lu}{4}|A\s|\p{Lo})/u;
/** Headings say "Section 4" or just "4" as they please. */
const PLAIN_WORDS = /^(?:section|clause|paragraph)$/;
function isScheduleWord(word) {
    return SCHEDULES.has(word ?? '');
}
/** "Sections", "Sec." and "§" are "section". */
function plainWord(typed) {
    const word = typed.toLowerCase().replace(/^sub-?/, '');
    if (/^(?:sec|\u00a7)/.test(word))
        return 'section';
    if (word.startsWith('cl'))
        return 'clause';
    return word.startsWith('art') ? 'article' : word.replace(/ices$/, 'ix').replace(/(?<=x)es$|s$/, '');
}
/** `prominent` says that the line is a heading or in bold, where a number needs no full stop. */
function readLead(line, prominent) {
    const [bare, indent = '', name] = LONE_SCHEDULE.exec(line) ?? [];
    if (bare && name) {
        const readings = [{ word: name.toLowerCase(), tiers: [], style: name }];
        return {
            readings,
            number: { start: indent.length, end: indent.length + name.length },
            rest: bare.length,
            doubtful: false,
        };
    }
    const match = LEAD.exec(line);
    if (!match)
        return undefined;
    const [whole, before = '', typedWord, typed = '', through, end = '', space] = match;
    const rest = line.slice(whole.length, whole.length + 8);
    const word = typedWord && plainWord(typedWord);
    const spelled = SPELLED.indexOf(typed.toLowerCase()) + 1;
    const [bracketed, tiered, digit] = [/\)$/.test(typed + end), /\.|.\(/.test(typed), /^\d/.test(typed)];
    const parted = rest === '' ||
        Boolean(space) ||
        ((digit ? end !== '' || tiered : end === ')') && /^\p{Lu}/u.test(rest)) ||
        typed.startsWith('(');
    const marked = bracketed || end === '.' || tiered || (digit && prominent);
    const sentence = SENTENCE.test(rest);
    // "Section 5 applies" begins a sentence, and "Partial" is no part.
    const sound = word
        ? (sentence || /^\p{Lu}/u.test(rest) || (prominent && (end !== '' || /^[A-Z]{3}/.test(before.trim())))) &&
            (digit || /\s$/.test(before))
        : marked && !spelled;
    if (!parted || !sound)
        return undefined;
    const readings = readNumber(spelled ? String(spelled) : typed).flatMap((tiers) => {
        const label = labelOf(tiers, word, end.endsWith(')'));
        return label ? [{ ...label, through: through ? Number(through) : undefined }] : [];
    });
    const doubtful = !word &&
        !bracketed &&
        (tiered ? !sentence && !prominent : end !== '.' || (/^[A-Z]/.test(typed) && !prominent));
    // "§ 66-57.1" is a statute's number, and no range.
    if (through && readings.every(({ tiers }) => Number(through) <= (tiers.at(-1)?.value ?? 0))) {
        return undefined;
    }
    const number = { start: before.length, end: before.length + typed.length };
    return readings.length > 0 ? { readings, number, rest: whole.length, doubtful } : undefined;
}
function labelOf(typed, word, closed = false) {
    // "2.0" heads Section 2, but "1.0.3" and "2.1.0" are versions.
    const tiers = typed.length === 2 && typed[1]?.value === 0 ? typed.slice(0, 1) : [...typed];
    const last = tiers.at(-1);
    if (!last || tiers.slice(1).some(({ value }) => value === 0))
        return undefined;
    if (closed)
        tiers[tiers.length - 1] = { ...last, bracketed: true };
    const brackets = last.bracketed ? '()' : closed ? ')' : '';
    const kind = PLAIN_WORDS.test(word ?? '') ? '' : (word ?? '');
    return { word, tiers, style: `${kind} ${tiers.length} ${last.system} ${brackets}` };
}

;// CONCATENATED MODULE: ./src/outline/model.ts
const BODY = 10;

;// CONCATENATED MODULE: ./src/outline/title.ts

const MAX_TITLE = 120;
const MINOR = /^(?:a|an|and|or|of|the|to|for|in|on|at|by|with|from|as|is|are|its|into|upon|under|not|this|these|that|without|between|about|vs?|etc)$/;
const SAYS = /\b(?:is|are|means?|shall|will|must|may|can|agrees?|has|have|do|does|apply|applies|pays?)\b/;
/** What a site generator or a table of contents adds: `{#anchor}`, "..... 12". */
const TRAILER = /\{[:#][^{}]*\}\s*$|(?:\s?\.){3,}\s*\d*\s*$|[\s.:\u00b6#]+$/;
function tidyTitle(text) {
    return text.slice(0, 400).replace(/\s+/g, ' ').replace(TRAILER, '').replace(TRAILER, '').trim();
}
/** Whether each word that matters begins with a capital. */
function isTitleCase(text) {
    const words = text.match(/\p{L}[\p{L}'\u2019-]*/gu) ?? [];
    return (words.length <= 14 &&
        /^\p{Lu}/u.test(words[0] ?? '') &&
        words.every((word) => !/^\p{Ll}/u.test(word) || MINOR.test(word)));
}
/** The title with which a stretch of a paragraph begins, if it is set apart or reads as one. */
function runInTitle(block, stretch) {
    const text = block.passage.text.slice(stretch.start, Math.min(stretch.end, stretch.start + 3 * MAX_TITLE));
    // A term in quotation marks begins its definition.
    if (/^["\u201c]/.test(text))
        return undefined;
    const marked = markedTitle(block, stretch);
    if (marked)
        return marked;
    const [, head = '', stop] = /^(.*?)((?<!\b\p{Lu}\.\p{Lu})[.:](?:\s|$)|\s[-\u2013\u2014]\s|\n|$)/u.exec(text) ?? [];
    if (head.length > MAX_TITLE || /(?:[;,]|\b(?:and|or))\s*$/.test(head))
        return undefined;
    const after = text.slice(head.length + (stop?.length ?? 0)).trim();
    if (stop === '\n' && (head.length > 60 || /^\p{Ll}(?![.)])/u.test(after)))
        return undefined;
    const brief = /^\p{Lu}/u.test(head) && head.split(' ').length <= 5 && !SAYS.test(head);
    const heads = stop?.startsWith('.') ? after !== '' : stop === '' || stop === '\n';
    return isTitleCase(head) || (brief && heads) ? tidyTitle(head) : undefined;
}
/** The same for a title in bold or italics, or in an HTML element of its own. */
function markedTitle({ passage: { text }, marks }, { start, end }) {
    const mark = (0,readers_passage/* nearby */.cc)(marks, start).find((each) => /emphasis|element/.test(each.name) && each.start <= start && each.end > start + 1);
    if (!mark || Math.min(mark.end, end) - start > MAX_TITLE)
        return undefined;
    const [title, after] = [
        text.slice(start, Math.min(mark.end, end)),
        text.slice(mark.end, Math.min(end, mark.end + 8)),
    ];
    const stopped = /[.:]\s*$/.test(title) || /^\s*(?:[.:\u2013\u2014]|-\s|$)|^[^\S\n]*\n/.test(after);
    const isSentence = SAYS.test(title) && /\.\s*$/.test(title) && after.trim() === '';
    return (stopped || (mark.strong && /^\s+\p{Lu}/u.test(after))) && !isSentence
        ? tidyTitle(title)
        : undefined;
}
/** The words by which titles are compared: without small words, capitals and plural endings. */
function titleWords(title) {
    const words = title
        .toLowerCase()
        .replace(/['\u2019]s?/g, '')
        .match(/[\p{L}\p{N}]+/gu) ?? [];
    const telling = words.filter((word) => !MINOR.test(word));
    return (telling.length > 0 ? telling : words).map((word) => word.replace(/ies$/, 'y').replace(/(?<=..)s$/, ''));
}
function titleKey(title) {
    return titleWords(title ?? '').join(' ');
}

;// CONCATENATED MODULE: ./src/outline/lines.ts
// Cuts a text into stretches, and tells which of them begin a part.






const REACH = 60;
const MAX_CHAIN = 6;
const MAX_SCHEDULE_TITLE = 120;
const LINE_ENDS = /(?:[.:;!?]["'\u201d\u2019)\]]*|[;,]\s(?:and|or|and\/or))\s*$/;
function stretchesOf(block, source) {
    const { passage, depth = 0, label } = block;
    // "1. ## Scope" is an item of its list, with a title.
    const inList = label !== undefined &&
        label !== readers_content/* BULLET */.z &&
        (block.level === undefined || !leadAt(block, { start: 0, end: passage.text.length }));
    const heading = inList ? undefined : block.level;
    const level = heading ?? BODY + depth - Number(label !== undefined && depth > 0);
    const cuts = heading === undefined ? cutsOf(block) : [0];
    const stretches = cuts.flatMap((start, index) => {
        const end = cuts[index + 1] ?? passage.text.length;
        const own = index === 0 ? level : BODY + depth;
        const lead = leadAt(block, { start, end });
        if (lead)
            return typedParts(block, { start, end }, lead, own, source);
        return [stretchOf(block, { start, end }, own)];
    });
    const [first] = stretches;
    if (!first)
        return [];
    if (heading !== undefined && !first.opens) {
        first.opens = { readings: [], title: tidyTitle(passage.text), at: first.span };
    }
    if (!inList)
        return stretches;
    // "1. (a) The buyer" begins two parts.
    const chained = first.opens !== undefined;
    const item = chained ? stretchOf(block, { start: 0, end: 0 }, level) : first;
    const { marker } = block;
    item.opens = {
        readings: readLead(label, false)?.readings ?? [],
        title: chained ? undefined : block.level ? tidyTitle(passage.text) : runInTitle(block, first.words),
        at: marker ? { start: marker.start, end: marker.end - 1 } : first.span,
        automatic: true,
        typed: marker && parseInt(source.slice(marker.start, marker.end)),
    };
    item.span = { ...item.span, start: marker?.start ?? item.span.start };
    if (chained)
        first.level++;
    return chained ? [item, ...stretches] : stretches;
}
function stretchOf(block, words, level) {
    const span = block.passage.pieces.length > 0 ? (0,readers_passage/* sourceSpan */.eg)(block.passage, words) : (block.marker ?? words);
    return { block, words, span, level, indent: block.indent ?? 0 };
}
function leadAt({ passage, level, marks, links, indent, zone }, { start, end }) {
    // A line that is one link only points to a section.
    const isLink = (0,readers_passage/* nearby */.cc)(links, start).some((link) => link.start <= start && link.end >= end - 1);
    if (isLink && level === undefined && zone !== 'navigation')
        return undefined;
    const bold = start === 0 && marks.some((mark) => mark.strong && mark.start === 0);
    const line = passage.text.slice(start, Math.min(end, start + REACH));
    const alone = end - start < REACH && /^\s*\d+ +\p{Lu}[^.\d\n]*$/u.test(line);
    const lead = readLead(line, level !== undefined || bold || alone || (indent !== undefined && start === 0));
    // A paragraph may begin "Exhibit A: ..." and still be no exhibit.
    const inSentence = level === undefined &&
        (end - start > MAX_SCHEDULE_TITLE || /^\s*.\p{Ll}.*\p{Ll} \p{Ll}+\.\s*$/u.test(line));
    return isScheduleWord(lead?.readings[0]?.word) && inSentence ? undefined : lead;
}
/** Where lines begin that have a number of their own. A line that was merely wrapped may begin with one too. */
function cutsOf(block) {
    const { text } = block.passage;
    const cuts = [0];
    let last = text.includes('\n') ? leadAt(block, { start: 0, end: text.length }) : undefined;
    for (let start = text.indexOf('\n') + 1, previous = 0; start > 0; previous = start, start = text.indexOf('\n', start) + 1) {
        const lead = leadAt(block, { start, end: text.length });
        if (!lead)
            continue;
        const above = text.slice(previous, start - 1);
        const before = text.slice(Math.max((cuts.at(-1) ?? 0) + (last?.rest ?? 0), start - 2000), start);
        const pairs = lead.readings.flatMap((label) => (last?.readings ?? []).map((other) => [label, other]));
        const isTitle = above.length < REACH && isTitleCase(above);
        // A sentence may well be wrapped before "Section 2.01.".
        const inSentence = lead.readings[0]?.word !== undefined && /[\p{Ll},]\s*$/u.test(above.slice(-20)) && !isTitle;
        const follows = pairs.some(([a, b]) => a.style === b.style && lines_valueOf(a) > lines_valueOf(b) - 2);
        const headed = previous === cuts.at(-1)
            ? above.length < REACH && runInTitle(block, { start: previous + (last?.rest ?? 0), end: start - 1 })
            : isTitle && !last;
        const cited = /\b(?:sections?|clauses?|paragraphs?|articles?)(?: [\w.()]+,?){0,3}(?: and| or)?\s*$/i.test(above) &&
            !/\.\s*$/.test(above);
        if ((LINE_ENDS.test(above.slice(-20)) || (!inSentence && (follows || headed))) &&
            !cited &&
            !goesOnInline(lead, before, text.slice(start, start + 600))) {
            cuts.push(start);
            last = lead;
        }
    }
    return cuts;
}
/** Whether the number before or after this one stands within a line: "either (a) this or\n(b) that". */
function goesOnInline({ readings }, before, after) {
    return readings.some(({ tiers: [tier] }) => {
        if (!tier?.bracketed)
            return false;
        const [text, value] = tier.value > 1 ? [before, tier.value - 1] : [after, 2];
        return new RegExp(String.raw `\S +\(${withValue(tier, value).text}\)\s`).test(text);
    });
}
/** The part that a number begins, and those that follow at once: "3. (a) The buyer". */
function typedParts(block, line, lead, level, source, links = 1) {
    const inSource = ({ start, end }) => (0,readers_passage/* sourceSpan */.eg)(block.passage, { start: line.start + start, end: line.start + end });
    const words = { start: Math.min(line.start + lead.rest, line.end), end: line.end };
    const inner = block.level === undefined && links < MAX_CHAIN ? leadAt(block, words) : undefined;
    const chained = inner?.readings.some(({ tiers: [tier] }) => tier?.bracketed && tier.value === 1)
        ? inner
        : undefined;
    const stretch = stretchOf(block, chained ? { start: words.start, end: words.start } : words, level);
    const text = block.passage.text.slice(words.start, words.end);
    const named = block.level !== undefined || isScheduleWord(lead.readings[0]?.word);
    const title = named ? tidyTitle(text) : runInTitle(block, stretch.words);
    const whole = inSource({
        start: /^\s*/.exec(block.passage.text.slice(line.start, line.start + REACH))?.[0].length ?? 0,
        end: lead.number.end,
    });
    const column = /[^\S\n]*$/.exec(source.slice(Math.max(0, whole.start - REACH), whole.start))?.[0].length ?? 0;
    return [
        {
            ...stretch,
            span: { start: whole.start, end: (0,readers_passage/* sourceSpan */.eg)(block.passage, line).end },
            indent: block.indent ?? column,
            opens: {
                readings: lead.readings,
                title: title || undefined,
                at: inSource(lead.number),
                lead: whole,
                doubtful: lead.doubtful,
            },
        },
        ...(chained ? typedParts(block, words, chained, level, source, links + 1) : []),
    ];
}
function lines_valueOf({ tiers }) {
    return tiers.at(-1)?.value ?? 0;
}

;// CONCATENATED MODULE: ./src/outline/contents.ts




const MAX_ENTRY = 150;
/** Takes out the tables of contents: runs of numbered lines that only name parts which come later. */
function withoutContents(stretches) {
    const lastHeaded = new Map(stretches.map(({ opens }, index) => [titleKey(opens?.title), index]));
    const comesLater = (title, index) => titleKey(title) !== '' && (lastHeaded.get(titleKey(title)) ?? 0) > index + 1;
    const listed = new Set();
    let awaited = NaN;
    let run = [];
    const endRun = () => {
        // The first section of the text may follow at once, and has no words on its own line either.
        const entries = run.slice(0, run.findLastIndex(({ leads, described }) => leads || described) + 1);
        const leading = entries.filter(({ leads }) => leads).length;
        if (leading >= 2 && leading >= 0.6 * entries.length) {
            for (const { stretch } of entries)
                listed.add(stretch);
        }
        run = [];
    };
    for (const [index, stretch] of stretches.entries()) {
        const { opens, level, words, block } = stretch;
        // Under the word "Contents", an entry may go on to say what its section is about.
        const described = level >= BODY && opens?.readings.some((label) => lines_valueOf(label) === awaited) === true;
        const ending = block.passage.text.slice(Math.max(words.start, words.end - 20), words.end);
        awaited = described ? awaited + 1 : /\bcontents\W*$/i.test(ending) ? 1 : NaN;
        if (block.zone === 'navigation')
            listed.add(stretch);
        else if (described && block.links.length === 0) {
            run.push({ stretch, described, leads: comesLater(opens.title ?? entryTitle(stretch), index) });
        }
        else if (!opens || level < BODY || words.end - words.start > MAX_ENTRY)
            endRun();
        else {
            const linked = (0,readers_passage/* nearby */.cc)(block.links, words.start).some((link) => link.target.text.startsWith('#') && link.start <= words.start && link.end >= words.end - 1);
            run.push({ stretch, leads: linked || comesLater(entryTitle(stretch), index) });
        }
    }
    endRun();
    const contents = [...listed].flatMap((stretch) => {
        const { readings: [label] = [], automatic, at = stretch.span } = stretch.opens ?? {};
        // One that is a link is checked as a link.
        return label && !automatic && stretch.block.links.length === 0
            ? [{ label, title: entryTitle(stretch), at, line: stretch.span }]
            : [];
    });
    return { text: stretches.filter((stretch) => !listed.has(stretch)), contents };
}
function entryTitle({ block, words }) {
    return tidyTitle(block.passage.text.slice(words.start, words.end).replace(/\s\d{1,3}\s*$/, ''));
}

;// CONCATENATED MODULE: ./src/outline/place.ts
// Where a numbered line belongs among the parts that are open. Markup is often loose, so the numbers have the last word.



/** For a number of one tier. Undefined if it is no number after all. */
function placeSingle(open, stretch, { next, alike }) {
    const { level, opens: { readings = [], doubtful, automatic } = {} } = stretch;
    const floor = open.findLastIndex(({ part }) => part.kind === 'schedule');
    const follows = (label, before) => before?.style === label.style && lines_valueOf(label) === (before.through ?? lines_valueOf(before)) + 1;
    // "(i)" after "(h)" begins a new list if "(ii)" comes next.
    const announced = readings.filter((label) => next.some((other) => follows(other, label)));
    const confirmed = readings.some((label) => alike.some((other) => follows(other, label))) ||
        next.some(({ tiers }) => tiers.length === 2 && readings.some((label) => lines_valueOf(label) === tiers[0]?.value));
    const likely = announced.length > 0 ? announced : readings;
    const peers = (label, fits, from = floor) => open.flatMap((each, at) => at > from && each.part.label?.style === label.style && fits(each) ? [at] : []);
    const sameLevel = ({ part }) => part.level === level;
    // "10B" follows "10A".
    for (const label of likely.filter(({ tiers }) => tiers[0]?.suffix)) {
        const keep = peers(label, ({ part }) => part.label?.tiers[0]?.suffix !== '' && part.path.at(-1)?.value === lines_valueOf(label)).at(-1);
        if (keep !== undefined)
            return { label, keep };
    }
    for (const label of likely) {
        const before = peers(label, (each) => sameLevel(each) && follows(label, each.part.label));
        const keep = before.findLast((at) => looksLike(open[at], stretch)) ?? before.at(-1);
        if (keep !== undefined)
            return { label, keep };
    }
    const inside = open.findLastIndex(({ part, closed }, at) => at === floor || (!closed && holds(part, level))) + 1;
    const first = likely.find((label) => lines_valueOf(label) <= 1 && label.tiers[0]?.suffix === '');
    if (first) {
        // "A. Smith" begins no list, unless "B." follows.
        if (doubtful && !confirmed && level >= BODY && !(stretch.opens?.title && isSetApart(stretch))) {
            return undefined;
        }
        const restarted = peers(first, (each) => sameLevel(each) && (level < BODY || restarts(each, stretch))).at(-1);
        if (restarted !== undefined)
            return { label: first, keep: restarted };
        // The first section does not belong to the recitals, or to a list in the preamble.
        const opening = open.findIndex(({ part }, at) => at > floor && part.kind === 'section');
        const preamble = open
            .slice(opening)
            .every(({ part }) => !isPlainNumber(part.label) && (!part.title || part.label?.tiers[0]?.bracketed));
        const main = isPlainNumber(first) && stretch.opens?.title;
        if (main && preamble && opening >= 0 && level <= BODY)
            return { label: first, keep: opening };
        return { label: first, keep: level < BODY ? besideHeadings(open, inside, first, level) : inside };
    }
    const distance = ({ label, keep }) => Math.abs(lines_valueOf(label) - lines_valueOf(open[keep]?.part.label ?? label) - 0.75);
    const [nearest] = likely
        .flatMap((label) => peers(label, sameLevel).map((keep) => ({ label, keep })))
        .sort((a, b) => distance(a) - distance(b) || b.keep - a.keep);
    // A heading of the wrong level, or the text going on after a line that only names a schedule.
    for (const label of (nearest ?? (automatic && level > BODY)) ? [] : likely) {
        const keep = peers(label, ({ part }) => follows(label, part.label), -1).at(-1);
        if (keep !== undefined)
            return { label, keep };
    }
    if (doubtful && !(nearest && distance(nearest) < 3) && !confirmed)
        return undefined;
    const [label] = likely.toSorted((a, b) => lines_valueOf(a) - lines_valueOf(b));
    return (nearest ?? (label && { label, keep: level < BODY ? besideHeadings(open, inside, label, level) : inside }));
}
function isPlainNumber(label) {
    return label?.tiers[0]?.system === 'digits' && !label.tiers[0].bracketed;
}
function isSetApart({ block }) {
    return block.marks.length > 0 || block.indent !== undefined;
}
function holds(part, level) {
    return part.level < level || (part.level === level && part.kind === 'section');
}
/** Of headings of one level, "Section 1" goes under "Article I", but "A." does not go under "7.". */
function besideHeadings(open, inside, label, level) {
    const { part } = open[inside - 1] ?? {};
    if (part?.level !== level || part.kind !== 'section')
        return inside;
    const lesser = label.tiers[0]?.bracketed === true || (part.label?.word !== undefined && part.text === part.title);
    return lesser ? inside : besideHeadings(open, inside - 1, label, level);
}
function looksLike(open, { indent, opens }) {
    return (open !== undefined &&
        Math.abs(open.indent - indent) < 1 &&
        Boolean(open.part.title) === Boolean(opens?.title));
}
/** Whether a "1." begins again beside a part, and not within it. */
function restarts(open, stretch) {
    const { part, closed } = open;
    if (part.automatic && stretch.opens?.automatic)
        return true;
    // The sections begin after a numbered preamble.
    if (!part.title && stretch.opens?.title && part.path.length === 1)
        return true;
    if (closed || !looksLike(open, stretch))
        return closed;
    return Boolean(part.title) || part.automatic || (part.label !== undefined && lines_valueOf(part.label) === 1);
}
/** For a number such as "3.2": how many open parts stay around it, or undefined if none could be its parent. */
function placeTiered(open, label, { level, opens }) {
    const floor = open.findLastIndex(({ part }) => part.kind === 'schedule');
    const prefix = label.tiers.slice(0, -1);
    const [top] = prefix;
    const candidates = open.flatMap(({ part }, at) => at > floor && part.kind === 'section' ? [{ part, keep: at + 1 }] : []);
    const ending = ({ path }) => path.slice(-prefix.length);
    const named = candidates.filter(({ part }) => keyOf(ending(part)) === keyOf(prefix) && areAlike(ending(part)[0], top));
    const sibling = candidates.findLast(({ part }) => part.label?.style === label.style)?.part;
    const parent = named.find(({ part }) => part === sibling?.owner) ??
        named.find(({ part }) => part.label?.tiers.length === prefix.length && ending(part)[0]?.system === top?.system) ??
        named[0];
    if (parent && (!sibling || parent.part === sibling.owner || parent.part.span.start > sibling.span.start)) {
        return parent.keep;
    }
    // It stands under a section whose number it does not bear.
    const wrong = candidates.find(({ part }) => part === sibling?.owner) ??
        candidates.find(({ part: { label: own, title, level: ownLevel } }) => {
            const heads = own?.word === 'article' ||
                (own?.tiers[0]?.system === top?.system && !/part|chapter/.test(own?.word ?? ''));
            return heads && own?.tiers.length === prefix.length && (title !== undefined || ownLevel < BODY);
        });
    const expected = sibling?.label ? lines_valueOf(sibling.label) + 1 : 1;
    const fits = level < BODY || (!opens?.doubtful && (lines_valueOf(label) === expected || lines_valueOf(label) === 1));
    // Its own heading may be there after all, in a form that was taken for text.
    const headed = open
        .at(-1)
        ?.part.text.slice(-200)
        .includes(`\n${writeNumber(prefix)} `);
    return wrong && !wrong.part.implied && fits && !headed ? wrong.keep : parent?.keep;
}

;// CONCATENATED MODULE: ./src/outline/nest.ts




/** No document has more, and each costs time at every line. */
const MAX_DEPTH = 40;
/** Puts each part under its parent. Gives all of them, in order. */
function nest(stretches) {
    const parts = [];
    let open = [];
    // The parts, and the document itself, that have had text since their last part.
    const resumed = new Set();
    const begin = (stretch, kind, keep, label) => {
        const { level, span, indent, opens: { title, at = span, automatic = false, typed, implied } = {}, } = stretch;
        // Headings without a number stay around the sections that follow them.
        const headings = open.slice(keep).filter(({ part }) => part.kind === 'heading' && part.level < level);
        open = [...open.slice(0, Math.min(keep, MAX_DEPTH)), ...headings];
        const parent = kind === 'schedule' ? undefined : open.at(-1)?.part;
        const owner = parent?.kind === 'heading' ? parent.owner : parent;
        const above = owner?.path ?? [];
        const tiers = kind === 'section' ? (label?.tiers ?? []) : [];
        const part = {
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
            path: tiers.length > 0 ? [...above.slice(0, Math.max(0, above.length + 1 - tiers.length)), ...tiers] : [],
            number: '',
        };
        parent?.parts.push(part);
        parts.push(part);
        open.push({ part, indent, closed: false });
    };
    const beginSection = (stretch, sequel = { next: [], alike: [] }) => {
        const { opens, level } = stretch;
        const readings = opens?.readings ?? [];
        if (readings[0]?.tiers.length === 1) {
            const place = placeSingle(open, stretch, sequel);
            if (place)
                begin(stretch, 'section', place.keep, place.label);
            return place !== undefined;
        }
        const placed = readings.map((label) => ({ label, keep: placeTiered(open, label, stretch) }));
        const { label, keep } = placed.find((each) => each.keep !== undefined) ?? placed.at(-1) ?? {};
        if (!label || !opens)
            return false;
        if (keep === undefined) {
            const above = labelOf(label.tiers.slice(0, -1));
            const stray = opens.doubtful === true || (level >= BODY && lines_valueOf(label) > 2 && !opens.title);
            if (!above || stray)
                return false;
            beginSection({ ...stretch, opens: { readings: [above], at: opens.at, implied: true, title: '' } });
        }
        begin(stretch, 'section', keep ?? open.length, label);
        return true;
    };
    const goOn = (stretch) => {
        for (const each of open)
            each.closed ||= endsAt(each.part, stretch);
        const within = open.findLast(({ closed }) => !closed)?.part;
        resumed.add(within);
        if (!within)
            return;
        within.text += `\n${textOf(stretch)}`;
        within.span.end = Math.max(within.span.end, stretch.span.end);
    };
    const sequels = sequelsOf(stretches);
    for (const [index, stretch] of stretches.entries()) {
        const { opens, level } = stretch;
        const schedule = open.findLastIndex(({ part }) => part.kind === 'schedule');
        const outside = () => Math.max(schedule, open.findLastIndex(({ part }) => part.level < level)) + 1;
        if (!opens)
            goOn(stretch);
        else if (isScheduleWord(opens.readings[0]?.word)) {
            const label = opens.readings.toSorted((a, b) => lines_valueOf(a) - lines_valueOf(b));
            const last = open[schedule]?.part.label;
            begin(stretch, 'schedule', schedule < 0 ? open.length : schedule, label.find(({ style }) => style === last?.style) ?? label[0]);
        }
        else if (opens.readings.length === 0 || !beginSection(stretch, sequels[index])) {
            if (opens.readings.length > 0 && level >= BODY)
                goOn(stretch);
            else
                begin(opens.readings.length > 0 ? unnumbered(stretch) : stretch, 'heading', outside());
        }
    }
    for (const { parent, span } of parts.toReversed()) {
        if (parent)
            parent.span.end = Math.max(parent.span.end, span.end);
    }
    return parts;
}
/** A paragraph ends the items of a list. A section with a title, or a number at the top, goes on through it. */
function endsAt(part, { level, block }) {
    if (part.level < BODY || level > part.level || part.kind === 'schedule')
        return false;
    if (part.kind === 'heading' || block.form)
        return true;
    const { title, label, path, automatic } = part;
    const isItem = label?.tiers.length === 1 && (path.length > 1 || label.tiers[0]?.system !== 'digits');
    return isItem && (title === undefined || (automatic && part.level > BODY));
}
function textOf({ block, words }) {
    return block.passage.text.slice(words.start, words.end).trim();
}
/** A heading such as "30 Day Trial". */
function unnumbered(stretch) {
    const title = stretch.block.passage.text.trim();
    return { ...stretch, opens: { readings: [], title, at: stretch.span } };
}
function sequelsOf(stretches) {
    let next = [];
    const byStyle = new Map();
    return stretches
        .toReversed()
        .map(({ opens: { readings = [] } = {} }) => {
        const sequel = { next, alike: readings.flatMap(({ style }) => byStyle.get(style) ?? []) };
        if (readings.length > 0)
            next = readings;
        for (const label of readings)
            byStyle.set(label.style, label);
        return sequel;
    })
        .reverse();
}

;// CONCATENATED MODULE: ./src/outline/outline.ts












/** Lists that make up less of a text than this are not its sections. */
const MIN_NUMBERED = 0.4;
const ASIDE = /^(?:note|warning|caution|important|example|tip|summary|short version)\b/i;
/** The parts of a text, and their numbers. */
function outlineOf(path, { source, syntax, content }) {
    const blocks = outline_textOf(content, syntax === 'html');
    const markup = syntax === 'cform' || syntax === 'json';
    const commonForm = markup || (syntax === 'markdown' && isCommonFormMarkdown(path, content));
    const titled = content.fields.find(({ key, origin }) => key === 'title' && origin === 'front matter')?.value
        .text;
    const heading = markup ? undefined : titleAmong(blocks, titled !== undefined && commonForm);
    const all = blocks.flatMap((block) => {
        if (block === heading || block.zone === 'running' || block.zone === 'note')
            return [];
        return markup
            ? [formStretch(block)]
            : block.cell && !block.level
                ? [wholeOf(block)]
                : stretchesOf(block, source);
    });
    const { text, contents } = markup ? { text: all, contents: [] } : withoutContents(all);
    takeTitlesFromBelow(text);
    if (!text.some(({ opens }) => opens?.title && opens.readings.length > 0)) {
        for (const stretch of markup ? [] : text)
            openUnnumbered(stretch, commonForm, syntax !== 'markdown');
    }
    const parts = nest(text);
    const numbered = isNumbered(parts, text);
    number(parts, numbered, commonForm);
    return {
        parts,
        numbered,
        commonForm,
        blocks,
        contents,
        title: heading ? tidyTitle(heading.passage.text) : titled,
        labels: all.flatMap(({ opens }) => opens?.lead ?? []),
        strays: straysIn([...blocks, ...content.listings], parts),
    };
}
/** The innermost part that began last before an offset in the source. */
function partAt({ parts }, offset) {
    return parts[(0,collections/* lastAtMost */.fk)(parts, offset, ({ span }) => span.start)];
}
/** A part and those around it, from the inside out. */
function lineage(part) {
    return part ? [part, ...lineage(part.parent)] : [];
}
/** Which run of the outermost numbers a part lies in. */
function seriesOf(part) {
    return lineage(part).find(({ numbering }) => numbering)?.numbering?.[0]?.series.number;
}
/** Whether one of two parts is, or lies within, the other. */
function areKin(a, b) {
    return lineage(a).includes(b) || lineage(b).includes(a);
}
/** Without the frame of a web page. A clause that is indented too far counts as code in Markdown, but is meant as text. */
function outline_textOf({ blocks, listings }, page) {
    const main = page && blocks.some(({ zone }) => zone === 'main');
    const clauses = listings.filter(({ fenced, passage }) => !fenced && readLead(passage.text.slice(0, 60), false));
    return (0,readers_content/* inOrder */.a)([...blocks, ...clauses]).filter(({ zone }) => !page || (main ? zone === 'main' : zone !== 'margin'));
}
/** The heading that names the document: the first, if it has no number and no peer. */
function titleAmong(blocks, named) {
    const [first, ...others] = blocks.filter(({ level }) => level !== undefined);
    if (!first || named || (first.level !== 1 && first !== blocks[0]))
        return undefined;
    const alone = others.every(({ level = 0 }) => level > (first.level ?? 0));
    return alone && !readLead(first.passage.text, true) ? first : undefined;
}
function wholeOf(block, level = BODY) {
    return stretchOf(block, { start: 0, end: block.passage.text.length }, level);
}
/** A part at depth 1 is at the level of the body, and its own text one below. */
function formStretch(block) {
    const { depth = 0, opens } = block.form ?? {};
    const stretch = wholeOf(block, BODY + depth + Number(!opens));
    const title = block.level === undefined ? undefined : block.passage.text.trim().replace(/\s+/g, ' ');
    const span = { ...stretch.span, start: (block.marker ?? stretch.span).start };
    return opens
        ? { ...stretch, span, opens: { readings: [], title, at: stretch.span, automatic: true } }
        : stretch;
}
/** "ARTICLE I" often has its title on the next line. */
function takeTitlesFromBelow(stretches) {
    for (const [index, { opens, words }] of stretches.entries()) {
        const below = stretches[index + 1];
        if (!opens?.readings[0]?.word || words.start < words.end || !below || below.opens?.readings.length) {
            continue;
        }
        const line = below.block.passage.text;
        if (!isTitleCase(line.slice(0, 400)))
            continue;
        opens.title = tidyTitle(line);
        below.opens = undefined;
    }
}
/** Where no section has both a number and a title, lesser things begin a part. `plain` formats may lack headings. */
function openUnnumbered(stretch, commonForm, plain) {
    const { block, words, span, level } = stretch;
    if (stretch.opens || words.start > 0 || block.cell)
        return;
    if (commonForm) {
        if (block.label === readers_content/* BULLET */.z)
            stretch.opens = { readings: [], at: span, automatic: true };
        return;
    }
    const line = block.passage.text;
    const alone = plain && line.length < 80 && !/[.,;:\d]\s*$|\n./.test(line) && isTitleCase(line);
    const title = markedTitle(block, words) ?? (alone ? tidyTitle(line) : undefined);
    if (!title || level > BODY || block.label || ASIDE.test(title))
        return;
    Object.assign(stretch, { level: BODY - 1, opens: { readings: [], title, at: span } });
}
function isNumbered(parts, text) {
    // "(a)" right under a heading without a number is part of a section whose number the text does not show.
    const sections = parts.filter(({ kind, path, parent }) => kind === 'section' && !(path[0]?.bracketed && parent));
    const isPlainlySection = ({ level, label, owner }) => level < BODY || label?.word !== undefined || (label?.tiers.length === 2 && Boolean(owner?.title));
    if (sections.some(isPlainlySection))
        return true;
    const tops = sections.filter(({ path, schedule }) => path.length === 1 && !schedule);
    const covered = tops.reduce((sum, { span }) => sum + span.end - span.start, 0);
    const schedule = parts.find(({ kind, span }) => kind === 'schedule' && span.start > (tops[0]?.span.start ?? 0));
    const length = (schedule?.span.start ?? text.at(-1)?.span.end ?? 0) - (text[0]?.span.start ?? 0);
    // Lists that begin again under each heading belong to those headings.
    const firsts = tops.filter(({ label }) => label && lines_valueOf(label) === 1);
    const scattered = firsts.length > 1 && firsts.every(({ parent, title }) => parent && !title);
    return tops.length > 0 && !scattered && covered >= MIN_NUMBERED * length;
}
/** In a numbered text the headings between sections do not count, and a schedule begins a new series. */
function number(parts, numbered, commonForm) {
    const counted = parts.filter(({ kind }) => !numbered || kind === 'section');
    const above = (part) => numbered ? (part.owner?.kind === 'section' ? part.owner : undefined) : part.parent;
    for (const [parent, members] of (0,collections/* groupBy */.$z)(counted, above)) {
        const series = [];
        for (const part of members) {
            const last = series.at(-1)?.at(-1);
            if (last && !(numbered ? restartsAfter(last, part) : part.afterText && part.level >= BODY)) {
                series.at(-1)?.push(part);
            }
            else
                series.push([part]);
        }
        for (const [part, component] of (0,numbering_abstract/* componentsOf */.ct)(series)) {
            part.numbering = [...(parent?.numbering ?? []), component];
        }
    }
    for (const part of parts) {
        const { kind, label, path, numbering } = part;
        if (kind === 'schedule' && label) {
            part.number = `${(0,phrases/* capitalise */.sK)(label.word ?? '')} ${writeNumber(label.tiers)}`.trim();
        }
        else if (numbered)
            part.number = writeNumber(path);
        else if (numbering)
            part.number = (0,numbering_abstract/* renderNumbering */.Ks)(numbering, commonForm ? 'outline' : 'decimal');
    }
}
function restartsAfter(last, { label, schedule }) {
    return (last.schedule !== schedule ||
        last.label?.style !== label?.style ||
        (label !== undefined && last.label !== undefined && lines_valueOf(label) === 1 && lines_valueOf(last.label) > 1));
}
/** Such as a number in a table, or in a box that is drawn with asterisks. */
function straysIn(blocks, parts) {
    const lines = blocks.flatMap(({ passage: { text }, cell, fenced }) => {
        const framed = (cell ?? fenced) !== undefined ? /^[^\p{L}\d(\n]{0,12}(.{1,60})/gmu : /^ *[*#|>[]+ *(.{1,60})/gm;
        return [...text.matchAll(framed)].map(([, line = '']) => line);
    });
    const taken = new Set(parts.map(({ path, implied }) => (implied ? '' : keyOf(path))));
    const keys = lines.flatMap((line) => readLead(line, true)?.readings ?? []).map(({ tiers }) => keyOf(tiers));
    return new Set(keys.filter((key) => !taken.has(key)));
}

// EXTERNAL MODULE: ./src/numbering/selection.ts
var numbering_selection = __webpack_require__(80069);
;// CONCATENATED MODULE: ./src/outline/select.ts






const NUMBER = /^(?:\d+[a-z]?|[a-z]|[ivxl]+)(?:\.\w+|\(\w+\))*$/i;
/** The parts that a selection such as `2.1,3...5` or `Fees,Schedule 1` names, with those within them, in order. */
function selectParts({ parts, numbered }, selection) {
    const place = (numbering) => numbering?.map(({ series, element }) => `${series.number}-${element.number}`).join('.');
    const find = (name) => {
        const number = name.replace(/^(?:section|clause|article|\u00a7)\s*|\.$/gi, '');
        const keys = NUMBER.test(number) ? readNumber(number).map(keyOf) : [];
        const wanted = numbered && !number.includes('-') ? undefined : place((0,numbering_abstract/* parseNumbering */.zi)(number));
        const tests = [
            (part) => part.number.toLowerCase() === number.toLowerCase(),
            (part) => wanted !== undefined && place(part.numbering) === wanted,
            ({ path }) => numbered && keys.includes(keyOf(path)),
            ({ title }) => title !== undefined && titleKey(title) === titleKey(name),
        ];
        const found = tests.map((test) => parts.filter(test)).find(({ length }) => length > 0) ?? [];
        // A schedule's own sections are meant only where the main text has no such number.
        const main = found.filter(({ schedule }) => !schedule);
        const [part, rival] = main.length > 0 ? main : found;
        if (part && !rival) {
            return [parts.indexOf(part), parts.findLastIndex((each) => lineage(each).includes(part))];
        }
        if (rival) {
            throw new numbering_selection/* SelectionError */.zp(`More than one section is "${name}". Select it by its title, or by its number.`);
        }
        const near = keys.length > 0
            ? undefined
            : (0,phrases/* nearest */.pA)(name, parts.flatMap(({ title }) => title ?? []));
        throw new numbering_selection/* SelectionError */.zp(`There is no section "${name}".${near ? ` Did you mean "${near}"?` : ''}`);
    };
    return (0,numbering_selection/* numbersIn */.MC)((0,numbering_selection/* selectRuns */.b0)(selection, find)).flatMap((index) => parts[index] ?? []);
}

;// CONCATENATED MODULE: ./node_modules/github-slugger/regex.js
// This module is generated by `script/`.
/* eslint-disable no-control-regex, no-misleading-character-class, no-useless-escape */
const regex = /[\0-\x1F!-,\.\/:-@\[-\^`\{-\xA9\xAB-\xB4\xB6-\xB9\xBB-\xBF\xD7\xF7\u02C2-\u02C5\u02D2-\u02DF\u02E5-\u02EB\u02ED\u02EF-\u02FF\u0375\u0378\u0379\u037E\u0380-\u0385\u0387\u038B\u038D\u03A2\u03F6\u0482\u0530\u0557\u0558\u055A-\u055F\u0589-\u0590\u05BE\u05C0\u05C3\u05C6\u05C8-\u05CF\u05EB-\u05EE\u05F3-\u060F\u061B-\u061F\u066A-\u066D\u06D4\u06DD\u06DE\u06E9\u06FD\u06FE\u0700-\u070F\u074B\u074C\u07B2-\u07BF\u07F6-\u07F9\u07FB\u07FC\u07FE\u07FF\u082E-\u083F\u085C-\u085F\u086B-\u089F\u08B5\u08C8-\u08D2\u08E2\u0964\u0965\u0970\u0984\u098D\u098E\u0991\u0992\u09A9\u09B1\u09B3-\u09B5\u09BA\u09BB\u09C5\u09C6\u09C9\u09CA\u09CF-\u09D6\u09D8-\u09DB\u09DE\u09E4\u09E5\u09F2-\u09FB\u09FD\u09FF\u0A00\u0A04\u0A0B-\u0A0E\u0A11\u0A12\u0A29\u0A31\u0A34\u0A37\u0A3A\u0A3B\u0A3D\u0A43-\u0A46\u0A49\u0A4A\u0A4E-\u0A50\u0A52-\u0A58\u0A5D\u0A5F-\u0A65\u0A76-\u0A80\u0A84\u0A8E\u0A92\u0AA9\u0AB1\u0AB4\u0ABA\u0ABB\u0AC6\u0ACA\u0ACE\u0ACF\u0AD1-\u0ADF\u0AE4\u0AE5\u0AF0-\u0AF8\u0B00\u0B04\u0B0D\u0B0E\u0B11\u0B12\u0B29\u0B31\u0B34\u0B3A\u0B3B\u0B45\u0B46\u0B49\u0B4A\u0B4E-\u0B54\u0B58-\u0B5B\u0B5E\u0B64\u0B65\u0B70\u0B72-\u0B81\u0B84\u0B8B-\u0B8D\u0B91\u0B96-\u0B98\u0B9B\u0B9D\u0BA0-\u0BA2\u0BA5-\u0BA7\u0BAB-\u0BAD\u0BBA-\u0BBD\u0BC3-\u0BC5\u0BC9\u0BCE\u0BCF\u0BD1-\u0BD6\u0BD8-\u0BE5\u0BF0-\u0BFF\u0C0D\u0C11\u0C29\u0C3A-\u0C3C\u0C45\u0C49\u0C4E-\u0C54\u0C57\u0C5B-\u0C5F\u0C64\u0C65\u0C70-\u0C7F\u0C84\u0C8D\u0C91\u0CA9\u0CB4\u0CBA\u0CBB\u0CC5\u0CC9\u0CCE-\u0CD4\u0CD7-\u0CDD\u0CDF\u0CE4\u0CE5\u0CF0\u0CF3-\u0CFF\u0D0D\u0D11\u0D45\u0D49\u0D4F-\u0D53\u0D58-\u0D5E\u0D64\u0D65\u0D70-\u0D79\u0D80\u0D84\u0D97-\u0D99\u0DB2\u0DBC\u0DBE\u0DBF\u0DC7-\u0DC9\u0DCB-\u0DCE\u0DD5\u0DD7\u0DE0-\u0DE5\u0DF0\u0DF1\u0DF4-\u0E00\u0E3B-\u0E3F\u0E4F\u0E5A-\u0E80\u0E83\u0E85\u0E8B\u0EA4\u0EA6\u0EBE\u0EBF\u0EC5\u0EC7\u0ECE\u0ECF\u0EDA\u0EDB\u0EE0-\u0EFF\u0F01-\u0F17\u0F1A-\u0F1F\u0F2A-\u0F34\u0F36\u0F38\u0F3A-\u0F3D\u0F48\u0F6D-\u0F70\u0F85\u0F98\u0FBD-\u0FC5\u0FC7-\u0FFF\u104A-\u104F\u109E\u109F\u10C6\u10C8-\u10CC\u10CE\u10CF\u10FB\u1249\u124E\u124F\u1257\u1259\u125E\u125F\u1289\u128E\u128F\u12B1\u12B6\u12B7\u12BF\u12C1\u12C6\u12C7\u12D7\u1311\u1316\u1317\u135B\u135C\u1360-\u137F\u1390-\u139F\u13F6\u13F7\u13FE-\u1400\u166D\u166E\u1680\u169B-\u169F\u16EB-\u16ED\u16F9-\u16FF\u170D\u1715-\u171F\u1735-\u173F\u1754-\u175F\u176D\u1771\u1774-\u177F\u17D4-\u17D6\u17D8-\u17DB\u17DE\u17DF\u17EA-\u180A\u180E\u180F\u181A-\u181F\u1879-\u187F\u18AB-\u18AF\u18F6-\u18FF\u191F\u192C-\u192F\u193C-\u1945\u196E\u196F\u1975-\u197F\u19AC-\u19AF\u19CA-\u19CF\u19DA-\u19FF\u1A1C-\u1A1F\u1A5F\u1A7D\u1A7E\u1A8A-\u1A8F\u1A9A-\u1AA6\u1AA8-\u1AAF\u1AC1-\u1AFF\u1B4C-\u1B4F\u1B5A-\u1B6A\u1B74-\u1B7F\u1BF4-\u1BFF\u1C38-\u1C3F\u1C4A-\u1C4C\u1C7E\u1C7F\u1C89-\u1C8F\u1CBB\u1CBC\u1CC0-\u1CCF\u1CD3\u1CFB-\u1CFF\u1DFA\u1F16\u1F17\u1F1E\u1F1F\u1F46\u1F47\u1F4E\u1F4F\u1F58\u1F5A\u1F5C\u1F5E\u1F7E\u1F7F\u1FB5\u1FBD\u1FBF-\u1FC1\u1FC5\u1FCD-\u1FCF\u1FD4\u1FD5\u1FDC-\u1FDF\u1FED-\u1FF1\u1FF5\u1FFD-\u203E\u2041-\u2053\u2055-\u2070\u2072-\u207E\u2080-\u208F\u209D-\u20CF\u20F1-\u2101\u2103-\u2106\u2108\u2109\u2114\u2116-\u2118\u211E-\u2123\u2125\u2127\u2129\u212E\u213A\u213B\u2140-\u2144\u214A-\u214D\u214F-\u215F\u2189-\u24B5\u24EA-\u2BFF\u2C2F\u2C5F\u2CE5-\u2CEA\u2CF4-\u2CFF\u2D26\u2D28-\u2D2C\u2D2E\u2D2F\u2D68-\u2D6E\u2D70-\u2D7E\u2D97-\u2D9F\u2DA7\u2DAF\u2DB7\u2DBF\u2DC7\u2DCF\u2DD7\u2DDF\u2E00-\u2E2E\u2E30-\u3004\u3008-\u3020\u3030\u3036\u3037\u303D-\u3040\u3097\u3098\u309B\u309C\u30A0\u30FB\u3100-\u3104\u3130\u318F-\u319F\u31C0-\u31EF\u3200-\u33FF\u4DC0-\u4DFF\u9FFD-\u9FFF\uA48D-\uA4CF\uA4FE\uA4FF\uA60D-\uA60F\uA62C-\uA63F\uA673\uA67E\uA6F2-\uA716\uA720\uA721\uA789\uA78A\uA7C0\uA7C1\uA7CB-\uA7F4\uA828-\uA82B\uA82D-\uA83F\uA874-\uA87F\uA8C6-\uA8CF\uA8DA-\uA8DF\uA8F8-\uA8FA\uA8FC\uA92E\uA92F\uA954-\uA95F\uA97D-\uA97F\uA9C1-\uA9CE\uA9DA-\uA9DF\uA9FF\uAA37-\uAA3F\uAA4E\uAA4F\uAA5A-\uAA5F\uAA77-\uAA79\uAAC3-\uAADA\uAADE\uAADF\uAAF0\uAAF1\uAAF7-\uAB00\uAB07\uAB08\uAB0F\uAB10\uAB17-\uAB1F\uAB27\uAB2F\uAB5B\uAB6A-\uAB6F\uABEB\uABEE\uABEF\uABFA-\uABFF\uD7A4-\uD7AF\uD7C7-\uD7CA\uD7FC-\uD7FF\uE000-\uF8FF\uFA6E\uFA6F\uFADA-\uFAFF\uFB07-\uFB12\uFB18-\uFB1C\uFB29\uFB37\uFB3D\uFB3F\uFB42\uFB45\uFBB2-\uFBD2\uFD3E-\uFD4F\uFD90\uFD91\uFDC8-\uFDEF\uFDFC-\uFDFF\uFE10-\uFE1F\uFE30-\uFE32\uFE35-\uFE4C\uFE50-\uFE6F\uFE75\uFEFD-\uFF0F\uFF1A-\uFF20\uFF3B-\uFF3E\uFF40\uFF5B-\uFF65\uFFBF-\uFFC1\uFFC8\uFFC9\uFFD0\uFFD1\uFFD8\uFFD9\uFFDD-\uFFFF]|\uD800[\uDC0C\uDC27\uDC3B\uDC3E\uDC4E\uDC4F\uDC5E-\uDC7F\uDCFB-\uDD3F\uDD75-\uDDFC\uDDFE-\uDE7F\uDE9D-\uDE9F\uDED1-\uDEDF\uDEE1-\uDEFF\uDF20-\uDF2C\uDF4B-\uDF4F\uDF7B-\uDF7F\uDF9E\uDF9F\uDFC4-\uDFC7\uDFD0\uDFD6-\uDFFF]|\uD801[\uDC9E\uDC9F\uDCAA-\uDCAF\uDCD4-\uDCD7\uDCFC-\uDCFF\uDD28-\uDD2F\uDD64-\uDDFF\uDF37-\uDF3F\uDF56-\uDF5F\uDF68-\uDFFF]|\uD802[\uDC06\uDC07\uDC09\uDC36\uDC39-\uDC3B\uDC3D\uDC3E\uDC56-\uDC5F\uDC77-\uDC7F\uDC9F-\uDCDF\uDCF3\uDCF6-\uDCFF\uDD16-\uDD1F\uDD3A-\uDD7F\uDDB8-\uDDBD\uDDC0-\uDDFF\uDE04\uDE07-\uDE0B\uDE14\uDE18\uDE36\uDE37\uDE3B-\uDE3E\uDE40-\uDE5F\uDE7D-\uDE7F\uDE9D-\uDEBF\uDEC8\uDEE7-\uDEFF\uDF36-\uDF3F\uDF56-\uDF5F\uDF73-\uDF7F\uDF92-\uDFFF]|\uD803[\uDC49-\uDC7F\uDCB3-\uDCBF\uDCF3-\uDCFF\uDD28-\uDD2F\uDD3A-\uDE7F\uDEAA\uDEAD-\uDEAF\uDEB2-\uDEFF\uDF1D-\uDF26\uDF28-\uDF2F\uDF51-\uDFAF\uDFC5-\uDFDF\uDFF7-\uDFFF]|\uD804[\uDC47-\uDC65\uDC70-\uDC7E\uDCBB-\uDCCF\uDCE9-\uDCEF\uDCFA-\uDCFF\uDD35\uDD40-\uDD43\uDD48-\uDD4F\uDD74\uDD75\uDD77-\uDD7F\uDDC5-\uDDC8\uDDCD\uDDDB\uDDDD-\uDDFF\uDE12\uDE38-\uDE3D\uDE3F-\uDE7F\uDE87\uDE89\uDE8E\uDE9E\uDEA9-\uDEAF\uDEEB-\uDEEF\uDEFA-\uDEFF\uDF04\uDF0D\uDF0E\uDF11\uDF12\uDF29\uDF31\uDF34\uDF3A\uDF45\uDF46\uDF49\uDF4A\uDF4E\uDF4F\uDF51-\uDF56\uDF58-\uDF5C\uDF64\uDF65\uDF6D-\uDF6F\uDF75-\uDFFF]|\uD805[\uDC4B-\uDC4F\uDC5A-\uDC5D\uDC62-\uDC7F\uDCC6\uDCC8-\uDCCF\uDCDA-\uDD7F\uDDB6\uDDB7\uDDC1-\uDDD7\uDDDE-\uDDFF\uDE41-\uDE43\uDE45-\uDE4F\uDE5A-\uDE7F\uDEB9-\uDEBF\uDECA-\uDEFF\uDF1B\uDF1C\uDF2C-\uDF2F\uDF3A-\uDFFF]|\uD806[\uDC3B-\uDC9F\uDCEA-\uDCFE\uDD07\uDD08\uDD0A\uDD0B\uDD14\uDD17\uDD36\uDD39\uDD3A\uDD44-\uDD4F\uDD5A-\uDD9F\uDDA8\uDDA9\uDDD8\uDDD9\uDDE2\uDDE5-\uDDFF\uDE3F-\uDE46\uDE48-\uDE4F\uDE9A-\uDE9C\uDE9E-\uDEBF\uDEF9-\uDFFF]|\uD807[\uDC09\uDC37\uDC41-\uDC4F\uDC5A-\uDC71\uDC90\uDC91\uDCA8\uDCB7-\uDCFF\uDD07\uDD0A\uDD37-\uDD39\uDD3B\uDD3E\uDD48-\uDD4F\uDD5A-\uDD5F\uDD66\uDD69\uDD8F\uDD92\uDD99-\uDD9F\uDDAA-\uDEDF\uDEF7-\uDFAF\uDFB1-\uDFFF]|\uD808[\uDF9A-\uDFFF]|\uD809[\uDC6F-\uDC7F\uDD44-\uDFFF]|[\uD80A\uD80B\uD80E-\uD810\uD812-\uD819\uD824-\uD82B\uD82D\uD82E\uD830-\uD833\uD837\uD839\uD83D\uD83F\uD87B-\uD87D\uD87F\uD885-\uDB3F\uDB41-\uDBFF][\uDC00-\uDFFF]|\uD80D[\uDC2F-\uDFFF]|\uD811[\uDE47-\uDFFF]|\uD81A[\uDE39-\uDE3F\uDE5F\uDE6A-\uDECF\uDEEE\uDEEF\uDEF5-\uDEFF\uDF37-\uDF3F\uDF44-\uDF4F\uDF5A-\uDF62\uDF78-\uDF7C\uDF90-\uDFFF]|\uD81B[\uDC00-\uDE3F\uDE80-\uDEFF\uDF4B-\uDF4E\uDF88-\uDF8E\uDFA0-\uDFDF\uDFE2\uDFE5-\uDFEF\uDFF2-\uDFFF]|\uD821[\uDFF8-\uDFFF]|\uD823[\uDCD6-\uDCFF\uDD09-\uDFFF]|\uD82C[\uDD1F-\uDD4F\uDD53-\uDD63\uDD68-\uDD6F\uDEFC-\uDFFF]|\uD82F[\uDC6B-\uDC6F\uDC7D-\uDC7F\uDC89-\uDC8F\uDC9A-\uDC9C\uDC9F-\uDFFF]|\uD834[\uDC00-\uDD64\uDD6A-\uDD6C\uDD73-\uDD7A\uDD83\uDD84\uDD8C-\uDDA9\uDDAE-\uDE41\uDE45-\uDFFF]|\uD835[\uDC55\uDC9D\uDCA0\uDCA1\uDCA3\uDCA4\uDCA7\uDCA8\uDCAD\uDCBA\uDCBC\uDCC4\uDD06\uDD0B\uDD0C\uDD15\uDD1D\uDD3A\uDD3F\uDD45\uDD47-\uDD49\uDD51\uDEA6\uDEA7\uDEC1\uDEDB\uDEFB\uDF15\uDF35\uDF4F\uDF6F\uDF89\uDFA9\uDFC3\uDFCC\uDFCD]|\uD836[\uDC00-\uDDFF\uDE37-\uDE3A\uDE6D-\uDE74\uDE76-\uDE83\uDE85-\uDE9A\uDEA0\uDEB0-\uDFFF]|\uD838[\uDC07\uDC19\uDC1A\uDC22\uDC25\uDC2B-\uDCFF\uDD2D-\uDD2F\uDD3E\uDD3F\uDD4A-\uDD4D\uDD4F-\uDEBF\uDEFA-\uDFFF]|\uD83A[\uDCC5-\uDCCF\uDCD7-\uDCFF\uDD4C-\uDD4F\uDD5A-\uDFFF]|\uD83B[\uDC00-\uDDFF\uDE04\uDE20\uDE23\uDE25\uDE26\uDE28\uDE33\uDE38\uDE3A\uDE3C-\uDE41\uDE43-\uDE46\uDE48\uDE4A\uDE4C\uDE50\uDE53\uDE55\uDE56\uDE58\uDE5A\uDE5C\uDE5E\uDE60\uDE63\uDE65\uDE66\uDE6B\uDE73\uDE78\uDE7D\uDE7F\uDE8A\uDE9C-\uDEA0\uDEA4\uDEAA\uDEBC-\uDFFF]|\uD83C[\uDC00-\uDD2F\uDD4A-\uDD4F\uDD6A-\uDD6F\uDD8A-\uDFFF]|\uD83E[\uDC00-\uDFEF\uDFFA-\uDFFF]|\uD869[\uDEDE-\uDEFF]|\uD86D[\uDF35-\uDF3F]|\uD86E[\uDC1E\uDC1F]|\uD873[\uDEA2-\uDEAF]|\uD87A[\uDFE1-\uDFFF]|\uD87E[\uDE1E-\uDFFF]|\uD884[\uDF4B-\uDFFF]|\uDB40[\uDC00-\uDCFF\uDDF0-\uDFFF]/g

;// CONCATENATED MODULE: ./node_modules/github-slugger/index.js


const own = Object.hasOwnProperty

/**
 * Slugger.
 */
class BananaSlug {
  /**
   * Create a new slug class.
   */
  constructor () {
    /** @type {Record<string, number>} */
    // eslint-disable-next-line no-unused-expressions
    this.occurrences

    this.reset()
  }

  /**
   * Generate a unique slug.
  *
  * Tracks previously generated slugs: repeated calls with the same value
  * will result in different slugs.
  * Use the `slug` function to get same slugs.
   *
   * @param  {string} value
   *   String of text to slugify
   * @param  {boolean} [maintainCase=false]
   *   Keep the current case, otherwise make all lowercase
   * @return {string}
   *   A unique slug string
   */
  slug (value, maintainCase) {
    const self = this
    let result = slug(value, maintainCase === true)
    const originalSlug = result

    while (own.call(self.occurrences, result)) {
      self.occurrences[originalSlug]++
      result = originalSlug + '-' + self.occurrences[originalSlug]
    }

    self.occurrences[result] = 0

    return result
  }

  /**
   * Reset - Forget all previous slugs
   *
   * @return void
   */
  reset () {
    this.occurrences = Object.create(null)
  }
}

/**
 * Generate a slug.
 *
 * Does not track previously generated slugs: repeated calls with the same value
 * will result in the exact same slug.
 * Use the `GithubSlugger` class to get unique slugs.
 *
 * @param  {string} value
 *   String of text to slugify
 * @param  {boolean} [maintainCase=false]
 *   Keep the current case, otherwise make all lowercase
 * @return {string}
 *   A unique slug string
 */
function slug (value, maintainCase) {
  if (typeof value !== 'string') return ''
  if (!maintainCase) value = value.toLowerCase()
  return value.replace(regex, '').replace(/ /g, '-')
}

;// CONCATENATED MODULE: ./src/proof/anchors.ts
// The places in a file that a link can lead to.






const DECLARED = /<(?:a\b[^<>]{0,500}?\sname|[a-z][^<>]{0,500}?\sid)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))|\{:?[^{}\n]{0,80}?#([^\s{}]+)[^{}\n]{0,80}\}/gi;
const MAX_SEARCHED = 500;
const MAX_COMPARED = 100;
/** Site generators each treat signs and spaces in their own way, so only letters and figures are compared. */
function plain(anchor) {
    return anchor
        .replace(/^user-content-/, '')
        .normalize('NFKD')
        .toLowerCase()
        .replace(/[^\p{L}\p{N}]/gu, '');
}
function anchorsIn({ source, syntax, content }) {
    const slugger = new BananaSlug();
    const blocks = (0,readers_content/* inOrder */.a)(content.blocks).map((block) => ({
        block,
        ...(0,readers_passage/* sourceSpan */.eg)(block.passage, {
            start: Math.max(0, block.passage.text.search(/\S/)),
            end: block.passage.text.length,
        }),
    }));
    const targets = new Map((content.anchors ?? []).map((name) => [plain(name), -1]));
    const exact = new Map();
    const numbers = new Map();
    const known = [];
    for (const { block, start } of syntax === 'markdown' || syntax === 'mdx' ? blocks : []) {
        if (block.level === undefined)
            continue;
        const heading = block.passage.text.replace(/\{[:#][^{}]*\}\s*$/, '').trim();
        const [anchor, title] = [slugger.slug(heading), heading.slice(readLead(heading, true)?.rest ?? 0)];
        known.push({ anchor, title: plain(title) });
        numbers.set(plain(anchor), /^(?:section |clause )?(\d+(?:\.\d+)*)[.\s]/i.exec(heading)?.[1]);
        // Pandoc and kramdown leave out the figures that a heading begins with.
        for (const name of [anchor, heading.replace(/^[^\p{L}]+/u, ''), heading.replaceAll('&', 'and')]) {
            if (!targets.has(plain(name)))
                targets.set(plain(name), start);
        }
    }
    for (const { 1: a, 2: b, 3: c, 4: d, index } of source.matchAll(DECLARED)) {
        const anchor = a ?? b ?? c ?? d ?? '';
        const at = (0,collections/* lastAtMost */.fk)(blocks, index, ({ start }) => start);
        const inHeading = d !== undefined || index < (blocks[at]?.end ?? 0);
        const offset = inHeading ? index : (blocks[at + 1]?.start ?? -1);
        targets.set(plain(anchor), offset);
        exact.set(anchor, offset);
        known.push({ anchor, title: plain(withoutNumber(anchor)) });
    }
    const byTitle = (0,collections/* groupBy */.$z)(known, ({ title }) => title);
    const searched = known.slice(0, MAX_SEARCHED).map(({ anchor }) => anchor);
    return {
        find: (anchor) => /^(?:top|)$/.test(plain(anchor)) ? -1 : (exact.get(anchor) ?? targets.get(plain(anchor))),
        numberOf: (anchor) => numbers.get(plain(anchor)),
        near(anchor, words) {
            for (const title of [plain(withoutNumber(anchor)), plain(words)].filter(Boolean)) {
                const [only, other] = byTitle.get(title) ?? [];
                if (only)
                    return { anchor: only.anchor, certain: !other };
            }
            const best = anchor.length <= MAX_COMPARED ? (0,phrases/* nearest */.pA)(anchor, searched) : undefined;
            return best === undefined ? undefined : { anchor: best, certain: false };
        },
    };
}
function withoutNumber(anchor) {
    return anchor.replace(/^(?:(?:section|article|clause|part)-)?(?:\d+[a-z]?|[a-z]|[ivx]+)-+/i, '');
}

// EXTERNAL MODULE: ./src/meaning/assess.ts + 2 modules
var assess = __webpack_require__(54013);
// EXTERNAL MODULE: ./src/meaning/language.ts
var language = __webpack_require__(27249);
// EXTERNAL MODULE: ./src/meaning/passages.ts + 3 modules
var passages = __webpack_require__(50300);
// EXTERNAL MODULE: ./src/readers/formats.ts
var formats = __webpack_require__(93000);
// EXTERNAL MODULE: ./src/redline/edits.ts
var redline_edits = __webpack_require__(30872);
// EXTERNAL MODULE: ./src/meaning/phrasing.ts
var phrasing = __webpack_require__(35825);
// EXTERNAL MODULE: ./src/meaning/vocabulary.ts
var vocabulary = __webpack_require__(34891);
// EXTERNAL MODULE: ./src/prose/model.ts
var model = __webpack_require__(72254);
;// CONCATENATED MODULE: ./src/proof/format-noise.ts
// The edits between two copies that come from their formats, and not from what they say.





const MIN_SENTENCE = 3;
const FRAME = /\b(?:sign(?:ed|ing|atures?)?|witness|executed|document ends|left blank|generated|printed|^copyright|copyright \d+|this page|table of contents)\b/;
/** The number of an item or a footnote. */
const MARK = /^(?:\d{1,2}(?:\.\d{1,2})*|[a-z]|[ivx]+)$/;
const UNIT = /^(?:(?:hour|day|week|month|year)s?|business|calendar|working|percent|%)$/;
/** `laidOut` says that the later copy is a PDF, whose tables are read in another order and cut at every page. */
function withoutNoise(edits, a, b, laidOut) {
    const all = edits.map((edit) => ({ edit, pieces: piecesOf(edit, a, b) }));
    const telling = new Set(all.filter(({ pieces }) => !isOfFormat(...pieces)));
    // Footnotes and table cells stand elsewhere in the other copy.
    const movable = all.filter((each) => telling.has(each) || each.pieces.some(({ words }) => (0,model/* endsSentence */._J)(words.at(-1))));
    const [lost, gained] = [
        movable.flatMap(({ pieces }) => pieces[0].extra),
        movable.flatMap(({ pieces }) => pieces[1].extra),
    ];
    const [missing, added] = [new Set((0,collections/* without */.FF)(lost, gained)), new Set((0,collections/* without */.FF)(gained, lost))];
    return [...telling].flatMap(({ edit, pieces: [was, is] }) => {
        // "30" for "60" here and "60" for "30" there is no move.
        const exchanged = was.extra.length === is.extra.length && was.extra.length <= 2;
        const unmatched = [
            ...withoutMark(was, is).filter((key) => missing.has(key)),
            ...withoutMark(is, was).filter((key) => added.has(key)),
        ];
        const inTable = laidOut &&
            (0,redline_edits/* wordsIn */.Hn)(a.words, { start: was.span.start - 1, end: was.span.end + 1 }).some((word) => a.cells.has(word));
        // A narrow column breaks words anywhere.
        const broken = inTable &&
            is.extra.some((key) => /\p{L}/u.test(key) && was.words.some((word) => word.key.includes(key)));
        return (exchanged && !broken) || unmatched.some((key) => !inTable || /\d/.test(key) || vocabulary/* NEGATIONS */.lP.has(key))
            ? [edit]
            : [];
    });
}
/** A footnote begins with its number in one copy, and not in the other. */
function withoutMark({ words: [first], extra }, other) {
    const marked = first && first.key === extra[0] && MARK.test(first.key) && extra.length > 1 && other.extra.length === 0;
    return extra.slice(marked ? 1 : 0);
}
function keysOf(words) {
    return words.filter(model/* isWord */.Jg).map(({ key }) => key);
}
function piecesOf({ removed, added }, a, b) {
    const [gone, come] = [(0,redline_edits/* wordsIn */.Hn)(a.words, removed), (0,redline_edits/* wordsIn */.Hn)(b.words, added)];
    const piece = (run, span, words, others) => {
        const firm = words.filter((word) => (0,phrasing/* isSubstance */.rD)(word) && !run.open.has(word));
        return { run, span, words, extra: (0,collections/* without */.FF)(keysOf(firm), keysOf(others)) };
    };
    return [piece(a, removed, gone, come), piece(b, added, come, gone)];
}
function isOfFormat(a, b) {
    // A word that is broken at the end of a line.
    if (keysOf(a.words).join('') === keysOf(b.words).join(''))
        return !differInSigns(a, b);
    if (fills(a, b) || fills(b, a))
        return true;
    const atEdge = (a.span.start === 0 && b.span.start === 0) ||
        [a, b].some(({ span, run }) => span.end >= run.words.length - 1);
    // A short change to the first or last words of the text is not a title or a signature.
    const reworded = a.extra.length > 0 &&
        b.extra.length > 0 &&
        [a, b].every(({ words, run, span }) => words.length <= 3 &&
            [...words, run.words[span.start - 1]].some((word) => /^[\p{Ll}\d]/u.test(word?.text ?? '')));
    if (atEdge && !reworded && !provides(a, b.run) && !provides(b, a.run))
        return true;
    return (a.extra.length === 0 && isTrimming(b, a)) || (b.extra.length === 0 && isTrimming(a, b));
}
function differInSigns(a, b) {
    const signs = ({ words }) => words.flatMap(({ key }) => (/^[\p{Sc}%]$/u.test(key) ? key : [])).join('');
    return signs(a) !== signs(b);
}
/** Whatever stands in the place of a blank or a reference is right, as long as it is not several sentences. */
function fills(filling, { run, words, extra }) {
    const sentences = filling.words.filter(phrasing/* isSubstance */.rD).slice(0, -1).filter(model/* endsSentence */._J).length;
    return extra.length === 0 && words.some((word) => run.open.has(word)) && sentences < 2;
}
/** Whether all that one side adds is a heading, a number, or something that the other has outside its text. */
function isTrimming({ run, span, words, extra }, other) {
    if (extra.length === 0 ||
        words.every((word) => !(0,model/* isWord */.Jg)(word) || !(0,phrasing/* isSubstance */.rD)(word) || run.headings.has(word))) {
        return true;
    }
    if (extra.length > 2 && extra.every((key) => other.run.aside.has(key)))
        return true;
    return (keysOf(other.words).length === 0 &&
        extra.every((key) => MARK.test(key)) &&
        !UNIT.test(run.words[span.end]?.key ?? '') &&
        !words.some(({ key }) => /[\p{Sc}%]/u.test(key)));
}
/** Whether words before or after the text hold a sentence, and are more than a title page or a signature block. */
function provides({ run, words }, other) {
    const body = words.filter((word) => !run.headings.has(word));
    const ends = body.flatMap((word, at) => ((0,model/* endsSentence */._J)(word) || at === body.length - 1 ? [at + 1] : []));
    return ends.some((end, at) => {
        const sentence = body.slice(ends[at - 1] ?? 0, end);
        const [keys, plain] = [keysOf(sentence), sentence.filter(({ text }) => /^\p{Ll}/u.test(text))];
        const shouted = keys.length >= 2 * MIN_SENTENCE &&
            (0,model/* endsSentence */._J)(sentence.at(-1)) &&
            sentence.every(({ text }) => !/\p{Ll}/u.test(text));
        return ((plain.length >= MIN_SENTENCE || shouted) &&
            !FRAME.test(keys.join(' ')) &&
            !keys.every((key) => other.aside.has(key)));
    });
}

// EXTERNAL MODULE: ./src/prose/words.ts
var words = __webpack_require__(46814);
// EXTERNAL MODULE: ./src/naming/parts.ts
var parts = __webpack_require__(27562);
;// CONCATENATED MODULE: ./src/proof/text.ts





const text_REACH = 300;
function openText(path, parsed) {
    const region = (0,readers_passage/* locator */.fl)(parsed.source);
    const at = (span, block) => ({
        path,
        region: region(block ? (0,readers_passage/* sourceSpan */.eg)(block.passage, span) : span),
    });
    return {
        ...parsed,
        path,
        outline: outlineOf(path, parsed),
        at,
        edit: (span, was, text) => !(0,formats/* isOffice */.BC)(parsed.syntax) &&
            text !== was &&
            !/["\\<>{}[\]]|\p{Cc}/u.test(text) &&
            parsed.source.slice(span.start, span.end) === was
            ? { location: at(span), was, text }
            : undefined,
    };
}
/** `word` is what the text calls its sections, where the part's own label does not say. */
function nameOf({ kind, label, title, path }, word = 'section', written = writeNumber(kind === 'schedule' ? (label?.tiers ?? []) : path)) {
    if (kind === 'heading')
        return '';
    const item = path.length === 1 && path[0]?.bracketed && !title;
    return `${(0,phrases/* capitalise */.sK)(item ? 'item' : (label?.word ?? word))} ${written}`.trim();
}
function named(text, part, word) {
    return { name: text.outline.numbered ? nameOf(part, word) : '', title: part.title, at: text.at(part.at) };
}
/** Whether a stretch of a block lies within quotation marks, together with other words. */
function isInQuotation({ passage: { text } }, { start, end }) {
    const [before, after] = [text.slice(Math.max(0, start - text_REACH), start), text.slice(end, end + text_REACH)];
    const lead = /(?:\u201c|(?:^|[\s(])")((?!\s)[^"\u201c\u201d]+)$/.exec(before)?.[1];
    return lead !== undefined && /^[^"\u201c\u201d]*(?:\u201d|(?<!\s)")/.test(after);
}
/** Whether a stretch of a block is shown as code, or struck out, and so says nothing. */
function isSetAside({ marks }, offset) {
    return (0,readers_passage/* nearby */.cc)(marks, offset).some(({ name, start, end }) => (name === 'code' || name === 'struck') && start <= offset && offset < end);
}

;// CONCATENATED MODULE: ./src/proof/blanks.ts







const CANDIDATE = new RegExp([
    String.raw `(?<tag>\{\{[^{}]{1,100}\}\}|<<[^<>]{1,60}>>|\u00ab\p{L}[\w ]{0,40}_\w+\u00bb)`,
    String.raw `(?<control>Click (?:or tap )?(?:here )?to enter (?:text|a date)|Choose an item(?=\.))`,
    String.raw `\[(?<bracketed>[^[\]]{1,200})\]`,
    String.raw `<(?<bracketed2>(?:INSERT|[Ii]nsert) [^<>]{1,60}|[A-Z][A-Z _]{2,40})>`,
    String.raw `(?<![\p{L}\d/_-])(?<word>TB[ACD]|TODO|FIXME|X{3,}|XX(?= (?:days|months|years)|%)|INSERT(?: \p{Lu}+){1,4} HERE|[Ll]orem ipsum)(?![\p{L}\d/_-]|\.\p{L})`,
].join('|'), 'gu');
/** These are left by a drafter, and have no place even in a form. */
const DRAFTING = /^\s*(?:TB[ACD]|TODO|FIXME|to be (?:determined|confirmed|agreed|decided|completed|added)|(?:drafting )?note to (?:draft|self|client)|drafting note|NTD)\b/i;
const INSTRUCTION = /^\s*(?:insert|enter|add|specify|describe|fill in|placeholder)\b|\b(?:goes|go) here\s*$/i;
const THING = /^(?:[\p{L}'\u2019/-]+ ){0,4}(?:name|date|address|amount|number|e-?mail|state|country|city|jurisdiction|price|fee|rate|company|party|year|url|website|title|period)s?(?: (?:of|here)\b.*)?$/iu;
const GAP = /^\s*(?:[\u2022\u25cf?]+|_+|X{1,8}|#+|\.{4,})\s*$/u;
const LINE = /^\[\s*_+\s*\]$/;
const OWN_EDITION = /edition|version|publication|release|revision/i;
/** What a site generator fills in: `{{ site.name }}`, `{{< ref >}}`, `{{ x | date }}`. */
const BUILT = /^\{\{[-\s]*(?:[<%#/>.$]|(?:site|page|content|include)\b)|\|/;
/** An "AI Model License" is no model. */
const FORM = /(?:\b|_)(?:form|template|specimen|how to apply)(?:\b|_)|^\W*(?:sample|model|example)\b|\b(?:sample|example)\W*(?:\.\w+)?$/i;
/** A figure in square brackets is yet to be agreed: "[30] days". */
const MEASURED = /^\[[\d/ .,]{1,12}\] ?(?:%|(?:business |calendar |working )?(?:hour|day|week|month|year)s?\b)/i;
/** A text with this many things to fill in is a form, whatever it calls itself. A schedule needs half as many. */
const MIN_FORM = 8;
function findPlaceholders(text) {
    const { outline, content } = text;
    const given = new Set(content.fields.flatMap(({ trail }) => [trail.join('.'), trail.at(-1)]));
    const built = (0,formats/* isTemplate */.Fl)(text.path) || /\{%[^%]{1,200}%\}/.test(text.source);
    const isFilled = (tag) => built || BUILT.test(tag) || given.has(tag.slice(2, -2).trim());
    const title = content.fields
        .filter(({ key, origin }) => key === 'title' && origin !== 'data')
        .map(({ value }) => ({ passage: value, links: [], marks: [] }));
    const found = [...title, ...outline.blocks].flatMap((block) => placeholdersIn(block, text, isFilled));
    const isMeant = meantAsBlank(found, text);
    const shown = new Set();
    // A tag has one value, however often it stands in the text.
    const isRepeat = ({ text: typed }) => typed.startsWith('{{') && shown.size === shown.add(typed).size;
    return found
        .filter((each) => !isMeant(each) && !isRepeat(each))
        .map((each) => ({ kind: 'unfilled', at: text.at(each.span, each.block), text: each.text }));
}
/** Whether a placeholder is for whoever uses a form, which the whole text may be, or one of its schedules. */
function meantAsBlank(found, { outline, path }) {
    const partOf = ({ block, span }) => partAt(outline, (0,readers_passage/* sourceSpan */.eg)(block.passage, span).start);
    const scheduleOf = (each) => lineage(partOf(each)).find(({ kind }) => kind === 'schedule');
    const kinds = (some) => new Set(some.flatMap((each) => (each.fillable ? each.text : []))).size;
    const isForm = [outline.title ?? '', (0,parts/* baseName */.Fl)(path)].some((name) => FORM.test(name)) || kinds(found) >= MIN_FORM;
    const forms = new Set([...(0,collections/* groupBy */.$z)(found, scheduleOf)].flatMap(([schedule, within]) => schedule &&
        (FORM.test(schedule.title ?? '') ||
            kinds(within) >= MIN_FORM / 2 ||
            within.some((each) => LINE.test(each.text)))
        ? [schedule]
        : []));
    return (each) => {
        const [part, schedule] = [partOf(each), scheduleOf(each)];
        return (each.fillable &&
            (isForm ||
                (schedule !== undefined && forms.has(schedule)) ||
                (part?.kind === 'heading' && FORM.test(part.title ?? ''))));
    };
}
function placeholdersIn(block, { syntax }, isFilled) {
    const { text } = block.passage;
    return [...text.matchAll(CANDIDATE)].flatMap(({ 0: whole, groups = {}, index: start }) => {
        const { tag, word, control, bracketed = groups.bracketed2 } = groups;
        const span = { start, end: start + whole.length };
        const around = text.slice(Math.max(0, start - 1), span.end + 1);
        if (isSetAside(block, start) ||
            /^["\u201c].*["\u201d]$/s.test(around) ||
            (!word && isInQuotation(block, span)) ||
            (word && (0,readers_passage/* nearby */.cc)(block.links, start).some((link) => (0,readers_passage/* overlaps */.$f)(link, span)))) {
            return [];
        }
        const found = (fillable) => [{ block, span, text: whole, fillable }];
        // In a passage in capitals, "TODO" is Spanish or Portuguese.
        if (word === 'TODO' &&
            /\p{Lu},? TODO[,.]? \p{Lu}+\b/u.test(text.slice(Math.max(0, start - 3), span.end + 20))) {
            return [];
        }
        if (word) {
            return /^X{3}/.test(word) &&
                !/[\p{Sc}]$|\b(?:of|on|within|by|to|at|is) $/u.test(text.slice(Math.max(0, start - 8), start))
                ? []
                : found(false);
        }
        // Word shows these words in a field that nobody has filled in.
        if (control)
            return syntax === 'docx' || syntax === 'pdf' ? found(true) : [];
        if (OWN_EDITION.test(whole))
            return [];
        if (tag) {
            return isFilled(tag) ? [] : found(true);
        }
        if (bracketed === undefined)
            return [];
        if (DRAFTING.test(bracketed))
            return found(false);
        // In Common Form's markup, square brackets are how a blank is written. Elsewhere they may be a box to tick, or a link.
        const box = /^[xX]$/.test(bracketed) && text.slice(Math.max(0, start - 3), start).trim() === '';
        if (syntax === 'cform' || box || /^[[(]/.test(text.charAt(span.end)) || text[start - 1] === ']') {
            return [];
        }
        const shouted = /^\p{Lu}{3,}(?:[ _]\p{Lu}+)*_\p{Lu}+$/u.test(bracketed);
        return INSTRUCTION.test(bracketed) ||
            THING.test(bracketed) ||
            GAP.test(bracketed) ||
            shouted ||
            MEASURED.test(text.slice(start, span.end + 30))
            ? found(true)
            : [];
    });
}
/** The values that a form gives for its blanks, by the blank's name. */
function valuesGiven(fields) {
    const values = fields.filter(({ trail, origin }) => origin !== 'head' && trail.length === 2 && /^(?:blanks|defaults)$/.test(trail[0] ?? ''));
    return (0,collections/* groupBy */.$z)(values, ({ trail }) => trail[1] ?? '');
}
/** The blanks of a form: code in Markdown, square brackets in Common Form's markup, and the tags of a template. */
function blanksIn(block) {
    const { text } = block.passage;
    const coded = block.marks
        .filter(({ name }) => name === 'code')
        .map(({ start, end }) => ({ start, end, name: text.slice(start, end) }));
    const typed = [...text.matchAll(/\[([^[\]]{1,200})\]|\{\{\s*(?:[\w-]+\.)*([^{}]{1,100}?)\s*\}\}/g)].map(({ 0: whole, 1: a, 2: b, index: start }) => ({ start, end: start + whole.length, name: a ?? b ?? '' }));
    return [...coded, ...typed].map((blank) => ({ ...blank, name: blank.name.replace(/\s+/g, ' ') }));
}
function findStrayValues(text) {
    const values = valuesGiven(text.content.fields);
    const names = new Set(values.size > 0 ? text.outline.blocks.flatMap(blanksIn).map(({ name }) => name) : []);
    const free = [...names].filter((name) => !values.has(name)).slice(0, 300);
    return [...values].flatMap(([name, [field]]) => {
        // "defaults" is a common word, and holds values for blanks only in a text that has some.
        if (!field ||
            names.has(name) ||
            (field.trail[0] === 'defaults' && !text.outline.commonForm) ||
            (field.trail[0] === 'defaults' && names.size === 0)) {
            return [];
        }
        const span = (0,readers_passage/* sourceSpan */.eg)(field.value, { start: 0, end: field.value.text.length });
        const lineStart = text.source.lastIndexOf('\n', span.start) + 1;
        const key = text.source.slice(lineStart, span.start).lastIndexOf(name);
        const at = text.at(key < 0 ? span : { start: lineStart + key, end: lineStart + key + name.length });
        return [{ kind: 'value', at, text: name, near: (0,phrases/* nearest */.pA)(name, free) }];
    });
}

;// CONCATENATED MODULE: ./src/proof/mentions.ts
// Where a text cites sections by their numbers: "Section 5 (Fees)", "clauses 2.1 to 2.4".




const mentions_WORD = /(?<![\p{L}\d-])((?:sub-?)?(?:sections?|clauses?|paragraphs?)|articles?|parts?|schedules?|exhibits?|annex(?:es)?|appendi(?:x|ces)|attachments?|secs?\.|art\.|cls?\.)\s+|(\u00a7\u00a7?)\s*/giu;
const TIER = String.raw `\d{1,4}[A-Za-z]?|[IVXL]{1,7}|[A-Z]`;
const mentions_BRACKETED = String.raw `\((?:\d{1,3}|[ivxl]{1,7}|[IVXL]{1,7}|[a-z]{1,2}|[A-Z])\)`;
const mentions_NUMBER = new RegExp(String.raw `(?:(?:${TIER})(?:\.(?:${TIER}|[ivx]{2,5}|[a-z])(?![\p{L}\d])){0,8}(?![\p{L}\d]|[.,/:]\d|['\u2019]\p{L})|${mentions_BRACKETED})(?:\.?${mentions_BRACKETED}){0,5}`, 'uy');
const POINTER = String.raw `(?:,?\s+(?:above|below|hereof|herein|of th(?:is|ese)(?: \p{Lu}\p{Ll}+){1,3})\b)?`;
const TITLES = [
    String.raw `${POINTER}\s*[([](?:(?:titled|entitled|headed)\s+)?["'\u201c\u2018]?((?:[^()[\]]|\([^()]{0,40}\)){2,120}?)[.,]?["'\u201d\u2019]?[)\]]`,
    String.raw `${POINTER}[,:]?\s+(?:(?:titled|entitled|headed|captioned)\s+)?["\u201c]([^"\u201d]{2,120}?)[.,]?["\u201d](?!\s+(?:(?:shall|will) )?(?:means?|includes?|refers?)\b)`,
].map((source) => new RegExp(source, 'uy'));
const LOOSE_TITLE = new RegExp(String.raw `${POINTER}(?:[,:]|\s*[-\u2013\u2014]|,?\s+(?:titled|entitled|headed))\s+(\p{Lu}[^,.;:()[\]]{1,100}?)(?=\s*(?:[,.;:()]|$|\s(?:above|below)\b))`, 'uy');
const TITLE_BEFORE = /["\u201c]([^"\u201d]{2,120})["\u201d](?: section| clause)?\s+\(\s*$|\bthe (\p{Lu}[\p{L} ]{2,60}) (?:section|clause)\s+\(\s*$/u;
/** A letter or numeral in brackets, or the definition of a term. */
const NO_TITLE = /^(?:\w{1,2}|[ivx]+)$|^(?:the|an?|each|collectively|together)\b[^"\u201c]{0,20}["\u201c]/;
const CAPITALISED = /^\p{Lu}\S*(?:\s+(?:(?:of|and|on|&)\s+)?\p{Lu}\S*)*/u;
const JOINT = /(?:\s\(\w{1,4}\)){0,3}(?:\s+(?:above|below))?(?:,?\s+(and\/or|and|or|&)\s+|,\s*|\s+(through|thru|to)\s+|\s*([-\u2013\u2014])\s*)/iy;
const MEASURE = /\s*(?:%|percent|per\b|(?:business |calendar |working )?(?:hours?|days?|weeks?|months?|years?|times)\b)/y;
function findMentions(block) {
    const { text } = block.passage;
    const mentions = [];
    for (const { 0: lead, 1: typed, 2: sign, index: start } of text.matchAll(mentions_WORD)) {
        const word = typed ?? sign ?? '';
        if (start < (mentions.at(-1)?.end ?? 0))
            continue;
        const { items, end } = readItems(block, start + lead.length, /(?:s\.?|\u00a7\u00a7)$/i.test(word));
        const [first] = items;
        if (!first)
            continue;
        // In "the section I mean" and "THIS SECTION A PARTY", the letter is a word.
        const spoken = /^[AI]$/.test(first.number) && /^ \p{L}/u.test(text.slice(first.end, first.end + 2));
        if (spoken && !/^\p{Lu}\p{Ll}/u.test(word))
            continue;
        if (text[end] === ')' && first.title === undefined) {
            const [, quoted, bare] = TITLE_BEFORE.exec(text.slice(Math.max(0, start - 130), start)) ?? [];
            Object.assign(first, { title: quoted ?? bare, loose: bare !== undefined });
        }
        mentions.push({ block, word: plainWord(word), items, start, end });
    }
    return mentions;
}
function matchAt(pattern, text, index) {
    pattern.lastIndex = index;
    return pattern.exec(text);
}
function readItems(block, from, plural) {
    const { text } = block.passage;
    const lead = text.slice(Math.max(0, from - 1000), from);
    const items = [];
    let [start, end, closed, ranged] = [from, from, false, false];
    for (let number = matchAt(mentions_NUMBER, text, start)?.[0]; number; number = matchAt(mentions_NUMBER, text, start)?.[0]) {
        const last = items.at(-1);
        const after = start + number.length;
        if (last && (matchAt(MEASURE, text, after) ?? !goesWith(last.number, number, plural, lead)))
            break;
        const { length, ...titled } = titleAt(block, after);
        // In "Sections 1 to 3 (Services)", the title is that of all three.
        const shared = last !== undefined && last.title === undefined;
        const cited = { number, start, end: after, ...(shared && ranged ? {} : titled) };
        if (shared)
            cited.vague = true;
        if (last && ranged)
            [last.partner, cited.partner] = [cited, last];
        items.push(cited);
        end = after + length;
        const [joint, conjunction, range, dash] = matchAt(JOINT, text, end) ?? [];
        // After "4 and 5" a comma ends the list, and after a single "Section 4" it never begins one.
        if (!joint || (!(conjunction ?? range ?? dash) && (closed || (!plural && !number.includes('.')))))
            break;
        [closed, ranged] = [conjunction !== undefined, (range ?? dash) !== undefined];
        start = end + joint.length;
    }
    return { items, end };
}
/** Whether a number is written like the one before it, so that it goes on with the list. */
function goesWith(last, number, plural, before) {
    if (number.startsWith('(')) {
        // In "(a) a breach of Section 4(a) or (b) fraud", the (b) goes on with the sentence.
        const inSentence = readNumber(number).some(([tier]) => tier &&
            (tier.value === 1 ||
                ` ${before.replace(/\s/g, ' ')}`.includes(` (${withValue(tier, tier.value - 1).text}) `)));
        return last.endsWith(')') && (plural || last.startsWith('(') || !inSentence);
    }
    return /^\d/.test(last) === /^\d/.test(number) && (plural || last.includes('.') === number.includes('.'));
}
function titleAt({ passage: { text }, links, marks }, index) {
    for (const pattern of TITLES) {
        const [whole, title] = matchAt(pattern, text, index) ?? [];
        if (whole && title && !NO_TITLE.test(title)) {
            return { title: title.replace(/\s+/g, ' '), vague: /^\p{Ll}/u.test(title), length: whole.length };
        }
    }
    // A link or italics that go on after the number hold its title: "[Section 5. Fees](...)".
    const around = [...(0,readers_passage/* nearby */.cc)(links, index), ...(0,readers_passage/* nearby */.cc)(marks, index)].find(({ start, end }) => start <= index + 2 && end > index + 3 && end < index + 100 && start > index - 24);
    const within = around && /^[\s.,:\u2013\u2014-]+(\p{Lu}.*)$/su.exec(text.slice(index, around.end))?.[1];
    if (within && isTitleCase(within))
        return { title: within, loose: true, length: around.end - index };
    const [whole, title] = matchAt(LOOSE_TITLE, text, index) ?? [];
    if (!whole || !title || title.search(mentions_WORD) === 0)
        return { length: 0 };
    const afterComma = /^,\s+$/.test(whole.slice(0, -title.length));
    // In "Section 2 - Payments applies", the sentence goes on after the title.
    const head = afterComma || isTitleCase(title) ? title : (CAPITALISED.exec(title)?.[0] ?? title);
    return {
        title: head,
        loose: true,
        vague: afterComma || head !== title,
        length: whole.length - title.length + head.length,
    };
}

;// CONCATENATED MODULE: ./src/proof/rendition.ts
// One copy of a text as a single run of words, without all that its format adds.







/** The marks of Common Form for a conspicuous part, a line to sign on, and an empty cell. */
const UNCOMPARED = /^(?:|!|__|\u2205)$/;
const FOOTNOTE = /\[\^[^\]\s]{1,40}\]:?/g;
function runOf({ path, parsed, prose }) {
    const { content, syntax } = parsed;
    const outline = outlineOf(path, parsed);
    const inSource = (block, span) => (0,readers_passage/* sourceSpan */.eg)(block.passage, span);
    const whole = (block) => inSource(block, { start: 0, end: block.passage.text.length });
    const values = valuesGiven(content.fields);
    const blanks = outline.blocks.flatMap((block) => blanksIn(block)
        .filter(({ name, start }) => values.has(name) ||
        /^\{/.test(block.passage.text.charAt(start)) ||
        (outline.commonForm && (syntax === 'cform' || block.passage.text[start] !== '[')))
        .map((blank) => ({ ...inSource(block, blank), value: values.get(blank.name)?.[0]?.value })));
    const cited = outline.blocks.flatMap((block) => findMentions(block).map(({ start, end, items }) => {
        const span = { start, end: items.at(-1)?.end ?? end };
        const text = block.passage.text.slice(span.start, span.end).replace(/\s+/g, ' ');
        return {
            ...inSource(block, span),
            text,
            numbers: items.map(({ number }) => keyOf(readNumber(number).at(-1) ?? [])).join(),
        };
    }));
    const margins = content.blocks.filter(({ area, zone }) => area === 'aside' && zone !== 'note');
    const [blankAt, citedAt, labelAt] = [(0,readers_passage/* finder */.nh)(blanks), (0,readers_passage/* finder */.nh)(cited), (0,readers_passage/* finder */.nh)(outline.labels)];
    const notes = [...parsed.source.matchAll(FOOTNOTE)].map(({ 0: mark, index }) => ({
        start: index,
        end: index + mark.length,
    }));
    const leftOut = (0,readers_passage/* finder */.nh)([...notes, ...margins.map(whole), ...outline.contents.map(({ line }) => line)]);
    const run = {
        words: [],
        open: new Set(),
        cited: new Map(),
        headings: new Set(),
        cells: new Set(),
        aside: new Set(),
    };
    let last;
    for (const { kind, words } of prose.paragraphs.slice(prose.bodyStart)) {
        for (const word of words) {
            if (word.role === 'target' || UNCOMPARED.test(word.key) || leftOut(word.start))
                continue;
            const blank = blankAt(word.start);
            if (blank && blank === last)
                continue;
            last = blank;
            const shown = blank?.value?.text
                ? wordsIn(blank.value)
                : [
                    {
                        ...word,
                        key: word.key.toLowerCase(),
                        role: labelAt(word.start) ? 'label' : word.role,
                    },
                ];
            for (const each of shown) {
                run.words.push(each);
                const citation = citedAt(word.start);
                if ((blank && !blank.value?.text) || word.role === 'reference' || citation)
                    run.open.add(each);
                if (citation && !labelAt(word.start))
                    run.cited.set(each, citation);
                if (kind === 'heading')
                    run.headings.add(each);
                if (kind === 'row')
                    run.cells.add(each);
            }
        }
    }
    const aside = [...content.fields.map(({ value }) => value), ...margins.map(({ passage }) => passage)];
    for (const word of aside.flatMap(wordsIn).filter(model/* isWord */.Jg))
        run.aside.add(word.key);
    return run;
}
function wordsIn(passage) {
    const block = { passage, links: [], marks: [] };
    return (0,words/* placeWords */.fp)((0,words/* wordsOf */.Z9)(block), block).map((word, at) => ({
        ...word,
        key: word.key.toLowerCase(),
        spaced: word.spaced || at === 0,
    }));
}

;// CONCATENATED MODULE: ./src/proof/differences.ts
// How two copies of one edition differ in meaning. Formats break paragraphs and pages in their own ways,
// so each copy is compared as one run of words.







/** Words around an edit that are read with it, so that "thirty (30) days" is seen whole. */
const CONTEXT = 12;
function differences(source, copy, edition) {
    const [a, b] = [runOf(source), runOf(copy)];
    const [x, y] = [keysOf(a.words), keysOf(b.words)];
    // A translation under the same name, or a page that only leads to the text.
    const [shorter, length, whole] = x.length < y.length ? [source, x.length, y.length] : [copy, y.length, x.length];
    if (length < 0.1 * whole ? !(0,formats/* isOffice */.BC)(shorter.parsed.syntax) : (0,language/* isEnglish */.L)(x) !== (0,language/* isEnglish */.L)(y)) {
        return [];
    }
    const setting = (0,assess/* settingOf */.y)(source.prose, copy.prose, [edition]);
    const edits = (0,redline_edits/* editsBetween */.yx)(a.words, b.words);
    const telling = new Set(withoutNoise(edits, a, b, copy.parsed.syntax === 'pdf'));
    const shifts = edits.flatMap((edit) => {
        const { removed, added } = edit;
        const [was, is] = [around(a, removed), around(b, added)];
        const step = { before: was.side, after: is.side, edits: [], moved: false };
        const found = misdirected(edit, a, b) ??
            (telling.has(edit) ? (0,passages/* ofEdits */.d)(step, [{ removed: was.span, added: is.span }], setting) : []);
        return found.map(({ at, ...shift }) => ({
            ...shift,
            region: regionOf(at, copy.prose),
            origin: regionOf((0,redline_edits/* wordsIn */.Hn)(a.words, { start: removed.start - Number(removed.start === removed.end), end: removed.end }), source.prose),
        }));
    });
    // "Thirty (30)" for "sixty (60)" is two edits, and one difference.
    const said = (shift) => JSON.stringify([shift?.removed, shift?.added, shift?.region?.line]);
    return shifts.filter((shift, at) => said(shift) !== said(shifts[at - 1]));
}
/** A correction may mend a reference or a mail address, but copies of one edition must agree in both. */
function misdirected({ removed, added }, a, b) {
    const [was, is] = [a.words[removed.start], b.words[added.start]];
    if (!was || !is)
        return undefined;
    const [x, y] = [a.cited.get(was), b.cited.get(is)];
    const shift = (from, to) => [
        { kind: 'link', removed: from, added: to, at: [is] },
    ];
    if (x && y && x.numbers !== y.numbers)
        return shift(x.text, y.text);
    const mail = [was, is].every(({ text }) => /^[^@/]+@[^@/]+\.\p{L}{2,}$/u.test(text));
    return mail && !was.key.includes(is.key) && !is.key.includes(was.key)
        ? shift(was.text, is.text)
        : undefined;
}
function around({ words }, { start, end }) {
    const from = Math.max(0, start - CONTEXT);
    const near = words.slice(from, end + CONTEXT);
    return {
        side: { paragraphs: [{ kind: 'text', depth: 0, words: near }], words: near },
        span: { start: start - from, end: end - from },
    };
}
function regionOf(words, { locate }) {
    const [first] = words;
    return first && locate({ start: first.start, end: Math.max(first.end, words.at(-1)?.end ?? 0) });
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/text/address.ts
var address = __webpack_require__(59059);
;// CONCATENATED MODULE: ./src/proof/links.ts
// Whether the links of a text lead somewhere, and to what their words say.










const NOT_RELATIVE = /^(?:[a-z][a-z\d+.-]*:|\/|www\.|$)|[{}<>$]|@\w+\./i;
const MIN_BUILT = 10;
const CITES = /^(?:section|clause|\u00a7)\s*(\d+(?:\.\d+)*)(?!\w)/i;
/** Without one of these, "example.com" would pass for a file. */
const ATTACHMENT = /\.(?:png|jpe?g|gif|svg|csv|xlsx?|pptx?|zip)$/i;
async function checkLinks(text, anchors, lookup, around) {
    const faults = [];
    for (const block of text.outline.blocks) {
        for (const link of block.links) {
            const fault = link.target.text.startsWith('#')
                ? checkOwn(link, block, text, anchors, lookup)
                : await checkRelative(link, block, text, around);
            if (fault)
                faults.push(fault);
        }
    }
    // Many anchors that are named alike, such as "#def-fees", and are all missing, are made by the site's build.
    const prefixOf = ({ kind, text: written }) => kind === 'anchor' ? /^#(?!section|clause|article)([a-z]+)[-_:]/.exec(written)?.[1] : undefined;
    const built = [...(0,collections/* groupBy */.$z)(faults, prefixOf)].flatMap(([prefix, alike]) => prefix && new Set(alike.map((each) => each.text)).size >= MIN_BUILT ? [prefix] : []);
    return faults.filter((fault) => !built.includes(prefixOf(fault) ?? ''));
}
/** The part that a link within the text leads to, or will once its anchor is mended. */
function linkedPart({ target }, { outline }, anchors) {
    if (!target.text.startsWith('#'))
        return undefined;
    const anchor = (0,address/* unescapeAddress */.B)(target.text.slice(1));
    const near = anchors.find(anchor) === undefined ? anchors.near(anchor, '') : undefined;
    const offset = anchors.find(near?.certain ? near.anchor : anchor) ?? -1;
    const part = offset < 0 ? undefined : partAt(outline, offset);
    return part && { part, certain: near !== undefined || !/\d/.test(anchor) };
}
function checkOwn(link, block, text, anchors, lookup) {
    const broken = brokenAnchor(link, block, text, anchors);
    const part = broken ? undefined : linkedPart(link, text, anchors)?.part;
    if (!part)
        return broken;
    const words = block.passage.text.slice(link.start, link.end).trim();
    const fault = { at: text.at(link, block), text: words };
    const lead = part.label && !part.automatic ? readLead(words, false) : undefined;
    const own = keyOf(part.label?.tiers.slice(-1) ?? []);
    if (lead &&
        part.label &&
        !lead.readings[0]?.word &&
        lead.rest < words.length &&
        !lead.doubtful === !/^[A-Z]\./.test(words)) {
        if (lead.readings.some(({ tiers }) => keyOf(tiers.slice(-1)) === own &&
            (tiers.length === 1 || keyOf(part.path.slice(-tiers.length)) === keyOf(tiers)))) {
            return undefined;
        }
        const start = link.start + block.passage.text.slice(link.start, link.end).indexOf(words);
        const span = (0,readers_passage/* sourceSpan */.eg)(block.passage, {
            start: start + lead.number.start,
            end: start + lead.number.end,
        });
        const same = titleKey(words.slice(lead.rest)) === titleKey(part.title);
        const edit = same
            ? text.edit(span, words.slice(lead.number.start, lead.number.end), writeNumber(part.label.tiers.map((tier) => ({ ...tier, bracketed: tier.bracketed && words.startsWith('(') }))))
            : undefined;
        return { ...fault, kind: 'link', meant: named(text, part), edit };
    }
    const namesakes = lookup.byTitle(words).filter(({ title }) => title?.toLowerCase() === words.toLowerCase());
    if (text.outline.commonForm && namesakes.length > 1) {
        return { ...fault, kind: 'ambiguous', targets: namesakes.map((each) => named(text, each)) };
    }
    // Its words are the very title of another part, and have nothing to do with this one.
    const around = lineage(part).flatMap(({ title = '' }) => titleWords(title));
    const astray = /^\p{Lu}/u.test(words) &&
        namesakes.length > 0 &&
        !titleWords(words).some((word) => around.includes(word));
    return astray &&
        part.title &&
        !namesakes.some((each) => lineage(each).includes(part)) &&
        !part.text.slice(0, 2000).toLowerCase().includes(words.toLowerCase())
        ? { ...fault, kind: 'link', meant: named(text, part) }
        : undefined;
}
async function checkRelative(link, block, text, around) {
    const written = link.target.text;
    const file = (0,address/* unescapeAddress */.B)(written.replace(/[?#].*/s, ''));
    if (NOT_RELATIVE.test(file) || (0,formats/* isOffice */.BC)(text.syntax))
        return undefined;
    const path = external_node_path_.posix.join(external_node_path_.posix.dirname(text.path), file).replace(/\/$/, '').normalize();
    if (path.startsWith('..'))
        return undefined;
    const found = around.find(path);
    if (found === undefined) {
        // An address without an ending is more often a page of the site than a file.
        const { kind, syntax } = (0,formats/* fileType */.$A)(path);
        const isFile = (kind !== 'other' && syntax !== 'html') ||
            ATTACHMENT.test(path) ||
            (syntax === 'html' && text.syntax === 'html');
        const at = text.at((0,readers_passage/* sourceSpan */.eg)(link.target, { start: 0, end: written.length }));
        return isFile && !(0,formats/* isTemplate */.Fl)(text.path) ? { kind: 'file', at, text: written, file: path } : undefined;
    }
    const anchors = written.includes('#') ? await around.anchorsOf(found) : undefined;
    if (!anchors)
        return undefined;
    const broken = brokenAnchor(link, block, text, anchors);
    if (broken)
        return { ...broken, file: found };
    const words = block.passage.text.slice(link.start, link.end).trim();
    const [cited, number] = [
        CITES.exec(words)?.[1],
        anchors.numberOf((0,address/* unescapeAddress */.B)(written.slice(written.indexOf('#') + 1))),
    ];
    // A heading may bear only the last tiers of its number, and the words may name a part within it.
    if (!cited || !number || `.${cited}.`.includes(`.${number}.`) || number.startsWith(`${cited}.`)) {
        return undefined;
    }
    return {
        kind: 'link',
        at: text.at(link, block),
        text: words,
        meant: { name: `Section ${number} of ${found}`, at: { path: found } },
    };
}
function brokenAnchor(link, block, text, anchors) {
    const written = link.target.text;
    const anchor = (0,address/* unescapeAddress */.B)(written.slice(written.indexOf('#') + 1));
    // These are read by a script, the browser or GitHub.
    if (/^[/!]|[{}=]|^:~:|^L\d+(?:-L\d+)?$/.test(anchor) || anchors.find(anchor) !== undefined) {
        return undefined;
    }
    const words = block.passage.text.slice(link.start, link.end);
    const near = (0,formats/* isOffice */.BC)(text.syntax) ? undefined : anchors.near(anchor, words);
    const span = (0,readers_passage/* sourceSpan */.eg)(link.target, { start: 0, end: written.length });
    const mended = near && `${written.slice(0, written.indexOf('#'))}#${near.anchor}`;
    return {
        kind: 'anchor',
        at: text.at(span),
        text: (0,formats/* isOffice */.BC)(text.syntax) ? words : written,
        near: mended,
        edit: mended && near.certain && !/[\s()']/.test(near.anchor) ? text.edit(span, written, mended) : undefined,
    };
}

;// CONCATENATED MODULE: ./src/proof/attribution.ts
// Whose sections a mention means: the text's own, or those of a statute or another document.





const LAWS = String.raw `Act|Code|Regulations?|Directive|Statutes?|Law|Convention|Treaty|Constitution|Ordinance|Rules?|Title|Clauses`;
const TEXTS = String.raw `${LAWS}|Agreement|Contract|Terms|Policy|Form|Plan|Addendum|Licen[cs]e|Bylaws|Charter|Lease|Notice|Statement|Standard|Order|Guidelines|Conditions`;
const NAME = String.raw `(?:\p{Lu}[\p{L}\d.'\u2019&-]*,?\s+(?:(?:of|and|for)\s+)?){0,8}?`;
const ACRONYM = String.raw `\p{Lu}{2,}s?\b|(?:\p{Lu}\.\s?){2,}`;
const attribution_ASIDE = String.raw `^(?:\s*\([^()]{0,120}\))*(?:,?\s+(?:inclusive|respectively|in each case|each|all|both|et seq\.?|ff\.?|and following),?)?`;
const OWN = new RegExp(String.raw `${attribution_ASIDE},?\s*(?:(?:of|in|to)\s+(?:this|these|the present)\b|\(?(?:above|below|here(?:of|in|to)))`, 'i');
const OF = new RegExp(String.raw `${attribution_ASIDE}\s+of\s+(?:(?:the|our)\s+)?["\u201c]?([^,.;:()]{0,80})`, 'i');
const NAMED_AFTER = new RegExp(String.raw `${attribution_ASIDE}(?:\s*(?:there(?:of|in|to)|et seq)|,?\s+(?:(?:in|under|from|to)\s+(?:the|our|your|that|such|its|each|any|an?)\s+(?:applicable\s+)?)?(?:${NAME}(?:${TEXTS})\b|${ACRONYM}))`, 'u');
const NAMED_BEFORE = new RegExp(String.raw `(?:\b(?:${TEXTS})(?:['\u2019]s?)?|${ACRONYM}|\b(?:Stat|Gen|Civ|Reg|Ann)\.|\b(?:[Ii]ts|[Tt]heir|[Ff]ormer(?:ly)?|[Oo]ld|[Pp]revious(?:ly)?|[Rr]enumber(?:ed|s)|Title \d+,|Chapter \d+,))\)?\s*\(?$`, 'u');
const DOCUMENT = String.raw `${NAME}(?:${TEXTS})\b|\b(?:[A-Z]{1,3}A|SOW|ToS|TOS|AUP)\b`;
const OTHER_NAME = new RegExp(String.raw `(?<=\b(?:[Tt]he|[Oo]ur|[Yy]our|an?) )(?:${DOCUMENT})`, 'gu');
const POINTED_TO = new RegExp(String.raw `\b(?:[Ii]n|[Uu]nder|[Ss]ee|[Pp]er) (?:the|our) (${DOCUMENT}),\s*$`, 'u');
const ANNOUNCED = new RegExp(String.raw `\b(?:following|these) (?:sections|clauses|articles|provisions) (?:of|in) (?:the|our) (${DOCUMENT})[^.]*$`, 'u');
const ITEM = /^\s*(?:\(\w{1,4}\)|[-\u2022]|(?:Section|Clause|Article) \S+ \()/;
const LAW_NEARBY = new RegExp(String.raw `(?<!(?:Source|Object|[Aa]pplicable|Governing)\s+)\b(?:${LAWS}|GDPR|CCPA|SCCs?|U\.?S\.?C|C\.?F\.?R)\b(?! of Conduct)`);
/** `this Agreement`, and `This Services Agreement (the "Agreement")`. */
const SELF_NAMED = /\b[Tt]h(?:is|ese)\s+["\u201c]?(agreement|terms|\p{Lu}[\p{L}-]+(?: (?:of |and )?\p{Lu}[\p{L}-]+){0,5})(?:\s+\((?:the\s+)?["\u201c]([^"\u201d]{2,40})["\u201d]\))?/gu;
const AMENDS = /\b(?:amendment|addendum|rider|supplement|changelog|release notes|changes)\b/i;
const JOINED = /^,?\s*(?:and\/or|and|or|through|to)?\s*$/;
/** Those of the mentions, which are in order, that mean the text's own sections. */
function ownMentions(mentions, outline) {
    const isOwnName = ownNames(outline);
    const listed = listsOfOthers(outline.blocks, isOwnName);
    const owners = [];
    const containers = new Map();
    // "Section 2 and Section 3 of the Plan": what follows the last speaks for all.
    for (const [index, mention] of [...mentions.entries()].reverse()) {
        const next = mentions[index + 1];
        const between = next?.block === mention.block ? mention.block.passage.text.slice(mention.end, next.start) : '.';
        const inside = between.length < 12 && /^\s+(?:of|in)\s+(?:this\s+)?$/i.test(between);
        if (inside && next)
            containers.set(mention, next);
        const passed = inside || (between.length < 12 && JOINED.test(between));
        const after = isThis(mention) ? 'own' : passed ? owners[index + 1] : namedAfter(mention, isOwnName);
        const announced = after !== 'own' && listed(mention);
        owners[index] = announced || namedBefore(mention, isOwnName) ? 'other' : after;
    }
    const key = ({ word, items }) => `${word} ${/^[^(]*/.exec(items[0]?.number ?? '')?.[0] ?? ''}`;
    const foreign = (0,collections/* groupBy */.$z)(mentions.filter((_, index) => owners[index] === 'other'), key);
    const blocksCiting = (0,collections/* memoised */.QC)((number) => new Set(foreign.get(number)?.map(({ block }) => block)));
    const isFamiliar = familiarWords(mentions.filter((_, index) => owners[index] !== 'other'), outline);
    const amends = AMENDS.test(outline.title ?? outline.blocks[0]?.passage.text.slice(0, 100) ?? '');
    // Its build counts from 0, so its lists do not have the numbers that Markdown gives them.
    const fromZero = mentions.some(({ items }, index) => owners[index] !== 'other' && /^0\.\d/.test(items[0]?.number ?? ''));
    return mentions.flatMap((mention, index) => {
        if (owners[index] === 'other')
            return [];
        const [within, open] = [containers.get(mention), owners[index] === undefined];
        const unsure = amends ||
            blocksCiting(key(mention)).has(mention.block) ||
            !isFamiliar((within ?? mention).word) ||
            nearLaw(mention);
        const quoted = isInQuotation(mention.block, mention);
        const { block, word, items, start, end } = mention;
        return [
            {
                block,
                word,
                items,
                start,
                end,
                within,
                self: isThis(mention) && !quoted && !mention.block.quoted,
                doubtful: fromZero || quoted || (open && unsure),
                borrowed: open && foreign.has(key(mention)),
                besideOther: open && [...before(mention, 200).matchAll(OTHER_NAME)].some(([name]) => !isOwnName(name)),
            },
        ];
    });
}
/** The words by which a text cites its own sections. */
function familiarWords(mentions, { parts, blocks }) {
    const words = new Set(parts.map(({ label }) => label?.word));
    const usual = mentions.some(({ word }) => /section|clause/.test(word));
    // Beside "sections" of its own, the "clauses" of a text are most likely the Standard Contractual Clauses.
    const borrowed = mentions.some(({ word }) => word === 'section') &&
        blocks.some(({ passage }) => /Contractual Clauses|\bSCCs/.test(passage.text));
    return (word) => words.has(word) ||
        word === 'section' ||
        (word === 'clause' ? !borrowed : !usual && !isScheduleWord(word) && word !== 'part');
}
/** Whether a mention comes after "the following sections of the Order Form", in that sentence or in its list. */
function listsOfOthers(blocks, isOwnName) {
    const announces = (text) => {
        const name = ANNOUNCED.exec(text)?.[1];
        return name !== undefined && !isOwnName(name);
    };
    const items = new Set();
    let lead;
    for (const block of blocks) {
        const { text } = block.passage;
        if (lead && ((block.depth ?? 0) > (lead.depth ?? 0) || ITEM.test(text)))
            items.add(block);
        else
            lead = /:\s*$/.test(text.slice(-20)) && announces(text.slice(-300)) ? block : undefined;
    }
    return (mention) => items.has(mention.block) || announces(before(mention, 300));
}
function before({ block, start }, length) {
    return block.passage.text.slice(Math.max(0, start - length), start);
}
function isThis(mention) {
    return /\bthis\s+$/i.test(before(mention, 8));
}
function inCapitals({ block, start }) {
    return /^\p{Lu}{3}/u.test(block.passage.text.slice(start, start + 3));
}
function namedBefore(mention, isOwnName) {
    if (isThis(mention))
        return false;
    const leadsAway = (0,readers_passage/* nearby */.cc)(mention.block.links, mention.start).some((link) => (0,readers_passage/* overlaps */.$f)(link, mention) && !link.target.text.startsWith('#'));
    const name = /,\s*$/.test(before(mention, 4)) ? POINTED_TO.exec(before(mention, 100))?.[1] : undefined;
    if (leadsAway || (name !== undefined && !isOwnName(name)))
        return true;
    return !inCapitals(mention) && NAMED_BEFORE.test(before(mention, 40));
}
function namedAfter(mention, isOwnName) {
    const { block, end, items } = mention;
    const last = items.at(-1);
    const after = block.passage.text.slice(end, end + 250);
    if (OWN.test(after) || (last?.title && OWN.test(block.passage.text.slice(last.end, end))))
        return 'own';
    const name = OF.exec(after)?.[1];
    if (name !== undefined)
        return isOwnName(name) ? undefined : 'other';
    // After a comma, "Customer Terms" may begin the main clause.
    const named = !inCapitals(mention) && !after.startsWith(',') && NAMED_AFTER.test(after);
    return named || /^-\d/.test(after) ? 'other' : undefined;
}
/** A text that calls itself "this Agreement" means itself by "the Agreement" too. */
function ownNames({ blocks, title }) {
    const names = new Set([titleKey(title)]);
    for (const { passage } of blocks) {
        for (const [, name, short] of passage.text.matchAll(SELF_NAMED)) {
            for (const each of [name, short])
                if (each && /^\p{Lu}/u.test(each))
                    names.add(titleKey(each));
        }
    }
    return (name) => {
        const capitalised = /^\p{Lu}\p{L}+(?: (?:of )?\p{Lu}\p{L}+)*/u.exec(name)?.[0];
        return capitalised !== undefined && names.has(titleKey(capitalised));
    };
}
/** Whether its sentence names a law or, if it begins that, the sentence before. */
function nearLaw(mention) {
    const { block, end } = mention;
    const head = before(mention, 300).replace(/^.*\p{Ll}[.;]\s(?=.{5})/su, '');
    const tail = block.passage.text.slice(end, end + 60).replace(/[.;]\s.*/s, '');
    return LAW_NEARBY.test(head) || LAW_NEARBY.test(tail);
}

;// CONCATENATED MODULE: ./src/proof/lookup.ts
// Finds the parts of an outline by their numbers and by their titles.






/** More than this many are never needed to judge one reference. */
const MAX_CANDIDATES = 24;
function lookupIn({ parts }) {
    const sections = parts.filter(({ kind }) => kind === 'section');
    const lastKey = ({ path }) => keyOf(path.slice(-1));
    const owned = (0,collections/* groupBy */.$z)(sections, ({ owner }) => owner);
    const under = (0,collections/* memoised */.QC)((owner) => (0,collections/* groupBy */.$z)(owned.get(owner) ?? [], lastKey));
    const childrenOf = (owner, tier) => (under(owner).get(keyOf([tier])) ?? []).slice(0, MAX_CANDIDATES);
    // Sections are cited without the schedule, article or part that they are in.
    const inner = (0,collections/* groupBy */.$z)(sections.filter(isCitedAlone), lastKey);
    const typed = (0,collections/* groupBy */.$z)(sections.filter(({ label }) => (label?.tiers.length ?? 0) > 1), ({ label }) => keyOf(label?.tiers ?? []));
    const schedules = (0,collections/* groupBy */.$z)(parts.filter(({ kind }) => kind === 'schedule'), ({ label }) => `${label?.word ?? ''} ${label?.tiers
        .map(({ text }) => text)
        .join('.')
        .toLowerCase() ?? ''}`);
    const enumerated = (0,collections/* memoised */.QC)((part) => new Set(textWithin(part).match(/(?<![\p{L}\d])[\p{L}\d]{1,6}(?=\))|(?<=[.:;]\s+)\d{1,2}(?=\.\s+\p{Lu})/gu)));
    const descend = (starts, tiers) => {
        let reached = [...starts];
        for (const [at, tier] of tiers.entries()) {
            const next = reached.flatMap((part) => childrenOf(part, tier));
            if (next.length === 0) {
                const rest = tiers.slice(at);
                const holding = reached.filter((part) => rest.every(({ text }) => enumerated(part).has(text)) ||
                    part.parts[tier.value - 1]?.kind === 'heading');
                return { parts: holding, best: holding, inline: true, partial: reached[0] };
            }
            reached = next.slice(0, MAX_CANDIDATES);
        }
        return { parts: reached, best: reached };
    };
    const search = (word, [first, ...rest], from, within) => {
        if (!first)
            return [];
        const fits = (part) => (part.automatic && part.path.length > 1) || areAlike(part.path.at(-1), first);
        const around = lineage(from).filter(({ kind }) => kind === 'section');
        const owners = within
            ? [within]
            : first.bracketed
                ? [...around, from?.schedule]
                : [from?.schedule, undefined, ...around];
        // From within Section 2, "Section 1" is not 2.1. From within Section B, it may be B.1.
        const isShort = ({ owner, label, path }) => path.length === 1 ||
            first.bracketed ||
            (label?.tiers.length === 1 &&
                (word === 'paragraph' ||
                    Boolean(label.word ?? owner?.label?.word) ||
                    path.at(-2)?.system !== path.at(-1)?.system));
        const starts = [...new Set(owners)].map((owner) => childrenOf(owner, first).filter((part) => within ?? isShort(part)));
        const others = (inner.get(keyOf([first])) ?? [])
            .slice(0, MAX_CANDIDATES)
            .filter((part) => !within || lineage(part).includes(within));
        const found = [...starts, others].map((some) => descend(some.filter(fits), rest));
        const labelled = within ? [] : (typed.get(keyOf([first, ...rest])) ?? []).slice(0, MAX_CANDIDATES);
        const inSentence = first.bracketed ? [descend(within ? [within] : around, [first, ...rest])] : [];
        // "Section 1" is not "Article 1" where the text has both.
        const otherWord = ({ best: [part] }) => Number(part?.label?.word !== undefined && part.label.word !== word);
        return [...found, { parts: labelled, best: labelled }, ...inSentence].sort((a, b) => otherWord(a) - otherWord(b));
    };
    const titled = parts.filter(({ title }) => title);
    const titles = (0,collections/* groupBy */.$z)(titled, ({ title }) => titleKey(title));
    const words = (0,collections/* groupBy */.$z)(titled.flatMap((part) => [...new Set(titleWords(part.title ?? ''))].map((word) => ({ word, part }))), ({ word }) => word);
    return {
        byNumber(word, number, from, within) {
            if (isScheduleWord(word)) {
                const all = (schedules.get(`${word} ${number.toLowerCase()}`) ?? []).slice(0, MAX_CANDIDATES);
                return { parts: all, best: all.slice(-1) };
            }
            const found = readNumber(number).flatMap((tiers) => search(word, tiers, from, within));
            const { best: all = [], inline } = found.find((each) => each.parts.length > 0) ?? {};
            // A file may hold several agreements, each of which counts from 1.
            const series = seriesOf(from);
            const near = all.filter((part) => seriesOf(part) === series);
            const best = near.length > 0 ? near : all;
            return {
                parts: [...new Set(found.flatMap((each) => each.parts))],
                best,
                inline,
                partial: found.find((each) => each.partial)?.partial,
            };
        },
        byTitle: (title) => (titles.get(titleKey(title)) ?? []).slice(0, MAX_CANDIDATES),
        byWords(title) {
            const wanted = titleWords(title);
            const [rarest = []] = wanted.map((word) => words.get(word) ?? []).sort((a, b) => a.length - b.length);
            const candidates = rarest.slice(0, MAX_CANDIDATES).map(({ part }) => part);
            return candidates.filter((part) => wanted.every((word) => titleWords(part.title ?? '').includes(word)));
        },
    };
}
function isCitedAlone({ owner, path, label, title, level }) {
    if (!owner)
        return false;
    if (owner.kind === 'schedule' || label?.word)
        return true;
    const grouping = path.slice(0, -1).every(({ system }) => system !== 'digits') ||
        /part|chapter|article/.test(owner.label?.word ?? '');
    return grouping && (title !== undefined || level < BODY || /part|chapter/.test(owner.label?.word ?? ''));
}
function textWithin(part) {
    return `${part.label?.tiers.at(-1)?.text ?? ''}) ${part.text} ${part.parts.map(textWithin).join(' ')}`;
}

;// CONCATENATED MODULE: ./src/proof/references.ts
// The numbers that a text cites as its own, and the parts that they lead to.







function resolveReferences(text) {
    const { outline } = text;
    const lookup = lookupIn(outline);
    const isLabel = (span) => {
        const label = outline.labels[(0,collections/* lastAtMost */.fk)(outline.labels, span.start, ({ start }) => start)];
        return label !== undefined && (0,readers_passage/* overlaps */.$f)(label, span);
    };
    const mentions = (outline.numbered ? outline.blocks : [])
        .flatMap(findMentions)
        .filter((mention) => !isSetAside(mention.block, mention.start) && !isLabel((0,readers_passage/* sourceSpan */.eg)(mention.block.passage, mention)));
    const references = ownMentions(mentions, outline).flatMap((mention) => {
        const { block, word, items, within } = mention;
        const from = partAt(outline, (0,readers_passage/* sourceSpan */.eg)(block.passage, mention).start);
        const [container] = within ? lookup.byNumber(within.word, within.items[0]?.number ?? '', from).best : [];
        if (within && !container)
            return [];
        let beside;
        return items.map((cited) => {
            // In "Sections 2(a) and (b)", the second is found from the first.
            const found = lookup.byNumber(word, cited.number, cited.number.startsWith('(') ? (beside ?? from) : from, container);
            beside = found.best[0] ?? found.partial;
            return { mention, cited, span: (0,readers_passage/* sourceSpan */.eg)(block.passage, cited), from, found };
        });
    });
    return { references, lookup };
}

// EXTERNAL MODULE: ./src/numbering/tiers.ts
var tiers = __webpack_require__(49762);
;// CONCATENATED MODULE: ./src/proof/heirs.ts
// What the parts and the references of an earlier text have become in a later one.



const heirs_CONTEXT = 5;
const OPENING = 12;
/** Lower case, and without the numbers that may have changed. */
function heirs_wordsIn(text) {
    return text.toLowerCase().match(/\p{L}{2,}/gu) ?? [];
}
/**
 * Pairs earlier items with later ones that show the same sign, trying the surest sign first. Where several show one
 * sign they are paired in order, but only if `inOrder` and each side has as many.
 */
function pairUp(before, after, signs, inOrder = false) {
    const heirs = new Map();
    const taken = new Set();
    for (const sign of signs) {
        const later = (0,collections/* groupBy */.$z)(after.filter((item) => !taken.has(item)), sign);
        for (const [key, items] of (0,collections/* groupBy */.$z)(before.filter((item) => !heirs.has(item)), sign)) {
            const matches = later.get(key) ?? [];
            if (key === '' || matches.length !== items.length || (items.length > 1 && !inOrder))
                continue;
            for (const [at, heir] of matches.entries()) {
                heirs.set(items[at], heir);
                taken.add(heir);
            }
        }
    }
    return heirs;
}
/** What each part has become. */
function heirsOf(before, after) {
    const titles = (part) => lineage(part)
        .map(({ title }) => titleKey(title))
        .join('/');
    const opening = ({ text }) => heirs_wordsIn(text.slice(0, 200)).slice(0, OPENING).join(' ');
    const body = ({ text, title = '' }) => heirs_wordsIn(text.slice(title.length, title.length + 400)).join(' ');
    const telling = (words) => (words.length > 20 ? words : '');
    const numbered = ({ number, implied }) => number !== '' && !implied;
    return pairUp(before.filter(numbered), after.filter(numbered), [
        (part) => `${titles(part)} ${opening(part)}`,
        (part) => (part.title ? titles(part) : ''),
        ({ title }) => titleKey(title),
        (part) => telling(body(part)),
        (part) => telling(opening(part)),
    ]);
}
/** The earlier self of each reference, found by the words around it. It is `certain` if those on both sides agree. */
function formerSelves(before, after, heirs) {
    const later = new Set(after);
    const place = (reference) => {
        const { from } = reference;
        return (from && !later.has(reference) ? heirs.get(from) : from)?.span.start;
    };
    const lead = ({ mention: { block, start, items, word }, cited }) => [
        ...heirs_wordsIn(block.passage.text.slice(Math.max(0, start - 80), start)).slice(-heirs_CONTEXT),
        word,
        items.indexOf(cited),
    ].join(' ');
    const trail = ({ mention: { block, end, items }, cited }) => [
        items.length - items.indexOf(cited),
        ...heirs_wordsIn(block.passage.text.slice(end, end + 80)).slice(0, heirs_CONTEXT),
    ].join(' ');
    const words = (reference) => `${lead(reference)}|${trail(reference)}`;
    const placed = (sign) => (reference) => `${place(reference) ?? ''} ${sign(reference)}`;
    const pairs = pairUp(before, after, [
        placed(words),
        words,
        placed(lead),
        (reference) => (/\p{L}/u.test(trail(reference)) ? placed(trail)(reference) : ''),
    ], true);
    return new Map([...pairs].map(([former, heir]) => [heir, { former, certain: words(former) === words(heir) }]));
}

;// CONCATENATED MODULE: ./src/proof/rewrite.ts
// The edit that makes a reference mean another part.



/** Where a reference stands and what it says, with the edit that makes it mean another part. */
function located(reference, text, meant) {
    const { mention, cited, span } = reference;
    const number = meant && rewritten(reference, meant);
    return {
        at: text.at(span),
        text: `${(0,phrases/* capitalise */.sK)(mention.word)} ${cited.number}`,
        edit: number ? text.edit(span, cited.number, number) : undefined,
    };
}
/** The number of a part, written as the reference writes its own. Undefined if that would not lead to it. */
function rewritten({ mention, cited, found, from }, meant) {
    if (meant.kind === 'schedule') {
        return meant.label?.word === mention.word ? writeNumber(meant.label.tiers) : undefined;
    }
    const [target] = found.best;
    const [tiers = []] = readNumber(cited.number);
    if (isScheduleWord(mention.word) ||
        mention.within ||
        (meant.schedule && meant.schedule !== from?.schedule)) {
        return undefined;
    }
    // Tiers that stand within a sentence, and are no parts of their own, stay as they are.
    const added = target && found.inline ? tiers.slice(Math.max(target.path.length, meant.path.length)) : [];
    const path = meant.path
        .slice(unsaid(meant, found.inline ? undefined : target, tiers.length))
        .map((tier, at) => {
        const like = tiers[at];
        return like && (meant.automatic || areAlike(like, tier)) && tier.suffix === ''
            ? withValue(like, tier.value)
            : tier;
    });
    const written = writeNumber([...path, ...added]);
    return /\.[a-z]/.test(cited.number) ? written.replace(/\((\w+)\)/g, '.$1') : written || undefined;
}
/** How many of a part's first tiers go without saying, such as the article that a reference stands in. */
function unsaid({ label, owner, path }, target, said) {
    if (label?.word && label.word !== owner?.label?.word)
        return path.length - label.tiers.length;
    const shared = target?.path.slice(0, -said) ?? [];
    return keyOf(path.slice(0, shared.length)) === keyOf(shared) ? shared.length : 0;
}

;// CONCATENATED MODULE: ./src/proof/renumbered.ts
// References that were left as they were while their sections got other numbers.








function findRenumbered(references, text, earlier) {
    const heirs = heirsOf(earlier.outline.parts, text.outline.parts);
    const survivors = new Set(heirs.values());
    const formers = resolveReferences(earlier).references;
    const keepsItsRange = rangesKept(formers, earlier.outline.parts, heirs);
    const faults = new Map();
    for (const [reference, { former, certain }] of formerSelves(formers, references, heirs)) {
        const { mention, cited, found } = reference;
        const [was, rival] = former.found.best;
        if (!was || rival || mention.doubtful)
            continue;
        const [meant, target] = [heirs.get(was), found.best[0]];
        const changed = former.cited.number !== cited.number;
        const moved = meant && meant.number !== was.number && !found.best.includes(meant);
        // Its section is gone, and one that was there before has taken over the number.
        const replaced = !meant && target !== undefined && survivors.has(target);
        if (changed ? !(moved && target && isBetween(target, was, meant)) : !moved && !replaced)
            continue;
        // It may have been written for a section that was yet to come.
        const awaited = target?.title &&
            !survivors.has(target) &&
            titleKey(wordsAround(reference)).includes(titleKey(target.title));
        const sure = certain &&
            !changed &&
            !awaited &&
            !mention.besideOther &&
            !mention.borrowed &&
            isWrittenAs(former, was) &&
            keepsItsRange(former);
        faults.set(reference, {
            ...located({ ...reference, found: former.found }, text, sure ? meant : undefined),
            kind: 'renumbered',
            was: was.title ?? `${was.text.split(/\s+/, 6).join(' ')}\u2026`,
            meant: meant && named(text, meant, mention.word),
            changed,
        });
    }
    return faults;
}
/** A reference that followed one renumbering and missed the next has a number between the old and the new. */
function isBetween(target, was, is) {
    const [number = [], ...ends] = [target, was, is].map(({ path }) => path.map(({ value }) => value));
    const sides = ends.map((end) => (end.length === number.length ? (0,tiers/* compareTiers */.NA)(number, end) : 0));
    return sides.includes(-1) && sides.includes(1);
}
/** "4(b)" leads to 4.2, but may have meant something else. */
function isWrittenAs({ cited }, { path, automatic }) {
    const matches = (tiers) => path.slice(-tiers.length).every((tier, at) => areAlike(tier, tiers[at]));
    return automatic || readNumber(cited.number).some(matches);
}
function wordsAround({ mention: { block, start, end } }) {
    return block.passage.text.slice(Math.max(0, start - 150), end + 150);
}
/** Whether a range, with both its ends mended, would hold the same of the earlier sections. True of what is no range. */
function rangesKept(formers, parts, heirs) {
    const targets = new Map(formers.map(({ cited, found }) => [cited, found.best[0]]));
    const siblings = (0,collections/* groupBy */.$z)(parts, ({ owner }) => owner);
    const place = (part) => part?.span.start ?? NaN;
    return ({ cited }) => {
        if (!cited.partner)
            return true;
        const [first, last] = [targets.get(cited), targets.get(cited.partner)].sort((a, b) => place(a) - place(b));
        if (!first || !last || !(place(heirs.get(first)) <= place(heirs.get(last))))
            return false;
        const lies = (...[part, from, to]) => place(from) <= place(part) && place(part) <= place(to);
        return (siblings.get(first.owner) ?? []).every((part) => !heirs.has(part) ||
            lies(part, first, last) === lies(...[part, first, last].map((each) => heirs.get(each))));
    };
}

;// CONCATENATED MODULE: ./src/proof/quoted-title.ts
// Whether the title that a reference quotes is that of the section whose number it gives.




/** Undefined if the words after the number are no title, or tell nothing. */
function judgeTitle(reference, lookup) {
    const { cited, found, mention, from } = reference;
    const { title } = cited;
    if (title === undefined)
        return undefined;
    const words = titleWords(title);
    const shareIn = (text) => {
        const stems = new Set(titleWords(text).map((word) => word.slice(0, 6)));
        return words.filter((word) => stems.has(word.slice(0, 6))).length / words.length;
    };
    const shareOf = (part) => shareIn(lineage(part)
        .map((each) => each.title ?? '')
        .join(' '));
    const citable = (parts) => parts.filter(({ number, kind }) => number && (kind === 'schedule') === isScheduleWord(mention.word));
    const listed = (cited.vague ? mention.items.slice(0, 20) : []).flatMap(({ number }) => lookup.byNumber(mention.word, number, from).parts);
    const isCited = (part) => [...found.parts, ...listed].some((each) => areKin(each, part));
    // The very title of a part. "Fees: Late Payment" names a section and one within it.
    const whole = lookup.byTitle(title);
    const exact = whole.length > 0 ? whole : lookup.byTitle(title.replace(/(?::|\s[-\u2013\u2014]\s).*/, ''));
    if (exact.some(isCited) || found.parts.some((part) => shareOf(part) === 1))
        return 'agrees';
    const [titled, namesake] = citable(exact);
    if (titled) {
        const meant = withItem(titled, reference, lookup);
        return {
            meant: meant ?? titled,
            certain: meant !== undefined && !namesake && !mention.doubtful && !cited.vague,
        };
    }
    // A title in other words.
    const resembles = (part) => shareOf(part) >= 0.5 ||
        Boolean(part.title && titleWords(part.title).every((word) => words.includes(word)));
    if (found.parts.some(resembles))
        return 'agrees';
    if (mention.doubtful || (cited.loose && !isTitleCase(title)))
        return undefined;
    const like = /^\p{Lu}/u.test(title) ? lookup.byWords(title) : [];
    if (like.some(isCited))
        return 'agrees';
    const [target] = found.best;
    const described = target && shareIn(target.text.slice(0, 2000)) >= 0.5;
    const [only, rival] = citable(like);
    if (only && !rival && !(described && cited.loose))
        return { meant: only, certain: false };
    // A title that no part has.
    const stated = !cited.loose &&
        !mention.borrowed &&
        isTitleCase(title) &&
        titleKey(title).length > 3 &&
        !/\d/.test(title);
    return stated && target?.title && !found.inline && !described ? { certain: false } : undefined;
}
/** "Section 2(b) (Payments)" means the (b) of Payments. Undefined if that has none. */
function withItem(titled, { cited, found, mention }, lookup) {
    const [tiers = []] = readNumber(cited.number);
    const rest = tiers.slice(titled.path.length);
    if (rest.length === 0 || titled.kind === 'schedule' || (found.best[0]?.title && !found.inline)) {
        return titled;
    }
    const item = lookup.byNumber(mention.word, writeNumber([...titled.path, ...rest]), titled);
    return item.best[0] && lineage(item.best[0]).includes(titled) && (!item.inline || found.inline)
        ? item.best[0]
        : undefined;
}

;// CONCATENATED MODULE: ./src/proof/verdict.ts
// Whether a section that a text cites by number is there, and is the one that it says.







/** A statute's sections run into the hundreds, and a contract's do not. */
const STATUTE = /^\d{3}|^\d+[A-Za-z]|\.\d{3}/;
const MAX_SHIFT = 2;
function judgeReference(reference, text, lookup, linked) {
    const { mention, cited, found } = reference;
    const name = (part) => named(text, part, mention.word);
    const [target] = found.best;
    const titled = judgeTitle(reference, lookup);
    if (titled && titled !== 'agrees') {
        const { meant, certain } = titled;
        const fault = located(reference, text, certain ? meant : undefined);
        return {
            ...fault,
            kind: 'title',
            quoted: cited.title ?? '',
            target: target && name(target),
            meant: meant && name(meant),
        };
    }
    if (linked?.part.number && !found.parts.some((part) => areKin(part, linked.part))) {
        const fault = located(reference, text, linked.certain && !titled ? linked.part : undefined);
        return { ...fault, kind: 'link', meant: name(linked.part) };
    }
    // Under a heading "(b)" that has no number above it, the text does not show all of its numbers.
    if (lineage(reference.from).some(({ path, level }) => path.length === 1 && path[0]?.bracketed && level < BODY)) {
        return titled;
    }
    const verdict = titled ?? judgeSelf(reference, text) ?? (target && linked && 'agrees');
    if (verdict ?? mention.doubtful)
        return verdict;
    if (!target) {
        const within = found.partial && nameOf(found.partial, mention.word);
        return !mention.borrowed && isPlausible(reference, text)
            ? { ...located(reference, text), kind: 'missing', within }
            : undefined;
    }
    const rivals = rivalsOf(target, reference);
    return rivals.length > 1
        ? { ...located(reference, text), kind: 'ambiguous', targets: rivals.map(name) }
        : undefined;
}
/** "This Section 4" must stand in Section 4. */
function judgeSelf(reference, text) {
    const { mention, cited, found, from } = reference;
    if (!mention.self ||
        cited !== mention.items[0] ||
        isScheduleWord(mention.word) ||
        cited.number.startsWith('(')) {
        return undefined;
    }
    const [target] = found.best;
    const own = lineage(from).filter(({ kind }) => kind === 'section');
    const [tiers = []] = readNumber(cited.number);
    const depth = target?.path.length ?? tiers.length;
    const meant = own.find(({ path }) => path.length === depth) ?? own[0];
    const holds = own.some((part) => found.parts.includes(part) || (part.owner === target?.owner && part.implied)) ||
        lineage(target).some((part) => part === own[0]) ||
        // "This Section 3A" within Section 3, and "this Section 2(a) and (b)" within Section 2.
        (tiers.length === 1 &&
            tiers[0]?.suffix !== '' &&
            own.some(({ path }) => path[0]?.value === tiers[0]?.value)) ||
        (mention.items.length > 1 && own.some((part) => part === target?.owner));
    if (!meant || holds)
        return target && 'agrees';
    // Only a number that the section itself shows, in figures and close to the one that is cited, is beyond doubt.
    const certain = meant.label?.tiers.length === tiers.length &&
        /^[\d.]+$/.test(cited.number + meant.number) &&
        meant.path.length === depth &&
        tiers.every(({ value }, at) => Math.abs(value - (meant.path[at]?.value ?? 0)) <= MAX_SHIFT) &&
        !mention.doubtful;
    return {
        ...located(reference, text, certain ? meant : undefined),
        kind: 'self',
        meant: named(text, meant, mention.word),
    };
}
/** The sections that share the number, unless just one of them stands near the reference. */
function rivalsOf(target, { found, from }) {
    const rivals = (found.inline ? [] : found.best).filter((part) => (part.title ?? part.level < BODY) &&
        part.owner === target.owner &&
        part.label?.style === target.label?.style);
    const near = rivals.filter(({ parent }) => lineage(from).some((part) => part === parent));
    return near.length === 1 ? near : rivals;
}
/** Whether a number that leads nowhere is written like those of the text. */
function isPlausible({ mention: { word }, cited: { number }, found }, { outline }) {
    const readings = readNumber(number);
    const [tiers = []] = readings;
    if (tiers.length === 0 ||
        (STATUTE.test(number) && !found.partial) ||
        outline.strays.has(keyOf(tiers)) ||
        outline.strays.has(keyOf(tiers.slice(0, 1)))) {
        return false;
    }
    if (isScheduleWord(word)) {
        return outline.parts
            .slice(-2000)
            .some(({ label }) => label?.word === word && areAlike(label.tiers[0], tiers[0]));
    }
    if (tiers[0]?.bracketed)
        return false;
    return (found.partial !== undefined ||
        outline.parts
            .slice(0, 2000)
            .some(({ path }) => path.length === 1 && readings.some(([first]) => areAlike(path[0], first))));
}

;// CONCATENATED MODULE: ./src/proof/cross-references.ts
// All the ways in which a text points at its own parts, and at other files.










const FIELD_ERROR = /Error! (?:Reference source not found|Bookmark not defined)\.?|Error: Reference source not found/g;
const MIN_SUMMED = 10;
const OTHER_TEXT = /^(?:section|article|clause|rule|\u00a7)s? ?[\w.()]+ of (?!this\b|these\b)/i;
/** `earlier` gives the text as it was, and is asked only if that could tell something. */
async function checkReferences(text, around, earlier) {
    const { references, lookup } = resolveReferences(text);
    const anchors = anchorsIn(text);
    const judged = references.map((reference) => {
        const { mention, cited } = reference;
        const link = (0,readers_passage/* nearby */.cc)(mention.block.links, cited.start).find((each) => (0,readers_passage/* overlaps */.$f)(each, cited));
        const single = link && mention.items.filter((item) => (0,readers_passage/* overlaps */.$f)(link, item)).length === 1;
        return {
            reference,
            verdict: judgeReference(reference, text, lookup, single ? linkedPart(link, text, anchors) : undefined),
        };
    });
    // A title says what is meant better than the past does.
    const open = new Set(judged.filter(({ verdict }) => verdict !== 'agrees' && verdict?.kind !== 'title' && verdict?.kind !== 'ambiguous' && !verdict?.edit));
    const before = open.size > 0 ? await earlier() : undefined;
    const renumbered = before && findRenumbered(references, text, before);
    const faults = judged.flatMap((each) => {
        const stale = open.has(each) ? renumbered?.get(each.reference) : undefined;
        return stale ?? (each.verdict === 'agrees' ? [] : (each.verdict ?? []));
    });
    return [
        ...tempered(faults, references.length),
        ...(await checkLinks(text, anchors, lookup, around)),
        ...checkHeadings(text, lookup),
        ...checkContents(text, lookup),
        ...text.outline.blocks.flatMap((block) => [...block.passage.text.matchAll(FIELD_ERROR)].map(({ 0: words, index: start }) => ({
            kind: 'field',
            at: text.at({ start, end: start + words.length }, block),
            text: words,
        }))),
    ];
}
/**
 * Where many numbers lead nowhere, the sections have lost their numbers or the outline is misread. Nothing is then
 * certain enough to mend, and one finding says as much as dozens.
 */
function tempered(faults, references) {
    const astray = new Set(faults.filter(({ kind, edit }) => kind === 'missing' || (kind === 'self' && !edit)));
    if (astray.size <= Math.max(4, references / 4))
        return faults;
    const [first] = astray;
    return faults.flatMap((fault) => {
        if (astray.size < MIN_SUMMED || !astray.has(fault))
            return [{ ...fault, edit: undefined }];
        return fault === first ? [{ kind: 'many', at: fault.at, text: fault.text, count: astray.size }] : [];
    });
}
/** Common Form refers to a part by its heading. */
function checkHeadings(text, lookup) {
    const headed = (0,collections/* groupBy */.$z)(text.outline.parts.filter(({ title }) => title), ({ title = '' }) => title);
    const some = [...headed.keys()].slice(0, 500);
    return text.outline.blocks.flatMap((block) => block.marks.flatMap((mark) => {
        const written = block.passage.text.slice(mark.start, mark.end);
        // Doubled braces are a template's.
        if (mark.name !== 'reference' || block.passage.text[mark.start - 1] === '{')
            return [];
        const heading = written.trim().replace(/\s+/g, ' ');
        const fault = { at: text.at(mark, block), text: heading };
        const targets = headed.get(heading) ?? [];
        if (targets.length > 1) {
            return [
                { ...fault, kind: 'ambiguous', targets: targets.slice(0, 10).map((part) => named(text, part)) },
            ];
        }
        if (targets.length === 1 || OTHER_TEXT.test(heading))
            return [];
        const [alike, other] = lookup.byTitle(heading);
        const near = alike?.title ?? lookup.byWords(heading)[0]?.title ?? (0,phrases/* nearest */.pA)(heading, some);
        const edit = alike && near && !other ? text.edit((0,readers_passage/* sourceSpan */.eg)(block.passage, mark), written, near) : undefined;
        return [{ ...fault, kind: 'heading', near, edit }];
    }));
}
/** A table of contents that is typed out falls behind as any reference does. */
function checkContents(text, lookup) {
    return text.outline.contents.flatMap(({ label, title, at }) => {
        const [meant, other] = lookup.byTitle(title);
        const own = meant?.label?.tiers;
        const typed = text.source.slice(at.start, at.end);
        if (!own ||
            other ||
            own.length !== label.tiers.length ||
            keyOf(own) === keyOf(label.tiers) ||
            writeNumber(own) === typed) {
            return [];
        }
        const edit = /^[\d.]+$/.test(typed) ? text.edit(at, typed, writeNumber(own)) : undefined;
        return [{ kind: 'title', at: text.at(at), text: typed, quoted: title, meant: named(text, meant), edit }];
    });
}

;// CONCATENATED MODULE: ./src/proof/numbers.ts
// Whether the parts of a text are numbered in order.






/** A longer jump, as from 104 to 201, begins a new group. */
const MAX_GAP = 20;
function checkNumbers(text) {
    const members = text.outline.parts.filter((part) => Boolean(part.label?.tiers.length));
    if (countsDown(members))
        return [];
    const strayed = new Set(members.filter((part) => !bearsItsParent(part, part.owner?.path ?? [])));
    // A line that only names a schedule may stand in any order, and more than once.
    const counted = members.filter(({ kind, level }) => kind === 'section' || level < BODY);
    const lines = [...(0,collections/* groupBy */.$z)(counted, ({ owner }) => owner).values()].flatMap(linesAmong);
    const rightful = new Map();
    const faults = lines.flatMap((line) => line.some((part) => strayed.has(part)) ? [] : checkLine(line, text, rightful));
    const misplaced = lines.flatMap((line) => line.flatMap((part, index) => {
        const { owner, label } = part;
        const top = owner?.path.at(-1);
        if (!strayed.has(part) || !owner || !top)
            return [];
        // The heading may be what is wrong, and has its own finding then.
        const above = [...owner.path.slice(0, -1), withValue(top, rightful.get(owner) ?? top.value)];
        if (bearsItsParent(part, above))
            return [];
        const values = [...above.slice(1 - label.tiers.length).map(({ value }) => value), index + 1];
        const expected = writeNumber(label.tiers.map((tier, at) => withValue(tier, values[at] ?? tier.value)));
        const name = nameOf(part, undefined, writeNumber(label.tiers));
        return [{ kind: 'parent', at: text.at(part.at), name, parent: nameOf(owner), expected }];
    }));
    // A text in two languages has each of its sections twice.
    const twice = faults.filter(({ kind }) => kind === 'duplicate').length;
    const bilingual = twice > 5 && twice > members.length / 5;
    return [...(bilingual ? [] : faults), ...misplaced, ...lines.flatMap((line) => mistyped(line, text))];
}
/** Parts of one owner, sorted by what they count on from. */
function linesAmong(siblings) {
    const headed = new Set(siblings.flatMap(({ label, level }) => (level < BODY ? label.style : [])));
    // A list under a heading without a number does not go on from the numbered headings.
    const isList = ({ label, level, parent, title }) => level >= BODY && !title && parent?.kind === 'heading' && headed.has(label.style);
    const key = (part) => `${part.label.style} ${part.kind === 'schedule' ? part.level : isList(part)}`;
    return [...(0,collections/* groupBy */.$z)(siblings, key).values()];
}
/** A changelog has its latest version first. */
function countsDown(members) {
    const numbers = members
        .filter(({ level, implied }) => level < BODY && !implied)
        .map(({ path }) => path.map(({ value }) => value));
    const downs = numbers.filter((number, at) => (0,tiers/* compareTiers */.NA)(number, numbers[at - 1] ?? []) < 0).length;
    return downs >= 2 && downs > (numbers.length - 1) / 2;
}
function bearsItsParent({ label: { tiers }, kind }, above) {
    return (kind !== 'section' ||
        tiers.length === 1 ||
        keyOf(tiers.slice(0, -1)) === keyOf(above.slice(1 - tiers.length)));
}
/** Checks parts of one style under one parent. `rightful` gets the number that a misnumbered one should have. */
function checkLine(line, text, rightful) {
    const faults = [];
    const lastIndex = new Map(line.map(({ label }, index) => [keyOf(label.tiers.slice(-1)), index]));
    let seen = new Map();
    let [previous, reached, interrupted] = [undefined, 0, -1];
    for (const [index, part] of line.entries()) {
        const [value, key, expected] = [lines_valueOf(part.label), keyOf(part.label.tiers.slice(-1)), reached + 1];
        const next = line[index + 1] && lines_valueOf(line[index + 1].label);
        const fault = { at: text.at(part.at), name: nameOf(part) };
        const first = seen.get(key);
        // The number after it goes on as if it had been right.
        const slip = previous !== undefined && next === expected + 1 && value !== expected;
        const inserted = part.label.tiers.at(-1)?.suffix !== '' && !first;
        let counts = part.label.through ?? value;
        if (previous && value <= 1 && value < expected && mayRestart(previous, part, next, slip)) {
            [seen, interrupted] = [new Map(), reached];
        }
        else if (value === expected ||
            value === interrupted + 1 ||
            inserted ||
            (part.implied && value <= expected)) {
            if (inserted || part.implied)
                counts = Math.max(reached, value);
        }
        else if (first && !first.implied) {
            faults.push({ ...fault, kind: 'duplicate', first: named(text, first), expected: as(part, expected) });
            counts = slip ? expected : reached;
        }
        else if (previous && (value < expected || (slip && !lastIndex.has(String(expected))))) {
            const right = slip && value !== reached - 1 ? as(part, expected) : undefined;
            if (!first)
                faults.push({ ...fault, kind: 'order', previous: nameOf(previous), expected: right });
            counts = right ? expected : reached;
        }
        else {
            const absent = value - expected > MAX_GAP
                ? []
                : range(expected, value).filter((each) => (lastIndex.get(String(each)) ?? -1) < index);
            const [from, to] = [absent[0], absent.at(-1)];
            if (from !== undefined && isGap(part, previous, from, line, text)) {
                const missing = [
                    nameOf(part, undefined, as(part, from)),
                    ...(to && to > from ? [as(part, to)] : []),
                ];
                faults.push({
                    ...fault,
                    kind: 'gap',
                    missing,
                    previous: previous && nameOf(previous),
                    expected: as(part, from),
                });
            }
        }
        if (counts === expected)
            rightful.set(part, expected);
        if (!seen.has(key))
            seen.set(key, part);
        [previous, reached] = [part, counts];
    }
    // Numbers that are mostly out of step were never meant to count.
    const start = line[0] ? lines_valueOf(line[0].label) : 0;
    return faults.length > (start <= 2 ? Math.max(2, line.length / 2) : line.length / 3 + 0.5) ? [] : faults;
}
function range(from, before) {
    return Array.from({ length: Math.max(0, before - from) }, (_, at) => from + at);
}
/** A part's number with another last tier. */
function as({ path, label, kind }, value) {
    const tiers = kind === 'section' ? path : label.tiers;
    return writeNumber(tiers.map((tier, at) => (at === tiers.length - 1 ? withValue(tier, value) : tier)));
}
function mayRestart(previous, part, next, slip) {
    if (part.automatic || part.parent !== previous.parent)
        return true;
    if (part.afterText && !part.title && part.label.tiers.length === 1)
        return true;
    return !slip && next === 2 && lines_valueOf(previous.label) > 1 && part.label.tiers.length === 1;
}
function isGap(part, previous, from, line, { outline }) {
    const { label, owner, path, automatic, title, level, kind } = part;
    const last = label.tiers.at(-1);
    if (!last || outline.strays.has(keyOf([...label.tiers.slice(0, -1), withValue(last, from)])))
        return false;
    // The missing one may stand within a sentence.
    const token = withValue(last, from).text;
    const inline = new RegExp(last.system === 'digits' && !last.bracketed
        ? String.raw `(?:^|\s)${as(part, from).replace(/[.()]/g, '\\$&')}\.?\s*[\p{Lu}\p{Lo}]`
        : String.raw `(?:^|[\s(])${token}(?:\)|\.\s)`, 'u');
    if (inline.test((previous ?? part.parent)?.text ?? ''))
        return false;
    if (previous)
        return true;
    // An extract may begin anywhere, and sections may count on from one article to the next.
    if (kind !== 'section' || part.implied)
        return false;
    if (label.tiers.length > 1)
        return !owner?.implied;
    const before = outline.parts.slice(Math.max(0, indexOf(outline.parts, part) - 500), indexOf(outline.parts, part));
    if (before.some((other) => other.label?.style === label.style &&
        lines_valueOf(other.label) === last.value - 1 &&
        other.owner !== undefined &&
        last.value > 2)) {
        return false;
    }
    const section = title !== undefined || level < BODY;
    return (last.value === 2 &&
        (path.length > 1
            ? !automatic
            : section &&
                line.length > 2 &&
                before.every((other) => other.level > level || other.kind !== 'heading')));
}
function indexOf(parts, part) {
    return (0,collections/* lastAtMost */.fk)(parts, part.span.start, ({ span }) => span.start);
}
/** Markdown shows 1, 2, 3 whatever is typed. That misleads only where the numbers were typed with care. */
function mistyped(line, text) {
    return line.flatMap((part, index) => {
        const [{ typed, label, title }, previous] = [part, line[index - 1]];
        if (typed === undefined || previous?.typed === undefined || !title || typed <= 1)
            return [];
        const shown = lines_valueOf(label);
        const careful = previous.typed === lines_valueOf(previous.label) && typed !== shown;
        const lazy = typed === previous.typed && (line[index + 1]?.typed ?? typed + 1) === typed;
        return careful && !lazy
            ? [{ kind: 'typed', at: text.at(part.at), name: nameOf(part), typed, shown }]
            : [];
    });
}

;// CONCATENATED MODULE: ./src/proof/capitalised.ts
// Phrases that ordinary prose writes as defined terms. Names look just the same, so only the plainest cases count.


/** What contracts define, and what nobody is called. */
const HEADS = [
    'Date|Period|Term|Fees?|Charges?|Price|Amount|Rate|Cap|Expenses|Costs|Losses|Damages|Claims?|Event|Purpose|Territory',
    'Information|Data|Materials?|Content|Deliverables?|Services?|Products?|Goods|Software|Equipment|Documentation',
    'Specifications?|Property|\\w+ Rights|Premises|Personnel|Affiliates?|Representatives?|Users?|Days?|Hours|Levels?|Credits?',
].join('|');
/** Before one of these, a phrase is a name: "the Account Information page". */
const PLACES = 'page|section|tab|screen|menu|link|button|settings|portal|process|program|team|department|training';
const PHRASE = new RegExp(String.raw `(?<=\b(?:[Tt]he|[Aa]ny|[Aa]ll|[Ee]ach|[Aa]n?|[Ss]uch|its|their|[Nn]o|(?<![\d.])\d+\)?)\s)(?!Internal Revenue|Postal )(?:\p{Lu}\p{Ll}+[ -]){0,3}(?:${HEADS})(?![\p{L}\d-]|,\s\p{Lu}\p{Ll}+,|\s(?:(?:of|and|&)\s)?[\p{Lu}\d(]|\s(?:${PLACES})\b)`, 'gu');
/** A mark that begins this early is the title of its paragraph. */
const TITLE = 10;
function capitalisedIn(block) {
    if (block.level !== undefined || (block.passage.text.length < 80 && isTitleCase(block.passage.text))) {
        return [];
    }
    return [...block.passage.text.matchAll(PHRASE)].map(({ 0: term, index: start }) => ({
        term,
        block,
        start,
        end: start + term.length,
    }));
}
/** Whether a phrase is linked or set apart, as a name or a variable is, or says itself that it is defined elsewhere. */
function isExplained({ block, ...span }) {
    const set = [...(0,readers_passage/* nearby */.cc)(block.links, span.start), ...(0,readers_passage/* nearby */.cc)(block.marks, span.start)].some((each) => (0,readers_passage/* overlaps */.$f)(each, span) && each.end - each.start < span.end - span.start + (each.start < TITLE ? 100 : 30));
    const after = block.passage.text.slice(span.end, span.end + 60);
    return (set ||
        /^[,\s(]*(?:(?:as |which is |that is )?(?:defined|described|specified|stated|set (?:out|forth)|identified|listed|shown|indicated|given)\b|(?:is|are|means|includes?|will be|shall be)\s(?:the|an?|any|\d)|in (?:the|an?|each) \p{Lu}|above\b|below\b|:)/u.test(after));
}

;// CONCATENATED MODULE: ./src/proof/definitions.ts
// Where ordinary prose defines a term: (the "Term"), "Term" means, and the entries of a list of definitions.


const QUOTED = /["\u201c]([^\s"\u201c\u201d][^"\u201c\u201d]{0,70}?)[,.]?(?:["\u201d]|\u201c(?=\)))|(?<![\p{L}\d])['\u2018](\p{Lu}[^'\u2018\u2019]{0,70})['\u2019](?!\p{L})/gu;
const BETWEEN = /^[\s,;]*(?:\(?(?:and\/or|and|or)\s+)?(?:(?:the|an?|each|collectively|together|individually)[\s,]+){0,4}$/i;
const MEANS = /^\)?,?\s*(?:\([^()]{0,80}\),?\s*)?(?:(?:each|collectively|together|all),?\s+)?(?:(?:shall|will)\s+)?(?:(?<means>means?|refers?(?:,? collectively,?)? to|(?:is|are) defined as)|(?:ha(?:s|ve) the (?:same )?meaning|(?:is|are) (?:as )?defined (?:in|below|above)))\b/;
const LEADS_IN = /\((?:[^()]{0,160}?(?:^|[\s,]))??(?:the|an?|this|these|each|as|your|our|collectively,?|together,?|individually,?|hereinafter,?|hereafter,?|called)\s+$|\(\s*$/i;
const EXAMPLE = /\((?:e\.g|i\.e|see\b|such as|for (?:example|instance)|including|like\b|as (?:defined|described)|also known|[^()]*\b(?:click|select|tap|press|mark|label|under|on|in|via|using|with)\w* (?:as |the |an? )?$)[^()]*$/i;
const AFTER_NUMBER = /\b(?:section|clause|article|paragraph|schedule|exhibit|annex|appendix)s? [\w.()]+\s*\(\s*$|(?:\d|\b(?:and|or) [a-z])(?:\s+(?:above|below))?\s*\(\s*$/i;
const POINTS_BACK = /^[^.]*\b(?:identified|named|defined|described)\b[^.]{0,20}\b(?:above|preamble|background|recitals|(?:introductory|first|opening) paragraph)\b/;
const LOCAL = /\b(?:for (?:the )?purposes? of|in|under) (?:this|the (?:preceding|foregoing|following)) (?:(?:sub)?(?:section|clause|paragraph)|article|definition|sentence|part)\b/i;
function isPronoun(term) {
    return /^(?:you|your|yours|we|us|our|i|me|my)$/i.test(term);
}
/** All that a block has in quotation marks. */
function quotedIn(block) {
    return [...block.passage.text.matchAll(QUOTED)].flatMap(({ 0: whole, 1: double, 2: single, index }) => {
        const term = (double ?? single ?? '').replace(/\s+/g, ' ').trim();
        return isSetAside(block, index) ? [] : [{ term, block, start: index, end: index + whole.length }];
    });
}
/** A term in bold is defined if "means" follows it. In a `glossary`, a colon after the first words will do. */
function headwordsIn(block, glossary) {
    const { text } = block.passage;
    const quoted = glossary ? /^["\u201c][^"\u201d]{1,70}["\u201d](?=:)/.exec(text)?.[0] : undefined;
    const spans = quoted ? [{ start: 1, end: quoted.length - 1 }] : block.level ? [] : emphasised(block, true);
    return spans.flatMap(({ start, end }) => {
        const term = text
            .slice(start, Math.min(end, start + 80))
            .replace(/:\s*$/, '')
            .trim();
        const after = text.slice(start + term.length, start + term.length + 140);
        const listed = glossary && start <= 1 && /^["\u201d]?:\s+\p{Ll}/u.test(after) && !/^\d/.test(block.label ?? '');
        const form = listed
            ? 'means'
            : /^\s+(?:shall )?(?:means?|has the meaning)\b/.test(after)
                ? formOf('', after)
                : undefined;
        const begins = /(?:^|[.:;)\d]\s+|\n)$/.test(text.slice(Math.max(0, start - 4), start)) || quoted;
        return form && begins && /^\p{Lu}[^"\u201c.]*$/u.test(term) && term.split(' ').length <= 7
            ? [{ term, block, start, end: start + term.length, form, group: {} }]
            : [];
    });
}
function definitionsAmong(quoted) {
    const groups = [];
    for (const each of quoted) {
        const last = groups.at(-1)?.at(-1);
        const joined = last?.block === each.block &&
            each.start - last.end < 60 &&
            BETWEEN.test(each.block.passage.text.slice(last.end, each.start));
        if (joined)
            groups.at(-1)?.push(each);
        else
            groups.push([each]);
    }
    return groups.flatMap((group) => {
        const [first, last] = [group[0], group.at(-1)];
        if (!first || !last)
            return [];
        const { text } = first.block.passage;
        const [before, after] = [
            text.slice(Math.max(0, first.start - 200), first.start),
            text.slice(last.end, last.end + 140),
        ];
        const form = formOf(before, after);
        const terms = group.filter(({ term }) => term.split(' ').length <= 7 && /^[\p{Lu}\d]/u.test(term) && /\p{L}/u.test(term));
        const local = LOCAL.test(before);
        return form
            ? terms.map((each) => ({
                ...each,
                start: each.start + 1,
                end: each.start + 1 + each.term.length,
                form,
                group,
                local,
            }))
            : [];
    });
}
function formOf(before, after) {
    const verb = MEANS.exec(after);
    if (verb)
        return verb.groups?.means && !POINTS_BACK.test(after) ? 'means' : 'pointer';
    const closes = /^\s*\)|^,? (?:and|or|which)\b[^()]{0,100}["\u201d]\)/.test(after);
    return closes && LEADS_IN.test(before) && !EXAMPLE.test(before) && !AFTER_NUMBER.test(before)
        ? 'brackets'
        : undefined;
}

;// CONCATENATED MODULE: ./src/proof/redefinitions.ts
// Where a term is defined again, and perhaps as something else.





const SUMMARY = /^(?:summary|overview|short version|highlights)$/i;
/** With more definitions again than this, the prose holds several agreements, or alternatives to choose from. */
const MAX_IN_PROSE = 3;
const GIST = 12;
const COMMON = /^(?:inc|ltd|llc|corp|corporation|limited|mean|shall|any|all|which|be|you|your|we|our|\w)$/;
/** Each definition that repeats an earlier one, after that one. */
function redefinitions(definitions, outline) {
    const firm = definitions.filter(({ form, local, term }) => form !== 'pointer' && !local && !isPronoun(term));
    // A schedule may give a term a meaning of its own, and a summary may repeat a definition.
    const scopeOf = ({ block, start, end }) => lineage(partAt(outline, (0,readers_passage/* sourceSpan */.eg)(block.passage, { start, end }).start)).find(({ kind, title = '' }) => kind === 'schedule' || SUMMARY.test(title));
    const pairs = [...(0,collections/* groupBy */.$z)(firm, scopeOf).values()].flatMap((inScope) => 
    // "Party" and "Parties" are often defined one after the other, so they are two terms here.
    [...(0,collections/* groupBy */.$z)(inScope, ({ term }) => term).values()].flatMap(([first, ...others]) => others.flatMap((again) => first && again.group !== first.group ? [[first, again]] : [])));
    const repeats = pairs.filter(([, { form }]) => form !== 'markup').length > MAX_IN_PROSE;
    return pairs.filter(([first, again]) => again.form === 'markup' || !(repeats || restates(first, again)));
}
/** A preamble says in brackets what the list of definitions then says in full. */
function restates(first, again) {
    if (first.form !== 'brackets' && again.form !== 'brackets')
        return false;
    const [a, b] = [gistOf(first), gistOf(again)];
    return [...a].filter((word) => b.has(word)).length >= Math.min(a.size, b.size, GIST / 2) / 2;
}
/** The words that say what a term stands for, without the term itself. */
function gistOf({ block: { passage }, start, end, form, term }) {
    const own = titleWords(term);
    const telling = (text) => titleWords(text).filter((word) => !COMMON.test(word) && !own.includes(word));
    if (form !== 'brackets') {
        return new Set(telling(passage.text.slice(end, end + 200).replace(/\p{Ll}{4}\.\s.*/su, '')).slice(0, GIST));
    }
    const lead = passage.text.slice(Math.max(0, start - 200), start).replace(/\([^(]*$/, '');
    return new Set(telling(lead.replace(/^.*(?:\p{Ll}{4}\.\s|["\u201d]\))/su, '')).slice(-GIST));
}

;// CONCATENATED MODULE: ./src/proof/uses.ts
// Where a text uses its terms, in any of their forms.

const uses_WORD = /[\p{L}\p{N}]+/gu;
/** The words before a definition, which name the thing itself: `the Acme Software ("Software")`. */
const LEAD_IN = 200;
/** Nor is the title of the paragraph that defines a term a use of it. */
const uses_TITLE = 10;
function stemOf(word) {
    return word
        .replace(/(?<=\p{Lu}{2})s$/u, '')
        .toLowerCase()
        .replace(/sis$/, 'se')
        .replace(/ies$/, 'y')
        .replace(/(?<=ss|x|ch|sh|us)es$|(?<=[^su])s$/, '')
        .replace(/(?<=....)(?:ing|ed|e)$/, '');
}
/** The same for "Third-Party Service" and "Third Party Services". */
function termKey(term) {
    return (term.replace(/^the\s+|\((?:e?s|ies)\)|['\u2019]s\b/gi, '').match(uses_WORD) ?? []).map(stemOf).join(' ');
}
/** How each defined term is used: with its capital, or only in lower case. Those that are not used are left out. */
function usesOf(definitions, blocks) {
    const keys = new Set(definitions.map(({ term }) => termKey(term)));
    const beginnings = new Set([...keys].flatMap((key) => key.split(' ').map((_, at, words) => words.slice(0, at + 1).join(' '))));
    const inBlock = (0,collections/* groupBy */.$z)(definitions, ({ block }) => block);
    const uses = new Map();
    const stems = new Map();
    for (const block of blocks) {
        const own = (0,collections/* groupBy */.$z)(inBlock.get(block) ?? [], ({ term }) => termKey(term));
        const defines = (key, offset) => own
            .get(key)
            ?.some(({ start, end, form }) => offset < end &&
            (offset >= start - (form === 'brackets' ? LEAD_IN : 0) || (offset < uses_TITLE && form !== 'markup'))) ?? false;
        // The phrases that end at the last word and may yet become a term.
        let open = [];
        for (const { 0: word, index } of block.passage.text.matchAll(uses_WORD)) {
            let stem = stems.get(word);
            if (stem === undefined)
                stems.set(word, (stem = stemOf(word)));
            if (word === 's' || (open.length === 0 && !beginnings.has(stem)))
                continue;
            const fresh = { key: stem, start: index, capital: !/^\p{Ll}/u.test(word) };
            open = [...open.map((each) => ({ ...each, key: `${each.key} ${stem}` })), fresh].filter(({ key }) => beginnings.has(key));
            for (const { key, start, capital } of open) {
                if (keys.has(key) && uses.get(key) !== 'proper' && !defines(key, start)) {
                    uses.set(key, capital ? 'proper' : 'lower');
                }
            }
        }
    }
    return uses;
}

;// CONCATENATED MODULE: ./src/proof/terms.ts










const DEFINED_ELSEWHERE = /\b(?:terms?|words?|variables?)\b[^.]{0,120}\b(?:not (?:otherwise |specifically )?defined|meanings?\b[^.]{0,60}\b(?:in|on|under) (?:the|an?|our|your)\s+\p{Lu})|\bterms (?:that|which) are defined in (?:the|our)\b|\bundefined (?:capitalized |capitalised )?terms/iu;
const SUPPLEMENT = /\b(?:addendum|amendment|supplement(?:al)?|additional|data processing|order form|statement of work)\b/i;
function checkTerms(text) {
    const { blocks, commonForm } = text.outline;
    const quoted = blocks.flatMap(quotedIn);
    const marked = (strong) => commonForm ? blocks.flatMap((block) => markedIn(block, strong)) : [];
    const definitions = [
        ...marked(true).map((each) => ({ ...each, form: 'markup', group: each })),
        ...definitionsAmong(quoted),
        ...(commonForm ? [] : blocks.flatMap((block) => headwordsIn(block, isInGlossary(block, text)))),
    ].sort((a, b) => (0,readers_passage/* sourceSpan */.eg)(a.block.passage, a).start - (0,readers_passage/* sourceSpan */.eg)(b.block.passage, b).start);
    const byTerm = (0,collections/* groupBy */.$z)(definitions, ({ term }) => termKey(term));
    const isOpen = blocks.some(({ passage, form }) => form?.included ??
        (COMPONENT.test(passage.text) ||
            (/defined|meaning/i.test(passage.text) && DEFINED_ELSEWHERE.test(passage.text))));
    const lacking = commonForm
        ? undefinedInForm(marked(false), byTerm, isOpen, text)
        : isOpen || SUPPLEMENT.test(text.outline.title ?? '')
            ? []
            : undefinedInProse(quoted, byTerm, text);
    const some = [...byTerm.values()].slice(0, 300).flatMap(([first]) => first?.term ?? []);
    return [
        ...redefinitions(definitions, text.outline).map(([first, again]) => ({
            kind: 'twice',
            ...about(again, text),
            first: about(first, text).at,
        })),
        ...unused(definitions, text),
        ...lacking.map((use) => ({
            kind: 'undefined',
            ...about(use, text),
            near: resembling(use.term, some),
        })),
    ];
}
function isInGlossary({ passage }, { outline }) {
    const part = partAt(outline, (0,readers_passage/* sourceSpan */.eg)(passage, { start: 0, end: 1 }).start);
    return /^(?:definitions|defined terms|glossary)\b/i.test(lineage(part).find(({ title, kind, level }) => title && (kind === 'section' || level < BODY - 1))
        ?.title ?? '');
}
function about({ term, block, ...span }, text) {
    return { at: text.at(span, block), term };
}
function markedIn(block, strong) {
    return emphasised(block, strong).flatMap(({ start, end }) => {
        const term = block.passage.text.slice(start, end).replace(/\s+/g, ' ').replace(/[,.]$/, '').trim();
        return /\p{L}/u.test(term) && !/[/@"\u201c]|(?:\s\S+){9}/.test(term) ? [{ term, block, start, end }] : [];
    });
}
function resembling(term, defined) {
    const near = (0,phrases/* nearest */.pA)(term, defined);
    return near?.split(' ').length === term.split(' ').length && Math.abs(near.length - term.length) < 3
        ? near
        : undefined;
}
function unused(definitions, text) {
    // A signature page in the front matter uses terms too, and so may a heading in Common Form.
    const fields = text.content.fields
        .filter(({ trail }) => /^signature/i.test(trail[0] ?? ''))
        .map(({ value }) => ({ passage: value, links: [], marks: [] }));
    const uses = usesOf(definitions, [
        ...text.outline.blocks.filter(({ level }) => level === undefined || text.outline.commonForm),
        ...fields,
    ]);
    const isUsed = ({ term, form }) => {
        const use = uses.get(termKey(term));
        // In '"Object code" means', the capital only begins the sentence.
        const lower = /^\p{Ll}/u.test(term) || (form !== 'brackets' && !/.\p{Lu}/u.test(term)) || /^\S+ \p{Ll}+$/u.test(term);
        return use === 'proper' || isPronoun(term) || (use === 'lower' && lower);
    };
    const served = new Set(definitions.filter(isUsed).map(({ group }) => group));
    const terms = [...(0,collections/* groupBy */.$z)(definitions, ({ term }) => termKey(term)).values()];
    const idle = terms.flatMap((each) => each.some((one) => served.has(one.group) || isQuotation(one) || /\w\(\w{2}|\//.test(one.term))
        ? []
        : (each[0] ?? []));
    // A cover page or a glossary defines terms for another text to use, and so does a clause that is one definition.
    const [only, more] = text.outline.blocks.filter(({ level }) => level === undefined);
    const isDefinition = !more &&
        terms.length === 1 &&
        /^\W{0,2} means /.test(only?.passage.text.slice(definitions[0]?.end) ?? '');
    if (isDefinition || (idle.length > 2 && idle.length > terms.length / 2))
        return [];
    return idle.map((each) => ({
        kind: 'unused',
        ...about(each, text),
        inLowerCase: uses.has(termKey(each.term)),
    }));
}
/** Common Form's quotation marks are also put around the words of a law or another document. */
function isQuotation({ form, block: { passage }, start, end }) {
    const [before, after] = [
        passage.text.slice(Math.max(0, start - 200), start),
        passage.text.slice(end, end + 120),
    ];
    const sentence = before.replace(/^.*\.\s/s, '') + after.replace(/\.\s.*/s, '');
    return (form === 'markup' &&
        !/^\s*(?:\)|means\b)/.test(after) &&
        /\b(?:defined|described) in\b|\bRule \d|\bAct\b/.test(sentence));
}
/** The first use of each term that has no definition. */
function undefinedInForm(uses, defined, isOpen, { outline, syntax }) {
    const lacking = [...(0,collections/* groupBy */.$z)(uses, ({ term }) => termKey(term))].flatMap(([key, [first]]) => first && !defined.has(key) ? [first] : []);
    // A clause or an addendum is written to stand in another form, which defines its terms.
    const single = syntax === 'json' && outline.parts.filter(({ parent }) => !parent).length === 1;
    const isClause = defined.size === 0 && (single || lacking.length > 2);
    const borrows = syntax === 'markdown' && lacking.length > Math.max(defined.size / 3, Math.min(defined.size, 2));
    return isOpen || isClause || borrows ? [] : lacking;
}
function undefinedInProse(quoted, defined, { outline }) {
    if (defined.size < 2)
        return [];
    const phrases = (0,collections/* groupBy */.$z)(outline.blocks.flatMap(capitalisedIn), ({ term }) => termKey(term));
    const shown = outline.blocks.flatMap((block) => [
        ...block.marks.map(({ start, end }) => block.passage.text.slice(start, Math.min(end, start + 100))),
        ...(block.cell ? [block.passage.text.slice(0, 100)] : []),
        ...[
            ...block.passage.text.matchAll(/\((?:the |an? )?(\p{Lu}[^()]{1,50})\)|(\p{Lu}\p{Ll}+(?:[ -]\p{Lu}\p{Ll}+){0,4})(?::| means| refers|,? \(?as defined)/gu),
        ].map(([, a, b]) => a ?? b ?? ''),
    ]);
    const explained = new Set([
        ...defined.keys(),
        ...[...quoted.map(({ term }) => term), ...shown].map(termKey),
    ]);
    const titles = new Set([outline.title ?? '', ...outline.parts.map(({ title = '' }) => title)].map(termKey));
    // "Acme Services" is a defined term with a name before it, and "Customer Personal Data" is made of two.
    const isKnown = (words) => explained.has(words.join(' ')) || (words.length > 1 && isKnown(words.slice(1)));
    // "The Services" is short for the defined "Acme Services".
    const shortened = new Set([...defined.keys()].map((key) => key.replace(/^\S+ /, '')));
    const lacking = [...phrases].flatMap(([key, uses]) => isKnown(key.split(' ')) || titles.has(key) || shortened.has(key) || uses.some(isExplained)
        ? []
        : (uses[0] ?? []));
    // Where many are lacking, the text is one of a set that share their definitions.
    return lacking.length > Math.max(2, defined.size / 4) ? [] : lacking;
}

;// CONCATENATED MODULE: ./src/proof/proofread.ts






async function proofread(parsed, assignment, around) {
    const { path, final, checks } = assignment;
    const text = openText(path, parsed);
    const wants = (check) => checks.includes(check);
    const earlier = async () => {
        const before = await assignment.earlier();
        return before && openText(path, before);
    };
    return {
        path,
        final,
        numbers: wants('numbers') ? checkNumbers(text) : [],
        references: wants('references') ? await checkReferences(text, around, earlier) : [],
        terms: wants('terms') ? checkTerms(text) : [],
        blanks: wants('blanks') ? [...findPlaceholders(text), ...findStrayValues(text)] : [],
        markup: wants('markup') ? markupIn(text) : [],
    };
}
function markupIn(text) {
    const kinds = (0,collections/* groupBy */.$z)(text.content.leftovers ?? [], ({ kind }) => kind === 'comment' ? 'comments' : 'changes');
    return [...kinds].flatMap(([kind, all]) => {
        const first = all.find((each) => each.text.trim() !== '') ?? all[0];
        if (!first)
            return [];
        const start = Math.max(0, Math.min(first.start, text.source.length - 2));
        const at = text.at({ start, end: Math.max(start, Math.min(first.end, text.source.length - 1)) });
        return [{ kind, count: all.length, first: { kind: first.kind, text: first.text.trim(), at } }];
    });
}

// EXTERNAL MODULE: ./src/text/printable.ts
var printable = __webpack_require__(38572);
;// CONCATENATED MODULE: ./src/report/outline.ts





const MAX_OPENING = 60;
/** A line for each part, indented under its parent. One without a title shows its first words. */
function formatOutline({ outline, style }) {
    const lines = outline.parts.map((part) => {
        const opening = part.text
            .slice(0, 2 * MAX_OPENING)
            .replace(/\s+/g, ' ')
            .trim();
        const words = part.title ||
            (opening.length > MAX_OPENING
                ? `${opening.slice(0, MAX_OPENING).replace(/\s+\S*$/, '')}\u2026`
                : opening);
        return '  '.repeat(lineage(part).length - 1) + [numberOf(part, style), words].filter(Boolean).join(' ');
    });
    return asLines([...(outline.title ? [outline.title, ''] : []), ...lines]);
}
/** The text of the selected parts: as it is typed or, where that is not made for reading, without its markup. */
function formatSections({ source, syntax, outline, selected = [], style }) {
    if (!/^(?:markdown|mdx|text|cform)$/.test(syntax)) {
        const texts = selected.map((part) => `${numberOf(part, style)} ${part.text}`.trim());
        return asLines(texts.join('\n\n').split('\n'));
    }
    const chosen = new Set(selected);
    const lineStart = (offset) => source.lastIndexOf('\n', offset - 1) + 1;
    const following = new Map();
    for (const [index, part] of outline.parts.entries()) {
        const own = new Set(lineage(part));
        for (const ended of lineage(outline.parts[index - 1]))
            if (!own.has(ended))
                following.set(ended, part);
    }
    const texts = selected
        .filter(({ parent }) => !parent || !chosen.has(parent))
        .map((part) => {
        const next = following.get(part);
        // Under a heading, the code blocks at the end belong to it too.
        const end = part.level < BODY
            ? next && lineStart(next.span.start)
            : source.indexOf('\n', part.span.end) + 1 || undefined;
        return source.slice(lineStart(part.span.start), end).trimEnd();
    });
    return asLines(texts.join('\n\n').split('\n'));
}
function formatOutlineJson({ path, source, outline, selected, style }) {
    const region = (0,readers_passage/* locator */.fl)(source);
    const parts = (selected ?? outline.parts).map((part) => ({
        kind: part.kind,
        number: numberOf(part, style) || undefined,
        title: part.title || undefined,
        depth: lineage(part).length,
        numbering: part.numbering,
        line: region(part.span).line,
        endLine: region(part.span).endLine,
        text: selected && part.text,
    }));
    return (0,printable/* printableJson */.et)({ path, title: outline.title, parts });
}
function numberOf({ number, numbering }, style) {
    return style && numbering ? (0,numbering_abstract/* renderNumbering */.Ks)(numbering, style) : number;
}
function asLines(lines) {
    return lines.map((line) => `${(0,printable/* printable */.g$)(line.replaceAll('\t', '    '))}\n`).join('');
}

;// CONCATENATED MODULE: ./src/proofing.ts
// All that needs the outline. It loads as one piece, and only where there is a text to look into.








/***/ })

};
