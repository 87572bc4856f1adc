import { driftCases, lines } from '../support/cli.js';
import { edited, fence } from '../support/edits.js';

const client = [
  'widget/client.py',
  lines(
    'class Client:',
    '    def __init__(self, base_url, timeout=10, max_retries=3):',
    '        self.base_url = base_url',
    '',
    '    def fetch_all(self, page_size=20):',
    '        return []',
    '',
    '    def close(self):',
    '        pass',
    '',
    '    def send(self, request):',
    '        return request',
    '',
    'class Response:',
    '    def close(self):',
    '        pass',
    '',
    '    def json(self):',
    '        return {}',
  ),
];
const python = { 'widget/__init__.py': 'from .client import Client, Response\n' };
const npm = { 'package.json': '{"name": "widget", "main": "dist/index.js"}' };

describe('symbol', () => {
  driftCases([
    edited(
      "a top-level name, written on another library's namespace",
      ['src/context.ts', 'export function createContext() {}\nexport const version = 1;\n'],
      ['export function createContext() {}\n', ''],
      'Use `React.createContext`, `Widget.createContext` or `createContext`.\n',
      ['symbol README.md:1 createContext', 'symbol README.md:1 createContext'],
    ),
    edited(
      'a field that our own code still reads on a variable of that name',
      ['src/types.ts', 'export interface Changeset {\n  id: string;\n  commit: string;\n}\n'],
      ['  commit: string;\n', ''],
      `See \`Changeset.commit\`.\n\n${fence('ts', 'link(changeset.commit);')}`,
      ['symbol README.md:1 commit'],
      { 'src/log.ts': 'export const line = (changeset: Logged) => changeset.commit;\n' },
    ),
    ...['packages/docs/components/list.ts', 'repro-timeout.mjs'].map((path) => [
      `what only ${path} declared`,
      { [path]: 'export const rejectUnauthorized = false;\n', 'README.md': 'Set `rejectUnauthorized`.\n' },
      { [path]: null },
      [],
    ]),
    edited(
      "a class that extended a library's class of the same name",
      [
        'widget/commands.py',
        'class init_catalog(babel.init_catalog):\n    pass\n\nclass make_catalog(babel.Command):\n    pass\n',
      ],
      [
        ['class init_catalog(babel.init_catalog):\n    pass\n', ''],
        ['class make_catalog(babel.Command):\n    pass\n', ''],
      ],
      'Run `init_catalog`, then `make_catalog`.\n',
      ['symbol README.md:1 make_catalog'],
    ),
    edited(
      'a Go method named like our type may return any type',
      ['context.go', 'package widget\n\ntype Context struct{}\n\nfunc (c *Context) Value(key string) {}\n'],
      ['func (c *Context) Value(key string) {}\n', ''],
      `Use \`Context.Value\`.\n\n${fence('go', 'r.Context().Value("user")')}`,
      ['symbol README.md:1 Value'],
    ),
    edited(
      'a renamed method, in prose, a span and a sample',
      client,
      ['fetch_all', 'list'],
      `Call \`Client.fetch_all()\`, since fetch_all is fast.\n\n${fence('python', 'c = Client(url)', 'c.fetch_all()')}`,
      [
        'symbol README.md:1 fetch_all → list',
        'symbol README.md:1 fetch_all → list',
        'symbol README.md:5 fetch_all → list',
      ],
    ),
    edited(
      'a member under its class, while another class keeps the name',
      client,
      ['class Response:\n    def close(self):\n        pass\n', 'class Response:'],
      lines(
        '## `Client`',
        '',
        '- `.close()`',
        '',
        '## `Response`',
        '',
        '- `.close()`',
        '',
        'Please close the door.',
      ),
      ['symbol README.md:7 close'],
    ),
    edited(
      'a name that survives in a test, a comment, a message and a local variable',
      client,
      [
        'def fetch_all(self, page_size=20):',
        'def load(self, a, b, c):  # was fetch_all\n        fetch_all = 1\n        print("do not use fetch_all here")',
      ],
      'Use `fetch_all`.\n',
      ['symbol README.md:1 fetch_all'],
      { 'tests/test_a.py': 'def fetch_all(): pass\n' },
    ),
    edited(
      'an alias that still works',
      client,
      [
        'def fetch_all(self, page_size=20):\n        return []',
        'def list(self, page_size=20):\n        return []\n\n    fetch_all = list',
      ],
      'Use `Client.fetch_all()`.\n',
      [],
    ),
    edited(
      'a member that is now inherited',
      client,
      [
        [
          'class Client:',
          'class Base:\n    def send(self, request):\n        return 1\n\nclass Client(Base):',
        ],
        ['    def send(self, request):\n        return request\n', ''],
      ],
      'Use `Client.send()`.\n',
      [],
    ),
    edited(
      'an override of a member that the base class has',
      [
        'a.ts',
        'class Protocol {\n  setHandler(a) {}\n}\nexport class Client extends Protocol {\n  setHandler(a) {}\n}\n',
      ],
      ['extends Protocol {\n  setHandler', 'extends Protocol {\n  wrapHandler'],
      'Call `client.setHandler()`.\n',
      [],
    ),
    edited(
      'a declaration that a syntax error hides',
      ['a.js', 'export function first() {\n}\nexport function loadFile() {\n}\n'],
      ['first() {', 'first() { if (a) {'],
      'Call `loadFile()`.\n',
      [],
    ),
    edited(
      'a name that the doc credits to another package',
      client,
      ['fetch_all', 'list'],
      'Use `fetch_all` from `databases`.\n',
      [],
    ),
    edited(
      'a page about something that was removed',
      client,
      ['fetch_all', 'list'],
      '# Paging\n\nThis feature was removed in v9.\n\nCall `fetch_all`.\n',
      [],
    ),
    edited(
      'a longer name that contains it',
      ['a.js', 'export function loadFile() {}\nexport function loadFiles() {}\n'],
      ['export function loadFile() {}\n', ''],
      'Use `loadFiles()`.\n',
      [],
    ),
    edited(
      'lines that speak of the past',
      client,
      ['fetch_all', 'list'],
      lines(
        '`fetch_all` was removed in v3.',
        '',
        '`list` (formerly `fetch_all`) pages.',
        '',
        'Before:',
        '',
        fence('python', 'client.fetch_all()'),
        fence('diff', '- client.fetch_all()'),
        '## Migrating from v1',
        '',
        'Use `fetch_all`.',
      ),
      [],
    ),
    edited(
      "another library's name",
      ['a.js', 'export function parseUrl(a) {}\n'],
      ['parseUrl', 'readUrl'],
      fence('js', "import { parseUrl } from 'left-url';", 'parseUrl(a);'),
      [],
      npm,
    ),
    edited(
      "the reader's own function",
      ['a.js', 'export function handleError(a) {}\n'],
      ['handleError', 'report'],
      fence('js', 'function handleError(e) {}', 'app.use(handleError);'),
      [],
    ),
    edited(
      'a comparison with another library',
      client,
      ['fetch_all', 'list'],
      '## Compared to others\n\nThere, `session.fetch_all()` blocks.\n',
      [],
    ),
    edited(
      'an export that was renamed while its declaration was not',
      ['src/index.ts', "export { Panel } from './panel.js';\n"],
      ['{ Panel }', '{ Panel as Card }'],
      fence('ts', "import { Panel } from 'widget';"),
      ['symbol README.md:2 Panel → Card'],
      { ...npm, 'src/panel.ts': 'export class Panel {}\n' },
    ),
    [
      'a class that left its module',
      {
        ...python,
        [client[0]]: client[1],
        'README.md': fence('python', 'from widget.client import Response', 'from widget import Client'),
      },
      {
        [client[0]]: client[1].split('class Response')[0],
        'widget/reply.py': `class Response${client[1].split('class Response')[1]}`,
      },
      ['symbol README.md:2 Response'],
    ],
    [
      'a function that moved behind a re-export',
      {
        ...npm,
        'src/index.ts': 'export function makeWidget() {}\n',
        'README.md': fence('ts', "import { makeWidget } from 'widget';"),
      },
      { 'src/index.ts': "export * from './make.js';\n", 'src/make.ts': 'export function makeWidget() {}\n' },
      [],
    ],
    [
      'a Go type that changed package',
      {
        'man.go': 'package widget\n\ntype Header struct{ Title string }\n',
        'README.md': fence('go', 'h := &widget.Header{}'),
      },
      { 'man.go': null, 'doc/man.go': 'package doc\n\ntype Header struct{ Title string }\n' },
      ['symbol README.md:2 Header'],
    ],
    [
      'a file that turns out to be an example',
      { 'plugin.js': 'export function sayHello() {}\n', 'README.md': 'Call `sayHello()`.\n' },
      {
        'plugin.js': null,
        'examples/plugin.js': '// Rewritten from the ground up.\nexport const sayHello = () => 1;\n',
      },
      [],
    ],
    edited(
      'a member that is now set through module.exports',
      ['a.js', 'function log() {}\nlog.stdLevels = {};\nmodule.exports = log;\n'],
      ['log.stdLevels = {};\nmodule.exports = log;', 'module.exports = log;\nmodule.exports.stdLevels = {};'],
      'Use `log.stdLevels`.\n',
      [],
    ),
    edited(
      "a plain name under its own heading, on a class with someone else's base",
      ['a.js', 'export class Channel extends EventEmitter {\n  pause() {}\n  send() {}\n}\n'],
      ['  pause() {}\n', ''],
      '### channel.pause()\n\n### channel.send()\n',
      ['symbol README.md:1 pause'],
    ),
    edited(
      'typings that change alone',
      [
        'index.d.ts',
        'export interface Options {\n  maxDepth: number\n  caseSensitive: boolean\n  strictMode: boolean\n}\n',
      ],
      ['  maxDepth: number\n', ''],
      '- `maxDepth`\n- `caseSensitive`\n- `strictMode`\n',
      [],
      { 'index.js': 'module.exports = (opts) => opts.maxDepth;\n' },
    ),
    edited(
      'an event',
      ['a.js', "export const EVENTS = {\n  READY: 'widget:ready',\n};\n"],
      ['widget:ready', 'widget:loaded'],
      fence('js', "w.on('widget:ready', go);"),
      ['symbol README.md:2 widget:ready → widget:loaded'],
    ),
    edited(
      'a name that is now built from parts',
      ['a.go', 'package a\n\nconst global = "WIDGET_ACTIVE_HELP"\n'],
      ['const global = "WIDGET_ACTIVE_HELP"', 'const prefix = "WIDGET"\nconst suffix = "ACTIVE_HELP"'],
      'Set `WIDGET_ACTIVE_HELP`.\n',
      [],
    ),
    edited(
      'a heading, whose fix would break a link to it',
      client,
      ['fetch_all', 'list_all'],
      '[go](#fetch_all)\n\n## `fetch_all`\n',
      ['symbol README.md:3 fetch_all ?→ list_all'],
    ),
  ]);

  driftCases([
    edited(
      'a member that a function now defines',
      ['a.js', 'export function Reply(a) {\n  this.hops = a;\n  this.id = 1;\n}\n'],
      [
        '  this.hops = a;\n  this.id = 1;\n}\n',
        '  this.id = 1;\n}\nfunction extend(proto) {\n  Object.defineProperties(proto, { hops: { value: 1 } });\n}\n',
      ],
      'Read `reply.hops`.\n',
      [],
    ),
  ]);

  describe('a plain word', () => {
    const module = [
      'index.js',
      'export function connect(url, retries = 3) {\n  return dial(url, retries);\n}\n\nexport function close() {\n  return 0;\n}\n',
    ];
    driftCases([
      edited(
        'that is called, or heads its entry',
        module,
        ['connect', 'attach'],
        `### connect\n\nCall \`connect()\` to connect.\n\n${fence('js', 'connect(url);')}`,
        [
          'symbol README.md:1 connect → attach',
          'symbol README.md:3 connect → attach',
          'symbol README.md:6 connect → attach',
        ],
      ),
      edited(
        "that is another library's",
        module,
        ['connect', 'attach'],
        "Wrap it in react-redux's `connect()`.\n",
        [],
      ),
      edited(
        'whose place another function took',
        module,
        ['close() {\n  return 0;', 'version() {\n  return pkg.version;'],
        'Call `close()`.\n',
        ['symbol README.md:1 close'],
      ),
      edited(
        'that was split in two',
        module,
        [
          'export function connect(url, retries = 3) {',
          'export function connectTls(url, retries = 3) {\n  return dial(url, retries);\n}\nexport function connectTcp(url, retries = 3) {',
        ],
        'Call `connect()`.\n',
        ['symbol README.md:1 connect'],
      ),
      edited(
        'that is no longer public',
        ['src/lib.rs', 'pub struct Client;\nimpl Client {\n    pub fn connect(&self) {}\n}\n'],
        ['pub fn', 'fn'],
        'Call `Client::connect`.\n',
        ['symbol README.md:1 connect'],
      ),
      edited(
        'that names an event',
        ['a.js', "export const Events = { READY: 'ready' };\n"],
        ["'ready'", "'online'"],
        fence('js', "client.on('ready', go);"),
        ['symbol README.md:2 ready → online'],
      ),
    ]);
  });

  describe('in each language', () => {
    driftCases(
      [
        [
          'a.ts',
          'export class Cache {\n  evictOldest(count: number): void {}\n}\n',
          'evictOldest',
          'dropOldest',
        ],
        ['a.tsx', 'export function UserCard() {\n  return <p />;\n}\n', 'UserCard', 'ProfileCard'],
        ['a.go', 'package a\n\nfunc NewClient(url string) {}\n', 'NewClient', 'Dial'],
        ['src/lib.rs', 'pub fn read_all(path: &str) {}\n', 'read_all', 'read_many'],
        ['A.java', 'public class A {\n  public void addField(String name) {}\n}\n', 'addField', 'putField'],
        ['A.cs', 'public class A {\n  public void AddRetry(int count) {}\n}\n', 'AddRetry', 'WithRetry'],
        ['a.rb', 'class A\n  def run_request(url)\n  end\nend\n', 'run_request', 'send_request'],
        ['a.php', '<?php\nclass A {\n  public function pushHandler($h) {}\n}\n', 'pushHandler', 'addHandler'],
        ['a.h', 'int widget_open(const char *path);\n', 'widget_open', 'widget_create'],
        ['a.sh', 'install_deps() {\n  true\n}\n', 'install_deps', 'setup_deps'],
        ['a.kt', 'fun loadProfile(id: Int) = id\n', 'loadProfile', 'readProfile'],
      ].map(([path, source, old, name]) =>
        edited(path, [path, source], [old, name], `Call \`${old}()\`.\n`, [
          `symbol README.md:1 ${old} → ${name}`,
        ]),
      ),
    );
  });
});

describe('signature', () => {
  const button = [
    'src/button.tsx',
    'export function Button({ label, kind = "plain" }) {\n  return <b className={kind}>{label}</b>;\n}\n',
  ];
  const options = [
    'src/index.ts',
    'export interface Options {\n  host: string;\n  retries?: number;\n}\nexport function connect(options: Options) {}\n',
  ];
  driftCases([
    ...[
      ['Theirs', []],
      ['Theirs(Validator)', ['signature README.md:3 source_type → source']],
    ].map(([heir, expected]) =>
      edited(
        `a method that a sample declares in class ${heir}`,
        [
          'widget/types.py',
          'class Validator:\n    def build_schema(self, source_type, handler):\n        pass\n',
        ],
        ['source_type', 'source'],
        fence(
          'python',
          `class ${heir}:`,
          '    def build_schema(self, source_type, handler):',
          '        pass',
        ),
        expected,
      ),
    ),
    edited(
      'a renamed argument whose name lives on elsewhere',
      client,
      ['timeout=10', 'deadline=10'],
      fence('python', 'Client(url, timeout=5)', 'wait(timeout=5)', 'requests.get(url, timeout=5)'),
      ['signature README.md:2 timeout → deadline'],
      { 'widget/wait.py': 'def wait(timeout):\n    pass\n' },
    ),
    edited(
      'a removed argument, in a signature and a list',
      client,
      [', max_retries=3', ''],
      lines(
        '### `Client(base_url, timeout, max_retries)`',
        '',
        '- `base_url`: where',
        '- `max_retries`: how often',
      ),
      ['signature README.md:1 max_retries', 'signature README.md:4 max_retries'],
    ),
    edited(
      'an argument that **kwargs still takes',
      client,
      ['timeout=10, max_retries=3', '**kwargs'],
      fence('python', 'Client(url, timeout=5)'),
      [],
    ),
    edited(
      "a method's argument",
      client,
      ['page_size', 'limit'],
      fence('python', 'client.fetch_all(', '    page_size=5,', ')'),
      ['signature README.md:3 page_size → limit'],
    ),
    edited(
      'a parameter that a sentence gives to its function',
      client,
      ['timeout', 'deadline'],
      'Pass `timeout` to `Client()`.\n',
      ['signature README.md:1 timeout → deadline'],
    ),
    edited(
      'a parameter that is now in another unit',
      client,
      ['timeout=10', 'timeout_ms=10000'],
      fence('python', 'Client(url, timeout=5)'),
      ['signature README.md:2 timeout ?→ timeout_ms'],
    ),
    edited(
      'a JSX prop',
      button,
      ['kind', 'variant'],
      fence('jsx', '<Button label="Go" kind="bold" />', '<Other kind="x" />'),
      ['signature README.md:2 kind → variant'],
    ),
    edited(
      'a field of an options type',
      options,
      ['retries', 'attempts'],
      fence('ts', "connect({ host: 'a', retries: 2 });", 'other({ retries: 2 });'),
      ['signature README.md:2 retries → attempts'],
    ),
    edited(
      'a field of a Go struct',
      ['a.go', 'package a\n\ntype Config struct {\n\tHost string\n\tPort int\n}\n'],
      ['Port', 'Listen'],
      fence('go', 'c := a.Config{Host: "h", Port: 1}'),
      ['signature README.md:2 Port → Listen'],
    ),
    edited(
      'an enum member',
      ['a.ts', 'export enum Level {\n  Debug,\n  Warn,\n  Fatal,\n}\n'],
      ['  Warn,\n', ''],
      'Use `Level.Warn` or `Level.Debug`.\n',
      ['symbol README.md:1 Warn'],
    ),
    edited(
      'a function that is now made by another',
      ['a.js', 'export function run(file, args) {}\n'],
      ['function run(file, args) {}', 'const run = create();'],
      '### `run(file, args)`\n',
      [],
    ),
    edited(
      'a positional name that callers never write',
      ['a.js', 'export function render(options) {}\n'],
      ['options', 'opts'],
      '## `render`\n\nPass `options` to it.\n',
      [],
    ),
  ]);
});
