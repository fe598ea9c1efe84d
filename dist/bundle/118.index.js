export const id = 118;
export const ids = [118];
export const modules = {

/***/ 4275:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ inflated)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);

/** What was packed with Deflate, or undefined if that is more than `most` bytes. Throws if it is damaged. */
function inflated(packed, most, options) {
    try {
        return (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.inflateRawSync)(packed, { ...options, maxOutputLength: Math.max(1, most) });
    }
    catch (error) {
        if (error.code === 'ERR_BUFFER_TOO_LARGE')
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 44118:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readWord: () => (/* binding */ readWord)
});

// EXTERNAL MODULE: ./src/readers/content.ts
var content = __webpack_require__(45305);
// EXTERNAL MODULE: ./src/readers/density.ts
var density = __webpack_require__(88312);
// EXTERNAL MODULE: ./src/readers/transcript.ts
var transcript = __webpack_require__(62768);
// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
// EXTERNAL MODULE: ./src/numbering/numerals.ts
var numerals = __webpack_require__(57272);
// EXTERNAL MODULE: ./node_modules/htmlparser2/dist/Parser.js + 1 modules
var Parser = __webpack_require__(22664);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __webpack_require__(30351);
// EXTERNAL MODULE: ./src/readers/bounds.ts
var bounds = __webpack_require__(81683);
;// CONCATENATED MODULE: ./src/readers/word/xml.ts




/**
 * Gives the root. What stands directly in a `body` goes to `inBody` as soon as it is read, and is not kept, unless
 * that says so. `hold` is told by how much the number of elements in memory changes.
 */
function parseXml(xml, hold, inBody) {
    const top = { name: '', attributes: {}, children: [], text: '' };
    const open = [top];
    const local = (name) => name.slice(name.indexOf(':') + 1);
    let read = false;
    let inBlock = 0;
    const parser = new Parser/* Parser */.i({
        onopentag(name, prefixed) {
            const attributes = {};
            for (const key in prefixed)
                attributes[local(key)] = prefixed[key];
            if (open.length > limits/* LIMITS */.b.depth)
                throw bounds/* PastLimit */.IJ.depth();
            inBlock = open.at(-1)?.name === 'body' ? 1 : inBlock + 1;
            hold(1);
            open.push({ name: local(name), attributes, children: [], text: '' });
        },
        ontext(text) {
            (open.at(-1) ?? top).text += text;
        },
        onclosetag() {
            // The parser closes what a file that was cut short has left open.
            if (read)
                throw transcript/* Illegible */.ch.damaged();
            const [element = top, parent = top] = [open.pop(), open.at(-1)];
            if (!inBody || parent.name !== 'body')
                parent.children.push(element);
            else if (!inBody(element))
                hold(-inBlock);
        },
    }, { xmlMode: true });
    parser.write(xml);
    read = true;
    parser.end();
    const [root] = top.children;
    if (!root)
        throw transcript/* Illegible */.ch.damaged();
    return root;
}
/** The first element that these names lead down to. */
function child(parent, ...names) {
    return names.reduce((element, name) => element?.children.find((each) => each.name === name), parent);
}
function children(parent, name) {
    return parent?.children.filter((each) => each.name === name) ?? [];
}
function xml_valueOf(parent, ...names) {
    return child(parent, ...names)?.attributes.val;
}
/** A switch such as `<w:b/>`. Undefined where nothing is said. */
function isOn(parent, name) {
    const element = child(parent, name);
    return element && !/^(?:0|false|off|none)$/.test(element.attributes.val ?? '');
}
/** All the words within an element, deleted ones too. */
function textIn({ name, text, children: within }) {
    return name === 't' || name === 'delText' ? text : within.map(textIn).join('') + (name === 'p' ? ' ' : '');
}

;// CONCATENATED MODULE: ./src/readers/word/numbering.ts
// Word stores no numbers. It counts them out from the definitions of its lists, and so does this.



const LEVELS = [0, 1, 2, 3, 4, 5, 6, 7, 8];
const MAX_SPELLED = 5000;
const MAX_LABEL = 60;
function readNumbering(root) {
    const definitions = children(root, 'abstractNum');
    const byId = new Map(definitions.map((each) => [each.attributes.abstractNumId, each]));
    const byStyle = new Map(definitions.map((each) => [xml_valueOf(each, 'styleLink'), each]));
    const instances = new Map(children(root, 'num').map((each) => [each.attributes.numId, each]));
    const countsOf = (0,collections/* memoised */.QC)(() => []);
    const listOf = (0,collections/* memoised */.QC)((id) => {
        const own = byId.get(xml_valueOf(instances.get(id), 'abstractNumId'));
        const linked = xml_valueOf(own, 'numStyleLink');
        const definition = linked === undefined ? own : byStyle.get(linked);
        const overrides = children(instances.get(id), 'lvlOverride');
        const at = (elements, level) => elements.find(({ attributes }) => Number(attributes.ilvl) === level);
        return {
            levels: LEVELS.map((level) => child(at(overrides, level), 'lvl') ?? at(children(definition, 'lvl'), level)),
            counts: countsOf(definition),
            restarts: new Map(LEVELS.flatMap((level) => {
                const start = xml_valueOf(at(overrides, level), 'startOverride');
                return start === undefined ? [] : [[level, Number(start)]];
            })),
        };
    });
    return ({ list: id, listLevel, listStyle }, style) => {
        if (id === undefined || id === '0')
            return undefined;
        const list = listOf(id);
        const styled = [style, listStyle]
            .map((name) => list.levels.findIndex((each) => name && xml_valueOf(each, 'pStyle') === name))
            .find((at) => at >= 0);
        const level = listLevel === undefined ? (styled ?? 0) : Number(listLevel);
        if (!list.levels[level])
            return undefined;
        advance(list, level);
        return {
            level,
            number: xml_valueOf(list.levels[level], 'numFmt') === 'bullet' ? undefined : write(list, level),
        };
    };
}
function advance({ levels, counts, restarts }, level) {
    const startOf = (at) => restarts.get(at) ?? Number(xml_valueOf(levels[at], 'start') ?? 0);
    const last = restarts.has(level) ? undefined : counts[level];
    counts[level] = last === undefined ? startOf(level) : last + 1;
    restarts.delete(level);
    for (const other of LEVELS) {
        if (other < level)
            counts[other] ??= startOf(other);
        else if (other > level && level < Number(xml_valueOf(levels[other], 'lvlRestart') ?? other)) {
            counts[other] = undefined;
        }
    }
}
function write({ levels, counts }, level) {
    const legal = isOn(levels[level], 'isLgl');
    return (xml_valueOf(levels[level], 'lvlText') ?? '')
        .slice(0, MAX_LABEL)
        .trim()
        .replace(/%(\d)/g, (_, digit) => {
        const format = xml_valueOf(levels[Number(digit) - 1], 'numFmt') ?? '';
        return numeral(counts[Number(digit) - 1] ?? 0, legal && format !== 'decimalZero' ? '' : format);
    });
}
function numeral(value, format) {
    if (format === 'none')
        return '';
    if (format === 'decimalZero')
        return String(value).padStart(2, '0');
    if (!/^(?:lower|upper)/.test(format) || !(value >= 1 && value <= MAX_SPELLED))
        return String(value);
    // After "z" Word goes on with "aa", "bb".
    const lower = format.endsWith('Roman')
        ? (0,numerals/* toRoman */.FA)(value)
        : (((value - 1) % 26) + 10).toString(36).repeat(Math.ceil(value / 26));
    return format.startsWith('upper') ? lower.toUpperCase() : lower;
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/readers/decode.ts
var decode = __webpack_require__(30432);
// EXTERNAL MODULE: ./src/readers/inflate.ts
var inflate = __webpack_require__(4275);
;// CONCATENATED MODULE: ./src/readers/word/zip.ts
// An archive may lie about the size of its files. Libraries believe it, and zlib can be told where to stop.



const END = 'PK\x05\x06';
const [END_64, ENTRY] = [0x07064b50, 0x02014b50];
/** Stands for a number that is among the entry's extra fields. */
const ELSEWHERE = 0xffffffff;
const STORED = 0;
/**
 * The files of a zip archive by name. Each is unpacked when it is asked for, and counts towards the limit each time.
 * That throws a PastLimit, and any other error means that the archive is damaged.
 */
function openZip(zip) {
    const end = zip.lastIndexOf(END, -1, 'latin1');
    const wide = (at) => Number(zip.readBigUInt64LE(at));
    const isWide = end >= 20 && zip.readUInt32LE(end - 20) === END_64;
    let room = limits/* LIMITS */.b.unpackedBytes;
    const unpack = (entry, extra) => {
        const isElsewhere = (field) => zip.readUInt32LE(entry + field) === ELSEWHERE;
        // The unpacked size, the packed size and the place, in the order of the extra field for large numbers.
        const fields = [24, 20, 42];
        let large = extra;
        while (fields.some(isElsewhere) && zip.readUInt16LE(large) !== 1) {
            large += 4 + zip.readUInt16LE(large + 2);
        }
        const [, size = 0, header = 0] = fields.map((field) => isElsewhere(field) ? wide((large += 8) - 4) : zip.readUInt32LE(entry + field));
        const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
        const packed = zip.subarray(start, start + size);
        const bytes = zip.readUInt16LE(entry + 10) === STORED ? packed : (0,inflate/* inflated */.k)(packed, room);
        if (!bytes || (room -= bytes.length) < 0)
            throw bounds/* PastLimit */.IJ.size('unpacks to', limits/* LIMITS */.b.unpackedBytes);
        return bytes;
    };
    const files = new Map();
    if (end < 0)
        throw new Error('There is no list of files.');
    let at = isWide ? wide(wide(end - 12) + 48) : zip.readUInt32LE(end + 16);
    while (zip.readUInt32LE(at) === ENTRY) {
        const [entry, extra] = [at, at + 46 + zip.readUInt16LE(at + 28)];
        files.set(zip.toString('utf8', at + 46, extra), () => unpack(entry, extra));
        at = extra + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
    }
    return files;
}

;// CONCATENATED MODULE: ./src/readers/word/package.ts
// A Word file is a zip archive of XML parts, which name each other in relationships.







const OLE = 'd0cf11e0';
/** Gives the part that holds the text. */
function openPackage(bytes) {
    const files = filesIn(bytes);
    const hold = (0,bounds/* meter */.K7)(limits/* LIMITS */.b.wordElements, () => bounds/* PastLimit */.IJ.amount(limits/* LIMITS */.b.wordElements, 'elements in one table or part'));
    const xmlOf = (path) => {
        const file = files.get(path.toLowerCase());
        return file && (0,decode/* decode */.D4)(unzipping(file));
    };
    const partAt = (path) => {
        const folder = external_node_path_.posix.dirname(path);
        const listing = xmlOf(external_node_path_.posix.join(folder, '_rels', `${external_node_path_.posix.basename(path)}.rels`));
        const relationships = (listing ? parseXml(listing, hold).children : []).map(({ attributes }) => attributes);
        const byId = new Map(relationships.map((each) => [each.Id, each.Target]));
        const follow = (target) => {
            const found = target && external_node_path_.posix.resolve('/', folder, target).slice(1);
            return found && files.has(found.toLowerCase()) ? partAt(found) : undefined;
        };
        return {
            parse: (inBody) => parseXml(xmlOf(path) ?? '', hold, inBody),
            ofType: (type) => follow(relationships.find(({ Type }) => Type?.endsWith(`/${type}`))?.Target),
            byId: (id) => follow(byId.get(id)),
            address: (id) => byId.get(id),
        };
    };
    const main = partAt('').ofType('officeDocument');
    if (!main)
        throw transcript/* Illegible */.ch.damaged('it holds no Word document');
    return main;
}
function filesIn(bytes) {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    if (buffer.toString('hex', 0, 4) === OLE) {
        if (buffer.includes('EncryptedPackage', 0, 'utf16le'))
            throw transcript/* Illegible */.ch.encrypted();
        throw new transcript/* Illegible */.ch('it is in the old format of Word', 'save it as a Word Document (.docx)');
    }
    const files = [...unzipping(() => openZip(buffer))].filter(([name]) => /\.(?:xml|rels)$/i.test(name));
    return new Map(files.map(([name, file]) => [name.replaceAll('\\', '/').toLowerCase(), file]));
}
function unzipping(work) {
    try {
        return work();
    }
    catch (error) {
        throw error instanceof bounds/* PastLimit */.IJ ? error : transcript/* Illegible */.ch.damaged('it is damaged, or is no Word file');
    }
}

;// CONCATENATED MODULE: ./src/readers/word/styles.ts


const BODY_TEXT = 9;
const MAX_CHAIN = 20;
function readStyles(root) {
    const byId = new Map(children(root, 'style').map((style) => [style.attributes.styleId, style]));
    const resolve = (id, depth) => {
        const style = id === undefined ? undefined : byId.get(id);
        if (!style || depth > MAX_CHAIN)
            return {};
        // Word keeps these names in English, whatever language it speaks.
        const name = xml_valueOf(style, 'name')?.toLowerCase() ?? '';
        const heading = /^heading (\d)$/.exec(name)?.[1];
        return {
            ...resolve(xml_valueOf(style, 'basedOn'), depth + 1),
            ...(name === 'title' && { level: 1 }),
            ...(name === 'subtitle' && { level: 0 }),
            ...(heading && { level: Number(heading) + 1 }),
            ...(/^(?:toc|contents) /.test(name) && { contents: true }),
            ...(child(style, 'pPr', 'numPr') && { listStyle: id }),
            ...paragraphFormat(child(style, 'pPr')),
            ...runFormat(child(style, 'rPr')),
        };
    };
    return (0,collections/* memoised */.QC)((id) => resolve(id, 0));
}
function paragraphFormat(properties) {
    const outline = xml_valueOf(properties, 'outlineLvl');
    return stated({
        level: outline === undefined ? undefined : Number(outline) < BODY_TEXT ? Number(outline) + 2 : 0,
        list: xml_valueOf(properties, 'numPr', 'numId'),
        listLevel: xml_valueOf(properties, 'numPr', 'ilvl'),
    });
}
function runFormat(properties) {
    if (!properties)
        return {};
    return stated({
        bold: isOn(properties, 'b') ?? isOn(properties, 'u'),
        italic: isOn(properties, 'i'),
        struck: isOn(properties, 'strike') ?? isOn(properties, 'dstrike'),
        hidden: isOn(properties, 'vanish'),
    });
}
/** Without what is left unsaid, so that it does not override a style. */
function stated(format) {
    return Object.fromEntries(Object.entries(format).filter(([, value]) => value !== undefined));
}

;// CONCATENATED MODULE: ./src/readers/word/runs.ts
// The text within one paragraph, as it reads once every tracked change is accepted.



const CHARACTERS = new Map([
    ['tab', ' '],
    ['ptab', ' '],
    ['br', '\n'],
    ['cr', '\n'],
    ['noBreakHyphen', '-'],
]);
const PAGE_NUMBER = /^\s*(?:PAGE|NUMPAGES|SECTIONPAGES|PAGEREF)\b/;
const LINK = /^\s*(?:HYPERLINK\s+(\\l\s+)?"([^"]*)"|REF\s+"?([^\s"]+))/;
const MAX_FIELDS = 50;
const [TICKED, UNTICKED] = ['\u2612', '\u2610'];
/** Whether what stands in a field is left out: its code, or a page number. */
function hides({ code, shown }) {
    return !shown || PAGE_NUMBER.test(code);
}
/** Adds the runs within an element to a draft. Gives the text boxes among them, which are read after it. */
function readRuns(paragraph, format, draft, story) {
    const boxes = [];
    const { fields } = story;
    const leave = (kind, text, start = draft.text.length) => {
        (draft.leftovers ??= []).push({ kind, text, start, end: draft.text.length });
    };
    const endField = () => {
        const { code = '', shown } = fields.pop() ?? {};
        const [, local, address, bookmark] = LINK.exec(code) ?? [];
        const target = bookmark ? `#${bookmark}` : local ? `#${address ?? ''}` : address;
        if (target && shown?.draft === draft) {
            draft.links.push({ start: shown.start, end: draft.text.length, target });
        }
    };
    const visit = (element, look) => {
        const { name, attributes } = element;
        const start = draft.text.length;
        const within = (own = look) => {
            for (const each of element.children)
                visit(each, own);
        };
        const field = fields.at(-1);
        if (name === 't' || name === 'sym' || CHARACTERS.has(name)) {
            const text = name === 'sym' ? symbolOf(element) : (CHARACTERS.get(name) ?? element.text);
            if (!look.hidden && (!fields.some(hides) || text.startsWith('Error! ')))
                runs_write(draft, text, look);
        }
        else if (name === 'r') {
            const properties = child(element, 'rPr');
            within({ ...look, ...story.styles(xml_valueOf(properties, 'rStyle')), ...runFormat(properties) });
            if (child(properties, 'rPrChange'))
                leave('formatting', textIn(element), start);
        }
        else if (name === 'del' || name === 'moveFrom')
            leave('deletion', textIn(element));
        else if (name === 'ins' || name === 'moveTo') {
            within();
            leave('insertion', textIn(element), start);
        }
        else if (name === 'hyperlink') {
            within();
            const target = (story.part.address(attributes.id) ?? '') + (attributes.anchor ? `#${attributes.anchor}` : '');
            if (target)
                draft.links.push({ start, end: draft.text.length, target });
        }
        else if (name === 'fldSimple') {
            fields.push({ code: attributes.instr ?? '', shown: { draft, start } });
            within();
            endField();
        }
        else if (name === 'fldChar') {
            if (attributes.fldCharType === 'begin') {
                runs_write(draft, choiceIn(child(element, 'ffData')), look);
                if (fields.push({ code: '' }) > MAX_FIELDS)
                    throw transcript/* Illegible */.ch.damaged();
            }
            else if (attributes.fldCharType === 'end')
                endField();
            else if (field)
                field.shown = { draft, start };
        }
        else if (name === 'instrText') {
            if (field)
                field.code += element.text;
        }
        else if (name === 'bookmarkStart')
            story.bookmarks.push(attributes.name ?? '');
        else if (name === 'commentReference')
            leave('comment', story.comments.get(attributes.id) ?? '');
        else if (/^(?:foot|end)noteReference$/.test(name)) {
            story.notes.add(`${name.slice(0, -9)} ${attributes.id ?? ''}`);
        }
        else if (name === 'txbxContent')
            boxes.push(element);
        // A fallback repeats a drawing for older programs, and properties hold no text.
        else if (name !== 'Fallback' && !name.endsWith('Pr'))
            within();
    };
    visit(paragraph, format);
    return boxes;
}
/** Symbol fonts have their signs at private code points. Those of Wingdings' boxes are known. */
function symbolOf({ attributes: { char = '' } }) {
    if (/^f0(?:fe|fd|78)$/i.test(char))
        return TICKED;
    return /^f0(?:a8|6f|71)$/i.test(char) ? UNTICKED : String.fromCharCode(parseInt(char, 16));
}
/** What a box to tick or a drop-down list shows, which is in no run. */
function choiceIn(data) {
    const [box, list] = [child(data, 'checkBox'), child(data, 'ddList')];
    if (box)
        return (isOn(box, 'checked') ?? isOn(box, 'default')) ? TICKED : UNTICKED;
    const chosen = xml_valueOf(list, 'result') ?? xml_valueOf(list, 'default') ?? 0;
    return children(list, 'listEntry')[Number(chosen)]?.attributes.val ?? '';
}
/** Word splits a text into runs wherever it was edited, so a mark is carried on through them. */
function runs_write(draft, text, { bold, italic, struck }) {
    if (text === '')
        return;
    const start = draft.text.length;
    draft.text += text;
    const mark = (name, strong) => {
        const last = draft.marks.slice(-2).find((each) => each.name === name && each.strong === strong);
        if (last?.end === start)
            last.end = draft.text.length;
        else
            draft.marks.push({ name, start, end: draft.text.length, strong });
    };
    if (bold === true || italic === true)
        mark('emphasis', bold === true);
    if (struck)
        mark('struck');
}

;// CONCATENATED MODULE: ./src/readers/word/word.ts








/** Some contracts give a whole clause the style of a heading, for the sake of its number. */
const MAX_HEADING = 150;
/** Reads the text, then the notes, then the headers and footers. Automatic numbers are written out, as Word shows them. */
function readWord(bytes) {
    const main = openPackage(bytes);
    const count = readNumbering(main.ofType('numbering')?.parse());
    const shared = {
        styles: readStyles(main.ofType('styles')?.parse()),
        comments: new Map(children(main.ofType('comments')?.parse(), 'comment').map((each) => [each.attributes.id, textIn(each)])),
        bookmarks: [],
        notes: new Set(),
    };
    const drafts = [];
    const [sections, inserts] = [[], []];
    const fields = [];
    const weigh = (0,transcript/* textMeter */.fi)();
    const readerOf = (part, zone) => blockReader({ ...shared, part, fields: zone ? [] : fields }, count, {
        drafts,
        sections,
        inserts,
        zone,
        weigh,
    });
    const readBody = readerOf(main);
    if (main.parse(readBody).name !== 'document')
        throw transcript/* Illegible */.ch.damaged('it holds no Word document');
    // The last paragraph may be waiting for one to run on into.
    readBody({ name: 'p', attributes: {}, children: [], text: '' });
    if (fields.some(hides))
        throw transcript/* Illegible */.ch.damaged();
    for (const kind of ['footnote', 'endnote']) {
        const part = main.ofType(`${kind}s`);
        for (const note of children(part?.parse(), kind)) {
            if (part && shared.notes.has(`${kind} ${note.attributes.id ?? ''}`))
                readerOf(part, 'note')(note);
        }
    }
    for (const part of runningParts(main, sections))
        readerOf(part, 'running')(part.parse());
    const empty = drafts.every(({ zone, text }) => zone === 'running' || text.trim() === '');
    // Each section has headers of its own, which mostly say the same.
    const seen = new Set();
    const isNew = (text) => seen.size < seen.add(text).size;
    return (0,transcript/* transcriptOf */.QG)(drafts.filter(({ zone, text, leftovers }) => zone !== 'running' || isNew(text) || leftovers), {
        anchors: shared.bookmarks,
        unread: inserts.length > 0
            ? 'it holds a text in another format, which only Word reads'
            : empty
                ? 'its body holds no text, as with a scan'
                : undefined,
    });
}
/** Word keeps the header of the first page and that of even pages also while it does not show them. */
function runningParts(main, sections) {
    const even = isOn(main.ofType('settings')?.parse(), 'evenAndOddHeaders');
    const ids = sections.flatMap((section) => section.children
        .filter(({ name }) => name === 'headerReference' || name === 'footerReference')
        .filter(({ attributes: { type } }) => type === 'first' ? isOn(section, 'titlePg') : type !== 'even' || even)
        .map(({ attributes }) => attributes.id));
    return [...new Set(ids)].flatMap((id) => main.byId(id) ?? []);
}
/** The reader tells whether it holds on to some of the element. */
function blockReader(story, count, { drafts, sections, inserts, zone, weigh }) {
    // A paragraph whose end is deleted runs on into the next.
    let joining = [];
    const add = (draft) => {
        weigh(draft.text, draft.links.length + draft.marks.length + (draft.leftovers?.length ?? 0));
        (0,density/* limitParagraphs */.db)(drafts.length + 1);
        return drafts.push(draft);
    };
    const readParagraph = (paragraph, cell) => {
        const properties = child(paragraph, 'pPr');
        const ending = child(properties, 'rPr');
        for (const section of children(properties, 'sectPr'))
            sections.push(section);
        joining.push(paragraph);
        if (child(ending, 'del') ?? child(ending, 'moveFrom'))
            return;
        const style = xml_valueOf(properties, 'pStyle');
        const format = { ...story.styles(style), ...paragraphFormat(properties) };
        const item = count(format, style);
        const lead = item?.number ? `${item.number} ` : '';
        const draft = { text: lead, links: [], marks: [], cell, indent: item?.level };
        const inContents = story.fields.some(({ code }) => /^\s*TOC\b/.test(code));
        const boxes = joining.flatMap((each) => readRuns(each, format, draft, story));
        const change = joining.length > 1 ? 'deletion' : child(ending, 'ins') ? 'insertion' : undefined;
        const kind = change ?? (child(properties, 'pPrChange') && 'formatting');
        if (kind)
            draft.leftovers ??= [{ kind, text: '', start: 0, end: draft.text.length }];
        joining = [];
        const isHeading = format.level && !zone && (format.level === 1 || draft.text.length <= MAX_HEADING);
        const isEntry = (format.contents ?? inContents) && (draft.links.length > 0 || !/\p{L}\.\s*$/u.test(draft.text));
        add({
            ...draft,
            ...(isHeading && { level: format.level }),
            ...(item && item.number === undefined && { label: content/* BULLET */.z, depth: item.level + 1 }),
            ...(zone && { zone, area: 'aside' }),
            ...(isEntry && { zone: 'navigation', area: 'aside' }),
        });
        for (const box of boxes)
            read(box, cell);
    };
    const readRow = (row) => {
        const properties = child(row, 'trPr');
        const kind = child(properties, 'del') ? 'deletion' : child(properties, 'ins') && 'insertion';
        const leftovers = kind ? [{ kind, text: textIn(row), start: 0, end: 0 }] : undefined;
        const id = add({ text: '', links: [], marks: [], leftovers });
        const cells = row.children.filter(({ name }) => /^(?:tc|sdt|customXml)$/.test(name));
        for (const [column, cell] of kind === 'deletion' ? [] : cells.entries())
            read(cell, { row: id, column });
    };
    const read = (element, cell) => {
        if (element.name === 'p')
            readParagraph(element, cell);
        else if (element.name === 'tr')
            readRow(element);
        else if (element.name === 'sectPr')
            sections.push(element);
        else if (element.name === 'altChunk')
            inserts.push(element);
        else if (/^(?:cell(?:Ins|Del|Merge)|t\w+PrChange)$/.test(element.name)) {
            add({
                text: '',
                links: [],
                marks: [],
                leftovers: [{ kind: 'formatting', text: '', start: 0, end: 0 }],
            });
        }
        else if (element.name === 'bookmarkStart')
            story.bookmarks.push(element.attributes.name ?? '');
        else if (element.name !== 'Fallback')
            for (const each of element.children)
                read(each, cell);
    };
    return (element) => {
        const held = sections.length + inserts.length;
        read(element);
        return joining.length > 0 || sections.length + inserts.length > held;
    };
}


/***/ })

};
