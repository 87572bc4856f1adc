import type { FileFact } from '../../model/fact.js';
import { baseName } from '../../text/paths.js';
import { withinTimeLimit } from '../../text/time-limit.js';
import { readCargoToml } from './cargo.js';
import { readComposerJson } from './composer.js';
import { readCompose, readDockerfile, readDotenv } from './environment.js';
import { tolerantIni } from './formats/ini.js';
import { tolerantToml } from './formats/toml.js';
import { readAction, readWorkflow } from './github-actions.js';
import { readMise } from './mise.js';
import { readNoxfile } from './nox.js';
import { readDenoJson, readPackageJson } from './package-json.js';
import { readPyproject, readRequirements, readSetupCfg, readSetupPy } from './python.js';
import { readJustfile, readMakefile } from './recipes.js';
import { maySetThings } from './settings-files.js';
import { readSettings } from './settings.js';
import { readTaskfile } from './taskfile.js';
import { readTerraform } from './terraform.js';
import { toxIniFacts, toxTomlFacts } from './tox.js';
import { FILES_WITH_VERSION_LINES, readVersionLines } from './version-lines.js';

type Reader = (text: string, fileName: string) => FileFact[] | Promise<FileFact[]>;

/** By file name. */
const READERS: readonly [RegExp, Reader][] = [
  [/^package\.json$/, readPackageJson],
  [/^deno\.jsonc?$/, readDenoJson],
  [/^(GNUm|M|m)akefile$|\.mk$/, readMakefile],
  [/^\.?justfile$|\.just$/i, readJustfile],
  [/^taskfile(\.[\w-]+)?\.ya?ml$/i, readTaskfile],
  [/^noxfile\.py$/, readNoxfile],
  [/^tox\.ini$/, (text) => toxIniFacts(tolerantIni(text))],
  [/^tox\.toml$/, (text) => toxTomlFacts(tolerantToml(text))],
  [/^pyproject\.toml$/, readPyproject],
  [/^setup\.cfg$/, readSetupCfg],
  [/^setup\.py$/, readSetupPy],
  [/^requirements[\w-]*\.txt$/, readRequirements],
  [/^Cargo\.toml$/, readCargoToml],
  [/^composer\.json$/, readComposerJson],
  [/^\.?mise\.toml$/, readMise],
  [FILES_WITH_VERSION_LINES, readVersionLines],
  [/^action\.ya?ml$/, readAction],
  [/^\.?env(\.\w+)?\.(example|sample|template|dist|defaults)$|^[\w.-]+\.env$/, readDotenv],
  [/^(Docker|Container)file(\.(?!md$)[\w-]+)?$|\.[Dd]ockerfile$/, readDockerfile],
  [/^(docker-)?compose([.-][\w.-]+)?\.ya?ml$/, readCompose],
  [/\.tf$/, readTerraform],
];
const WORKFLOW = /(^|\/)\.(github|gitea|forgejo)\/workflows\/[^/]+\.ya?ml$/;

function readersOf(path: string): Reader[] {
  if (WORKFLOW.test(path)) return [readWorkflow];
  const name = baseName(path);
  const readers = READERS.filter(([names]) => names.test(name)).map(([, read]) => read);
  return readers.length === 0 && maySetThings(path) ? [readSettings] : readers;
}

export function isManifest(path: string): boolean {
  return readersOf(path).length > 0;
}

/** A manifest of a known kind, as against a data file, which holds no scripts and no versions. */
export function isKnownManifest(path: string): boolean {
  return readersOf(path).some((read) => read !== readSettings);
}

/** The scripts, versions and settings in a manifest or a data file. */
export async function manifestFacts(path: string, text: string): Promise<FileFact[]> {
  const readings = readersOf(path).map(async (read) =>
    withinTimeLimit('reading it', () => read(text, baseName(path))),
  );
  return (await Promise.all(readings)).flat();
}
