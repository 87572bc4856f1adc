import type { FileFact } from '../../model/fact.js';
import type { Grammar, SyntaxNode } from '../syntax.js';
import { configFieldsIn } from './config-fields.js';
import { configKeysIn } from './config-keys.js';
import { envIn } from './env.js';
import { merged } from './facts.js';
import { commandLineIn } from './flags.js';
import { literalsIn } from './literals.js';
import { optionReadsIn } from './option-reads.js';
import { Outline } from './outline.js';
import { routesIn } from './routes.js';
import { shellInterfacesIn } from './shell.js';

const READERS = [commandLineIn, envIn, configKeysIn, configFieldsIn, optionReadsIn, routesIn];

/** What a file offers other than by declaration: flags, commands, variables, settings, routes and names. */
export function interfacesIn(root: SyntaxNode, grammar: Grammar): FileFact[] {
  const facts = grammar === 'bash' ? shellInterfacesIn(root) : factsOf(new Outline(root, grammar));
  return merged(facts).sort((a, b) => a.line - b.line);
}

function factsOf(outline: Outline): FileFact[] {
  const facts = READERS.flatMap((read) => read(outline));
  const taken = new Set(facts.map(({ line, name }) => `${line} ${name.replace(/^-+/, '')}`));
  return [...facts, ...literalsIn(outline).filter(({ line, name }) => !taken.has(`${line} ${name}`))];
}
