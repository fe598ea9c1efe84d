declare const parse: typeof import('../types/notation/edition/code.js', { with: { 'resolution-mode': 'import' } }).parse;
export = parse;
