import { assertFunctions } from '../../checks/assert-option.ts'
import { toMs, type Duration } from '../../checks/duration.ts'
import { assertFactoryOptions } from '../../checks/factory-options.ts'
import type { EpochListener } from '../../epoch/epoch.ts'
import { discardBody } from '../../http/response/read-body.ts'
import { attemptInfoOf } from '../../http/sending/attempt-info.ts'
import type { Middleware } from '../../options/request-options.ts'
import { toHeaderRecord } from '../../request/headers.ts'
import { originOf } from '../../request/url/resolve-url.ts'
import { unlessAborted } from '../interception/abort.ts'
import type { MiddlewareContext } from '../interception/context.ts'
import { hasStreamBody, withHeader } from '../interception/copy-request.ts'
import { maySendCredentials } from '../interception/credentials/allowed-origins.ts'
import { toTokenReader, type TokenOption } from '../interception/credentials/token-option.ts'
import type { TokenProvider } from '../interception/credentials/token-provider.ts'
import { parentRequestOf } from '../interception/nested-requests.ts'
import { toOrigins } from '../interception/origins.ts'
import { TokenManager } from './token-manager.ts'
import { createTokenPreview } from './token-preview.ts'

export interface BearerAuthOptions {
  /** The token, or a function that gives it for each attempt. With none, no header is sent. */
  token: TokenOption
  /**
   * Gets a new token after a 401. It returns the token, or stores it where `token` will find it.
   * If it throws, or returns `null` or `false`, the requests that waited get their 401.
   * `signal` aborts at `reset()` and `setScope()`: store nothing after that.
   */
  refresh?: ((context: { signal: AbortSignal }) => unknown) | undefined
  /**
   * How long `refresh` may take before it counts as failed.
   * @default '30s'
   */
  timeout?: Duration | undefined
  /** Called once with what a failed `refresh` threw. */
  onError?: ((error: unknown) => void) | undefined
  /**
   * The only origins that get the token.
   * @default that of `baseUrl` or else of the page, and `allowedOrigins`; with neither, any
   */
  origins?: readonly string[] | undefined
}

/**
 * Sends `Authorization: Bearer …`. Any number of 401s for one token cause one refresh, after which
 * each of those requests is sent once more.
 *
 * @example
 * bearerAuth({
 *   token: () => session.token,
 *   refresh: async ({ signal }) => {
 *     session = await client.http.post<Session>('/refresh', null, { signal })
 *   },
 * })
 */
export function bearerAuth(options: BearerAuthOptions): Middleware {
  assertFactoryOptions(options, 'bearerAuth')
  assertFunctions(options, 'refresh', 'onError')
  const { refresh, onError } = options
  const timeout = toMs(options.timeout ?? 30_000, 'timeout')
  const origins = options.origins === undefined ? undefined : toOrigins(options.origins, 'origins')
  const tokens = new TokenManager(toTokenReader(options.token))

  const onEpochEnd: EpochListener = ({ cause, ended }) =>
    cause === 'dispose' || tokens.forget(ended)

  function appliesTo(request: Request, context: MiddlewareContext): boolean {
    const allowed = context.options.allowedOrigins?.map(originOf) ?? []
    return (
      !setsOwnAuthorization(request, context) &&
      maySendCredentials(request, context, origins, allowed)
    )
  }

  const middleware: Middleware = async (request, next, context) => {
    if (!appliesTo(request, context)) return next(request)
    const send = (token: string | undefined) =>
      next(token ? withHeader(request, context, 'authorization', `Bearer ${token}`) : request)
    const { epoch } = attemptInfoOf(context)
    epoch?.onEnd(onEpochEnd)
    const isForRefresh = !!parentRequestOf(context)
    const { refreshCount } = tokens
    const sent = await tokens.current(context)
    const response = await send(sent)
    // One user's request must not be sent again with the token of the next.
    if (response.status !== 401 || !refresh || isForRefresh || epoch?.isOver) return response

    let token: string | undefined
    try {
      const renewal = tokens.renew(sent, refreshCount, { refresh, timeout, onError }, context)
      token = await unlessAborted(renewal, request, context)
    } catch (thrown) {
      discardBody(response)
      throw thrown
    }
    if (!token || hasStreamBody(context) || epoch?.isOver) return response
    discardBody(response)
    return send(token)
  }
  const previewToken: TokenProvider['previewToken'] = async (request, context) => {
    // Records now whether `refresh` sent this request, which a browser cannot tell after a wait.
    parentRequestOf(context)
    const token = appliesTo(request, context) && (await tokens.current(context))
    return token ? createTokenPreview(request, context, token) : undefined
  }
  const provider: TokenProvider = { previewToken }
  return Object.assign(middleware, { onEpochEnd }, provider)
}

/** Whether a request has its own `Authorization`, or has removed it with `null`. */
function setsOwnAuthorization(
  request: Request,
  { options: { headers } }: MiddlewareContext,
): boolean {
  if (request.headers.has('authorization')) return true
  return !!headers && typeof headers === 'object' && toHeaderRecord(headers).authorization === null
}
