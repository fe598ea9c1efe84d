import { linkLibrary } from './bundle/index.js';
import * as part0 from './bundle/264.index.js';
import * as part1 from './bundle/7265.index.js';
import * as part2 from './bundle/5089.index.js';
import * as part3 from './bundle/7920.index.js';

export const { PatternError, SelectionError, SetupError, check, compare, compilePattern, createSectionLibrary, createSectionMap, defineRule, findSequences, getScheme, isNumbering, isUpgrade, loadSectionMap, next, numbers, parse, parseNumbering, read, regularExpression, renderNumbering, resolve, review, spell, stringify, tieredNumbering } = linkLibrary([part0, part1, part2, part3], 82819);
