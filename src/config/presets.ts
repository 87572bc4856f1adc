import type { WrittenRule } from './rule-schema.js';

const { raw } = String;
const CODE = [
  '**/*.{py,js,jsx,mjs,cjs,ts,tsx,mts,cts,go,rs,rb,java,kt,cs,php,ex,exs}',
  '!**/*.{example,examples}.{js,ts}',
];
const SCRIPTS = '**/*.{js,jsx,mjs,ts,tsx,mts}';
const VERBS = 'get|post|put|patch|delete';
const QUOTE = '["\'`]';
const ROUTE = `${QUOTE}(?<name>/[^"'\`\\s]*)${QUOTE}`;
const VARIABLE = raw`(?!(?:NODE_ENV|CI|HOME|PATH|PWD|USER|TERM|SHELL|TMPDIR|(?:WAYLAND_)?DISPLAY|DEV|PROD|MODE|SSR)\b)(?<name>[A-Z][A-Z0-9_]+)\b`;

/** Keeps the patterns from matching in a line that is a comment. */
function inCode(...patterns: string[]): string[] {
  return patterns.map((pattern) => raw`${pattern}(?<!^\s*(?:#(?!\[)|//|/?\*|>>>).*)`);
}

const PRESET_RULES = {
  'new-endpoint': {
    description: 'New API endpoint',
    covers:
      'FastAPI, Flask, Django, Express, Fastify, Hono, NestJS, Spring, Gin, Echo, chi, net/http, Rails, Laravel, ASP.NET, Actix and Axum routes',
    file_patterns: CODE,
    content_patterns: inCode(
      raw`@\w+\.(?<method>${VERBS}|route|api_route|websocket)\(\s*(?:path=)?${ROUTE}`,
      // A handler must follow, or this would match a client's request too.
      raw`(?<![@\w.])(?:app|\w*[rR]outer|\w*[rR]outes?|server|fastify)\.(?<method>${VERBS}|all)\(\s*${ROUTE}\s*,`,
      raw`\.(?:Map)?(?<method>GET|POST|PUT|PATCH|DELETE|Get|Post|Put|Patch|Delete)\(\s*${ROUTE}\s*,`,
      raw`\.(?:HandleFunc|Handle|route)\(\s*(?=["'])(?<!@\w+\.route\(\s*)["'](?:(?<method>[A-Z]+) )?(?<name>/[^"'\s]*)["']`,
      raw`(?:@|\[Http|#\[|Route::)(?i:(?<method>${VERBS}))(?:Mapping)?\(\s*(?:(?:value|path)\s*=\s*)?["'](?!\w+\.\w+[\w.]*["'])(?<name>[^"']+)["']`,
      raw`^\s*(?:re_)?path\(\s*r?["'](?<name>[^"']+)["']\s*,`,
      raw`^\s*(?<method>${VERBS}) ["'](?<name>[^"']+)["'](?:\s*=>|,\s*to:|,\s*\w+Controller|\s+do\b)`,
    ),
    suggestion_template: 'Describe the endpoint {name}',
  },
  'new-api-schema': {
    description: 'New API schema',
    covers: 'Pydantic, marshmallow, Django REST framework, Zod, GraphQL and Protocol Buffers types',
    file_patterns: ['**/*.{py,ts,js,graphql,graphqls,gql,proto}'],
    content_patterns: inCode(
      raw`^class (?<name>[A-Z]\w*)\((?:\w+\.)?(?:BaseModel|Schema|\w*Serializer)\b`,
      raw`^export const (?<name>\w+)\s*=\s*z\.(?:object|strictObject)\(`,
      raw`^(?:type|input|message) (?<name>[A-Z]\w*)(?: implements [^{]+)?\s*\{`,
    ),
    suggestion_template: 'Describe {name} and its fields',
  },
  'new-env-var': {
    description: 'New environment variable',
    covers: 'Reads in Node, Deno, Vite, Python, Go, Rust, Ruby, Java, C#, PHP and Elixir, and `.env.example`',
    file_patterns: [...CODE, '**/.env.{example,sample,template}'],
    content_patterns: [
      ...inCode(
        raw`(?:process|import\.meta|Bun)\.env(?:\.|\[["'])${VARIABLE}`,
        raw`(?:\b(?:[gG]etenv|LookupEnv|environ\.get|env\.get|env::var(?:_os)?|ENV\.fetch|GetEnvironmentVariable|get_env|env)\(|\b(?:environ|ENV)\[)\s*["']${VARIABLE}["']`,
      ),
      raw`^${VARIABLE}=`,
    ],
    suggestion_template: 'Say what {name} sets, and its default',
  },
  'new-component': {
    description: 'New component',
    covers: 'A new React, Vue, Svelte, Astro or Angular component file',
    file_patterns: ['**/components/**/*.{jsx,tsx,vue,svelte,astro}', '**/*.component.ts'],
    new_file_only: true,
    suggestion_template: 'Describe the component in {path} and its props',
  },
  'new-hook': {
    description: 'New hook',
    covers: 'An exported React hook or Vue composable',
    file_patterns: [SCRIPTS],
    content_patterns: [raw`^export (?:default )?(?:async )?(?:function|const) (?<name>use[A-Z]\w*)`],
    suggestion_template: 'Describe what {name} takes and returns',
  },
  'new-service': {
    description: 'New service',
    covers: 'A class, struct or gRPC service whose name ends in `Service`',
    file_patterns: [...CODE, '**/*.proto'],
    content_patterns: [
      raw`^(?:(?:export|default|public|pub|final|sealed|open) )*(?:class|struct|service) (?<name>[A-Z]\w*Service)\b`,
      raw`^type (?<name>[A-Z]\w*Service) struct\b`,
    ],
    suggestion_template: 'Describe what {name} is responsible for',
  },
  'compose-change': {
    description: 'Compose setup changed',
    covers: 'A new service, volume, published port or variable in a Compose file',
    file_patterns: ['**/{docker-compose,compose}{,.*,-*}.{yml,yaml}'],
    content_patterns: [
      raw`^  (?!(?:environment|build|ports|volumes|networks|healthcheck|logging|depends_on|default):)(?<name>[a-z][\w.-]*):\s*$`,
      raw`^\s+- ["']?(?:[\d.]+:)?(?<name>\d{2,5}):\d{2,5}\b`,
      raw`^\s+(?:- ["']?)?${VARIABLE}[=:]`,
    ],
    suggestion_template: 'Add {name} to the set-up instructions',
  },
  'project-config-change': {
    description: 'Project config changed',
    covers: 'A different minimum runtime or package manager, or a new tool in `pyproject.toml`',
    file_patterns: ['**/{package.json,pyproject.toml,go.mod,Cargo.toml}'],
    content_patterns: [
      raw`^\s*"?(?<setting>requires-python|python|rust-version|node)"?\s*[=:]\s*"[>=^~ ]*(?<name>\d+(?:\.[1-9]\d*)?)`,
      raw`^(?<setting>go) (?<name>\d+\.\d+)`,
      raw`^\s*"(?<setting>packageManager)":\s*"(?<name>\w+)@`,
      raw`^\[(?<setting>tool)\.(?<name>[\w-]+)`,
    ],
    suggestion_template: 'Mention {setting} {name} in the set-up instructions',
  },
} satisfies Record<string, Preset>;

export interface Preset extends Omit<WrittenRule, 'id'> {
  /** Its line in the manual. */
  covers: string;
}

export type PresetId = keyof typeof PRESET_RULES;
export const PRESETS: Readonly<Record<PresetId, Preset>> = PRESET_RULES;
export const PRESET_IDS = Object.keys(PRESETS) as PresetId[];
