export const id = 164;
export const ids = [164];
export const modules = {

/***/ 21816:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ limitJson)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30351);
/* harmony import */ var _bounds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81683);


/** Throws a PastLimit for JSON, valid or not, that would overflow a parser's stack or fill the heap. */
function limitJson(source) {
    const after = (closer, from) => source.indexOf(closer, from) + 1 || source.length;
    let [depth, values] = [0, 0];
    for (let at = 0; at < source.length;) {
        const sign = source[at++];
        if (sign === '"') {
            while (at < source.length && source[at] !== '"')
                at += source[at] === '\\' ? 2 : 1;
            at++;
        }
        else if (sign === '/' && source[at] === '/')
            at = after('\n', at);
        else if (sign === '/' && source[at] === '*')
            at = after('*/', at + 1) + 1;
        else if (sign === ']' || sign === '}')
            depth--;
        else if (sign === '[' || sign === '{' || sign === ',') {
            if (sign !== ',' && ++depth > _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.depth)
                throw _bounds_js__WEBPACK_IMPORTED_MODULE_1__/* .PastLimit */ .IJ.depth();
            if (++values > _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.values)
                throw _bounds_js__WEBPACK_IMPORTED_MODULE_1__/* .PastLimit */ .IJ.amount(_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.values, 'values');
        }
    }
}


/***/ }),

/***/ 48164:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readJson: () => (/* binding */ readJson)
/* harmony export */ });
/* harmony import */ var _humanwhocodes_momoa__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93162);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _bounds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81683);
/* harmony import */ var _json_bounds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21816);
/* harmony import */ var _passage_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71892);





function readJson(source) {
    (0,_json_bounds_js__WEBPACK_IMPORTED_MODULE_2__/* .limitJson */ .U)(source);
    const values = [];
    const weigh = (0,_bounds_js__WEBPACK_IMPORTED_MODULE_1__/* .keyMeter */ .RE)();
    const collect = (node, trail, top, key) => {
        weigh(trail);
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
            values.push({ key, trail, value: (0,_passage_js__WEBPACK_IMPORTED_MODULE_3__/* .valueIn */ .xm)(source, span, typed) });
        }
    };
    try {
        if (source.trim() !== '') {
            collect((0,_humanwhocodes_momoa__WEBPACK_IMPORTED_MODULE_4__/* .parse */ .qg)(source, { mode: 'jsonc', allowTrailingCommas: true }).body, [], true);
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
