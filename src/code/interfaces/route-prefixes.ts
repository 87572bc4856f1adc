import type { Element } from './element.js';
import type { Outline } from './outline.js';

const GROUP = /^(group|MapGroup|basePath|PathPrefix|prefix|scope|namespace|nest|mount|route)$/i;
const MOUNTS = /^(use|route|mount|nest|include_router|register_blueprint|register)$/i;
const PREFIX_KEY = /^(url_)?prefix$/;
const CONTROLLER = /^(Controller|RequestMapping|Route|RoutePrefix|Path)$/;

/** The path that a call or an annotation names. */
export function pathOf(call: Element): string | undefined {
  const first = call.items[0];
  // Rails: `get '/about' => 'pages#about'`
  if (first?.kind === 'pair' && /^["']\//.test(first.text)) return first.name;
  return call.args[0]?.strings[0] ?? call.option(/^(url|path|value)$/)?.strings[0];
}

export function joinPaths(prefix: string, path: string): string {
  const joined = prefix && (path === '' || path === '/') ? prefix : `${prefix}/${path}`;
  return `/${joined}`.replace(/\/{2,}/g, '/');
}

/** What the groups, routers and controllers of a file put in front of their routes. */
export class RoutePrefixes {
  /** The call that mounts each variable under a path. */
  private readonly mounts = new Map<string, Element>();

  constructor(private readonly outline: Outline) {
    for (const call of outline.calls(MOUNTS)) {
      const mounted = call.option(PREFIX_KEY) ? call.args[0] : call.args.slice(1).at(-1);
      if (mounted && ownPrefix(call)) this.mounts.set(/^\w*/.exec(mounted.text)?.[0] ?? '', call);
    }
  }

  /** It holds other routes and is not one itself. */
  isMount(call: Element): boolean {
    if (call.kind !== 'call' || !/^route$/i.test(call.name) || call.args.length < 2) return false;
    return (
      this.outline.grammar === 'go' ||
      (/script|tsx/.test(this.outline.grammar) && call.args[1]?.kind === 'other')
    );
  }

  of(element: Element, seen: readonly Element[] = []): string {
    if (seen.includes(element)) return '';
    const through = (outer: Element): string => this.through(outer, [...seen, element]);
    const controller = element.target?.closest('type');
    const annotation = controller?.annotations.find(({ name }) => CONTROLLER.test(name));
    if (controller && annotation) {
      return (pathOf(annotation) ?? '').replace(
        '[controller]',
        controller.name.replace(/Controller$/, '').toLowerCase(),
      );
    }
    if (element.previous) return this.ofResult(element.previous, [...seen, element]);
    const { receiver } = element;
    const mount = receiver ? this.mounts.get(receiver) : undefined;
    const router = receiver ? this.outline.definitionOf(receiver, element)?.value : undefined;
    const own = router?.kind === 'call' ? this.ofResult(router, [...seen, element]) : '';
    if (mount) return through(mount) + own;
    const top = element.chain.at(-1) ?? element;
    const holder = top.closest('call', 'binding');
    const outer = holder?.kind === 'binding' ? this.mounts.get(holder.name) : holder;
    return own || (outer ? through(outer) : '');
  }

  /** The prefix of what is inside the arguments of a call. */
  private through(call: Element, seen: readonly Element[]): string {
    const own = GROUP.test(call.name) || MOUNTS.test(call.name) ? ownPrefix(call) : '';
    return this.of(call, seen) + own;
  }

  /** The prefix of the router that a call returns. */
  private ofResult(call: Element, seen: readonly Element[]): string {
    const isGroup = GROUP.test(call.name) && (call.args.length === 1 || /group/i.test(call.name));
    return (
      this.of(call, seen) +
      (isGroup || (!MOUNTS.test(call.name) && call.option(PREFIX_KEY)) ? ownPrefix(call) : '')
    );
  }
}

function ownPrefix(call: Element): string {
  const path = call.option(PREFIX_KEY)?.string ?? call.args[0]?.string;
  return path ? joinPaths('', path).replace(/\/$/, '') : '';
}
