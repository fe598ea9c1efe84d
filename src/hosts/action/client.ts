import { setTimeout as pause } from 'node:timers/promises';
import { HistoryError } from '../../repository/repository.js';
import { getErrorMessage } from '../../shared/errors.js';
import { maskToken } from './mask-token.js';

/** An error that is thrown when a request to GitHub's API fails. */
export class ApiError extends HistoryError {
  constructor(
    message: string,
    /** The HTTP status, which is absent if there was no response. */
    readonly status?: number,
    /** This is set only for a transient failure: the milliseconds that GitHub asks us to wait, or else 0. */
    readonly retryAfter?: number,
  ) {
    super(message);
  }

  /** Tells whether GitHub rejected the request without processing it, because of a rate limit. */
  get isRateLimit(): boolean {
    return this.retryAfter !== undefined && (this.status === 403 || this.status === 429);
  }

  /** Tells whether the token lacks permission for the request. */
  get isDenial(): boolean {
    return this.status === 403 && !this.isRateLimit;
  }
}

type Octokit = ReturnType<typeof import('@actions/github').getOctokit>;

/** A function that makes requests of at most `timeout` milliseconds each, and throws an ApiError if one fails. */
export type ApiCaller = <Value>(
  request: (octokit: Octokit, repo: { owner: string; repo: string }) => Promise<Value>,
  timeout?: number,
) => Promise<Value>;

const TIMEOUT_MS = 20_000;
const MAX_TRIES = 3;
const FIRST_PAUSE_MS = 1000;
/** GitHub asks clients to wait at least this long after a rate limit that specifies no time. */
const RATE_LIMIT_MS = 60_000;
/** The time allowed for a request and its retries, which is enough to wait out one rate limit. */
export const RETRY_BUDGET_MS = RATE_LIMIT_MS + 30_000;

/** Creates a function that calls the API. Octokit is large, so it is loaded only on the first call. */
export function createApiCaller(env: NodeJS.ProcessEnv, token: string | undefined): ApiCaller {
  const [owner, repo] = env.GITHUB_REPOSITORY?.split('/') ?? [];
  return async (request, timeout = TIMEOUT_MS) => {
    if (!token) throw new ApiError('there is no token for the API');
    if (!owner || !repo) throw new ApiError('GITHUB_REPOSITORY is not set');
    const octokit = (await import('@actions/github')).getOctokit(token, { baseUrl: env.GITHUB_API_URL });
    octokit.hook.before('request', (options) => {
      options.request = { ...options.request, signal: AbortSignal.timeout(timeout) };
    });
    try {
      return await request(octokit, { owner, repo });
    } catch (error) {
      throw toApiError(error, token);
    }
  };
}

/** Wraps `call` so that transient failures are retried, a few times and until a deadline. */
export function addRetries(
  call: ApiCaller,
  deadline: number,
  canRetry: (error: ApiError) => boolean = () => true,
): ApiCaller {
  return async (request) => {
    for (let tries = 1; ; tries++) {
      try {
        return await call(request, Math.max(1, Math.min(TIMEOUT_MS, deadline - Date.now())));
      } catch (error) {
        if (!(error instanceof ApiError) || error.retryAfter === undefined || !canRetry(error)) throw error;
        const wait = Math.max(error.retryAfter, FIRST_PAUSE_MS * tries);
        if (tries === MAX_TRIES || Date.now() + wait >= deadline) throw error;
        await pause(wait);
      }
    }
  };
}

function toApiError(error: unknown, token: string): ApiError {
  const { status = 0, response } = error as {
    status?: number;
    response?: { headers: Record<string, unknown> };
  };
  const detail = maskToken(getErrorMessage(error), token).slice(0, 300);
  if (!response) {
    return new ApiError(
      /timeout|aborted/i.test(detail)
        ? 'the API did not answer in time'
        : `the API could not be reached: ${detail}`,
      undefined,
      0,
    );
  }
  const retryDelay = parseRetryDelay(response.headers);
  const answer = `the API answered ${status}${detail && `: ${detail}`}`;
  // A secondary rate limit may come as a 403 that differs from a missing permission only in its message.
  if (status === 429 || (status === 403 && (retryDelay !== undefined || /rate limit|abuse/i.test(detail)))) {
    const message = `GitHub has had too many requests, and will take more later; ${answer}`;
    return new ApiError(message, status, retryDelay ?? RATE_LIMIT_MS);
  }
  return new ApiError(answer, status, status >= 500 ? (retryDelay ?? 0) : undefined);
}

/** Returns the milliseconds that a response's headers ask us to wait, or undefined if they ask for no wait. */
function parseRetryDelay(headers: Record<string, unknown>): number | undefined {
  const { 'retry-after': after, 'x-ratelimit-remaining': remaining, 'x-ratelimit-reset': reset } = headers;
  if (after === undefined && remaining !== '0') return undefined;
  const wait = after === undefined ? Number(reset) * 1000 - Date.now() : Number(after) * 1000;
  return Number.isNaN(wait) ? RATE_LIMIT_MS : Math.max(0, wait);
}
