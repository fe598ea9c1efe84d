export const id = 659;
export const ids = [659];
export const modules = {

/***/ 36659:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readJsonForm: () => (/* binding */ readJsonForm)
/* harmony export */ });
/* harmony import */ var _humanwhocodes_momoa__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93162);
/* harmony import */ var _passage_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71892);
// Common Form as JSON, read as the text that it stands for.


const MARKS = [
    ['definition', { name: 'emphasis', strong: true }],
    ['use', { name: 'emphasis' }],
    ['reference', { name: 'reference' }],
];
/**
 * Gives undefined for other data. `source` must be valid JSON. A blank stands in the text under its label, or else
 * its path, and the values that are given for blanks are fields of that name under "blanks".
 */
function readJsonForm(source) {
    const root = (0,_humanwhocodes_momoa__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(source, { mode: 'jsonc', allowTrailingCommas: true }).body;
    const form = [root, member(root, 'form'), member(root, 'tree')].find(isForm);
    if (!form)
        return undefined;
    const passageOf = (node) => node?.type === 'String' ? (0,_passage_js__WEBPACK_IMPORTED_MODULE_1__/* .valueIn */ .xm)(source, spanOf(node), node.value) : undefined;
    const beside = (key) => (form === root ? [] : elements(member(root, key)));
    const pathOf = (entry) => elements(member(entry, 'blank'))
        .map((step) => ('value' in step ? String(step.value) : ''))
        .join('.');
    const labels = new Map(beside('directions').map((each) => [pathOf(each), passageOf(member(each, 'label'))?.text]));
    const fields = ['values', 'blanks', 'directions'].flatMap(beside).flatMap((entry) => {
        const value = passageOf(member(entry, 'value'));
        return value
            ? [{ origin: 'data', trail: ['blanks', labels.get(pathOf(entry)) ?? pathOf(entry)], value }]
            : [];
    });
    const blocks = [];
    const begin = (depth, opens, passage = (0,_passage_js__WEBPACK_IMPORTED_MODULE_1__/* .emptyPassage */ .gk)()) => {
        const block = { passage, links: [], marks: [], form: { depth, opens } };
        blocks.push(block);
        return block;
    };
    const readForm = (node, path, depth, first) => {
        let block = first;
        for (const [index, element] of elements(member(node, 'content')).entries()) {
            const here = `${path}content.${index}`;
            if (member(element, 'form') ?? member(element, 'component') ?? member(element, 'repository')) {
                const heading = passageOf(member(element, 'heading'));
                const { start } = spanOf(element);
                const opening = begin(depth + 1, true, heading);
                opening.marker = { start, end: start + 1 };
                if (heading)
                    opening.level = depth + 2;
                if (!member(element, 'form'))
                    opening.form = { depth: depth + 1, opens: true, included: true };
                readForm(member(element, 'form'), `${here}.form.`, depth + 1, heading ? undefined : opening);
                block = undefined;
                continue;
            }
            block ??= begin(depth, false);
            const start = block.passage.text.length;
            const blank = member(element, 'blank');
            const [key, mark] = MARKS.find(([name]) => member(element, name)) ?? ['link'];
            const words = passageOf(element) ?? passageOf(member(element, key));
            const label = blank && (labels.get(here) ?? (passageOf(blank)?.text || here));
            (0,_passage_js__WEBPACK_IMPORTED_MODULE_1__/* .append */ .BC)(block.passage, label ?? words?.text ?? '', words?.pieces[0]?.source ?? spanOf(element));
            const own = blank ? { name: 'code' } : mark;
            if (own)
                block.marks.push({ ...own, start, end: block.passage.text.length });
        }
    };
    readForm(form, '', 0);
    return { fields, blocks, listings: [], examples: [] };
}
/** Other formats have a list of "content" too, but each of their items has a "type". */
function isForm(node) {
    const content = elements(member(node, 'content'));
    const keys = ['form', 'component', 'repository', 'use', 'definition', 'reference', 'blank', 'link'];
    return (content.length > 0 &&
        content.every((each) => each.type === 'String' || (keys.some((key) => member(each, key)) && !member(each, 'type'))));
}
function member(node, key) {
    if (node?.type !== 'Object')
        return undefined;
    return node.members.find(({ name }) => name.type === 'String' && name.value === key)?.value;
}
function elements(node) {
    return node?.type === 'Array' ? node.elements.map(({ value }) => value) : [];
}
function spanOf({ loc }) {
    return { start: loc.start.offset, end: loc.end.offset };
}


/***/ })

};
