/** Every check, with the reason it gives for calling a doc wrong. */
export const CHECKS = {
  mapping: 'Mapped code changed and none of its docs did',
  rule: 'A change matched a trigger rule and its required docs are missing or silent about it',
  link: 'A linked file or image is gone',
  anchor: 'A linked heading is gone',
  path: 'A file or directory named in prose, code or a command is gone',
  tree: 'A drawn directory tree or an index table no longer matches the directory',
  symbol: 'A function, class, member, type, constant, event or export is gone from where the doc puts it',
  signature: 'Parameters, fields or enum members differ',
  flag: 'A command-line option or subcommand is gone',
  env: 'An environment variable is gone',
  config: 'A setting is gone',
  route: 'An HTTP endpoint is gone',
  script: 'A package script or a make, just, task, nox or tox target is gone',
  value: 'A default, limit, minimum version or pinned version differs',
  dependency: 'A package that the doc says the project uses is no longer a dependency',
  undocumented: 'A new public thing is missing from the doc that lists its siblings',
  example: 'A sample does not parse, or imports what the project does not export',
  roadmap: 'Something that is called planned or unsupported now exists',
  consistency: 'Two pages give different values for one option',
  reference: 'A decision record or a typed id is superseded, undefined or unused',
  staleness: 'The sources of a page changed many times since the page last did',
  semantic: 'The model found prose that the code contradicts',
} as const;

export type CheckId = keyof typeof CHECKS;
export const CHECK_IDS = Object.keys(CHECKS) as CheckId[];
