// Tests keep every core busy, and most of their code runs too briefly to repay its optimisation. Later versions of Node
// have a cheaper compiler for such code, and lack this flag.
import { setFlagsFromString } from 'node:v8';

if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=2000000');
