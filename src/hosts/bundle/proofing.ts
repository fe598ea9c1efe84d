// All that needs the outline. It loads as one piece, and only where there is a text to look into.
export { outlineOf } from '../../text/outline/outline.js';
export { selectParts } from '../../text/outline/select.js';
export { anchorsIn } from '../../rules/text/section-reference/anchors.js';
export { targetsAt } from '../../rules/text/section-reference/targets.js';
export { differences } from '../../rules/edition/edition-divergence/differences.js';
export { proofread } from '../../rules/text/proofread.js';
export { formatOutline, formatOutlineJson, formatSections } from '../../report/outline.js';
