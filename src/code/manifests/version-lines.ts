import type { FileFact } from '../../model/fact.js';
import { versionsIn, withoutComments, type VersionRole } from './facts.js';

/** A pattern with the group `value`, and either the group `name` or a name beside it. */
type Rule = [role: VersionRole, pattern: RegExp, name?: string];

const FIRST_NUMBER = /^(?:[a-z]+-)?(?<value>v?\d[\w.]*)/gm;

/** The manifests whose versions can be picked out line by line, by the name of the file. */
const RULES: readonly [file: RegExp, ...rules: Rule[]][] = [
  [/^\.(nvmrc|node-version)$/, ['pin', FIRST_NUMBER, 'node']],
  ...['python', 'ruby', 'go', 'java', 'php', 'bun', 'terraform', 'swift'].map((tool): [RegExp, Rule] => [
    new RegExp(`^\\.${tool}-version$`),
    ['pin', FIRST_NUMBER, tool],
  ]),
  [/^\.tool-versions$/, ['pin', /^(?<name>[\w-]+)[ \t]+(?:[a-z]+-)?(?<value>\S+)/gm]],
  [/^rust-toolchain(\.toml)?$/, ['pin', /^(?:channel\s*=\s*["'])?(?<value>\d[\d.]*)/gm, 'rust']],
  [/^\.?clippy\.toml$/, ['minimum', /^msrv\s*=\s*["'](?<value>[\d.]+)/gm, 'rust']],
  [
    /^go\.mod$/,
    ['minimum', /^go[ \t]+(?<value>[\d.]+)/gm, 'go'],
    ['pin', /^toolchain[ \t]+go(?<value>[\d.]+)/gm, 'go'],
    ['dependency', /^(?:require)?[ \t]+(?<name>\S+)[ \t]+(?<value>v\S+)[ \t]*$/gm],
  ],
  [
    /\.gemspec$|^Gemfile$/,
    ['minimum', /required_ruby_version\s*=[^"'\n]*["'](?<value>[^"']+)/g, 'ruby'],
    ['pin', /^ruby[ (]["'](?<value>[^"']+)/gm, 'ruby'],
    [
      'dependency',
      /(?:add_(?:runtime_)?dependency|^gem)[ (]+["'](?<name>[\w-]+)["'],[ []*["'](?<value>[^"']+)/gm,
    ],
  ],
  [
    /^pom\.xml$/,
    [
      'minimum',
      /<(?:maven\.compiler\.(?:release|source)|java\.version|release|source)>(?:1\.)?(?<value>\d+)</g,
      'java',
    ],
    [
      'own',
      /<\/(?:modelVersion|parent)>\s*(?:<groupId>[^<]*<\/groupId>\s*)?<artifactId>(?<name>[^<]+)<\/artifactId>\s*(?:<packaging>\w+<\/packaging>\s*)?<version>(?<value>[^<]+)/g,
    ],
  ],
  [
    /\.gradle(\.kts)?$/,
    [
      'minimum',
      /(?:(?:source|target)Compatibility|options\.release(?:\.set)?)[ =("']+(?:JavaVersion\.VERSION_)?(?:1[._])?(?<value>\d+)/g,
      'java',
    ],
    ['pin', /(?:JavaLanguageVersion\.of|jvmToolchain)\((?<value>\d+)/g, 'java'],
  ],
  [
    /\.[cf]sproj$|^Directory\.Build\.props$/,
    ['minimum', /(?<=<TargetFrameworks?>[^<]{0,200})\bnet(?:coreapp)?(?<value>\d+\.\d)/g, 'dotnet'],
  ],
  [/^global\.json$/, ['pin', /"sdk"\s*:\s*\{[^{}]*?"version"\s*:\s*"(?<value>[^"]+)/g, 'dotnet']],
  [
    /^CMakeLists\.txt$/,
    ['minimum', /cmake_minimum_required\s*\(\s*VERSION\s+(?<value>\d+(?:\.\d+)*)/gi, 'cmake'],
  ],
  [/^mix\.exs$/, ['minimum', /\belixir:\s*"(?<value>[^"]+)/g, 'elixir']],
  [/^pubspec\.yaml$/, ['minimum', /^ +sdk: *["']?(?<value>[^"'\r\n]+)/gm, 'dart']],
  [/^Chart\.yaml$/, ['minimum', /^kubeVersion: *["']?(?<value>[^"'\r\n]+)/gm, 'kubernetes']],
  [/\.tf$/, ['minimum', /\brequired_version\s*=\s*"(?<value>[^"]+)/g, 'terraform']],
];

export const FILES_WITH_VERSION_LINES = new RegExp(RULES.map(([file]) => file.source).join('|'));

export function readVersionLines(text: string, fileName: string): FileFact[] {
  const [, ...rules] = RULES.find(([file]) => file.test(fileName)) ?? [undefined];
  return rules.flatMap((rule) => versionsIn(withoutComments(text), ...rule));
}
