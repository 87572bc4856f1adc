import type { FileFact } from '../../model/fact.js';
import type { Element } from './element.js';
import type { Outline } from './outline.js';
import { joinPaths, pathOf, RoutePrefixes } from './route-prefixes.js';

const VERB = /^(?:Map|Http)?(get|post|put|patch|delete|head|options)(?:Mapping)?$/i;
const ANY_METHOD =
  /^(all|any|match|route|api_route|websocket(_?route)?|add_(api_)?route|add_url_rule|handle(func)?|RequestMapping|Map|(re_)?path)$/i;
const ROUTER =
  /(app|router?|routes|server|srv|fastify|instance|mux|group|blueprint|bp)$|^([a-z]|v\d+|http)$/i;
const CLIENT = /(axios|client|request|requests|agent|session|cache|map|fetch\w*|\$|ky|got|https?)$/i;
const PAYLOAD = /^(["'`\d]|(data|body|payload|params|config|options|opts|nil|null|None)$)/;

export function routesIn(outline: Outline): FileFact[] {
  const calls = [...outline.calls(VERB), ...outline.calls(ANY_METHOD)];
  if (calls.length === 0) return [];
  const prefixes = new RoutePrefixes(outline);
  return calls.flatMap((call) => {
    const written = call.kind === 'annotation' ? annotatedPath(outline, call) : handledPath(outline, call);
    if (written === undefined || prefixes.isMount(call)) return [];
    // Go's own router takes the method in front of the path.
    const [, method, path = written] = /^([A-Z]+) +(\/.*)/.exec(written) ?? [];
    const name = joinPaths(prefixes.of(call), path);
    const methods = method ? [method] : methodsOf(call);
    const at = call.args[0] ?? call;
    return methods.length > 0
      ? methods.map((each) => at.fact('route', name, [each]))
      : at.fact('route', name);
  });
}

function annotatedPath({ grammar }: Outline, annotation: Element): string | undefined {
  const { target, name } = annotation;
  if (target?.kind !== 'function') return undefined;
  const path = pathOf(annotation);
  if (grammar === 'python' || grammar === 'rust')
    return /^(\/|$)/.test(path ?? '.') &&
      !/^(mock|)$/.test(grammar === 'python' && name === 'patch' ? annotation.receiver : name)
      ? path
      : undefined;
  // The method and the path may be two annotations.
  const isVerb = VERB.test(name);
  if (!isVerb && target.annotations.some((other) => VERB.test(other.name))) return undefined;
  const beside = target.annotations.find((other) => /^(Route|Path)$/.test(other.name));
  return path ?? (beside && pathOf(beside)) ?? '';
}

function handledPath(outline: Outline, call: Element): string | undefined {
  const { grammar } = outline;
  const { name, receiver, previous } = call;
  if (call.children.every(({ kind }) => kind === 'call') && call.args.length < 2 && !previous)
    return undefined;
  const path = pathOf(call) ?? outline.resolve(call.args[0])?.string;
  if (path === undefined)
    return VERB.test(name) && grammar !== 'rust' && startsAtRoute(call) ? '' : undefined;
  if (call.entries(/^(handler|to|endpoint|view_func)$/).length > 0) return path;
  if (grammar === 'ruby')
    return !receiver && (call.children.at(-1)?.kind === 'function' || outline.text.includes('routes.draw'))
      ? path
      : undefined;
  const handler = call.args.slice(1).at(-1);
  if (!handler) return undefined;
  if (receiver === 'Route' || previous?.receiver === 'Route') return path;
  if (/path$/i.test(name))
    return grammar === 'python' && outline.text.includes('urlpatterns') ? path : undefined;
  if (!/^([A-Z]+ +)?\//.test(path) && !(path === '' && grammar === 'go')) return undefined;
  if (!VERB.test(name) || name.startsWith('Map')) return /^(match|map|any)$/.test(name) ? undefined : path;
  if (CLIENT.test(receiver)) return undefined;
  if (handler.kind === 'function' || /handle|controller/i.test(handler.text.slice(0, 200))) return path;
  const isRouter =
    grammar === 'go' ||
    ROUTER.test(receiver) ||
    previous !== undefined ||
    /Router|Hono|express/.test(outline.definitionOf(receiver, call)?.text.slice(0, 100) ?? '');
  return isRouter && handler.kind !== 'collection' && !PAYLOAD.test(handler.text) ? path : undefined;
}

/** `app.route('/books').get(list).post(create)` */
function startsAtRoute({ previous, args }: Element): boolean {
  if (!previous || args.length === 0) return false;
  return previous.name === 'route'
    ? previous.args.length === 1
    : VERB.test(previous.name) && startsAtRoute(previous);
}

function methodsOf(call: Element): string[] {
  const verb = VERB.exec(call.name)?.[1];
  if (verb) return [verb.toUpperCase()];
  const listed = call.option(/^(methods?|via)$/) ?? call.chain.find(({ name }) => name === 'Methods');
  if (listed) {
    const text = listed.kind === 'call' ? listed.args.map((arg) => arg.text).join() : listed.text;
    return text.toUpperCase().match(/GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS/g) ?? [];
  }
  // `route("/", get(list).post(create))`
  const methods: string[] = [];
  for (let handler = call.args[1]; handler?.kind === 'call'; handler = handler.previous) {
    if (VERB.test(handler.name)) methods.unshift(handler.name.toUpperCase());
  }
  return methods;
}
