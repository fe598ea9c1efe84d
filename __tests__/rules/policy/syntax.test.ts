import { fixCases } from '../../support/fixing.js';
import { kindCases, refusals } from '../../support/memory.js';

const call = (more = '') => `((call_expression function: (identifier) @name) @match ${more})`;
const at = (place, text) => `${place} "${text}" is not allowed here.`;
const rust = (name, predicate, text, finds) => ({
  name,
  rule: { language: 'rust', query: call(predicate) },
  files: { 'a.rs': text },
  finds,
});

kindCases('syntax', [
  {
    name: 'any of several nodes',
    rule: { language: 'go', query: '((comment)+ @match (#any-match? @match "(?i)b"))' },
    files: { 'a.go': '// a\n// B\n', 'b.go': '// a\n' },
    finds: [at('a.go:1:1', '// a // B')],
  },
  {
    name: 'TypeScript, with columns in UTF-16',
    rule: { language: 'typescript', query: call('(#eq? @name "f")') },
    files: { 'a.ts': '"😀 f()"; f<T>(1); g()', 'b.tsx': '<b>{f()}</b>', 'c.js': 'f()' },
    finds: [at('a.ts:1:11', 'f<T>(1)'), at('b.tsx:1:5', 'f()')],
  },
  {
    name: 'a query for JSX alone',
    rule: { language: 'typescript', query: '(jsx_self_closing_element) @match' },
    files: { 'a.ts': 'f()', 'b.tsx': '<br />' },
    finds: [at('b.tsx:1:1', '<br />')],
  },
  {
    name: 'JavaScript, with captures in the message',
    rule: { language: 'javascript', query: call(), message: 'No {name} in {stem}.' },
    files: { 'a.mjs': '\r\nf()' },
    finds: ['a.mjs:2:1 No f in a.'],
  },
  {
    name: 'Python, at the first capture',
    rule: { language: 'python', query: '(global_statement (identifier) @name)' },
    files: { 'a.py': 'global x' },
    finds: [at('a.py:1:8', 'x')],
  },
  {
    name: 'Go, with a flag in #match?',
    rule: {
      language: 'go',
      query: '((comment) @match (#match? @match "(?i)todo") (#not-match? @match "#\\\\d"))',
    },
    files: { 'a.go': '// ToDo\n// todo #1\n' },
    finds: [at('a.go:1:1', '// ToDo')],
  },
  rust('ancestors', '(#not-has-ancestor? @match "mod_item")', 'fn a() { f() } mod t { fn b() { g() } }', [
    at('a.rs:1:10', 'f()'),
  ]),
  rust('parents', '(#has-parent? @match "let_declaration")', 'fn a() { let x = f(g()); }', [
    at('a.rs:1:18', 'f(g())'),
  ]),
  rust('siblings', '(#has-sibling? @match "integer_literal")', 'fn a() { f(g(), 1); }', [
    at('a.rs:1:12', 'g()'),
  ]),
  rust(
    'comments above',
    '(#not-has-preceding-comment? @match "SAFETY")',
    'fn a() {\n// SAFETY: it is\n// fine\n\nf();\ng();\n}',
    [at('a.rs:6:1', 'g()')],
  ),
]);

refusals('syntax', [
  [
    { language: 'go', query: '(comment) @args', fix: { replace: '{arg}' } },
    'no field {arg}. Did you mean "args"?',
  ],
  [{ language: 'cobol', query: '(a) @b' }, 'not a language that can be parsed'],
  [{ language: 'go', query: '(no_such_node) @match' }, 'not a valid query for go: bad node name'],
  [{ language: 'go', query: '(comment)' }, 'it needs a capture'],
  [{ language: 'go', query: '((comment) @a (#is-long? @a "x"))' }, 'there is no predicate "#is-long?"'],
]);

fixCases([
  {
    name: 'matches within matches settle',
    rules: {
      syntax: {
        language: 'rust',
        query:
          '((call_expression function: (field_expression value: (_) @it field: (_) @name)) @match (#eq? @name "unwrap"))',
        fix: { replace: '{it}?' },
      },
    },
    files: { 'a.rs': 'fn a() {\r\n  b("é")\r\n    .unwrap().c().unwrap().unwrap()\r\n}' },
    gives: { 'a.rs': 'fn a() {\r\n  b("é")?.c()??\r\n}' },
  },
]);
