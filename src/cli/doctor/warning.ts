export type WarningKind =
  | 'no-match'
  | 'doc-gone'
  | 'fnmatch'
  | 'unused-file'
  | 'unreached-page'
  | 'workflow-event'
  | 'workflow-permission'
  | 'workflow-checkout';

/** A fault in the set-up. This is its shape in the JSON output too. */
export interface Warning {
  kind: WarningKind;
  path: string;
  line: number;
  message: string;
}
