/** Underlining, strikethrough and a bar in the margin show every change even on a printer without colour. */
export const REDLINE_CSS = `
:root { --ink: #1c1b19; --faint: #5f5b54; --rule: #d9d5cc; --out: #a3161a; --in: #0b4fa8; --moved: #1c6b3a; }
* { box-sizing: border-box; }
body { margin: 0 auto; max-width: 46rem; padding: 3rem 1.75rem 4rem; background: #fff; color: var(--ink);
  font: 1.0625rem/1.6 Charter, Georgia, 'Times New Roman', serif; overflow-wrap: anywhere; }
header, nav, summary, .status { font-family: system-ui, 'Segoe UI', Helvetica, Arial, sans-serif; }
article + article { margin-top: 5rem; break-before: page; }
header, nav { padding-bottom: .75rem; margin-bottom: 1.5rem; border-bottom: 1px solid var(--rule); font-size: .9375rem; }
h1 { margin: 0 0 1rem; font-size: 1.625rem; line-height: 1.25; }
h2 { margin: 0 0 .5rem; font-size: 1.1875rem; line-height: 1.35; break-after: avoid; }
.level-0, .level-1 { font-size: 1.375rem; } .level-3 { font-size: 1.0625rem; }
p { margin: 0 0 .75rem; orphans: 2; widows: 2; }
.kicker { margin: 0; color: var(--faint); font-size: .8125rem; letter-spacing: .08em; text-transform: uppercase; }
.advice { font-size: 1.0625rem; font-weight: 600; }
.key { color: var(--faint); }
.caution { margin: 1rem 0; padding: .75rem 1rem; border: 1px solid #b98900; background: #fff9e6; }
.caution p { margin: 0; font-weight: 600; }
.caution ul { margin: .5rem 0 0; padding-left: 1.25rem; }
nav ul { margin: 0 0 .75rem; padding: 0; list-style: none; columns: 17rem; column-gap: 2rem; }
nav li { padding: .125rem 0; break-inside: avoid; }
nav a { color: inherit; text-decoration-color: var(--rule); text-underline-offset: .2em; }
section { margin: 1.75rem 0; }
.status { color: var(--faint); font-size: .8125rem; font-weight: 600; white-space: nowrap; }
p.status { margin: 0; white-space: normal; break-after: avoid; }
p > .status { white-space: normal; }
.status.added { color: var(--in); } .status.removed { color: var(--out); } .status.moved { color: var(--moved); }
section > p:not(.status) { position: relative; padding-left: var(--indent, 0); }
section > p:not(.same, .status)::before { content: ''; position: absolute; inset: .25em auto .25em -.875rem;
  border-left: 2px solid var(--ink); }
section > p.moved:not(.status)::before { border-left: 4px double var(--moved); }
.depth-1 { --indent: 1.25rem; } .depth-2 { --indent: 2.5rem; } .depth-3 { --indent: 3.75rem; }
del { color: var(--out); background: #fdeeee; }
ins { color: var(--in); background: #ebf3fe; text-underline-offset: .15em; }
del + ins { margin-left: .15em; }
details { margin: 1.5rem 0; }
summary { color: var(--faint); font-size: .875rem; cursor: pointer; }
@media (max-width: 30rem) {
  body { padding: 1.5rem 1rem 3rem 1.5rem; font-size: 1rem; }
  h1 { font-size: 1.3125rem; }
}
@page { margin: 2cm; @bottom-center { content: counter(page) ' / ' counter(pages); font-size: 9pt; } }
@media print {
  body { max-width: none; padding: 0 0 0 1rem; font-size: 11pt; line-height: 1.45; }
  del, ins, .caution { background: none; }
  nav a { text-decoration: none; }
  summary { list-style: none; font-style: italic; }
}
`;
