import { library } from './bundle/index.js';

export const { PatternError, SelectionError, SetupError, check, compare, compilePattern, createSectionLibrary, createSectionMap, defineRule, findSequences, isNumbering, isUpgrade, loadSectionMap, next, numbers, parse, parseNumbering, read, regularExpression, renderNumbering, resolve, review, spell, stringify, tieredNumbering } = library;
