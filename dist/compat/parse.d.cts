declare const parse: typeof import('../types/edition/code.js', { with: { 'resolution-mode': 'import' } }).parse;
export = parse;
