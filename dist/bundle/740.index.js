export const id = 740;
export const ids = [740];
export const modules = {

/***/ 61740:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readWord: () => (/* binding */ readWord)
});

// EXTERNAL MODULE: ./src/readers/content.ts
var content = __webpack_require__(45305);
// EXTERNAL MODULE: ./src/readers/transcript.ts
var transcript = __webpack_require__(62768);
// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(52122);
// EXTERNAL MODULE: ./src/numbering/numerals.ts
var numerals = __webpack_require__(57272);
// EXTERNAL MODULE: ./node_modules/htmlparser2/dist/Parser.js + 1 modules
var Parser = __webpack_require__(22664);
;// CONCATENATED MODULE: ./src/readers/word/xml.ts


/** Gives the root. What stands directly in a `body` goes to `inBody` as soon as it is read, and is not kept. */
function parseXml(xml, inBody) {
    const top = { name: '', attributes: {}, children: [], text: '' };
    const open = [top];
    const local = (name) => name.slice(name.indexOf(':') + 1);
    let read = false;
    const parser = new Parser/* Parser */.i({
        onopentag(name, prefixed) {
            const attributes = {};
            for (const key in prefixed)
                attributes[local(key)] = prefixed[key];
            open.push({ name: local(name), attributes, children: [], text: '' });
        },
        ontext(text) {
            (open.at(-1) ?? top).text += text;
        },
        onclosetag() {
            // The parser closes what a file that was cut short has left open.
            if (read)
                throw transcript/* Illegible */.c.damaged();
            const [element = top, parent = top] = [open.pop(), open.at(-1)];
            if (inBody && parent.name === 'body')
                inBody(element);
            else
                parent.children.push(element);
        },
    }, { xmlMode: true });
    parser.write(xml);
    read = true;
    parser.end();
    const [root] = top.children;
    if (!root)
        throw transcript/* Illegible */.c.damaged();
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
// EXTERNAL MODULE: ./node_modules/fflate/esm/index.mjs
var esm = __webpack_require__(51306);
// EXTERNAL MODULE: ./src/readers/decode.ts
var decode = __webpack_require__(30432);
;// CONCATENATED MODULE: ./src/readers/word/package.ts
// A Word file is a zip archive of XML parts, which name each other in relationships.





const MAX_UNPACKED_BYTES = 128 * 1024 * 1024;
const OLE = 'd0cf11e0';
/** Gives the part that holds the text. */
function openPackage(bytes) {
    const files = unpack(bytes);
    const xmlOf = (path) => {
        const file = files.get(path.toLowerCase());
        return file && (0,decode/* decode */.D4)(file);
    };
    const partAt = (path) => {
        const folder = external_node_path_.posix.dirname(path);
        const listing = xmlOf(external_node_path_.posix.join(folder, '_rels', `${external_node_path_.posix.basename(path)}.rels`));
        const relationships = (listing ? parseXml(listing).children : []).map(({ attributes }) => attributes);
        const byId = new Map(relationships.map((each) => [each.Id, each.Target]));
        const follow = (target) => {
            const found = target && external_node_path_.posix.resolve('/', folder, target).slice(1);
            return found && files.has(found.toLowerCase()) ? partAt(found) : undefined;
        };
        return {
            parse: (inBody) => parseXml(xmlOf(path) ?? '', inBody),
            ofType: (type) => follow(relationships.find(({ Type }) => Type?.endsWith(`/${type}`))?.Target),
            byId: (id) => follow(byId.get(id)),
            address: (id) => byId.get(id),
        };
    };
    const main = partAt('').ofType('officeDocument');
    if (!main)
        throw transcript/* Illegible */.c.damaged('it holds no Word document');
    return main;
}
function unpack(bytes) {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    if (buffer.toString('hex', 0, 4) === OLE) {
        if (buffer.includes('EncryptedPackage', 0, 'utf16le'))
            throw transcript/* Illegible */.c.encrypted();
        throw new transcript/* Illegible */.c('it is in the old format of Word', 'save it as a Word Document (.docx)');
    }
    let size = 0;
    try {
        const files = (0,esm/* unzipSync */.AO)(bytes, {
            filter({ name, originalSize }) {
                if (!/\.(?:xml|rels)$/i.test(name))
                    return false;
                size += originalSize;
                if (size <= MAX_UNPACKED_BYTES)
                    return true;
                throw transcript/* Illegible */.c.tooLarge(`its text unpacks to more than the limit of ${MAX_UNPACKED_BYTES / 2 ** 20} MB`);
            },
        });
        return new Map(Object.entries(files).map(([name, file]) => [name.replaceAll('\\', '/').toLowerCase(), file]));
    }
    catch (error) {
        throw error instanceof transcript/* Illegible */.c ? error : transcript/* Illegible */.c.damaged('it is damaged, or is no Word file');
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
                    throw transcript/* Illegible */.c.damaged();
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
    const readerOf = (part, zone) => blockReader({ ...shared, part, fields: zone ? [] : fields }, count, { drafts, sections, inserts, zone });
    const readBody = readerOf(main);
    if (main.parse(readBody).name !== 'document')
        throw transcript/* Illegible */.c.damaged('it holds no Word document');
    // The last paragraph may be waiting for one to run on into.
    readBody({ name: 'p', attributes: {}, children: [], text: '' });
    if (fields.some(hides))
        throw transcript/* Illegible */.c.damaged();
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
    return (0,transcript/* transcriptOf */.Q)(drafts.filter(({ zone, text, leftovers }) => zone !== 'running' || isNew(text) || leftovers), {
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
function blockReader(story, count, { drafts, sections, inserts, zone }) {
    // A paragraph whose end is deleted runs on into the next.
    let joining = [];
    const readParagraph = (paragraph, cell) => {
        const properties = child(paragraph, 'pPr');
        const ending = child(properties, 'rPr');
        sections.push(...children(properties, 'sectPr'));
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
        drafts.push({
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
        const id = drafts.push({ text: '', links: [], marks: [], leftovers });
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
            drafts.push({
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
    return read;
}


/***/ })

};
