import { libraryIn } from './bundle/index.js';
import * as part0 from './bundle/8994.index.js';
import * as part1 from './bundle/7677.index.js';
import * as part2 from './bundle/3473.index.js';
import * as part3 from './bundle/7920.index.js';

export const { PatternError, SelectionError, SetupError, check, compare, compilePattern, createSectionLibrary, createSectionMap, defineRule, findSequences, isNumbering, isUpgrade, loadSectionMap, next, numbers, parse, parseNumbering, read, regularExpression, renderNumbering, resolve, review, spell, stringify, tieredNumbering } = libraryIn([part0, part1, part2, part3], 42560);
