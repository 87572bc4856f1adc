import { createServer } from 'node:http';

export const API_KEY = 'loopback-key';

/** A Messages API reply whose text is `answer`, as JSON unless it is a string. */
export function message(answer, { usage, ...fields } = {}) {
  const text = typeof answer === 'string' ? answer : JSON.stringify(answer);
  return {
    body: {
      id: 'msg_1',
      type: 'message',
      role: 'assistant',
      content: [
        { type: 'thinking', thinking: '', signature: '' },
        { type: 'text', text },
      ],
      stop_reason: 'end_turn',
      usage: { input_tokens: 1000, output_tokens: 200, ...usage },
      ...fields,
    },
  };
}

export function failure(status, headers = { 'retry-after': '0' }) {
  return { status, headers, body: { type: 'error', error: { type: 'api_error', message: 'No' } } };
}

/** The sections of a request, each as `{ id, path, text }`. */
export function sectionsIn({ messages }) {
  const blocks = messages[0].content.matchAll(
    /<(data-\w+)>\nSection (S\d+): (.+):\d+\n[\s\S]*?\nText:\n([\s\S]*?)\n<\/\1>/g,
  );
  return Array.from(blocks, ([, , id, path, text]) => ({ id, path, text }));
}

/** Reports each problem on the section that has its `at` text, or else its quote, and finds the rest in order. */
export function answering(problems = [], { followUps = [], ...fields } = {}) {
  return (request) => {
    const sections = sectionsIn(request).map(({ id, text }, index) => {
      const own = problems.filter(({ at, doc_quote: quote }) => text.includes(at ?? quote));
      return {
        id,
        problems: own.map((problem) => ({ kind: 'contradicted', edit: null, ...problem, at: undefined })),
        no_change_reason: own.length > 0 ? '' : 'It still holds.',
        follow_ups: index === 0 ? followUps : [],
      };
    });
    return message({ sections }, fields);
  };
}

/**
 * Serves the Messages API on loopback while `use` runs. `reply` gets each request's body and its number from 0,
 * and returns `{ status, headers, body }`, or nothing to leave the request hanging.
 */
export async function withAnthropic(reply, use) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const body = JSON.parse(Buffer.concat(await request.toArray()).toString());
    requests.push({ url: request.url, headers: request.headers, body });
    const isKnown = request.headers.authorization === `Bearer ${API_KEY}`;
    const answer = isKnown ? await reply(body, requests.length - 1) : failure(401);
    if (!answer) return;
    response.writeHead(answer.status ?? 200, { 'content-type': 'application/json', ...answer.headers });
    response.end(JSON.stringify(answer.body));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const env = { ANTHROPIC_BASE_URL: `http://127.0.0.1:${server.address().port}`, ANTHROPIC_API_KEY: API_KEY };
  try {
    return await use({ requests, env });
  } finally {
    server.closeAllConnections();
    await new Promise((resolve) => server.close(resolve));
  }
}
