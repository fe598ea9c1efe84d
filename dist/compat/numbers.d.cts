declare const numbers: typeof import('../types/notation/edition/code.js', { with: { 'resolution-mode': 'import' } }).numbers;
export = numbers;
