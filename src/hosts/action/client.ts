import { setTimeout as pause } from 'node:timers/promises';
import { getErrorMessage } from '../../shared/errors.js';
import { HistoryError } from '../../repository/repository.js';
import { concealed } from './secrecy.js';

/** GitHub's API could not give or do what was asked. */
export class ApiError extends HistoryError {
  constructor(
    message: string,
    /** Absent if there was no answer. */
    readonly status?: number,
    /** Set if it may pass: the milliseconds that GitHub asks us to wait, or else 0. */
    readonly retryAfter?: number,
  ) {
    super(message);
  }

  /** GitHub turned the request away unread, because it has had too many. */
  get isRateLimit(): boolean {
    return this.retryAfter !== undefined && (this.status === 403 || this.status === 429);
  }

  /** The token may not do this. */
  get isDenial(): boolean {
    return this.status === 403 && !this.isRateLimit;
  }
}

type Octokit = ReturnType<typeof import('@actions/github').getOctokit>;

/** Makes requests, each of which may take `timeout` milliseconds. Throws an ApiError if one fails. */
export type Call = <Value>(
  request: (octokit: Octokit, repo: { owner: string; repo: string }) => Promise<Value>,
  timeout?: number,
) => Promise<Value>;

const TIMEOUT_MS = 20_000;
const TRIES = 3;
const FIRST_PAUSE_MS = 1000;
/** GitHub asks for at least this after a rate limit that names no time. */
const RATE_LIMIT_MS = 60_000;
/** This leaves time to wait out one such limit. */
export const PATIENCE_MS = RATE_LIMIT_MS + 30_000;

/** The client is large, and is loaded only if it is called. */
export function caller(env: NodeJS.ProcessEnv, token: string | undefined): Call {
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
      throw explained(error, token);
    }
  };
}

/** Tries again, a few times and until a deadline, while a failure is one that may pass. */
export function persistent(
  call: Call,
  deadline: number,
  mayRepeat: (error: ApiError) => boolean = () => true,
): Call {
  return async (request) => {
    for (let tries = 1; ; tries++) {
      try {
        return await call(request, Math.max(1, Math.min(TIMEOUT_MS, deadline - Date.now())));
      } catch (error) {
        if (!(error instanceof ApiError) || error.retryAfter === undefined || !mayRepeat(error)) throw error;
        const wait = Math.max(error.retryAfter, FIRST_PAUSE_MS * tries);
        if (tries === TRIES || Date.now() + wait >= deadline) throw error;
        await pause(wait);
      }
    }
  };
}

function explained(error: unknown, token: string): ApiError {
  const { status = 0, response } = error as {
    status?: number;
    response?: { headers: Record<string, unknown> };
  };
  const detail = concealed(getErrorMessage(error), token).slice(0, 300);
  if (!response) {
    return new ApiError(
      /timeout|aborted/i.test(detail)
        ? 'the API did not answer in time'
        : `the API could not be reached: ${detail}`,
      undefined,
      0,
    );
  }
  const asked = waitAsked(response.headers);
  const answer = `the API answered ${status}${detail && `: ${detail}`}`;
  // A secondary rate limit may come as a 403 that only its words tell from a missing permission.
  if (status === 429 || (status === 403 && (asked !== undefined || /rate limit|abuse/i.test(detail)))) {
    const message = `GitHub has had too many requests, and will take more later; ${answer}`;
    return new ApiError(message, status, asked ?? RATE_LIMIT_MS);
  }
  return new ApiError(answer, status, status >= 500 ? (asked ?? 0) : undefined);
}

/** The milliseconds for which the headers of an answer ask us to wait, if they do. */
function waitAsked(headers: Record<string, unknown>): number | undefined {
  const { 'retry-after': after, 'x-ratelimit-remaining': left, 'x-ratelimit-reset': reset } = headers;
  if (after === undefined && left !== '0') return undefined;
  const wait = after === undefined ? Number(reset) * 1000 - Date.now() : Number(after) * 1000;
  return Number.isNaN(wait) ? RATE_LIMIT_MS : Math.max(0, wait);
}
