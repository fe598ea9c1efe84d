/** Underlining, strikethrough and a bar in the margin show every change even on a printer without colour. */
export const REDLINE_CSS = `
:root { --ink: #1c1b19; --faint: #5f5b54; --rule: #d9d5cc; --out: #a3161a; --in: #0b4fa8; --moved: #1c6b3a; --step: 1.9rem; }
* { box-sizing: border-box; }
body { margin: 0 auto; max-width: 48rem; padding: 3rem 1.75rem 4rem; background: #fff; color: var(--ink);
  font: 1.0625rem/1.6 Charter, Georgia, 'Times New Roman', serif; overflow-wrap: break-word; }
header, nav, summary, .status, .place, .note, .editions { font-family: system-ui, 'Segoe UI', Helvetica, Arial, sans-serif; }
article + article { margin-top: 5rem; break-before: page; }
header, nav { padding-bottom: .75rem; margin-bottom: 1.25rem; border-bottom: 1px solid var(--rule); font-size: .9375rem; }
h1 { margin: 0 0 1rem; font-size: 1.625rem; line-height: 1.25; }
h2, h3, h4, h5, h6 { margin: 0 0 .5rem; font-size: 1.0625rem; line-height: 1.35; break-after: avoid; }
h2 { font-size: 1.3125rem; } h3 { font-size: 1.1875rem; }
p { margin: 0 0 .75rem; orphans: 2; widows: 2; }
a { color: inherit; text-decoration-color: #a39e93; text-underline-offset: .2em; }
code, .listing { font: .85em/1.5 ui-monospace, Menlo, Consolas, monospace; }
.listing { white-space: pre-wrap; }
.kicker { margin: 0; color: var(--faint); font-size: .8125rem; letter-spacing: .08em; text-transform: uppercase; }
.advice { font-size: 1.0625rem; font-weight: 600; }
.key, .where { color: var(--faint); }
.caution { margin: 1rem 0; padding: .75rem 1rem; border: 1px solid #b98900; background: #fff9e6; }
.caution p { margin: 0; font-weight: 600; }
.caution ul { margin: .5rem 0 0; padding-left: 1.25rem; }
nav h2 { font-size: 1.0625rem; }
nav ul { margin: .5rem 0 .75rem; padding: 0; list-style: none; columns: 17rem; column-gap: 2rem; }
nav li { padding: .125rem 0; break-inside: avoid; }
nav details { margin: 0 0 .5rem; }
.highlights ul { columns: auto; }
.highlights li { display: grid; grid-template-columns: 6.25rem minmax(0, 1fr); padding: .25rem 0; line-height: 1.45; }
.topic { font-weight: 600; }
.where { display: block; font-size: .8125rem; }
section { margin: 1.75rem 0; }
.place, .note, .status { color: var(--faint); font-size: .8125rem; line-height: 1.45; }
.place { margin: 0 0 .125rem; break-after: avoid; }
.trail { display: block; }
.status, .note { font-weight: 600; }
.status.added { color: var(--in); } .status.removed { color: var(--out); } .status.moved { color: var(--moved); }
.note { display: block; text-indent: 0; white-space: normal; break-after: avoid; }
section > * { position: relative; }
section > p { padding-inline-start: calc(var(--indent, 0) * var(--step)); }
section > :is(.changed, .added, .removed, .moved)::before { content: ''; position: absolute;
  inset: .25em auto .25em -.875rem; border-left: 2px solid var(--ink); }
section > .moved::before { border-left: 4px double var(--moved); }
.labelled { --indent: 1; }
.labelled > :is(.label, .note) { margin-inline-start: calc(-1 * var(--step)); }
.labelled > .label { display: inline-block; min-width: calc(var(--step) - .28em); }
.indent-1 { --indent: 1; } .indent-2 { --indent: 2; } .indent-3 { --indent: 3; }
.indent-4 { --indent: 4; } .indent-5 { --indent: 5; } .indent-6 { --indent: 6; }
.table { margin: 0 0 1rem; }
table { display: block; overflow-x: auto; border-collapse: collapse; font-size: .875em; line-height: 1.4; }
th, td { padding: .3em .6em; border: 1px solid var(--rule); text-align: start; vertical-align: top; }
th { background: #f6f4ef; }
tr { break-inside: avoid; }
:is(th, td).changed { border: 1px double var(--ink); }
del { color: var(--out); background: #fdeeee; }
ins { color: var(--in); background: #ebf3fe; text-underline-offset: .15em; }
del + ins { margin-inline-start: .15em; }
:is(p, tr):target { background: #fff9e6; }
[id] { scroll-margin-top: 4rem; }
details { margin: 1.5rem 0; }
summary { color: var(--faint); font-size: .875rem; cursor: pointer; }
@media (max-width: 30rem) {
  :root { --step: 1.4rem; }
  body { padding: 1.5rem 1rem 3rem 1.5rem; font-size: 1rem; }
  h1 { font-size: 1.3125rem; }
  .highlights li { display: block; }
}
@page { margin: 2cm; @bottom-center { content: counter(page) ' / ' counter(pages); font-size: 9pt; } }
@media print {
  body { max-width: none; padding: 0 0 0 1rem; font-size: 11pt; line-height: 1.45; }
  del, ins, th, .caution, :is(p, tr):target { background: none; }
  table { display: table; }
  th, td { overflow-wrap: anywhere; }
  a { text-decoration: none; }
  summary { list-style: none; font-style: italic; }
}
`;
