import { declarationsIn } from '../../src/code/languages/index.js';
import { parserFor } from '../../src/code/syntax.js';

async function factsIn(grammar, source) {
  const parse = await parserFor(grammar);
  return parse(source, (root) => declarationsIn(root, grammar));
}

/** One line per fact: `=` gives a literal value, `~` a computed one and `<` the bases. */
function describeFact({ kind, role, owner, name, value, computed, bases, internal, open }) {
  return [
    `${role ?? kind} ${[...owner, name].join('.')}`,
    value !== undefined && `${computed ? '~' : '='} ${value}`,
    bases && `< ${bases}`,
    internal && 'internal',
    open && 'open',
  ]
    .filter(Boolean)
    .join(' ');
}

async function expectFacts(grammar, source, expected) {
  const facts = await factsIn(grammar, source);
  expect(facts.map(describeFact)).toEqual(expected.trim().split(/\s*\n\s*/));
}

test('reads TypeScript declarations and exports', async () => {
  const source = `
import x from 'y';
export abstract class A<T> extends Mixin(Base)<T> implements I {
  [k: string]: unknown;
  static #p = 1;
  private q?: number;
  protected r = 'x';
  constructor(
    public readonly a = 1,
    private b: Opts,
    c?: string,
  ) {
    super();
    this.z = 3;
  }
  abstract run(x: number): void;
  get size() {
    return 1;
  }
  set size(v) {}
  on = (e) => {};
  @dec() m(this: A, { k = 2, l: n = 3, ...rest }: Props) {
    this.late = 1;
  }
}
export type Mode = 'a' | 'b';
export type O = Base & { deep: { x: 1 }; cb(a: 1): void };
export enum E {
  A = 'a',
  B,
}
export const Button = forwardRef<X, P>(({ label, size = 'm' }: Props, ref) => null);
export namespace N.M {
  export const a = 1;
  const b = 2;
}
declare module 'pkg' {
  interface Req {
    user: string;
  }
}
declare global {
  interface Window {
    z: 1;
  }
}
function hid(a) {
  const local = 1;
}
function shown() {}
export { hid as alias, shown };
export { default as X } from './x';
export * from './all';
export * as ns from './ns';
export default function () {}
export const { d1, d2: d3 } = obj;
export const Mode2 = { A: 1 } as const;
`;
  const expected = `
    class A < Mixin,Base,I open
    field A.#p = 1 internal
    field A.q internal
    field A.r = x
    method A.constructor
    parameter A.a = 1
    field A.a = 1
    parameter A.b < Opts
    field A.b internal
    parameter A.c
    field A.z = 3
    method A.run
    parameter A.run.x
    field A.size
    method A.on
    parameter A.on.e
    method A.m open
    parameter A.m.k = 2
    parameter A.m.l = 3
    field A.late
    class Mode
    enum-member Mode.a
    enum-member Mode.b
    class O < Base
    field O.deep
    field O.deep.x
    method O.cb
    parameter O.cb.a
    class E
    enum-member E.A = a
    enum-member E.B
    function Button
    parameter Button.label
    parameter Button.size = m
    parameter Button.ref
    class N
    class N.M
    variable N.M.a = 1
    variable N.M.b = 2 internal
    class Req
    field Req.user
    class Window
    field Window.z
    function hid internal
    parameter hid.a internal
    function shown
    export alias < hid
    export shown
    export X = ./x < default
    export * = ./all
    export ns = ./ns
    function default
    variable d1
    variable d3
    variable Mode2
    field Mode2.A = 1
  `;
  await expectFacts('typescript', source, expected);
});

test('reads prototypes in a UMD wrapper', async () => {
  const source = `
(function (root, factory) {
  if (typeof define === 'function') define(factory);
  else root.Lib = factory();
})(this, function () {
  function Foo(a) {
    this.x = 1;
    var l = 2;
  }
  Foo.prototype = { bar: function (b) {}, get baz() {} };
  Foo.prototype.a = Foo.prototype.b = function (c) {};
  Foo.make = function () {};
  util.inherits(Foo, Base);
  Object.defineProperty(Foo.prototype, 'p', { get() {} });
  Object.assign(Foo.prototype, { q() {} });
  var Bar = (function () {
    function Bar(n) {
      this.n = n;
    }
    Bar.prototype.go = function () {};
    return Bar;
  })();
  var app = (exports = module.exports = {});
  app.use = function (fn) {};
  return Foo;
});
`;
  const expected = `
    variable Lib ~ factory()
    function Foo
    parameter Foo.a
    field Foo.x = 1
    method Foo.bar
    parameter Foo.bar.b
    field Foo.baz
    method Foo.a
    parameter Foo.a.c
    method Foo.b
    parameter Foo.b.c
    method Foo.make
    class Foo < Base
    field Foo.p
    method Foo.q
    variable Bar internal
    parameter Bar.n
    field Bar.n ~ n
    method Bar.go
    export default < app
    variable app
    method app.use
    parameter app.use.fn
    export default < Foo
  `;
  await expectFacts('javascript', source, expected);
});

test('reads factories and CommonJS exports', async () => {
  const source = `
const { join } = require('node:path');
function create(options) {
  const local = 1;
  const server = { port: 80, listen, close() {} };
  server.use = function (plugin) {};
  Object.defineProperties(server, { address: { get() {} } });
  function listen(port = 80) {}
  return server;
}
const shape = Base.extend({ id: text() }).strict();
function wrapped() {}
module.exports = { create, make: create, limit: 5, run(task) {}, ...require('./more') };
module.exports.tools = require('./tools');
exports.wrapped = once(wrapped);
`;
  const expected = `
    function create
    parameter create.options
    field create.port = 80
    method create.close
    method create.use
    parameter create.use.plugin
    field create.address
    method create.listen
    parameter create.listen.port = 80
    variable shape ~ Base.extend({ id: text() }).strict() < Base internal
    field shape.id ~ text()
    function wrapped internal
    export create
    export make < create
    variable limit = 5
    function run
    parameter run.task
    export * = ./more
    export tools = ./tools
    variable wrapped ~ once(wrapped)
  `;
  await expectFacts('javascript', source, expected);
});

test('reads Python', async () => {
  const source = `
import os.path
from .core import Client as Session, connect
from .extras import *
__all__ = ["connect"]
__all__ += ["Session"]
LIMIT: int = 10
Old = New = core.Base
Point = namedtuple("Point", "x y")
try:
    def fast(a, /, b=2, *rest, c: Optional[Options] = None, **more):
        local = 1
except ImportError:
    _slow = None
class Mode(enum.Enum):
    FAST = "fast"
@dataclass
class Pool(Base[T], metaclass=Meta):
    __slots__ = ("slot",)
    size: int = 5
    late = Field(default=3)
    def __init__(self, url, tries=3):
        self.url, self._raw = url, None
        self.size = 6
        self.wait = 1.5
    @property
    def name(self): ...
    @name.setter
    def name(self, value): ...
    @staticmethod
    def parse(text): ...
    def __getattr__(self, key): ...
def __getattr__(name): ...
`;
  const expected = `
    import os = os.path
    import Session = .core < Client
    import connect = .core
    export * = .extras
    export connect
    export Session
    variable LIMIT = 10
    variable Old ~ core.Base < Base
    variable New ~ core.Base < Base
    variable Point ~ namedtuple("Point", "x y")
    field Point.x
    field Point.y
    function fast open
    parameter fast.a
    parameter fast.b = 2
    parameter fast.c = None < Options
    variable _slow = None internal
    class Mode < Enum
    enum-member Mode.FAST = fast
    class Pool < Base open
    field Pool.slot
    field Pool.size = 5
    field Pool.late ~ Field(default=3)
    method Pool.constructor
    parameter Pool.url
    parameter Pool.tries = 3
    field Pool.url
    field Pool._raw internal
    field Pool.wait = 1.5
    field Pool.name
    method Pool.parse
    parameter Pool.parse.text
    method Pool.__getattr__
    parameter Pool.__getattr__.key
    function __getattr__
    parameter __getattr__.name
    export *
  `;
  await expectFacts('python', source, expected);
});

test('reads Go', async () => {
  const source = `
package pool
const Max, min = 10, "x"
type Pool[T any] struct {
	*Base
	Size, idle int
	Retry struct { Times int }
}
type Runner interface { io.Closer; Run(job *Job) error }
type Old = other.Pool
func New(size int, _ bool, options ...Option) *Pool { local := 1 }
func (p *Pool[T]) take() {}
`;
  const expected = `
    variable Max = 10
    variable min = x internal
    class Pool < Base
    field Pool.Base
    field Pool.Size
    field Pool.idle internal
    field Pool.Retry
    field Pool.Retry.Times
    class Runner < Closer
    method Runner.Run
    parameter Runner.Run.job < Job
    type Old < Pool
    function New
    parameter New.size
    parameter New.options < Option
    method Pool.take internal
  `;
  await expectFacts('go', source, expected);
});

test('reads Rust', async () => {
  const source = `
pub use crate::a::{self, B as C, d::*, E};
use std::io;
pub(crate) use x::Y;
#[derive(Debug, serde::Serialize)]
/// doc
pub struct Client<'a> { pub url: &'a str, retries: u8 }
pub enum Mode { Fast = 1, Slow { delay: u32 }, T(u8) }
pub trait Run: Send + Base<T> { type Out; const N: u8 = 1; fn run(&self, opts: &'a mut Options); }
impl<'a> Client<'a> { pub fn new(mut url: Url, _: u8, o: Option<Config>) -> Self { let x = 1; } fn hidden(self: Box<Self>) {} }
impl Deref for Client<'_> { type Target = Inner; fn deref(&self) {} }
pub mod util { pub const MAX: u32 = 10; static NAME: &str = "x"; }
pub type Alias = crate::Client<'static>;
#[macro_export]
macro_rules! go { () => {} }
bitflags! { pub struct Flags: u8 { const A = 1; } }
lazy_static! { pub static ref RE: Regex = x(); }
cfg_rt! { pub fn spawn(a: u8) { const L: u8 = 1; } pub mod rt; }
extern "C" { pub fn abs(n: i32); }
#[cfg(test)]
mod tests { pub fn sample() {} }
`;
  const expected = `
    export a = crate
    export C = crate::a < B
    export * = crate::a::d
    export E = crate::a
    export Y = x internal
    class Client < Debug,Serialize
    field Client.url
    field Client.retries internal
    class Mode
    enum-member Mode.Fast = 1
    enum-member Mode.Slow
    field Mode.Slow.delay
    enum-member Mode.T
    class Run < Send,Base
    type Run.Out
    field Run.N = 1
    method Run.run
    parameter Run.run.opts < Options
    method Client.new
    parameter Client.new.url < Url
    parameter Client.new.o < Config
    method Client.hidden internal
    class Client < Deref,Inner
    type Client.Target < Inner
    method Client.deref
    class util
    variable util.MAX = 10
    variable util.NAME = x internal
    type Alias < Client
    function go
    class Flags
    variable Flags.A
    variable RE
    function spawn
    class rt
    function abs
    parameter abs.n
  `;
  await expectFacts('rust', source, expected);
});

test('reads Java', async () => {
  const source = `
package a.b;
import x.Y;
public class Client<T> extends a.Base<T> implements Closeable, Other {
  public static final int MAX = 10, MIN = 1;
  private String name = "x";
  public Client(Options options, int... sizes) { int local = 1; }
  @Override protected void send(final String url) {}
  void pack() {}
  public enum Mode { FAST("f"), SLOW; public int cost() { return 1; } }
  public interface Listener extends A, B { int N = 1; void on(Event event); }
  public record Point(int x, int y) { public Point {} }
  public @interface Retry { int times() default 3; }
}
`;
  const expected = `
    class Client < Base,Closeable,Other
    field Client.MAX = 10
    field Client.MIN = 1
    field Client.name = x internal
    method Client.constructor
    parameter Client.options < Options
    parameter Client.sizes
    method Client.send
    parameter Client.send.url < String
    method Client.pack internal
    class Client.Mode
    enum-member Client.Mode.FAST
    enum-member Client.Mode.SLOW
    method Client.Mode.cost
    class Client.Listener < A,B
    field Client.Listener.N = 1
    method Client.Listener.on
    parameter Client.Listener.on.event < Event
    class Client.Point
    method Client.Point.constructor
    parameter Client.Point.x
    parameter Client.Point.y
    field Client.Point.x
    field Client.Point.y
    class Client.Retry
    field Client.Retry.times = 3
  `;
  await expectFacts('java', source, expected);
});

test('reads C#', async () => {
  const source = `
namespace A.B;
public class Client(Options options) : Base<int>(options), IDisposable {
  public const int Max = 10;
  string name = "x";
  public int Timeout { get; set; } = 30;
  public string Url => "u";
  public event EventHandler Closed;
  public Client(string url, int retries = 3) {}
#if NET
  protected async Task<T> Send<T>(Request? request, params string[] tags) { var x = 1; }
#endif
  void IDisposable.Dispose() {}
}
public enum Mode : byte { Fast = 1, Slow }
public record Point(int X, int Y = 2);
public interface IRun { void Run(); }
public delegate void Handler(int code);
public static class Ext { public static void AddX(this IServices services, bool on = true) {} }
internal struct S { public int A; }
`;
  const expected = `
    class Client < Base,IDisposable
    method Client.constructor
    parameter Client.options < Options
    field Client.Max = 10
    field Client.name = x internal
    field Client.Timeout = 30
    field Client.Url = u
    field Client.Closed
    method Client.constructor
    parameter Client.url
    parameter Client.retries = 3
    method Client.Send
    parameter Client.Send.request < Request
    parameter Client.Send.tags
    method Client.Dispose
    class Mode
    enum-member Mode.Fast = 1
    enum-member Mode.Slow
    class Point
    method Point.constructor
    parameter Point.X
    parameter Point.Y = 2
    field Point.X
    field Point.Y = 2
    class IRun
    method IRun.Run
    function Handler
    parameter Handler.code
    class Ext
    method Ext.AddX
    parameter Ext.AddX.services < IServices
    parameter Ext.AddX.on = true
    method IServices.AddX
    parameter IServices.AddX.on = true
    class S internal
    field S.A
  `;
  await expectFacts('c-sharp', source, expected);
});

test('reads Ruby', async () => {
  const source = `
module Shop
  VERSION = '1.0'.freeze
  Point = Struct.new(:x, :y) do
    def norm; end
  end
  Error = Class.new(StandardError)
  class Api::Client < Base
    include Shop::Retry
    attr_accessor :url, :port
    def initialize(url, port = 80, *rest, mode: :fast, **options, &block)
      @url = url
      @tries = 3
      local = 1
    end
    def self.open(path); end
    class << self
      def build; end
    end
    def size=(n); end
    alias get fetch
    alias_method :put, :store
    delegate :a, :b, to: :x
    define_method(:dyn) { }
    def method_missing(name); end
    def late; end
    private :late
    private def inline; end
    private
    def hidden?; end
  end
end
def top(a) = 1
`;
  const expected = `
    class Shop
    variable Shop.VERSION = 1.0
    class Shop.Point
    field Shop.Point.x
    field Shop.Point.y
    method Shop.Point.norm
    class Shop.Error < StandardError
    class Shop.Api.Client < Base,Retry open
    field Shop.Api.Client.url
    field Shop.Api.Client.port
    method Shop.Api.Client.constructor open
    parameter Shop.Api.Client.url
    parameter Shop.Api.Client.port = 80
    parameter Shop.Api.Client.mode = fast
    field Shop.Api.Client.tries = 3
    method Shop.Api.Client.open
    parameter Shop.Api.Client.open.path
    method Shop.Api.Client.build
    method Shop.Api.Client.size=
    parameter Shop.Api.Client.size=.n
    field Shop.Api.Client.size
    export Shop.Api.Client.get < fetch
    export Shop.Api.Client.put < store
    method Shop.Api.Client.a
    method Shop.Api.Client.b
    method Shop.Api.Client.dyn
    method Shop.Api.Client.method_missing
    parameter Shop.Api.Client.method_missing.name
    method Shop.Api.Client.late internal
    method Shop.Api.Client.inline internal
    method Shop.Api.Client.hidden? internal
    function top
    parameter top.a
  `;
  await expectFacts('ruby', source, expected);
});

test('reads PHP', async () => {
  const source = `<?php
namespace A\\B;
const MAX = 10;
define('LIMIT', 5);
if (!function_exists('f')) { function f(int $a, &$b = 'x', ...$rest) { $local = 1; } }
final class Client extends \\A\\Base implements I, J {
  use Retry { run as retry; }
  public const MODE = 'fast';
  private ?int $port = 80;
  public static $a, $b;
  public function __construct(public readonly string $url = "u", ?Options $options = null) { $this->extra = 1; $this->port = 2; }
  private function hidden() {}
  public function __call($name, $args) {}
}
enum Suit: string { case Hearts = 'H'; case X; }
interface I { function run(); }
class_alias(Client::class, 'A\\Old');
`;
  const expected = `
    variable MAX = 10
    variable LIMIT = 5
    function f
    parameter f.a
    parameter f.b = x
    class Client < Base,I,J,Retry open
    export Client.retry < run
    field Client.MODE = fast
    field Client.port = 80 internal
    field Client.a
    field Client.b
    method Client.constructor
    parameter Client.url = u
    parameter Client.options = null < Options
    field Client.url = u
    field Client.extra = 1
    method Client.hidden internal
    method Client.__call
    parameter Client.__call.name
    parameter Client.__call.args
    class Suit
    enum-member Suit.Hearts = H
    enum-member Suit.X
    class I
    method I.run
    export Old < Client
  `;
  await expectFacts('php', source, expected);
});

test('reads C and C++', async () => {
  const source = `
#ifndef A_H
#define A_H
#define MAX 10 // most
#define NAME "x" /* c */
#define MIN(a, b) ((a) < (b))
extern "C" {
typedef struct { int x, *y; void (*on)(int code); union { int u; }; } point;
typedef struct node node_t;
typedef struct tag { int a; } tag_t;
typedef void (*callback)(int code);
enum color { RED = 1, GREEN };
enum { ANON };
static int count = 0;
const char *name(const struct node *n, int sizes[], ...);
static void hidden(void) { int local; }
API_EXPORT int exported(int a);
}
namespace net::http {
template <class T> class Client : public Base<T>, private Other {
  int secret;
 public:
  explicit Client(const Options &options, int retries = 3);
  ~Client();
  static constexpr int kMax = 5;
  virtual std::string &get(std::string url) const = 0;
  bool operator==(const Client &o);
  enum class Mode { Fast };
  using Ptr = std::shared_ptr<Client>;
  using Base::send;
};
class API_EXPORT Pool : public Base { public: void take(int n); int size = 1; };
class API Plain { public: void take(int n); };
template <class T> void Client<T>::close(bool force) {}
Pool::Pool(int n) : n(n) {}
class View { Q_OBJECT
 public:
  void hide();
  void show();
  NODISCARD size_type size() const;
};
namespace { int anon; }
}
#endif
`;
  const expected = `
    variable A_H
    variable MAX = 10
    variable NAME = x
    function MIN
    parameter MIN.a
    parameter MIN.b
    class point
    field point.x
    field point.y
    method point.on
    parameter point.on.code
    field point.u
    type node_t < node
    class tag
    field tag.a
    type tag_t < tag
    type callback
    parameter callback.code
    class color
    enum-member color.RED = 1
    enum-member color.GREEN
    enum-member ANON
    variable count = 0 internal
    function name
    parameter name.n < node
    parameter name.sizes
    function hidden internal
    function exported
    parameter exported.a
    class net
    class net.http
    class net.http.Client < Base,Other
    field net.http.Client.secret internal
    method net.http.Client.constructor
    parameter net.http.Client.options < Options
    parameter net.http.Client.retries = 3
    method net.http.Client.~Client
    field net.http.Client.kMax = 5
    method net.http.Client.get
    parameter net.http.Client.get.url
    method net.http.Client.operator==
    parameter net.http.Client.operator==.o < Client
    class net.http.Client.Mode
    enum-member net.http.Client.Mode.Fast
    type net.http.Client.Ptr < shared_ptr
    export net.http.Client.send
    class net.http.Pool < Base
    method net.http.Pool.take
    parameter net.http.Pool.take.n
    field net.http.Pool.size = 1
    class net.http.Plain
    method net.http.Plain.take
    parameter net.http.Plain.take.n
    method net.http.Client.close
    parameter net.http.Client.close.force
    method net.http.Pool.constructor
    parameter net.http.Pool.n
    class net.http.View
    method net.http.View.hide
    method net.http.View.show
    method net.http.View.size
    variable net.http.anon internal
  `;
  await expectFacts('cpp', source, expected);
});

test('reads Bash', async () => {
  const source = `#!/bin/bash
PORT=8080
export NAME="x" DIR=/tmp/x
readonly HOME_DIR="\${HOME}/x"
A=1 run
deploy() { local X=1 Y; Y=2; tmp=3; RESULT=4; }
function clean { :; }
if true; then mode='fast'; fi
`;
  const expected = `
    variable PORT = 8080
    variable NAME = x
    variable DIR = /tmp/x
    variable HOME_DIR ~ "\${HOME}/x"
    function deploy
    variable RESULT
    function clean
    variable mode = fast
  `;
  await expectFacts('bash', source, expected);
});

test('reads Python with a syntax error', async () => {
  const source = `
def a(x): pass
class K:
  def one(self): pass
  def two(self, :
  def three(self): pass
B = 1
def c(): pass
`;
  const expected = `
    function a
    parameter a.x
    class K
    method K.one
    method K.two
    method K.three
    variable B = 1
    function c
  `;
  await expectFacts('python', source, expected);
});

test('a fact runs from the line of its name to the end of its declaration', async () => {
  const facts = await factsIn('python', '@cache\ndef load(\n    path,\n):\n    pass\n');
  expect(facts).toEqual([
    { kind: 'symbol', role: 'function', name: 'load', owner: [], line: 2, endLine: 5 },
    { kind: 'parameter', name: 'path', owner: ['load'], line: 3, endLine: 3 },
  ]);
});

test('the declarations of a script that is no module are public', async () => {
  await expectFacts('javascript', 'function start() {}', 'function start');
});
