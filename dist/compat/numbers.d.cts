declare const numbers: typeof import('../types/edition/code.js', { with: { 'resolution-mode': 'import' } }).numbers;
export = numbers;
