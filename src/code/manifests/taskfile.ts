import type { FileFact } from '../../model/fact.js';
import { fact, onLine, script, UNLISTED } from './facts.js';
import { at, childrenAt, type Entry } from './formats/entry.js';
import { strictYaml } from './formats/yaml.js';

/** An included file is a script `namespace:*` whose value is the path to it. */
export async function readTaskfile(text: string): Promise<FileFact[]> {
  const root = await strictYaml(text);
  const tasks = childrenAt(root, 'tasks').flatMap((task) => [
    script('task', { ...(at(task, 'cmds') ?? at(task, 'cmd') ?? task), line: task.line }, task.key),
    ...aliasesOf(task).map(({ value = '', line }) => fact('script', value, ['task'], onLine(line))),
  ]);
  const includes = childrenAt(root, 'includes').flatMap((include) => {
    const namespaces = [include.key, ...aliasesOf(include).map(({ value = '' }) => value)];
    const prefixes = at(include, 'flatten')?.value === 'true' ? [''] : namespaces.map((name) => `${name}:`);
    const place = onLine(include.line, (at(include, 'taskfile') ?? include).value);
    return prefixes.map((prefix) => fact('script', prefix + UNLISTED, ['task'], place));
  });
  return [...tasks, ...includes];
}

function aliasesOf(entry: Entry): Entry[] {
  return childrenAt(entry, 'aliases');
}
