import { library } from './bundle/index.js';

export const { PatternError, SetupError, check, compare, compilePattern, defineRule, findSequences, isUpgrade, next, numbers, parse, read, regularExpression, review, spell, stringify } = library;
