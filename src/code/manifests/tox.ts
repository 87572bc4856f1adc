import type { FileFact } from '../../model/fact.js';
import { fact, onLine, script } from './facts.js';
import { at, childrenAt, scalarsIn, type Entry } from './formats/entry.js';

const MAX_EXPANSIONS = 500;

/** `py{39,310}-lint` is two environments. */
function expand(pattern: string): string[] {
  const parts = pattern.split(/\{([^{}]*)\}/);
  return parts.reduce(
    (names, part, index) => {
      const choices = index % 2 === 1 ? part.split(',') : [part];
      return names.flatMap((name) => choices.map((choice) => name + choice.trim())).slice(0, MAX_EXPANSIONS);
    },
    [''],
  );
}

function namesIn(list: string, line: number): FileFact[] {
  const names = (list.replace(/#.*/, '').match(/(?:\{[^{}]*\}|[^\s,{])+/g) ?? []).flatMap(expand);
  return names.map((name) => fact('script', name, ['tox'], onLine(line)));
}

function listed(settings: Entry | undefined): FileFact[] {
  const list = at(settings, 'env_list') ?? at(settings, 'envlist');
  return scalarsIn(list).flatMap(({ value = '', line }) => namesIn(value, line));
}

export function toxIniFacts(root: Entry): FileFact[] {
  const sections = root.children.filter(({ key }) => key.startsWith('testenv:'));
  // A factor that a setting depends on, as in `lint: ruff`, can be run by itself.
  const factors = scalarsIn(at(root, 'testenv')).flatMap(({ value = '', line }) =>
    namesIn(/^([\w{},.-]+): /.exec(value)?.[1] ?? '', line),
  );
  return [
    ...sections.flatMap((section) =>
      expand(section.key.slice('testenv:'.length)).map((name) => script('tox', section, name)),
    ),
    ...listed(at(root, 'tox') ?? at(root, 'tox:tox')),
    ...factors,
  ];
}

export function toxTomlFacts(settings: Entry | undefined): FileFact[] {
  return [...childrenAt(settings, 'env').map((entry) => script('tox', entry)), ...listed(settings)];
}
