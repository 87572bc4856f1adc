export const id = 156;
export const ids = [156];
export const modules = {

/***/ 2156:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ModelClient: () => (/* binding */ ModelClient)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _anthropic_ai_sdk__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1185);
/* harmony import */ var _anthropic_ai_sdk__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5064);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7934);
/* harmony import */ var _answer_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4481);
/* harmony import */ var _cost_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8750);





const ATTEMPTS = 3;
const FIRST_PAUSE_MS = 500;
const MAX_PAUSE_MS = 20_000;
const TOO_LATE = 'the time limit passed';
const NONSENSE = 'the answer does not match the schema';
const count = valibot__WEBPACK_IMPORTED_MODULE_3__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig(), valibot__WEBPACK_IMPORTED_MODULE_3__/* .integer */ .ndf(), valibot__WEBPACK_IMPORTED_MODULE_3__/* .minValue */ .Wwf(0));
/** The SDK passes on whatever a server sends. */
const messageSchema = valibot__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    stop_reason: valibot__WEBPACK_IMPORTED_MODULE_3__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()),
    content: valibot__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ type: valibot__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), text: valibot__WEBPACK_IMPORTED_MODULE_3__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), '') })),
    usage: valibot__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
        input_tokens: count,
        output_tokens: count,
        cache_creation_input_tokens: valibot__WEBPACK_IMPORTED_MODULE_3__/* .nullish */ .cl6(count, 0),
        cache_read_input_tokens: valibot__WEBPACK_IMPORTED_MODULE_3__/* .nullish */ .cl6(count, 0),
    }),
});
class ModelClient {
    options;
    sdk;
    deadline;
    constructor(options) {
        this.options = options;
        const timeout = Math.ceil(options.timeoutSeconds * 1000);
        this.deadline = AbortSignal.timeout(timeout);
        // Retries are made here, where each is reserved against the cap. The SDK's log would go to standard output.
        this.sdk = new _anthropic_ai_sdk__WEBPACK_IMPORTED_MODULE_4__/* .Anthropic */ .N({
            apiKey: options.apiKey,
            authToken: null,
            maxRetries: 0,
            logLevel: 'off',
            timeout,
            fetchOptions: { redirect: 'error' },
        });
    }
    async ask(prompt) {
        const { model, cache } = this.options;
        const body = requestBody(model, prompt);
        const remembered = (0,_answer_js__WEBPACK_IMPORTED_MODULE_1__/* .parseAnswer */ .W)(await cache.read(body));
        if (remembered)
            return { verdicts: remembered, isCached: true };
        const message = await this.send(body, (0,_cost_js__WEBPACK_IMPORTED_MODULE_2__/* .worstUsage */ .jS)(prompt));
        if ('failure' in message)
            return message;
        if (message.stop_reason === 'refusal')
            return { failure: 'it refused' };
        if (message.stop_reason !== 'end_turn')
            return { failure: 'the answer was cut short' };
        const text = message.content.flatMap((block) => (block.type === 'text' ? [block.text] : [])).join('');
        const verdicts = (0,_answer_js__WEBPACK_IMPORTED_MODULE_1__/* .parseAnswer */ .W)(text);
        if (!verdicts)
            return { failure: NONSENSE };
        await cache.write(body, text);
        return { verdicts };
    }
    async send(body, worst) {
        const { budget } = this.options;
        const { deadline: signal } = this;
        let failure;
        for (let attempt = 1; !signal.aborted; attempt++) {
            const settle = await budget.reserve(worst);
            if (!settle)
                return { failure: failure ?? budget.refusal };
            try {
                const message = valibot__WEBPACK_IMPORTED_MODULE_3__/* .parse */ .qgA(messageSchema, await this.sdk.messages.create(body, { signal }));
                settle(usageOf(message));
                return message;
            }
            catch (error) {
                settle(statusOf(error) === undefined ? 'unknown' : 'unbilled');
                failure = this.describe(error);
                const pause = pauseAfter(error, attempt);
                if (pause === undefined)
                    break;
                await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(pause, undefined, { signal }).catch(() => undefined);
            }
        }
        return { failure: failure ?? TOO_LATE };
    }
    /** In our own words, since a server's could echo the key. */
    describe(error) {
        const status = statusOf(error);
        if (status === 401 || status === 403)
            return `the API key was refused (HTTP ${status})`;
        if (status === 404)
            return `the API does not know ${this.options.model} (HTTP 404)`;
        if (status === 429)
            return 'a rate or spend limit was reached (HTTP 429)';
        if (status !== undefined)
            return `the API answered HTTP ${status}`;
        if (this.deadline.aborted)
            return TOO_LATE;
        return error instanceof valibot__WEBPACK_IMPORTED_MODULE_3__/* .ValiError */ .H6d || error instanceof SyntaxError
            ? NONSENSE
            : 'the API could not be reached';
    }
}
function requestBody(model, { system, user }) {
    // These think by default, out of the same `max_tokens`. Others may refuse the setting.
    const thinks = /^claude-(sonnet|opus)-5-5/.test(model);
    return {
        model,
        max_tokens: _cost_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_OUTPUT_TOKENS */ .Cb,
        system: [{ type: 'text', text: system, cache_control: { type: 'ephemeral' } }],
        messages: [{ role: 'user', content: user }],
        output_config: {
            format: { type: 'json_schema', schema: _answer_js__WEBPACK_IMPORTED_MODULE_1__/* .ANSWER_SCHEMA */ .$ },
            ...(thinks && { effort: 'low' }),
        },
    };
}
function usageOf({ usage }) {
    return {
        input: usage.input_tokens,
        cacheWrite: usage.cache_creation_input_tokens,
        cacheRead: usage.cache_read_input_tokens,
        output: usage.output_tokens,
    };
}
function statusOf(error) {
    return error instanceof _anthropic_ai_sdk__WEBPACK_IMPORTED_MODULE_5__/* .APIError */ .LG ? error.status : undefined;
}
/** How long to wait before another attempt. Undefined when there should be none. */
function pauseAfter(error, attempt) {
    const status = statusOf(error) ?? 0;
    const mayPass = error instanceof _anthropic_ai_sdk__WEBPACK_IMPORTED_MODULE_5__/* .APIConnectionError */ .xX || [408, 409, 429].includes(status) || status >= 500;
    if (!mayPass || attempt === ATTEMPTS)
        return undefined;
    const asked = Number(error.headers?.get('retry-after') ?? NaN) * 1000;
    const pause = asked >= 0 ? asked : FIRST_PAUSE_MS * 2 ** (attempt - 1);
    return pause <= MAX_PAUSE_MS ? pause : undefined;
}


/***/ })

};
