declare const regularExpression: typeof import('../types/edition/code.js', { with: { 'resolution-mode': 'import' } }).regularExpression;
export = regularExpression;
