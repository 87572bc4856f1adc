import { isManifest, manifestFacts } from '../../src/code/manifests/index.js';

/** Each fact as `line kind owner name=value`. A script's command is left out. */
async function read(path, ...lines) {
  return (await manifestFacts(path, `${lines.join('\n')}\n`)).map(({ line, kind, owner, name, value }) =>
    [line, kind, owner.join('.'), value === undefined || kind === 'script' ? name : `${name}=${value}`]
      .filter(Boolean)
      .join(' '),
  );
}

test.each([
  [
    'package.json',
    [
      '{"name":"@a/b","version":"1.0.0","bin":"x.js","private":true,',
      '"scripts":{"a:b":"echo \\"}\\""},',
      '"packageManager":"pnpm@9.1.0+sha1.0","engines":{"node":">=20"},',
      '"dependencies":{"c":"^1.2.0","d":"workspace:*"}}',
    ],
    [
      '2 script npm a:b',
      '1 command b',
      '1 version own @a/b=1.0.0',
      '3 version pin pnpm=9.1.0',
      '3 version minimum node=>=20',
      '4 version dependency c=^1.2.0',
    ],
  ],
  [
    'Makefile',
    [
      'A := b:c',
      'T = x y',
      '.PHONY: a',
      'a b: c',
      '\techo d: e',
      'a: V = 1',
      '$(T):',
      'test-%:',
      'include z.mk',
    ],
    [
      '4 script make a',
      '4 script make b',
      '7 script make x',
      '7 script make y',
      '8 script make test-%',
      '9 script make *',
    ],
  ],
  [
    'justfile',
    [
      'set shell := ["sh"]',
      'v := "a:b"',
      'alias t := test',
      '[private]',
      '@test arg="x": build',
      '  echo a: b',
      "import 'x.just'",
    ],
    ['3 script just t', '5 script just test', '7 script just *'],
  ],
  [
    'Taskfile.yml',
    ['includes:', '  db: ./db', 'tasks:', '  a:b:', '    aliases: [c]'],
    ['4 script task a:b', '5 script task c', '2 script task db:*'],
  ],
  [
    'noxfile.py',
    ['@nox.session(', '    name="a-b",', ')', 'def a(s):', '    pass', 'def helper(): pass'],
    ['4 script nox a-b'],
  ],
  [
    'tox.ini',
    ['[tox]', 'envlist =', '  py{38,39}-a, b', '[testenv:docs]'],
    ['4 script tox docs', '3 script tox py38-a', '3 script tox py39-a', '3 script tox b'],
  ],
  [
    'pyproject.toml',
    [
      '[project]',
      'dependencies = [',
      '  "Foo[x]>=1.2; os_name==\'nt\'", # why',
      ']',
      'scripts.run = "a:b"',
      '[tool.poetry.dependencies]',
      'python = "^3.9"',
    ],
    ['7 version minimum python=^3.9', '3 version dependency foo=>=1.2', '5 command run'],
  ],
  [
    'setup.py',
    [
      'setup(classifiers=["Programming Language :: Python :: 3.10",',
      '"Programming Language :: Python :: 3.9"])',
    ],
    ['2 version minimum python=>=3.9'],
  ],
  [
    'Cargo.toml',
    [
      '[workspace.package]',
      'rust-version = "1.70"',
      '[workspace.dependencies]',
      'a = { version = "2", features = [] }',
    ],
    ['2 version minimum rust=1.70', '4 version dependency a=2'],
  ],
  [
    'go.mod',
    ['go 1.22', 'require (', '\ta.b/c v1.2.3', '\ta.b/d v1.0.0 // indirect', ')'],
    ['1 version minimum go=1.22', '3 version dependency a.b/c=v1.2.3'],
  ],
  ['composer.json', ['{"require": {"php": "^8.1"}}'], ['1 version minimum php=^8.1']],
  [
    'a.gemspec',
    ['s.required_ruby_version = Gem::Requirement.new(">= 3.1")'],
    ['1 version minimum ruby=>= 3.1'],
  ],
  ['pom.xml', ['<maven.compiler.source>1.8</maven.compiler.source>'], ['1 version minimum java=8']],
  ['build.gradle.kts', ['sourceCompatibility = JavaVersion.VERSION_17'], ['1 version minimum java=17']],
  [
    'a.csproj',
    ['<TargetFrameworks>net6.0;net8.0</TargetFrameworks>'],
    ['1 version minimum dotnet=6.0', '1 version minimum dotnet=8.0'],
  ],
  ['.tool-versions', ['# tools', 'nodejs 20.1.0'], ['2 version pin node=20.1.0']],
  ['mise.toml', ['[tools]', '"aqua:a/helm" = "4.1"', 'go = "latest"'], ['2 version pin helm=4.1']],
  [
    '.github/workflows/a.yml',
    [
      'env:',
      '  MSRV: 1.70.0',
      'steps:',
      `- uses: a/b@${'1'.repeat(40)} # v4.1.0`,
      '  with:',
      '    python-version: "3.10"',
    ],
    ['4 version pin a/b=v4.1.0', '2 version minimum rust=1.70.0', '6 version ci python=3.10'],
  ],
  [
    'action.yml',
    [
      'inputs:',
      '  token:',
      '    description: >',
      '      a: b',
      '    default: x # y',
      'outputs:',
      '  url: {}',
    ],
    ['2 config inputs token=x', '7 config outputs url'],
  ],
  [
    'values.yaml',
    ['a:', '{{- if .x }}', '  b: {{ .y }}', '{{- end }}', '  c:', '  - d: "1"', '    e: { f: 2 }'],
    [
      '1 config a',
      '3 config a b',
      '5 config a c',
      '6 config a.c d=1',
      '7 config a.c e',
      '7 config a.c.e f=2',
    ],
  ],
  [
    'settings.json',
    ['{ // note', '"a":1, /* b */ "c": {"d":true,},', '}'],
    ['2 config a=1', '2 config c', '2 config c d=true'],
  ],
  [
    'app.toml',
    ['a = """', 'b = 1"""', '[[c]]', 'd.e = 2'],
    ['1 config a', '3 config c', '4 config c d', '4 config c.d e=2'],
  ],
  ['app.properties', ['server.port=80'], ['1 config server port=80']],
  [
    'schema.json',
    ['{"type":"object","properties":{', '"a":{"properties":{"b":{"default":3}}}}}'],
    ['2 config a', '2 config a b=3'],
  ],
  [
    'variables.tf',
    ['variable "size" {', '  default = "small"', '}', 'variable "name" {}'],
    ['1 config variable size=small', '4 config variable name'],
  ],
  ['api.yaml', ['openapi: 3.0.0', 'paths:', '  /a/{id}:', '    get: {}'], ['3 route GET /a/{id}']],
  ['app.yaml', ['apiVersion: v1', 'kind: Service', 'metadata:', '  name: web'], ['4 literal web']],
  ['.env.example', ['A="b c"', '# D=e', '# see=this'], ['1 env A=b c', '2 env D']],
  ['Dockerfile', ['ARG A', 'ENV B=1 \\', '  C=$B', 'RUN D=1 x'], ['1 env A', '2 env B=1', '3 env C']],
  [
    'compose.yaml',
    ['services:', '  a:', '    environment:', '      - B=1', '    image: a:${TAG:-2}'],
    ['4 env B=1', '5 env TAG=2'],
  ],
])('%s is read', async (path, lines, facts) => {
  expect(await read(path, ...lines)).toEqual(facts);
  expect(await read(path, ...lines.map((line) => `${line}\r`))).toEqual(facts);
});

test.each(['package.json', 'pyproject.toml', 'Cargo.toml', 'Taskfile.yml', 'action.yml'])(
  'a broken %s is unreadable',
  (path) => expect(read(path, '{ "a": [')).rejects.toMatchObject({ name: 'UnreadableError' }),
);

test('a data file that is too large to read says that it may hold any key', async () => {
  expect(await read('data.yaml', 'a: b\n'.repeat(250_000))).toEqual(['1 config *']);
});

test("translations and other tools' settings are not read", () => {
  const paths = [
    'locales/app.json',
    'de.yml',
    'tsconfig.base.json',
    '.eslintrc.json',
    'mkdocs.yml',
    '.github/labels.yml',
    'config/app.yml',
  ];
  expect(paths.filter(isManifest)).toEqual(['config/app.yml']);
});
