export const REDACTED = '[redacted]';

const SECRET_FILES = [
  /(^|\/)(\.env(\.[^/]*)?|[^/]*\.env|\.envrc|\.dev\.vars)$/i,
  /(^|\/)(\.(npmrc|pypirc|netrc|pgpass|htpasswd|dockercfg|git-credentials)|_netrc|kubeconfig|id_(rsa|dsa|ecdsa|ed25519))$/i,
  /\.(pem|key|p8|p12|pfx|ppk|jks|keystore|kdbx|gpg|asc|age|tfvars(\.json)?|tfstate(\.backup)?)$/i,
  /(^|\/)(\.ssh|\.aws|\.gnupg|\.kube|\.docker|\.secrets?)\//i,
  /(^|[/._-])(secrets?|credentials?|service[-_]?account|sops)([/._-].*)?\.(json|ya?ml|toml|ini|txt|xml|properties|conf|cfg|enc)$/i,
  /(^|\/)(secrets?|credentials?)(\/[^./]+)?$/i,
];
const TEMPLATE = /(^|\/)\.env\.(example|sample|template|dist)$/i;

const PRIVATE_KEY =
  /-----BEGIN [A-Z ]*PRIVATE KEY[A-Z ]*-----(?:[\s\S]{0,10000}?-----END [A-Z ]*-----|(?:\s+[\w+/=]{16,})*)/g;
const TOKENS = [
  /\b(?:gh[pousr]_|github_pat_|glpat-|sk-|[sr]k_(?:live|test)_|whsec_|xox[a-z]-|npm_(?=[A-Za-z0-9]{36})|pypi-(?=Ag)|hf_(?=[A-Za-z0-9]{30})|lin_api_|AIza|ya29\.|AGE-SECRET-KEY-)[\w-]{16,}/g,
  /\b(?:AKIA|ASIA)[A-Z0-9]{16}\b/g,
  /\beyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]*/g,
  /(?<=:\/\/[^\s:@/]{0,100}:)[^\s@/]{1,200}(?=@)/g,
  /(?<=hooks\.slack\.com\/services\/|discord\.com\/api\/webhooks\/)[\w/-]+/g,
  /(?<=\b(?:Bearer|Basic) )(?=[\w.+/=-]{0,200}\d)[\w.+/=-]{16,}/g,
];
const ASSIGNMENT =
  /((?:secret|token|passw(?:or)?d|passphrase|pwd|credentials?|(?:api|access|private|account|signing|encryption)[-_]?key)(?:[-_]?key)?["']?[ \t]{0,20}(?::[ \t]?\w{1,10}[ \t]?=|:=|=>|[:=])[ \t]{0,20})("[^"\r\n]{4,}"|'[^'\r\n]{4,}'|[^\s"'`,;(){}<>[\]]{6,}(?![^\s,;"'`]))/gi;
const LONG_RUN = /[A-Za-z0-9+/=]{32,}/g;

export function isSecretFile(path: string): boolean {
  return !TEMPLATE.test(path) && SECRET_FILES.some((pattern) => pattern.test(path));
}

/** Blanks whatever looks like a credential. Every line keeps its number. */
export function redact(text: string): string {
  return TOKENS.reduce(
    (rest, token) => rest.replace(token, REDACTED),
    text.replace(PRIVATE_KEY, (block) => block.replace(/[^\r\n]+/g, REDACTED)),
  )
    .replace(ASSIGNMENT, (whole, name: string, value: string) =>
      isReference(value) ? whole : name + REDACTED,
    )
    .replace(LONG_RUN, (run) => (looksRandom(run) ? REDACTED : run));
}

/** A variable, a type or a template, which stands where the value would. */
function isReference(value: string): boolean {
  return /^["']?(\$[{(A-Z]|\{\{|<)|^(string|boolean|undefined|[a-z]+\.[a-z_.]+)$/i.test(value);
}

/** Names and paths switch between letters and digits far less often than keys do. */
function looksRandom(run: string): boolean {
  return /[A-Z]/.test(run) && /[a-z]/.test(run) && (run.match(/\d+/g)?.length ?? 0) >= 3;
}
