/** A stand-in server whose requests a test can spoil. */
export class Fallible {
  #faults = [];

  /**
   * Spoils the next `times` requests for an operation. `status`, `message` and `headers` give an error, and
   * `drop` cuts the connection. With `tookEffect` the request is carried out first. `before` runs as it arrives.
   */
  inject(operation, fault) {
    this.#faults.push({ operation, times: 1, ...fault });
  }

  /** Holds an operation until two runs have sent it. */
  race(operation) {
    const waiting = [];
    const before = () =>
      new Promise((go) => waiting.push(go) === 2 && waiting.forEach((release) => release()));
    this.inject(operation, { times: 2, before });
  }

  heal() {
    this.#faults = [];
  }

  /** What is to happen to a request that has just arrived. */
  async faultFor(name) {
    const fault = this.#faults.find(({ operation, times }) => operation === name && times > 0) ?? {};
    fault.times--;
    await fault.before?.();
    return fault;
  }
}
