export const id = 521;
export const ids = [521];
export const modules = {

/***/ 8521:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   releasePipes: () => (/* binding */ releasePipes)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_3__);
// Git opens some files without a look at what they are, and would wait on a named pipe for ever.




const READ_BY_GIT = new Set(['.gitignore', '.gitattributes', '.gitmodules', '.mailmap']);
const PAUSE_MS = 20;
/** While a git that was started in `root` runs, makes each such pipe read as an empty file. */
async function releasePipes(root, running) {
    const pipes = await pipesAround(root, running);
    while (pipes.length > 0 && running()) {
        for (const pipe of pipes) {
            // This fails at once unless a reader is waiting.
            const handle = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.open)(pipe, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_WRONLY | node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NONBLOCK).catch(() => undefined);
            await handle?.close();
        }
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_3__.setTimeout)(PAUSE_MS);
    }
}
/** Those below the root, and above it as far as the top of the repository. */
async function pipesAround(root, wanted) {
    const pipes = [];
    const folders = [root];
    let highest = root;
    for (const folder of folders) {
        if (!wanted())
            break;
        const entries = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readdir)(folder, { withFileTypes: true }).catch(() => []);
        const isAbove = folder.length < root.length;
        for (const entry of entries) {
            if (entry.isFIFO() && READ_BY_GIT.has(entry.name))
                pipes.push((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, entry.name));
            if (entry.isDirectory() && entry.name !== '.git' && !isAbove)
                folders.push((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, entry.name));
        }
        const isTop = entries.some(({ name }) => name === '.git') || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(folder) === folder;
        if (folder === highest && !isTop)
            folders.push((highest = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(folder)));
    }
    return pipes;
}


/***/ })

};
