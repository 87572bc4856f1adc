import { interfacesIn } from '../../src/code/interfaces/index.js';
import { parserFor } from '../../src/code/syntax.js';

async function factsOf(grammar, source) {
  const parse = await parserFor(grammar);
  return parse(source, (root) => interfacesIn(root, grammar));
}

/** `owner name=value`, with `~` after what is computed and `!` after what is internal. */
function show({ owner, name, value, computed, internal }) {
  const assigned = value === undefined ? '' : `=${value}`;
  return [...owner, name].join(' ') + assigned + (computed ? '~' : '') + (internal ? '!' : '');
}

/** Each case lists all its facts of these kinds, separated by semicolons. */
function reads(kinds, cases) {
  test.each(cases)(`${kinds.join(' and ')}: %s`, async (_title, grammar, source, expected) => {
    const facts = (await factsOf(grammar, source)).filter(({ kind }) => kinds.includes(kind));
    expect(facts.map(show).sort()).toEqual(expected.split(/;\s+/).filter(Boolean).sort());
  });
}

reads(
  ['flag', 'command'],
  [
    [
      'commander',
      'javascript',
      `import { Command, Option } from 'commander';
       const program = new Command('shop').option('-p, --port <n>', 'port', parseInt, 80);
       const remote = program.command('remote').alias('r').option('--no-color', 'plain');
       remote.command('add <url>').option('--depth <n>', 'depth', parseInt)
         .addOption(new Option('--tag [x]').default('v1').hideHelp());
       program.command('lint', 'external').option('--quiet');`,
      `-p=80; --port=80; remote; r; remote --no-color; remote add; remote add --depth;
       remote add --tag=v1!; lint; --quiet`,
    ],
    [
      'nested commands with actions',
      'javascript',
      `const program = new Command(); const db = program.command('db');
       db.command('seed').action(() => {}); program.command('run').option('--watch');`,
      'db; db seed; run; run --watch',
    ],
    [
      'yargs',
      'typescript',
      `yargs(argv).command('serve [dir]', 'Serve', (y) => y.option('port', { alias: 'p', default: 80 }))
         .options({ dryRun: { type: 'boolean', hidden: true } });`,
      'serve; serve --port=80; serve -p=80; --dryRun!; --dry-run!',
    ],
    [
      'parseArgs',
      'javascript',
      `const options = { out: { type: 'string', short: 'o', default: 'dist' } }; parseArgs({ options });`,
      '--out=dist; -o=dist',
    ],
    [
      'argparse',
      'python',
      `parser = argparse.ArgumentParser("shop")
parser.add_argument("-n", "--count", default=3)
subs = parser.add_subparsers()
sync = subs.add_parser("sync", aliases=["s"])
sync.add_argument("--trace", help=argparse.SUPPRESS)`,
      '-n=3; --count=3; sync; s; sync --trace!',
    ],
    [
      'click',
      'python',
      `@click.group()
@click.option("--color/--no-color", default=True)
def cli(): pass
@cli.group()
def keys(): pass
@keys.command()
@click.option("-f", "--force")
def set_all(): pass
@keys.command(name="ls", hidden=True)
def keys_list(): pass`,
      '--color=True; --no-color=True; keys; keys set-all; keys set-all -f; keys set-all --force; keys ls!',
    ],
    [
      'typer',
      'python',
      `import typer
@app.command()
def send(to: str, dry_run: bool = False, n: int = typer.Option(3, "--tries")): pass`,
      'send; send --dry-run=False; send --no-dry-run=False; send --tries=3',
    ],
    [
      'cobra',
      'go',
      `package main
       var rootCmd = &cobra.Command{Use: "shop"}
       var addCmd = &cobra.Command{Use: "add [item]", Aliases: []string{"a"}}
       func init() {
         rootCmd.AddCommand(addCmd)
         addCmd.Flags().StringVarP(&size, "size", "s", "small", "the size")
         flags := rootCmd.PersistentFlags()
         flags.Bool("trace", false, "trace")
         flags.MarkHidden("trace")
         flag.Int("n", 3, "tries")
       }`,
      'add; a; add --size=small; add -s=small; --trace=false!; --n=3',
    ],
    [
      'urfave/cli',
      'go',
      `package main
       var app = &cli.App{Name: "shop", Commands: []*cli.Command{{Name: "add",
         Flags: []cli.Flag{&cli.IntFlag{Name: "count", Aliases: []string{"c"}, Value: 1}}}}}`,
      'add; add --count=1; add -c=1',
    ],
    [
      'clap builder',
      'rust',
      `use clap::Command;
       const FORCE: &str = "force";
       fn app() -> Command { Command::new("shop")
         .arg(Arg::new("c").long("color").short('c').alias("colour").default_value("auto"))
         .subcommand(Command::new("add").arg(Arg::new(FORCE).long(FORCE).hide(true)).arg(arg!(-n --count <N> "How -many"))) }`,
      '--color=auto; -c=auto; --colour=auto; add; add --force!; add -n; add --count',
    ],
    [
      'short name, then long',
      'go',
      `package a\nfunc f() { flaggy.String(&p, "p", "path", "Where") }`,
      '-p; --path',
    ],
    [
      'clap in a macro',
      'rust',
      `fn f() { vec![Arg::new("a").long("all").short('a')]; run("--other"); }`,
      '--all; -a',
    ],
    [
      'clap derive',
      'rust',
      `#[derive(Parser)] struct Cli { #[arg(short, long, default_value_t = 2)] max_jobs: u8, file: String }
       #[derive(Subcommand)] enum Action { AddItem { #[arg(long = "as")] name: String }, #[command(alias = "rm")] Remove(RemoveArgs) }
       #[derive(Args)] struct RemoveArgs { #[arg(long)] all: bool }`,
      '-m=2; --max-jobs=2; add-item; add-item --as; remove; rm; remove --all',
    ],
    [
      'picocli',
      'java',
      `@Command(name = "add") class Add { @Option(names = {"-n", "--count"}) int count = 1; }`,
      'add; add -n=1; add --count=1',
    ],
    ['System.CommandLine', 'c-sharp', `var o = new Option<int>("--delay", "Wait");`, '--delay'],
    [
      'OptionParser',
      'ruby',
      `o.on('-o', '--out FILE', 'Where'); o.on('--[no-]tty')`,
      '-o; --out; --tty; --no-tty',
    ],
    [
      'getopt_long',
      'cpp',
      `struct option all[] = {{"help", no_argument, 0, 'h'}, {0, 0, 0, 0}};`,
      '--help; -h',
    ],
    [
      'case patterns',
      'bash',
      `case "$1" in -h|--help) usage;; --out=*) o=1;; build) make --silent;; *) exit;; esac
       while getopts "q" opt; do case $opt in q) quiet=1;; esac; done`,
      '-h; --help; --out; build; -q',
    ],
    [
      'plain literals, but not those for other programs',
      'javascript',
      `if (argv.includes('--init') || arg === '-x') flags = '-v, --version';
       spawn('git', ['--no-pager']); const line = ['npm', '--silent']; args.push('--force');`,
      '--init~; -x~; -v~; --version~',
    ],
  ],
);

reads(
  ['env'],
  [
    [
      'JavaScript',
      'typescript',
      `const port = Number(process.env.PORT) || other || 3000; // process.env.OLD
       const { HOST = 'local', USER: name } = process.env;
       if (process.env['CI'] || quiet) log('process.env.TEXT', import.meta.env.VITE_KEY ?? 'k');
       Deno.env.get('HOME'); readEnv('LEVEL', 'INFO'); sendEvent('NOT_ONE');`,
      'PORT=3000; HOST=local; USER; CI; VITE_KEY=k; HOME; LEVEL=INFO',
    ],
    [
      'Python',
      'python',
      `KEY = "API_KEY"
a = os.environ["AA"], os.environ.get(KEY, "x"), os.getenv("BB") or 2, "CC" in os.environ
option("--x", envvar="DD")
class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="shop_")
    port: int = 1`,
      'AA; API_KEY=x; BB=2; CC; DD; SHOP_PORT',
    ],
    [
      'Go',
      'go',
      'package a\ntype C struct { P int `env:"PORT" envDefault:"80"` }\nfunc f() { os.Getenv("AA"); viper.SetEnvPrefix("shop"); viper.GetString("log-file") }',
      'PORT=80; AA; SHOP_LOG_FILE',
    ],
    [
      'Rust',
      'rust',
      `struct A { #[arg(long, env)] log_dir: u8 }
       fn f() { env::var("AA").unwrap_or_else(|_| "x".into()); Arg::new("b").env("BB"); child.env("DD", "set"); println!("{:?}", env::var_os("CC")); }`,
      'LOG_DIR; AA=x; BB; CC; DD',
    ],
    [
      'Java',
      'java',
      `class A { String a = System.getenv("AA"), b = System.getenv().getOrDefault("BB", "x"); }`,
      'AA; BB=x',
    ],
    ['C#', 'c-sharp', `var a = Environment.GetEnvironmentVariable("AA") ?? "x";`, 'AA=x'],
    ['Ruby', 'ruby', `a = ENV['AA'] || 1; ENV.fetch('BB', 2)`, 'AA=1; BB=2'],
    ['PHP', 'php', `<?php $a = $_ENV['AA'] ?? 1; env('BB', 2); getenv('CC');`, 'AA=1; BB=2; CC'],
    ['C', 'cpp', `int f() { getenv("AA"); }`, 'AA'],
    [
      'Bash',
      'bash',
      'PORT="${PORT:-80}"; OWN=1; read -r LINE; echo "$OWN $TOKEN $LINE $PORT"',
      'PORT=80; TOKEN',
    ],
  ],
);

reads(
  ['config'],
  [
    [
      'object literals and schemas',
      'typescript',
      `const defaults = { retry: { limit: 2 }, port: { type: 'number', default: 80 } } as const;
       const shape = z.object({ size: z.number().default(5).optional() });
       function send() { post({ id: 1 }); }
       const rows = [{ n: 1 }, { n: 2 }];`,
      `defaults retry; defaults retry limit=2; defaults port=80; defaults port type=number;
       defaults port default=80; shape size=5; send id=1!; rows n`,
    ],
    [
      'options that are read',
      'javascript',
      `function f(opts) { use(opts.limit); const n = opts.limit || 10, { depth = 2 } = this.options;
         opts.run(); return [config['mode'] ?? 'fast', opts.wait === undefined ? 5 : opts.wait]; }`,
      'opts limit=10; options depth=2; config mode=fast; opts wait=5',
    ],
    [
      'keyword arguments',
      'python',
      `LIMITS = Limits(max_connections=100)
def f(**kwargs):
    g(local=1)
    return kwargs.pop("timeout", 5)`,
      'LIMITS max_connections=100; kwargs timeout=5',
    ],
    [
      'Go literals, tags and embedded YAML',
      'go',
      `package a
       type Gui struct { ShowTree bool \`yaml:"showTree,omitempty" default:"true"\`; Own int \`json:"-"\` }
       func Defaults() *Config { viper.SetDefault("log.level", "info"); return &Config{Gui: Gui{ShowTree: true}} }
       const sample = \`
keys:
  # a comment
  quit: 'q' # leave
\``,
      `Gui showTree=true; viper log level=info; Defaults Gui; Defaults Gui ShowTree=true; sample keys;
       sample keys quit=q`,
    ],
    [
      'serde',
      'rust',
      `#[derive(Deserialize)] #[serde(rename_all = "kebab-case")]
       struct Config { max_width: u8, #[serde(rename = "tabs", alias = "tab")] t: u8, #[serde(skip)] own: u8 }
       impl Default for Config { fn default() -> Self { Self { max_width: 80 } } }`,
      'Config max-width; Config tabs; Config tab; Config::default max_width=80',
    ],
    ['Jackson', 'java', `class A { @JsonProperty("max_age") int maxAge = 3; }`, 'A max_age=3'],
    [
      'C#',
      'c-sharp',
      `class A { [JsonPropertyName("max_age")] public int MaxAge { get; set; } = 3; static B Defaults = new B { Size = 1 }; }`,
      'A max_age=3; Defaults Size=1',
    ],
    [
      'Ruby',
      'ruby',
      `DEFAULTS = { port: 80, 'host' => 'a' }; options[:wait] || 1`,
      'DEFAULTS port=80; DEFAULTS host=a; options wait=1',
    ],
    ['PHP', 'php', `<?php return ['cache' => ['ttl' => 60]];`, 'cache; cache ttl=60'],
    ['defaults that disagree', 'javascript', `a(opts.wait || 1); b(opts.wait || 2);`, 'opts wait'],
    ['exports', 'javascript', `module.exports = { parse, run: () => 1, port: 80 };`, 'exports port=80'],
    ['a data table', 'javascript', `const rows = [${'{ a: 1 },'.repeat(200)}];`, ''],
  ],
);

reads(
  ['route'],
  [
    [
      'Express and Fastify, but no client',
      'javascript',
      `router.get('/:id', show); app.use('/users', router); app.route('/books').get(list).post(add);
       fastify.route({ method: ['GET', 'HEAD'], url: '/ping', handler });
       axios.get('/a'); api.post('/b', data); client.get('/c', () => {}); app.get('port');`,
      'GET /users/:id; GET /books; POST /books; GET /ping; HEAD /ping',
    ],
    [
      'Nest',
      'typescript',
      `@Controller('cats') export class C { @Get(':id') one() {} @Post() add() {} }`,
      'GET /cats/:id; POST /cats',
    ],
    [
      'Python',
      'python',
      `router = APIRouter(prefix="/v1")
@router.get("/items/{id}")
def item(): requests.get("/other", params)
@app.route("/login", methods=["POST"])
@mock.patch("a.b")
def login(): pass
urlpatterns = [path("about/", views.about)]
routes = [Mount("/api", routes=[Route("/me", me)])]`,
      'GET /v1/items/{id}; POST /login; /about/; /api/me',
    ],
    [
      'Go',
      'go',
      `package a
       func f() { v1 := r.Group("/v1"); v1.GET("/a", a); mux.HandleFunc("POST /b", b)
         r.Route("/c", func(r chi.Router) { r.Get("/d", d) }); http.Get("/e") }`,
      'GET /v1/a; POST /b; GET /c/d',
    ],
    [
      'Rust',
      'rust',
      `#[get("/a")] async fn a() {} fn f() { Router::new().route("/b", get(b).post(c)).route("/d", put(d)); }`,
      'GET /a; GET /b; POST /b; PUT /d',
    ],
    [
      'Spring',
      'java',
      `@RequestMapping("/api") class A { @GetMapping("/a") void a() {} @PostMapping void b() {} }`,
      'GET /api/a; POST /api',
    ],
    [
      'ASP.NET',
      'c-sharp',
      `app.MapGet("/a", () => 1); [Route("api/[controller]")] class PetsController { [HttpGet("{id}")] void One() {} }`,
      'GET /a; GET /api/pets/{id}',
    ],
    [
      'Rails',
      'ruby',
      `App.routes.draw do\n namespace :admin do\n get 'stats', to: 'a#b'\n end\n post '/in' => 'a#c'\nend`,
      'GET /admin/stats; POST /in',
    ],
    [
      'Laravel',
      'php',
      `<?php Route::prefix('admin')->group(function () { Route::get('/a', [A::class, 'a']); });`,
      'GET /admin/a',
    ],
  ],
);

reads(
  ['literal'],
  [
    [
      'names, events and constants',
      'typescript',
      `import a from 'left-pad'; export * from 'right-pad'; require('mid-pad');
       const CODE = 'ERR_LATE'; enum E { A = 'task:done' }
       function f() { bus.emit('ready'); read('app.json'); log('plain', 'two words'); return { name: 'get_user' }; }`,
      'ERR_LATE; task:done; ready; app.json!; get_user',
    ],
    [
      'nested definitions',
      'go',
      `package a\nimport "a.b"\nfunc f() { mcp.NewTool("get_issue", mcp.WithNumber("issue_number")) }`,
      'get_issue; get_issue issue_number',
    ],
  ],
);

test('facts carry their lines and the type of their field', async () => {
  expect(await factsOf('go', '\n\npackage a\ntype A struct {\n  Gui *ui.Gui `yaml:"gui"`\n}')).toEqual([
    { kind: 'config', name: 'gui', owner: ['A'], line: 5, endLine: 5, bases: ['Gui'] },
  ]);
});

test.each(['bash', 'c-sharp', 'cpp', 'go', 'java', 'php', 'python', 'ruby', 'rust', 'tsx'])(
  'broken %s has no facts',
  async (grammar) => {
    expect(await factsOf(grammar, '@ #[ x.option( { = ')).toEqual([]);
  },
);
