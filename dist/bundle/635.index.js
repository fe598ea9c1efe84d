export const id = 635;
export const ids = [635];
export const modules = {

/***/ 10635:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  linkTarget: () => (/* binding */ linkTarget),
  readHtml: () => (/* binding */ readHtml)
});

// EXTERNAL MODULE: ./node_modules/htmlparser2/dist/Parser.js + 1 modules
var Parser = __webpack_require__(22664);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __webpack_require__(30351);
// EXTERNAL MODULE: ./src/readers/bounds.ts
var bounds = __webpack_require__(81683);
// EXTERNAL MODULE: ./src/readers/density.ts
var density = __webpack_require__(88312);
// EXTERNAL MODULE: ./src/numbering/numerals.ts
var numerals = __webpack_require__(57272);
// EXTERNAL MODULE: ./src/readers/content.ts
var content = __webpack_require__(45305);
;// CONCATENATED MODULE: ./src/readers/html-elements.ts
// What an HTML element makes of the text within it.


const names = (list) => new Set(list.split(' '));
const INLINE = names('a abbr b bdi bdo br cite code data del dfn em font i img ins kbd mark q s samp small span strong sub sup time tt u var wbr');
const UNREAD = names('script style template svg textarea select');
const ASIDES = names('nav footer aside');
const NAVIGATION = names('navigation nav navbar menu breadcrumb breadcrumbs toc');
const ZONES = new Map([
    ['main', 'main'],
    ['article', 'article'],
    ['header', 'header'],
    ['banner', 'header'],
    ...[...names('footer aside contentinfo complementary')].map((name) => [name, 'margin']),
]);
const MARKS = new Map([
    ...[...names('code kbd samp tt')].map((name) => [name, 'code']),
    ...[...names('b strong i em dfn')].map((name) => [name, 'emphasis']),
    ...[...names('s del')].map((name) => [name, 'struck']),
]);
const LABELS = ['edition', 'version', 'permalink'];
const LISTINGS = names('td th li');
function describe(name, attributes, parent) {
    const labels = `${attributes.class?.text ?? ''} ${attributes.id?.text ?? ''}`.toLowerCase().split(/\s+/);
    const role = attributes.role?.text ?? '';
    const aside = parent?.area === 'aside' || ASIDES.has(name) || role === 'navigation';
    const main = name === 'main' || name === 'article';
    // A class on the whole page, or on a heading, does not make navigation of it.
    const leads = [name, role, ...(name === 'div' || name === 'ul' ? labels : [])].some((each) => NAVIGATION.has(each));
    const term = labels.includes('term') ? 'emphasis' : undefined;
    const unread = (parent?.unread ?? false) ||
        UNREAD.has(name) ||
        (attributes.hidden !== undefined && attributes.hidden.text !== 'until-found');
    const listed = (parent?.listed ?? false) || LISTINGS.has(name);
    return {
        listed,
        target: name === 'a' && !unread ? attributes.href : undefined,
        mark: LABELS.find((label) => !listed && labels.includes(label)) ?? MARKS.get(name) ?? term,
        count: name === 'ol' ? parseInt(attributes.start?.text ?? '') || 1 : name === 'tr' ? 0 : undefined,
        numerals: name === 'ol' ? attributes.type?.text : undefined,
        cell: name === 'table' ? undefined : parent?.cell,
        zone: leads ? 'navigation' : (parent?.zone ?? ZONES.get(role) ?? ZONES.get(name)),
        level: /^h[1-6]$/.test(name) ? Number(name[1]) : parent?.level,
        area: aside ? 'aside' : main ? 'main' : parent?.area,
        unread,
        preformatted: (parent?.preformatted ?? false) || name === 'pre',
        depth: (parent?.depth ?? 0) + Number(name === 'li'),
    };
}
/** Counts an item of a list, and gives what a browser shows before it. */
function nextLabel(list, { value }) {
    if (list?.count === undefined)
        return content/* BULLET */.z;
    const count = parseInt(value?.text ?? '') || list.count;
    list.count = count + 1;
    const type = count > 0 && count < 4000 ? (list.numerals ?? '') : '';
    const lower = /^a$/i.test(type) ? (0,numerals/* toLetters */.LB)(count) : /^i$/i.test(type) ? (0,numerals/* toRoman */.FA)(count) : String(count);
    return `${/[AI]/.test(type) ? lower.toUpperCase() : lower}.`;
}

// EXTERNAL MODULE: ./src/readers/passage.ts
var passage = __webpack_require__(71892);
;// CONCATENATED MODULE: ./src/readers/html.ts






const MAX_RUNNING = 8;
/** Reads a page, or the part `span` of a source that holds HTML. */
function readHtml(source, span = { start: 0, end: source.length }) {
    const content = { fields: [], blocks: [], listings: [], examples: [] };
    const open = [];
    // The open links and marks, which run on from block to block. A page may never close them.
    let running = [];
    let block = emptyBlock();
    // What a list item gives to the first block within it.
    let label;
    const endText = ({ start, target, mark }) => {
        const end = block.passage.text.length;
        if (target)
            block.links.push({ start, end, target });
        if (mark)
            block.marks.push({ start, end, name: mark });
    };
    const endBlock = () => {
        if (block.passage.text.trim() !== '' || block.links.length > 0 || block.images) {
            for (const element of running) {
                endText(element);
                element.start = 0;
            }
            const { name, level, area, zone, depth, cell, preformatted } = open.at(-1) ?? {};
            if (name === 'title')
                content.fields.push(headField('title', block.passage));
            else {
                content[preformatted ? 'listings' : 'blocks'].push({
                    ...block,
                    level,
                    area,
                    zone,
                    depth,
                    cell,
                    label,
                });
            }
            (0,density/* limitParagraphs */.db)(content.blocks.length + content.listings.length);
            label = undefined;
        }
        block = emptyBlock();
    };
    walk(source, span, {
        open(name, attributes, tag) {
            if (!INLINE.has(name))
                endBlock();
            if (name === 'br')
                (0,passage/* append */.BC)(block.passage, '\n', tag);
            content.fields.push(...headFields(name, attributes));
            const start = block.passage.text.length;
            const parent = open.at(-1);
            const element = { name, sourceStart: tag.start, start, ...describe(name, attributes, parent) };
            if (name === 'li')
                label = nextLabel(parent, attributes);
            if (/^t[dh]$/.test(name) && parent?.count !== undefined) {
                element.cell = { row: parent.sourceStart, column: parent.count++ };
            }
            if (name === 'img' && attributes.src && !element.unread) {
                (block.images ??= []).push({ start, end: start, target: attributes.src });
            }
            if (open.push(element) > limits/* LIMITS */.b.htmlDepth)
                throw bounds/* PastLimit */.IJ.depth(limits/* LIMITS */.b.htmlDepth);
            if (element.target ?? element.mark)
                running = [...running.slice(-MAX_RUNNING), element];
        },
        text(text, where) {
            // Line ends in the source are mere spaces; only <br> starts a line.
            if (!open.at(-1)?.unread)
                (0,passage/* append */.BC)(block.passage, text.replaceAll('\n', ' '), where);
        },
        close(name, tag) {
            if (!INLINE.has(name))
                endBlock();
            const element = open.pop();
            if (element && INLINE.has(name) && running.includes(element))
                endText(element);
            running = running.filter((each) => each !== element);
            if (name === 'li')
                label = undefined;
            if (element && name === 'pre')
                content.examples.push({ start: element.sourceStart, end: tag.end });
        },
    });
    endBlock();
    return content;
}
/** The address in the opening tag of a link or a picture, such as Markdown may hold. */
function linkTarget(source, tag) {
    let target;
    walk(source, tag, {
        open(name, attributes) {
            target = name === 'img' ? attributes.src : attributes.href;
        },
    });
    return target;
}
function emptyBlock() {
    return { passage: (0,passage/* emptyPassage */.gk)(), links: [], marks: [] };
}
function headFields(name, attributes) {
    const key = (name === 'link' ? attributes.rel : (attributes.name ?? attributes.property))?.text.toLowerCase();
    const value = name === 'meta' ? attributes.content : name === 'link' ? attributes.href : undefined;
    if (!key || !value || (name === 'link' && key !== 'canonical'))
        return [];
    return [headField(key === 'title' ? 'meta:title' : key, value)];
}
function headField(key, value) {
    return { key, trail: [key], origin: 'head', value };
}
function walk(source, { start, end }, visitor) {
    let attributes = {};
    let tagStart = start;
    // What is still open at the end is closed one place beyond it.
    const here = () => ({
        start: start + parser.startIndex,
        end: Math.min(start + parser.endIndex + 1, end),
    });
    const parser = new Parser/* Parser */.i({
        onopentagname() {
            attributes = {};
            tagStart = here().start;
        },
        onattribute(name, value) {
            const span = here();
            const afterName = { start: Math.min(span.start + name.length, span.end), end: span.end };
            attributes[name] ??= value === '' ? (0,passage/* passageOf */.E2)('', span) : (0,passage/* valueIn */.xm)(source, afterName, value.trim());
        },
        onopentag: (name) => {
            visitor.open(name, attributes, { start: tagStart, end: here().end });
        },
        ontext: (text) => visitor.text?.(text, here()),
        onclosetag: (name) => visitor.close?.(name, here()),
    });
    parser.end(source.slice(start, end));
}


/***/ })

};
