declare const regularExpression: typeof import('../types/notation/edition/code.js', { with: { 'resolution-mode': 'import' } }).regularExpression;
export = regularExpression;
