import type { FileFact } from '../../model/fact.js';
import { fact } from './facts.js';
import { at, childrenAt, type Entry } from './formats/entry.js';

const METHOD = /^(get|put|post|delete|patch|head|options|trace)$/;
const SUBSCHEMAS = /^(|items|additionalProperties|allOf|anyOf|oneOf|then|else)$/;

export function isSchema(root: Entry): boolean {
  return (
    /json-schema\.org\/(draft|schema)/.test(at(root, '$schema')?.value ?? '') ||
    (at(root, 'type')?.value === 'object' && at(root, 'properties') !== undefined)
  );
}

/** The properties of a JSON Schema. Those of a definition are owned by its name. */
export function schemaFacts(schema: Entry, owner: readonly string[]): FileFact[] {
  return schema.children.flatMap((entry) => {
    const { key, children } = entry;
    if (key === 'properties') {
      return children.flatMap((property) => [
        fact('config', property.key, owner, { ...property, value: at(property, 'default')?.value }),
        ...schemaFacts(property, [...owner, property.key]),
      ]);
    }
    if (key === 'definitions' || key === '$defs')
      return children.flatMap((child) => schemaFacts(child, [child.key]));
    if (key === 'patternProperties') return children.flatMap((child) => schemaFacts(child, owner));
    return SUBSCHEMAS.test(key) ? schemaFacts(entry, owner) : [];
  });
}

export function openApiFacts(root: Entry): FileFact[] {
  return childrenAt(root, 'paths')
    .filter(({ key }) => key.startsWith('/'))
    .flatMap((path) => {
      const methods = path.children.map(({ key }) => key).filter((key) => METHOD.test(key));
      const owners = methods.length > 0 ? methods.map((method) => [method.toUpperCase()]) : [[]];
      return owners.map((owner) => fact('route', path.key, owner, path));
    });
}
