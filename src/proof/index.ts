// All that needs the outline. It loads as one piece, and only where there is a text to proofread.
export { outlineOf } from '../outline/outline.js';
export { anchorsIn } from './anchors.js';
export { differences } from './differences.js';
export { proofread } from './proofread.js';
