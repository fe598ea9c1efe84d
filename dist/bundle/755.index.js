export const id = 755;
export const ids = [755];
export const modules = {

/***/ 7755:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   linkTarget: () => (/* binding */ linkTarget),
/* harmony export */   readHtml: () => (/* binding */ readHtml)
/* harmony export */ });
/* harmony import */ var htmlparser2__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2664);
/* harmony import */ var _passage_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1892);


const names = (list) => new Set(list.split(' '));
const INLINE = names('a abbr b bdi bdo br cite code data del dfn em font i img ins kbd mark q s samp small span strong sub sup time tt u var wbr');
const UNREAD = names('script style template svg pre textarea select');
const ASIDES = names('nav footer aside');
const CODE = names('code kbd samp tt');
const LABELS = ['edition', 'version', 'permalink'];
const LISTINGS = names('td th li');
const MAX_RUNNING = 8;
/** Reads a page, or the part `span` of a source that holds HTML. */
function readHtml(source, span = { start: 0, end: source.length }) {
    const content = { fields: [], blocks: [], examples: [] };
    const open = [];
    // The open links and marks, which run on from block to block. A page may never close them.
    let running = [];
    let block = emptyBlock();
    const endText = ({ start, target, mark }) => {
        const end = block.passage.text.length;
        if (target)
            block.links.push({ start, end, target });
        if (mark)
            block.marks.push({ start, end, name: mark });
    };
    const endBlock = () => {
        if (block.passage.text.trim() !== '' || block.links.length > 0) {
            for (const element of running) {
                endText(element);
                element.start = 0;
            }
            const { name, level, area } = open.at(-1) ?? {};
            if (name === 'title')
                content.fields.push({ key: 'title', origin: 'head', value: block.passage });
            else
                content.blocks.push({ ...block, level, area });
        }
        block = emptyBlock();
    };
    walk(source, span, {
        open(name, attributes, tag) {
            if (!INLINE.has(name))
                endBlock();
            if (name === 'br')
                (0,_passage_js__WEBPACK_IMPORTED_MODULE_0__/* .append */ .BC)(block.passage, '\n', tag);
            content.fields.push(...headFields(name, attributes));
            const start = block.passage.text.length;
            const element = { name, sourceStart: tag.start, start, ...describe(name, attributes, open.at(-1)) };
            open.push(element);
            if (element.target ?? element.mark)
                running = [...running.slice(-MAX_RUNNING), element];
        },
        text(text, where) {
            // Line ends in the source are mere spaces; only <br> starts a line.
            if (!open.at(-1)?.unread)
                (0,_passage_js__WEBPACK_IMPORTED_MODULE_0__/* .append */ .BC)(block.passage, text.replaceAll('\n', ' '), where);
        },
        close(name, tag) {
            if (!INLINE.has(name))
                endBlock();
            const element = open.pop();
            if (element && INLINE.has(name) && running.includes(element))
                endText(element);
            running = running.filter((each) => each !== element);
            if (element && name === 'pre')
                content.examples.push({ start: element.sourceStart, end: tag.end });
        },
    });
    endBlock();
    return content;
}
/** The address in the opening tag of a link, such as Markdown may hold. */
function linkTarget(source, tag) {
    let target;
    walk(source, tag, {
        open(name, attributes) {
            if (name === 'a')
                target = attributes.href;
        },
    });
    return target;
}
function emptyBlock() {
    return { passage: (0,_passage_js__WEBPACK_IMPORTED_MODULE_0__/* .emptyPassage */ .gk)(), links: [], marks: [] };
}
function describe(name, attributes, parent) {
    const labels = `${attributes.class?.text ?? ''} ${attributes.id?.text ?? ''}`.toLowerCase().split(/\s+/);
    const aside = parent?.area === 'aside' || ASIDES.has(name) || attributes.role?.text === 'navigation';
    const unread = (parent?.unread ?? false) || UNREAD.has(name);
    const listed = (parent?.listed ?? false) || LISTINGS.has(name);
    return {
        listed,
        target: name === 'a' && !unread ? attributes.href : undefined,
        mark: CODE.has(name) ? 'code' : LABELS.find((label) => !listed && labels.includes(label)),
        level: /^h[1-6]$/.test(name) ? Number(name[1]) : parent?.level,
        area: aside ? 'aside' : name === 'main' || name === 'article' ? 'main' : parent?.area,
        unread,
    };
}
function headFields(name, attributes) {
    const key = (name === 'link' ? attributes.rel : (attributes.name ?? attributes.property))?.text.toLowerCase();
    const value = name === 'meta' ? attributes.content : name === 'link' ? attributes.href : undefined;
    if (!key || !value || (name === 'link' && key !== 'canonical'))
        return [];
    return [{ key: key === 'title' ? 'meta:title' : key, origin: 'head', value }];
}
function walk(source, { start, end }, visitor) {
    let attributes = {};
    let tagStart = start;
    const here = () => ({ start: start + parser.startIndex, end: start + parser.endIndex + 1 });
    const parser = new htmlparser2__WEBPACK_IMPORTED_MODULE_1__/* .Parser */ .i({
        onopentagname() {
            attributes = {};
            tagStart = here().start;
        },
        onattribute(name, value) {
            const span = here();
            const afterName = { start: Math.min(span.start + name.length, span.end), end: span.end };
            attributes[name] ??= value === '' ? (0,_passage_js__WEBPACK_IMPORTED_MODULE_0__/* .passageOf */ .E2)('', span) : (0,_passage_js__WEBPACK_IMPORTED_MODULE_0__/* .valueIn */ .xm)(source, afterName, value.trim());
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
