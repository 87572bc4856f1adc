import type { FileFact } from '../../model/fact.js';
import { escapeRegExp } from '../../text/strings.js';
import type { Element } from './element.js';
import { internalIf, kebabCase } from './facts.js';
import type { Outline } from './outline.js';

const DECLARES = /^(command|Command|add_parser|createCommand)$/;
const ATTACHES = /^(add_?command|add_typer|subcommands?)$/i;
const ALIASES = /^(visible_)?alias(es)?$/i;
const PROGRAM = /^(program|cli|app|main|run)$|root/i;
const COMMAND_NAME = /^[a-zA-Z][\w:.-]*(?=$|[\s|])/;

/** The subcommands that a file declares, and which of them each piece of code belongs to. */
export class CommandTree {
  private readonly names = new Map<Element, string>();
  /** The call that adds each variable or function to its parent command. */
  private readonly attachments = new Map<string, Element>();
  private readonly paths = new Map<Element, readonly string[]>();

  constructor(private readonly outline: Outline) {
    for (const call of outline.calls(ATTACHES)) {
      for (const { text } of call.args) this.attachments.set(/\w*/.exec(text)?.[0] ?? '', call);
    }
    const candidates = [
      ...outline.calls(/^(command|Command|group|add_parser|createCommand|new|with_name|Typer)$/),
      ...outline
        .all('pair')
        .flatMap(({ name, parent }) => (/^(Use|Name|command)$/.test(name) && parent) || []),
    ];
    for (const candidate of candidates) {
      const name = COMMAND_NAME.exec(this.declaredName(candidate) ?? '')?.[0];
      if (name) this.names.set(candidate.target ?? candidate, name);
    }
  }

  facts(): FileFact[] {
    return [...this.names].flatMap(([command, name]) => {
      const declaration = command.annotations.find((it) => /^(command|group)$/i.test(it.name)) ?? command;
      const chain = returnsParent(command) ? [] : command.chain.slice(1);
      const end = chain.findIndex((call) => this.names.has(call));
      const own = end < 0 ? chain : chain.slice(0, end);
      const aliases = [
        ...(declaration.option(ALIASES)?.strings ?? []),
        ...own.flatMap((call) =>
          ALIASES.test(call.name) ? call.args.flatMap(({ strings }) => strings) : [],
        ),
      ];
      const hidden =
        declaration.option(/^(hidden|noHelp)$/i) ?? own.find((call) => call.name === 'hide')?.args[0];
      const at = declaration.option(/^(Use|name|command)$/i) ?? declaration.args[0] ?? command;
      const owner = this.pathOf(command).slice(0, -1);
      return [name, ...aliases].map((each) =>
        internalIf(/^true$/i.test(hidden?.text ?? ''), at.fact('command', each, owner)),
      );
    });
  }

  /** The path of the subcommand that this element is, or is part of. */
  pathOf(element: Element | undefined): readonly string[] {
    if (!element) return [];
    const known = this.paths.get(element);
    if (known) return known;
    // Ends the search when definitions refer to each other.
    this.paths.set(element, []);
    const name = this.names.get(element);
    const above = this.pathAbove(element);
    const path = name ? [...above, name] : above;
    this.paths.set(element, path);
    return path;
  }

  private pathAbove(element: Element): readonly string[] {
    const attachment = this.names.has(element) ? this.attachmentOf(element) : undefined;
    if (attachment) return this.pathOf(attachment);
    if (element.target) return this.pathOf(element.target);
    const decorator = element.annotations.find(({ name }) => /^(command|group|callback)$/.test(name));
    if (decorator) return this.pathOfVariable(decorator) ?? [];
    if (element.kind !== 'call') return this.pathOf(element.parent);
    if (element.previous) return this.pathOfResult(element.previous);
    return this.pathOfVariable(element) ?? this.pathOf(element.chain.at(-1)?.parent);
  }

  private pathOfResult(element: Element): readonly string[] {
    const path = this.pathOf(element);
    return this.names.has(element) && returnsParent(element) ? path.slice(0, -1) : path;
  }

  private pathOfVariable(call: Element): readonly string[] | undefined {
    const definition = this.outline.definitionOf(/\w*$/.exec(call.receiver)?.[0] ?? '', call);
    return definition && this.pathOfResult((definition.kind === 'binding' && definition.value) || definition);
  }

  private attachmentOf(command: Element): Element | undefined {
    if (command.kind === 'call' && DECLARES.test(command.name) && command.receiver) return undefined;
    return holdersOf(command).flatMap((name) => this.attachments.get(name) ?? [])[0];
  }

  private isProgram(command: Element): boolean {
    if (this.attachmentOf(command) || ATTACHES.test(command.chain.at(-1)?.closest('call')?.name ?? ''))
      return false;
    if (this.outline.grammar === 'rust') return true;
    return holdersOf(command).some((name) => {
      const runs = `(?<!def |func |function )\\b${escapeRegExp(name)}(\\(\\)$|\\.(Execute|parse|Run\\())`;
      return PROGRAM.test(name) || new RegExp(runs, 'm').test(this.outline.text);
    });
  }

  private declaredName(element: Element): string | undefined {
    const { outline } = this;
    const { name, target } = element;
    const given = outline.resolve(element.option(/^(Use|name|command)$/i) ?? element.args[0]);
    const written = given?.strings[0];
    if (element.kind === 'collection') return this.isCommandLiteral(element) ? written : undefined;
    if (target) {
      const hasParent = /^[a-z]/.test(name) && !/^(\w*click|)$/.test(element.receiver);
      if (!/^(command|group)$/i.test(name) || (!hasParent && this.isProgram(target))) return undefined;
      if (target.kind === 'type' && target.text.includes('void main(')) return undefined;
      return written ?? kebabCase(target.name);
    }
    if (name === 'Typer') return this.attachmentOf(element)?.option(/^name$/)?.string ?? written;
    if (name === 'command' || name === 'add_parser')
      return element.receiver && outline.grammar !== 'java' ? written : undefined;
    if (outline.grammar === 'go')
      return name === 'Command' && outline.text.includes('kingpin') ? written : undefined;
    if (element.receiver.endsWith('SubCommand')) return written;
    const isConstructor = DECLARES.test(name) || /\b(Command|App)$/.test(element.receiver);
    return isConstructor && /clap|commander|CommandLine/.test(outline.text) && !this.isProgram(element)
      ? written
      : undefined;
  }

  private isCommandLiteral(literal: Element): boolean {
    if (literal.option(/^command$/)) return literal.entries(/^(describe|builder|handler)$/).length > 0;
    const type = literal.name || (literal.parent?.kind === 'collection' ? literal.parent.name : '');
    if (!/^(cobra|cli|ffcli)\.Command$/.test(type)) return false;
    return literal.closest('collection') !== undefined || !this.isProgram(literal);
  }
}

/** With a description as its second argument, `.command()` returns the parent and not the new command. */
function returnsParent({ kind, name, args }: Element): boolean {
  return kind === 'call' && name === 'command' && args.length > 1 && args[1]?.kind !== 'collection';
}

/** The names by which other code can refer to a command: its variable, and the function that makes it. */
function holdersOf(command: Element): string[] {
  if (command.kind === 'function' || command.kind === 'type') return [command.name];
  const holder = (command.chain.at(-1) ?? command).parent;
  if (holder?.kind !== 'binding' && holder?.kind !== 'function') return [];
  const maker = holder.kind === 'binding' ? holder.closest('function') : undefined;
  const isReturned = maker && new RegExp(`return ${holder.name}\\b`).test(maker.text);
  return [holder.name, isReturned ? maker.name : ''].filter(Boolean);
}
