import { invalid, newEntry, type Entry } from './entry.js';
import { FlowReader } from './flow.js';

export function tolerantJson(text: string): Entry {
  return new FlowReader(text).read(newEntry('', 1));
}

export function strictJson(text: string): Entry {
  try {
    JSON.parse(text);
  } catch (error) {
    throw invalid('JSON', error);
  }
  return tolerantJson(text);
}
