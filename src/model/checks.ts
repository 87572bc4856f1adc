/** Every check, with the reason it gives for calling a doc wrong. */
export const CHECKS = {
  mapping: 'Mapped code changed and none of its docs did',
  link: 'A linked file or image is gone',
  anchor: 'A linked heading is gone',
  path: 'A file or directory named in prose, code or a command is gone',
  symbol: 'A function, class, member, type, constant, event or export is gone from where the doc puts it',
  signature: 'Parameters, fields or enum members differ',
  flag: 'A command-line option or subcommand is gone',
  env: 'An environment variable is gone',
  config: 'A setting is gone',
  route: 'An HTTP endpoint is gone',
  script: 'A package script or a make, just, task, nox or tox target is gone',
  value: 'A default, limit, minimum version or pinned version differs',
  undocumented: 'A new public thing is missing from the doc that lists its siblings',
} as const;

export type CheckId = keyof typeof CHECKS;
export const CHECK_IDS = Object.keys(CHECKS) as CheckId[];
