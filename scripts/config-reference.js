// Describes the config schema twice: as a JSON Schema for editors, and as rows for the manual.
import { toJsonSchema } from '@valibot/to-json-schema';
import * as v from 'valibot';

export function jsonSchemaOf(schema) {
  const converted = toJsonSchema(schema, {
    typeMode: 'input',
    // Checks written as functions have no JSON form. The tool itself still makes them.
    errorMode: 'ignore',
    // Conversion stops at a key's first transform, and its description comes after that.
    overrideSchema: ({ valibotSchema, jsonSchema }) => {
      for (const [key, entry] of Object.entries(valibotSchema.entries ?? {}))
        jsonSchema.properties[key].description ??= v.getDescription(entry.wrapped ?? entry);
      return jsonSchema;
    },
  });
  return { $schema: converted.$schema, title: 'docs-drift-mapping.toml', ...converted };
}

/** One row for each key, with the keys of a table after the table's own row. */
export function keyRows({ properties = {}, required = [] }, prefix = '') {
  return Object.entries(properties).flatMap(([key, property]) => {
    const name = prefix + key;
    const inner = [
      ...keyRows(property, `${name}.`),
      ...keyRows(property.additionalProperties || {}, `${name}.NAME.`),
      ...keyRows(property.items ?? {}, `${name}[].`),
    ];
    // Keys that say nothing of their own, such as the ids of the checks, are told of by their table.
    const described = inner.filter(([, , description]) => description);
    if (described.length > 0) return described;
    return [
      [`\`${name}\``, required.includes(key) ? 'required' : defaultOf(property), property.description ?? ''],
    ];
  });
}

function defaultOf({ default: value }) {
  const isEmpty = value === undefined || (typeof value === 'object' && Object.keys(value).length === 0);
  return isEmpty ? '' : `\`${JSON.stringify(value).replaceAll('","', '", "')}\``;
}
