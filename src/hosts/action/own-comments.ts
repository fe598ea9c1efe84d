import { ApiError, type ApiCaller } from './client.js';

interface Comment {
  body?: string;
  user: { login: string; type: string } | null;
}

/**
 * Yields the comments that earlier runs began with a marker, a bot's first. The author is checked too, because anyone
 * can write our marker, and could then edit what we put under it or keep us from saying something.
 */
export async function* selectOwnComments<Each extends Comment>(
  call: ApiCaller,
  comments: readonly Each[],
  marker: string,
): AsyncGenerator<Each> {
  const isByBot = ({ user }: Comment): boolean =>
    user?.type === 'Bot' || user?.login.endsWith('[bot]') === true;
  const marked = comments.filter(({ body }) => body?.startsWith(marker));
  yield* marked.filter(isByBot);
  const others = marked.filter((comment) => !isByBot(comment));
  if (others.length === 0) return;
  // Only a personal token has a user.
  const self = await call((octokit) => octokit.rest.users.getAuthenticated()).catch((error: unknown) => {
    if (!(error instanceof ApiError) || error.retryAfter !== undefined) throw error;
  });
  if (self) yield* others.filter(({ user }) => user?.login === self.data.login);
}
