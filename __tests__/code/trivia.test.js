import { differsOnlyInTrivia } from '../../src/code/trivia.js';

test.each([
  ['comments', 'a.js', 'run(1); // once', '/** Runs. */\nrun(1);'],
  ['a word inside a block comment', 'a.js', '/*\n old\n*/\nrun()', '/*\n new\n*/\nrun()'],
  ['code that was commented out', 'a.js', '// load\nload(); go()', 'load(); go()'],
  ['quotes and semicolons', 'a.js', "say('it\\'s', `${f('a')}`)", 'say("it\'s", `${f("a")}`);'],
  ['line breaks and trailing commas', 'a.ts', 'f({ a, b }, x => x)', 'f(\n  { a, b, },\n  (x) => x,\n)'],
  ['the layout of types', 'a.ts', "type A = 'a' | { b: 1, c: 2 }", "type A =\n  | 'a'\n  | { b: 1; c: 2; };"],
  ['wrapped JSX', 'a.tsx', 'x = <p>a b</p>', 'x = (\n  <p>\n    a\n    b\n  </p>\n)'],
  ['docstrings', 'a.py', 'def f():\n  return 1', 'def f():\n    r"""One."""\n    return 1'],
  ['wrapped imports', 'a.py', 'from a import b, c', 'from a import (\n  b,\n  c,\n)'],
  ['Go layout', 'a.go', 'package a\nvar x = f(1, 2)', '// Doc.\npackage a\n\nvar x = f(\n\t1,\n\t2,\n)\n'],
  ['Rust doc comments', 'a.rs', 'struct A { b: u8 }', '/// Doc.\nstruct A {\n    b: u8,\n}'],
  ['a continued command', 'a.sh', 'run -a -b', '# Go.\nrun -a \\\n  -b'],
  ['blank lines', 'Makefile', 'a:\n\tb\n', 'a: \r\n\r\n\tb'],
  ['JSON layout', 'a.json', '{"a":1,"b":2}', '{\n  "b": 2,\n  "a": 1\n}'],
  ['YAML layout', 'a.yml', 'a: [1]', '# Note.\na:\n  - 1'],
  ['TOML layout', 'a.toml', 'a.b = "c"', "[a] # Note.\nb = 'c'"],
])('%s: trivia', async (_, path, before, after) => {
  expect(await differsOnlyInTrivia(path, before, after)).toBe(true);
  expect(await differsOnlyInTrivia(path, after, before)).toBe(true);
});

test.each([
  ['a name', 'a.js', 'run(a)', 'run(b)'],
  ['code below a changed comment', 'a.js', '// a\nrun(1)', '// b\nrun(2)'],
  ['space in a string', 'a.js', 'f("a b")', 'f("a  b")'],
  ['space in a template', 'a.js', 'f(`${a} ${b}`)', 'f(`${a}${b}`)'],
  ['quotes in a template', 'a.js', 'f(`"a"`)', "f(`'a'`)"],
  ['a comment mark in a string', 'a.js', 'f("//a")', 'f("//b")'],
  ['precedence', 'a.js', 'x = (a + b) * c', 'x = a + b * c'],
  ['a line break after return', 'a.js', 'function f() { return a }', 'function f() { return\na }'],
  ['indentation', 'a.py', 'if a:\n  b()\n  c()', 'if a:\n  b()\nc()'],
  ['the comma of a tuple', 'a.py', 'x = (1,)', 'x = (1)'],
  ['a long string that is no docstring', 'a.py', 'x = """\na\n"""', 'x = """\nb\n"""'],
  ['a build constraint', 'a.go', '//go:build linux\npackage a', '//go:build darwin\npackage a'],
  ['an interpreter', 'a.sh', '#!/bin/sh\nrun', '#!/bin/bash\nrun'],
  ['quotes that expand', 'a.sh', "echo '$a'", 'echo "$a"'],
  ['a here document', 'a.sh', 'cat <<E\n# a\nE\n', 'cat <<E\n# b\nE\n'],
  ['a Rust semicolon', 'a.rs', 'fn f() { g() }', 'fn f() { g(); }'],
  ['indentation with no grammar', 'Makefile', 'a:\n\tb', 'a:\nb'],
  ['a JSON value', 'a.json', '{"a":1}', '{"a":"1"}'],
  ['JSON that does not parse', 'a.json', '{a', '{b'],
  ['a YAML tag', 'a.yml', 'a: !Ref b', 'a: !Sub b'],
  ['a blank line in YAML text', 'a.yml', 'a: |\n  b\n  c', 'a: |\n  b\n\n  c'],
])('%s: a real change', async (_, path, before, after) => {
  expect(await differsOnlyInTrivia(path, before, after)).toBe(false);
  expect(await differsOnlyInTrivia(path, after, before)).toBe(false);
});
