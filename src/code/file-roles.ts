import { baseName } from '../text/paths.js';

/** Only `source` keeps a name alive, or can take one away. */
export type FileRole = 'source' | 'test' | 'example' | 'vendored' | 'generated';

const DIRECTORIES: readonly [FileRole, RegExp][] = [
  [
    'vendored',
    /(^|\/)(vendor|vendored|node_modules|third[-_]?party|bower_components|site-packages|\.yarn)\//i,
  ],
  ['generated', /(^|\/)(dist|generated|__generated__|\.next|coverage)\//],
  [
    'test',
    /(^|\/)(_*(tests?|fixtures?|mocks?|snapshots?|toolsnaps)_*|testdata|test[-_]\w+|e2e|[\w.]+\.(Tests?|Specs|TestUtils))\//i,
  ],
  [
    'example',
    /(^|\/)_?(examples?|samples?|demos?|bench(es|marks?)?|docs_src|snippets?|playgrounds?|[\w.]+\.(benchmarks?|samples?))\//i,
  ],
];

const NAMES: readonly [FileRole, RegExp][] = [
  ['generated', /\.(lock|lockb|sum|map|snap)$|[-.]lock\.(json|ya?ml|hcl)$|^npm-shrinkwrap\.json$/],
  [
    'generated',
    /\.(min|bundle|chunk|pb|gen|generated|g|designer)(\.[\da-f]{8,})?\.\w+$|_(pb2|generated|gen)\.\w+$|^zz_/i,
  ],
  ['test', /[._-](tests?|spec|test-d|tst|stories)\.\w+$|^test_.*\.py$|^(conftest\.py|tests?\.(rs|js))$/],
  ['example', /^(example|demo|sample|repro|bench(mark)?)s?([-_.][\w.-]*)?\.([cm]?[jt]sx?|py|go|rs|rb|php)$/],
  ['test', /[a-z]Tests?\.(java|cs|kt|php|swift)$/],
];

const GENERATED_NOTICE =
  /^\W*(code generated .*do not edit|@generated|<?auto-?generated|this file (is|was) (auto-?|automatically )generated)/im;

export function roleOfPath(path: string): FileRole {
  const name = baseName(path);
  // In a Java source root, `com/example/` is a package name like any other.
  const location = path.replace(/(src\/main\/(?:java|kotlin|scala)\/).*/, '$1');
  const match =
    NAMES.find(([, names]) => names.test(name)) ?? DIRECTORIES.find(([, at]) => at.test(location));
  // The scripts and components of a docs site are not what its pages describe.
  return (
    match?.[0] ??
    (/^((apps\/|packages\/)?docs?|website|site)\/.*\.([cm]?[jt]sx?|py|vue|css|scss)$/.test(path)
      ? 'example'
      : 'source')
  );
}

/** The file says that it is generated, or is minified. */
export function looksGenerated(text: string): boolean {
  if (GENERATED_NOTICE.test(text.slice(0, 600))) return true;
  const lineLength = 300;
  const fewestLines = Math.floor(text.length / lineLength);
  return text.length > 5000 && text.split('\n', fewestLines).length < fewestLines;
}

/** A program that only configures someone else's tool, such as `eslint.config.js`. Its keys are that tool's. */
export function configuresATool(path: string): boolean {
  return (
    /(^|\/)(\.\w+rc|[\w.-]+\.conf(ig)?(\.\w+)?|(gulp|grunt)file|noxfile|setup)\.([cm]?[jt]s|py)$/i.test(
      path,
    ) && !/(^|\/)(src|lib|app)\//.test(path)
  );
}
