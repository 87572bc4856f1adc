import { setTimeout as sleep } from 'node:timers/promises';
import Anthropic, { APIConnectionError, APIError } from '@anthropic-ai/sdk';
import * as v from 'valibot';
import { ANSWER_SCHEMA, parseAnswer, type Verdict } from './answer.js';
import type { Budget } from './budget.js';
import type { AnswerCache } from './cache.js';
import { MAX_OUTPUT_TOKENS, worstUsage, type Usage } from './cost.js';
import type { Prompt } from './prompt.js';

export type Reply = { verdicts: Verdict[]; isCached?: boolean } | { failure: string };

interface ClientOptions {
  apiKey: string;
  model: string;
  timeoutSeconds: number;
  budget: Budget;
  cache: AnswerCache;
}

const ATTEMPTS = 3;
const FIRST_PAUSE_MS = 500;
const MAX_PAUSE_MS = 20_000;
const TOO_LATE = 'the time limit passed';
const NONSENSE = 'the answer does not match the schema';

const count = v.pipe(v.number(), v.integer(), v.minValue(0));
/** The SDK passes on whatever a server sends. */
const messageSchema = v.object({
  stop_reason: v.nullish(v.string()),
  content: v.array(v.object({ type: v.string(), text: v.optional(v.string(), '') })),
  usage: v.object({
    input_tokens: count,
    output_tokens: count,
    cache_creation_input_tokens: v.nullish(count, 0),
    cache_read_input_tokens: v.nullish(count, 0),
  }),
});
type Message = v.InferOutput<typeof messageSchema>;

export class ModelClient {
  private readonly sdk: Anthropic;
  private readonly deadline: AbortSignal;

  constructor(private readonly options: ClientOptions) {
    const timeout = Math.ceil(options.timeoutSeconds * 1000);
    this.deadline = AbortSignal.timeout(timeout);
    // Retries are made here, where each is reserved against the cap. The SDK's log would go to standard output.
    this.sdk = new Anthropic({
      apiKey: options.apiKey,
      authToken: null,
      maxRetries: 0,
      logLevel: 'off',
      timeout,
      fetchOptions: { redirect: 'error' },
    });
  }

  async ask(prompt: Prompt): Promise<Reply> {
    const { model, cache } = this.options;
    const body = requestBody(model, prompt);
    const remembered = parseAnswer(await cache.read(body));
    if (remembered) return { verdicts: remembered, isCached: true };

    const message = await this.send(body, worstUsage(prompt));
    if ('failure' in message) return message;
    if (message.stop_reason === 'refusal') return { failure: 'it refused' };
    if (message.stop_reason !== 'end_turn') return { failure: 'the answer was cut short' };
    const text = message.content.flatMap((block) => (block.type === 'text' ? [block.text] : [])).join('');
    const verdicts = parseAnswer(text);
    if (!verdicts) return { failure: NONSENSE };
    await cache.write(body, text);
    return { verdicts };
  }

  private async send(
    body: Anthropic.MessageCreateParamsNonStreaming,
    worst: Usage,
  ): Promise<Message | { failure: string }> {
    const { budget } = this.options;
    const { deadline: signal } = this;
    let failure: string | undefined;
    for (let attempt = 1; !signal.aborted; attempt++) {
      const settle = await budget.reserve(worst);
      if (!settle) return { failure: failure ?? budget.refusal };
      try {
        const message = v.parse(messageSchema, await this.sdk.messages.create(body, { signal }));
        settle(usageOf(message));
        return message;
      } catch (error) {
        settle(statusOf(error) === undefined ? 'unknown' : 'unbilled');
        failure = this.describe(error);
        const pause = pauseAfter(error, attempt);
        if (pause === undefined) break;
        await sleep(pause, undefined, { signal }).catch(() => undefined);
      }
    }
    return { failure: failure ?? TOO_LATE };
  }

  /** In our own words, since a server's could echo the key. */
  private describe(error: unknown): string {
    const status = statusOf(error);
    if (status === 401 || status === 403) return `the API key was refused (HTTP ${status})`;
    if (status === 404) return `the API does not know ${this.options.model} (HTTP 404)`;
    if (status === 429) return 'a rate or spend limit was reached (HTTP 429)';
    if (status !== undefined) return `the API answered HTTP ${status}`;
    if (this.deadline.aborted) return TOO_LATE;
    return error instanceof v.ValiError || error instanceof SyntaxError
      ? NONSENSE
      : 'the API could not be reached';
  }
}

function requestBody(model: string, { system, user }: Prompt): Anthropic.MessageCreateParamsNonStreaming {
  // These think by default, out of the same `max_tokens`. Others may refuse the setting.
  const thinks = /^claude-(sonnet|opus)-5-5/.test(model);
  return {
    model,
    max_tokens: MAX_OUTPUT_TOKENS,
    system: [{ type: 'text', text: system, cache_control: { type: 'ephemeral' } }],
    messages: [{ role: 'user', content: user }],
    output_config: {
      format: { type: 'json_schema', schema: ANSWER_SCHEMA },
      ...(thinks && { effort: 'low' }),
    },
  };
}

function usageOf({ usage }: Message): Usage {
  return {
    input: usage.input_tokens,
    cacheWrite: usage.cache_creation_input_tokens,
    cacheRead: usage.cache_read_input_tokens,
    output: usage.output_tokens,
  };
}

function statusOf(error: unknown): number | undefined {
  return error instanceof APIError ? (error as APIError).status : undefined;
}

/** How long to wait before another attempt. Undefined when there should be none. */
function pauseAfter(error: unknown, attempt: number): number | undefined {
  const status = statusOf(error) ?? 0;
  const mayPass = error instanceof APIConnectionError || [408, 409, 429].includes(status) || status >= 500;
  if (!mayPass || attempt === ATTEMPTS) return undefined;
  const asked = Number((error as APIError).headers?.get('retry-after') ?? NaN) * 1000;
  const pause = asked >= 0 ? asked : FIRST_PAUSE_MS * 2 ** (attempt - 1);
  return pause <= MAX_PAUSE_MS ? pause : undefined;
}
