export const id = 183;
export const ids = [183];
export const modules = {

/***/ 82183:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   importModule: () => (/* binding */ importModule),
/* harmony export */   runnerIn: () => (/* binding */ runnerIn)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(52122);
/* harmony import */ var _text_phrases_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(16925);
/* harmony import */ var _disk_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(30047);
// The config's own code. Nothing here is reached unless the user has allowed it.








const MAX_OUTPUT_BYTES = 64 * 1024 * 1024;
/** Each takes three descriptors, of which macOS gives a process 256. */
const MAX_AT_ONCE = 32;
/** The Action's inputs hold the token, and the runner gives an Action tokens that a "run" step does not get. */
const WITHHELD = /^(?:INPUT_|ACTIONS_)/;
/** Runs programs in a folder, as many at once as there are processors, and none twice. */
function runnerIn(folder) {
    const inTurn = (0,_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .inTurns */ .gG)(Math.min((0,node_os__WEBPACK_IMPORTED_MODULE_2__.availableParallelism)(), MAX_AT_ONCE));
    const outcomeOf = (0,_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .memoised */ .QC)((key) => inTurn(() => execute(JSON.parse(key), folder)));
    return (program) => outcomeOf(JSON.stringify(program));
}
function execute({ words: [name = '', ...args], env: added, seconds }, cwd) {
    const inherited = Object.entries(process.env).filter(([key]) => !WITHHELD.test(key));
    const env = { ...Object.fromEntries(inherited), ...added };
    const options = {
        cwd,
        env,
        timeout: seconds * 1000,
        killSignal: 'SIGKILL',
        maxBuffer: MAX_OUTPUT_BYTES,
    };
    return new Promise((resolve) => {
        try {
            (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)(name, args, options, (error, output, errors) => {
                resolve({ output, errors, failure: error ? failureOf(error, seconds) : undefined });
            }).stdin?.end();
        }
        catch (error) {
            resolve({ output: '', errors: '', failure: `could not be started: ${(0,_disk_js__WEBPACK_IMPORTED_MODULE_6__/* .diskProblem */ .Nd)(error)}` });
        }
    });
}
function failureOf(error, seconds) {
    if (typeof error.code === 'number')
        return `failed with exit code ${error.code}`;
    if (error.code === 'ERR_CHILD_PROCESS_STDIO_MAXBUFFER')
        return 'was stopped, since it wrote too much';
    if (error.killed)
        return `was stopped after ${(0,_text_phrases_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(seconds, 'second')}`;
    if (error.signal)
        return `was ended by the signal ${error.signal}`;
    return `could not be started: ${error.code === 'ENOENT' ? 'it is not installed' : (0,_disk_js__WEBPACK_IMPORTED_MODULE_6__/* .diskProblem */ .Nd)(error)}`;
}
/** The default export of a JavaScript module within the root. */
async function importModule(root, path) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(root, path)))
        throw new Error('there is no such file');
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(root, path));
    if ((0,_disk_js__WEBPACK_IMPORTED_MODULE_6__/* .pathWithin */ .RY)(root, file) === undefined)
        throw new Error('it lies outside the repository');
    const module = (await import(/* webpackIgnore: true */ (0,node_url__WEBPACK_IMPORTED_MODULE_4__.pathToFileURL)(file).href));
    return module.default;
}


/***/ })

};
