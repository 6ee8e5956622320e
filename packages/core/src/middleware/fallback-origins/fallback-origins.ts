import { assertOption } from '../../checks/assert-option.ts'
import { assertFactoryOptions } from '../../checks/factory-options.ts'
import { discardBody } from '../../http/response/read-body.ts'
import { IDEMPOTENT_METHODS } from '../../http/send.ts'
import { attemptInfoOf } from '../../http/sending/attempt-info.ts'
import type { Middleware } from '../../options/request-options.ts'
import { originOf } from '../../request/url/resolve-url.ts'
import { callerSignals } from '../interception/abort.ts'
import type { MiddlewareContext } from '../interception/context.ts'
import { hasStreamBody, withOrigin } from '../interception/copy-request.ts'
import { isCredentialName } from '../interception/credentials/credential-names.ts'
import { homeOrigin, toOrigin, toOrigins } from '../interception/origins.ts'
import { isUnreachable, toStatusTest } from '../interception/outage.ts'

export interface FallbackOriginsOptions {
  /** The mirrors, in the order to try them. */
  origins: readonly string[]
  /**
   * The origin that is mirrored. Only requests to it or to one of the mirrors fall back.
   * @default that of `baseUrl`, or else of the page; with neither, any
   */
  primary?: string | undefined
  /**
   * The statuses that move on to the next mirror, besides network errors, timeouts and open circuits.
   * @default 500 and above
   */
  statuses?: readonly number[] | undefined
  /**
   * Whether mirrors get `Authorization`, `Cookie` and other headers that are named like credentials.
   * @default true
   */
  forwardCredentials?: boolean | undefined
}

/**
 * Sends a request to each mirror in turn when its origin fails, if it is safe to repeat.
 *
 * @example
 * createClient({
 *   baseUrl: 'https://api.example.com',
 *   middleware: [fallbackOrigins(['https://eu.api.example.com'])],
 * })
 */
export function fallbackOrigins(input: readonly string[] | FallbackOriginsOptions): Middleware {
  const isList = typeof input !== 'object' || Array.isArray(input)
  const options = (isList ? { origins: input } : input) as FallbackOriginsOptions
  assertFactoryOptions(options, 'fallbackOrigins')
  const { forwardCredentials = true } = options
  const origins = [...new Set(toOrigins(options.origins, 'origins'))]
  const primary = options.primary === undefined ? undefined : toOrigin(options.primary, 'primary')
  const isFailing = toStatusTest(options.statuses)
  assertOption(typeof forwardCredentials === 'boolean', 'forwardCredentials', 'true or false')

  return async (request, next, context) => {
    const first = originOf(request.url)
    const isMirrored =
      origins.includes(first) || first === (primary ?? homeOrigin(context.options) ?? first)
    if (!isMirrored || !mayRepeat(request, context)) return next(request)
    const mirrors = origins.filter((origin) => origin !== first)
    attemptInfoOf(context).mirroring = { primary: first, mirrors, forwardCredentials }

    let current = request
    for (const mirror of mirrors) {
      try {
        const response = await next(current)
        if (!isFailing(response.status)) return response
        discardBody(response)
      } catch (thrown) {
        // A missed `deadline` is a timeout too, but it ends the whole request.
        const isOver = callerSignals(request, context).some((signal) => signal.aborted)
        if (isOver || !isUnreachable(thrown)) throw thrown
      }
      current = await withOrigin(request, context, mirror)
      if (!forwardCredentials) removeCredentials(current.headers)
    }
    return next(current)
  }
}

/** Whether a request is safe to send twice, by the same rule as retries. A stream must be a GET. */
function mayRepeat({ method, headers }: Request, context: MiddlewareContext): boolean {
  if (context.isStream) return method === 'GET'
  const isHarmless =
    context.isRead || IDEMPOTENT_METHODS.includes(method) || !!headers.get('idempotency-key')
  return isHarmless && !hasStreamBody(context)
}

function removeCredentials(headers: Headers): void {
  for (const name of [...headers.keys()].filter(isCredentialName)) headers.delete(name)
}
