import { baseName } from '../../text/paths.js';

const DATA = /\.(ya?ml|toml|json[c5]?|ini|cfg|properties)(\.(example|sample|dist|template))?$/i;
const OTHER_DIRECTORIES =
  /(^|\/)(_?locales?|i18n|l10n|lang|languages|translations?|messages|(grafana[-_])?dashboards?|crds?|\.(github|gitlab|circleci|buildkite|vscode|idea|devcontainer|changeset|husky|claude|cursor|cargo|mvn|storybook)|gradle|[\w.-]+\.xcassets)\//i;
const OTHER_TOOLS =
  /^\.?([tj]sconfig|eslint|prettier|stylelint|markdownlint|yamllint|commitlint|lint-?staged|babel|swc|biome|oxlint|jest|vitest|mocha|nyc|c8rc|tap|cypress|knip|typedoc|api-extractor|renovate|dependabot|release-?(please|it|rc)|goreleaser|golangci|mkdocs|readthedocs|book\.toml|_config\.yml|_toc|codecov|codeclimate|coveragerc|travis|appveyor|azure-pipelines|gitlab-ci|cirrus|drone|pre-commit|lefthook|netlify|vercel|turbo|nx\.json|lerna|pnpm-workspace|yarnrc|rustfmt|deny\.toml|_?typos|cspell|ruff|mypy|pytest|pyright|flake8|rubocop|phpstan|sonar|crowdin|all-contributors|mergify|coderabbit|gitpod|cliff|dprint|taplo|citation|gradle\.properties)(?:rc)?(?![a-z])/i;
const TRANSLATION =
  /^(messages?|strings)[._]|^(en|de|fr|es|it|ja|ko|zh|pt|ru|nl|pl|tr)([-_][a-z]{2,4})?\.|dashboard/i;

/** By its name, a data file that may hold the project's own settings. */
export function maySetThings(path: string): boolean {
  const name = baseName(path);
  return (
    DATA.test(name) && !OTHER_DIRECTORIES.test(path) && !OTHER_TOOLS.test(name) && !TRANSLATION.test(name)
  );
}

export function formatOf(path: string): string {
  return DATA.exec(path)?.[1]?.toLowerCase() ?? '';
}
