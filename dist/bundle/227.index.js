export const id = 227;
export const ids = [227];
export const modules = {

/***/ 95227:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   walk: () => (/* binding */ walk)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70298);
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(ignore__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _text_bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1080);
/* harmony import */ var _disk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30047);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87346);






/** Lists the files under a folder that git does not manage, leaving out what .gitignore files name. */
function walk(root, notices) {
    const [paths, bareFolders] = [[], []];
    const visit = (folder, inherited) => {
        let entries;
        try {
            entries = entriesIn((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder));
        }
        catch (error) {
            notices.push({
                level: 'warning',
                message: `The folder ./${folder} was not checked: ${(0,_disk_js__WEBPACK_IMPORTED_MODULE_4__/* .diskProblem */ .Nd)(error)}.`,
            });
            return;
        }
        const own = entries.some(({ name }) => name === '.gitignore') ? ignoreFile(root, folder) : [];
        const ignoreFiles = [...own, ...inherited];
        for (const entry of entries) {
            const path = folder + entry.name + (entry.isDirectory() ? '/' : '');
            if (entry.name === '.git' || isIgnored(path, ignoreFiles))
                continue;
            const known = paths.length;
            if (!entry.isDirectory())
                paths.push(path);
            else if (entry.name !== 'node_modules')
                visit(path, ignoreFiles);
            if (paths.length === known && !(0,_repository_js__WEBPACK_IMPORTED_MODULE_5__/* .isUnfinished */ .ui)(entry.name))
                bareFolders.push(folder + entry.name);
        }
    };
    visit('', []);
    return { paths, bareFolders };
}
function entriesIn(folder) {
    const entries = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .exact */ .e0)(folder), { withFileTypes: true });
    // Node puts U+FFFD for what is not UTF-8, and such a name leads nowhere.
    if (!entries.some(({ name }) => name.includes('\ufffd')))
        return entries;
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .exact */ .e0)(folder), { withFileTypes: true, encoding: 'buffer' }).map((entry) => ({
        name: (0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .nameFrom */ .Ov)(entry.name),
        isDirectory: () => entry.isDirectory(),
    }));
}
function ignoreFile(root, folder) {
    const file = (0,_disk_js__WEBPACK_IMPORTED_MODULE_4__/* .readFromDisk */ .m)(root, `${folder}.gitignore`);
    if (!('bytes' in file))
        return [];
    const rules = ignore__WEBPACK_IMPORTED_MODULE_2___default()({ ignorecase: false, allowRelativePaths: true }).add(new TextDecoder().decode(file.bytes));
    return [{ folder, rules }];
}
/** The nearest file that speaks of a path decides. */
function isIgnored(path, ignoreFiles) {
    for (const { folder, rules } of ignoreFiles) {
        const { ignored, unignored } = rules.test(path.slice(folder.length));
        if (ignored || unignored)
            return ignored;
    }
    return false;
}


/***/ })

};
