import type { FileFact } from '../../model/fact.js';
import { Lines } from '../../text/lines.js';
import { fact } from './facts.js';
import { unquote } from './formats/flow.js';

const BLOCK = /^(variable|output)[ \t]+"?([\w-]+)"?[ \t]*\{(.*\}[ \t]*$|[^]*?^\})/gm;
const DEFAULT = /(?:^ {0,4}|^\t)default\s*=\s*("(?:[^"\\\n]|\\.)*"|[\w.-]+)/m;

export function readTerraform(text: string): FileFact[] {
  const lines = new Lines(text);
  return Array.from(text.matchAll(BLOCK), ({ 0: whole, 1: kind = '', 2: name = '', 3: body = '', index }) => {
    const [, written] = DEFAULT.exec(body) ?? [];
    return fact('config', name, [kind], {
      line: lines.position(index).line,
      endLine: lines.position(index + whole.length).line,
      value: written && unquote(written),
    });
  });
}
