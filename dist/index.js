import { library } from './bundle/index.js';

export const { SetupError, check, compare, defineRule, isUpgrade, next, numbers, parse, read, regularExpression, review, spell, stringify } = library;
