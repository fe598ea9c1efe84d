export const id = 164;
export const ids = [164];
export const modules = {

/***/ 48164:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readJson: () => (/* binding */ readJson)
/* harmony export */ });
/* harmony import */ var _humanwhocodes_momoa__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93162);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _passage_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71892);



function readJson(source) {
    const values = [];
    const collect = (node, trail, top, key) => {
        if (node.type === 'Array')
            for (const { value } of node.elements)
                collect(value, trail, false);
        else if (node.type === 'Object') {
            for (const { name, value } of node.members) {
                const own = name.type === 'String' ? name.value : name.name;
                collect(value, [...trail, own], false, top ? own.toLowerCase() : undefined);
            }
        }
        else if (node.type !== 'Null') {
            const span = { start: node.loc.start.offset, end: node.loc.end.offset };
            const typed = node.type === 'String' ? node.value : source.slice(span.start, span.end);
            values.push({ key, trail, value: (0,_passage_js__WEBPACK_IMPORTED_MODULE_1__/* .valueIn */ .xm)(source, span, typed) });
        }
    };
    try {
        if (source.trim() !== '') {
            collect((0,_humanwhocodes_momoa__WEBPACK_IMPORTED_MODULE_2__/* .parse */ .qg)(source, { mode: 'jsonc', allowTrailingCommas: true }).body, [], true);
        }
    }
    catch (error) {
        const { offset } = error;
        if (offset === undefined)
            throw error;
        return { values: [], error: { detail: (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).replace(/\.? \(\d+:\d+\)$/, ''), offset } };
    }
    return { values };
}


/***/ })

};
