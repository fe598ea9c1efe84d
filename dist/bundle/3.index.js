export const id = 3;
export const ids = [3,755];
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


/***/ }),

/***/ 9003:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readMarkdown: () => (/* binding */ readMarkdown)
/* harmony export */ });
/* harmony import */ var _lezer_markdown__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4044);
/* harmony import */ var entities_decode__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7031);
/* harmony import */ var _html_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7755);
/* harmony import */ var _passage_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1892);




const MARKDOWN = _lezer_markdown__WEBPACK_IMPORTED_MODULE_0__/* .parser */ .K3.configure([_lezer_markdown__WEBPACK_IMPORTED_MODULE_0__/* .Table */ .XI, _lezer_markdown__WEBPACK_IMPORTED_MODULE_0__/* .Strikethrough */ .Gk]);
const MDX = MARKDOWN.configure({ remove: ['IndentedCode'] });
const MDX_CODE = /\{\/\*[^]{0,2000}?\*\/\}|^(?:import .*from|import ['"]|export (?:const|default|function)).*(?:\n.+)*/gm;
const TEMPLATE_ADDRESS = /(?<=\]\(|\]: )\{[{%].{0,200}?[}%]\}/g;
const TEXT_BLOCK = /^(?:Paragraph|TableCell|(?:ATX|Setext)Heading(\d))$/;
const MARKUP = /Mark$|^(?:Comment|ProcessingInstruction|Image|LinkTitle|LinkLabel)$/;
function readMarkdown(original, mdx) {
    const source = mdx ? original.replace(MDX_CODE, (code) => code.replace(/./g, ' ')) : original;
    const content = { fields: [], blocks: [], examples: [] };
    const context = { source, definitions: new Map(), examples: content.examples };
    const leaves = [];
    // A site's template may build an address, with spaces and brackets that Markdown allows in none.
    const parsable = source.replace(TEMPLATE_ADDRESS, (tag) => 'x'.repeat(tag.length));
    (mdx ? MDX : MARKDOWN).parse(parsable).iterate({
        enter({ name, node }) {
            if (name === 'FencedCode' || name === 'CodeBlock')
                content.examples.push(spanOf(node));
            else if (name === 'LinkReference')
                content.blocks.push(...define(node, context));
            else if (TEXT_BLOCK.test(name) || name === 'HTMLBlock' || name === 'CommentBlock')
                leaves.push(node);
            else
                return true;
            return false;
        },
    });
    // Definitions may come after their use, so the text is read only now.
    const blocks = leaves.flatMap((node) => {
        if (TEXT_BLOCK.test(node.name))
            return [readBlock(node, context)];
        const html = (0,_html_js__WEBPACK_IMPORTED_MODULE_1__.readHtml)(source, spanOf(node));
        content.examples.push(...html.examples);
        return html.blocks;
    });
    return { ...content, blocks: [...blocks, ...content.blocks] };
}
function define(node, { source, definitions }) {
    const [label, url] = [node.getChild('LinkLabel'), node.getChild('URL')];
    if (!label || !url)
        return [];
    const target = address(url, source);
    const name = labelName(source.slice(label.from, label.to));
    if (!definitions.has(name))
        definitions.set(name, target);
    return [{ passage: (0,_passage_js__WEBPACK_IMPORTED_MODULE_2__/* .emptyPassage */ .gk)(), links: [{ start: 0, end: 0, target }], marks: [] }];
}
function readBlock(node, context) {
    const { source } = context;
    const level = TEXT_BLOCK.exec(node.name)?.[1];
    const block = {
        passage: (0,_passage_js__WEBPACK_IMPORTED_MODULE_2__/* .emptyPassage */ .gk)(),
        level: level ? Number(level) : undefined,
        links: [],
        marks: [],
    };
    const { passage } = block;
    let anchor;
    const readChildren = (parent) => {
        let at = parent.from;
        const textUpTo = (end) => {
            (0,_passage_js__WEBPACK_IMPORTED_MODULE_2__/* .append */ .BC)(passage, source.slice(at, end), { start: at, end });
        };
        for (let child = parent.firstChild; child; child = child.nextSibling) {
            textUpTo(child.from);
            readInline(child, parent);
            at = child.to;
        }
        textUpTo(parent.to);
    };
    const readInline = (child, parent) => {
        const span = spanOf(child);
        const typed = source.slice(span.start, span.end);
        const start = passage.text.length;
        if (child.name === 'Escape')
            (0,_passage_js__WEBPACK_IMPORTED_MODULE_2__/* .append */ .BC)(passage, typed.slice(1), span);
        else if (child.name === 'Entity')
            (0,_passage_js__WEBPACK_IMPORTED_MODULE_2__/* .append */ .BC)(passage, (0,entities_decode__WEBPACK_IMPORTED_MODULE_3__/* .decodeHTML */ .Gz)(typed), span);
        else if (child.name === 'HardBreak' || /^<br\b/i.test(typed))
            (0,_passage_js__WEBPACK_IMPORTED_MODULE_2__/* .append */ .BC)(passage, '\n', span);
        else if (child.name === 'HTMLTag') {
            if (anchor && /^<\/a\b/i.test(typed))
                block.links.push({ ...anchor, end: start });
            if (/^<\/?a\b/i.test(typed)) {
                const target = (0,_html_js__WEBPACK_IMPORTED_MODULE_1__.linkTarget)(source, span);
                anchor = target && { start, target };
            }
        }
        else if (child.name === 'Link') {
            const target = targetOf(child, context);
            // Brackets that lead nowhere are plain text.
            if (!target)
                (0,_passage_js__WEBPACK_IMPORTED_MODULE_2__/* .append */ .BC)(passage, '[', { start: span.start, end: span.start + 1 });
            readChildren(child);
            if (target)
                block.links.push({ start, end: passage.text.length, target });
            else
                (0,_passage_js__WEBPACK_IMPORTED_MODULE_2__/* .append */ .BC)(passage, ']', { start: span.end - 1, end: span.end });
        }
        else if (!MARKUP.test(child.name) && !(child.name === 'URL' && parent.name === 'Link')) {
            readChildren(child);
            if (child.name === 'InlineCode') {
                block.marks.push({ name: 'code', start, end: passage.text.length });
                context.examples.push(span);
            }
        }
    };
    readChildren(node);
    return block;
}
function targetOf(link, { source, definitions }) {
    const url = link.getChild('URL');
    if (url)
        return address(url, source);
    const label = link.getChild('LinkLabel');
    const named = label && label.to - label.from > 2 ? spanOf(label) : { start: link.from, end: label?.from ?? link.to };
    return definitions.get(labelName(source.slice(named.start, named.end)));
}
function address({ from, to }, source) {
    const inset = Number(source[from] === '<');
    const span = { start: from + inset, end: to - inset };
    return (0,_passage_js__WEBPACK_IMPORTED_MODULE_2__/* .passageOf */ .E2)(source.slice(span.start, span.end).replace(/\\([^\w\s])/g, '$1'), span);
}
function labelName(label) {
    return label.slice(1, -1).trim().replace(/\s+/g, ' ').toLowerCase();
}
function spanOf({ from, to }) {
    return { start: from, end: to };
}


/***/ })

};
