/** Thrown by a route to answer as GitHub does. */
export class HttpError extends Error {
  constructor(status, message, headers = {}) {
    super(message);
    this.status = status;
    this.headers = headers;
  }
}

export function found(value) {
  if (value === undefined) throw new HttpError(404, 'Not Found');
  return value;
}

/** Answers 422 unless the condition holds. */
export function demand(condition, message) {
  if (!condition) throw new HttpError(422, message);
}

export function demandBodyFits(body) {
  demand([...(body ?? '')].length <= 65_536, 'Body is too long (maximum is 65536 characters)');
}
