interface FailedRequest {
  status?: number;
  response?: { headers: Record<string, string | undefined> };
}

/** The HTTP status of a failed request. Octokit gives a lost connection 500. */
export function statusOf(error: unknown): number | undefined {
  return (error as FailedRequest | undefined)?.status;
}

/** For `catch`: turns these statuses into undefined, and throws anything else again. */
export function tolerate(...statuses: number[]): (error: unknown) => undefined {
  return (error) => {
    if (!statuses.includes(statusOf(error) ?? 0)) throw error;
    return undefined;
  };
}

/** For `catch`: gives undefined if this server lacks the endpoint, or does not take the request. */
export const tolerateAbsence = tolerate(400, 404, 405, 410, 415, 422, 501);

/** How many seconds GitHub asks us to wait, if this failure is a rate limit. */
export function rateLimitDelay(error: unknown): number | undefined {
  const { status, response } = error as FailedRequest;
  if (!response || (status !== 403 && status !== 429)) return undefined;
  const {
    'retry-after': after,
    'x-ratelimit-remaining': left,
    'x-ratelimit-reset': reset,
  } = response.headers;
  if (Number(after) >= 0) return Number(after);
  if (left === '0' && Number(reset) > 0) return Math.max(0, Number(reset) - Date.now() / 1000) + 1;
  return status === 429 || /rate limit/i.test(String(error)) ? 60 : undefined;
}

/** The token may not do this. */
export function isRefusal(error: unknown): boolean {
  return statusOf(error) === 403 && rateLimitDelay(error) === undefined;
}
