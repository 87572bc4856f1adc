import { Lexer, Parser } from 'yaml';
import { UnreadableError } from '../model/errors.js';
import { LIMITS } from '../model/limits.js';
import { withinTimeLimit } from './time-limit.js';

/** Runs `parse` unless the text nests too deeply: `yaml` goes on past a full stack, and Node then aborts. */
export function guardedYaml<T>(text: string, parse: () => T): T {
  return withinTimeLimit('parsing it', () => {
    const parser = new Parser();
    for (const lexeme of new Lexer().lex(text)) {
      Array.from(parser.next(lexeme));
      if (parser.stack.length > LIMITS.nesting) throw new UnreadableError('it is nested too deeply');
    }
    return parse();
  });
}
