import { VERSION } from '../model/version.js';
import { hashOf } from '../text/hash.js';

/** Equal for two runs of the same release on the same inputs. */
export function fingerprintOf(inputs: unknown, digits?: number): string {
  // JSON would write every pattern in a config as `{}`.
  const json = JSON.stringify([VERSION, inputs], (_, value: unknown) =>
    value instanceof RegExp ? String(value) : value,
  );
  return hashOf(json, digits);
}
