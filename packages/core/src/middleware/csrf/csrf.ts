import { assertFactoryOptions } from '../../checks/factory-options.ts'
import type { Middleware } from '../../options/request-options.ts'
import { withHeader } from '../interception/copy-request.ts'
import { maySendCredentials } from '../interception/credentials/allowed-origins.ts'
import { pageCookies } from '../interception/credentials/page-cookies.ts'
import { toTokenReader, type TokenOption } from '../interception/credentials/token-option.ts'
import { assertHttpName } from '../interception/option-checks.ts'
import { pageOrigin, toOrigins } from '../interception/origins.ts'

export interface CsrfOptions {
  /**
   * The cookie that holds the token.
   * @default 'XSRF-TOKEN'
   */
  cookie?: string | undefined
  /**
   * The header to send it in.
   * @default 'X-XSRF-TOKEN'
   */
  header?: string | undefined
  /** The token, or a function that gives it for each attempt, in place of the cookie. */
  token?: TokenOption | undefined
  /**
   * The only origins that get the token.
   * @default those of the page and of `baseUrl`; with neither, any
   */
  origins?: readonly string[] | undefined
}

const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS']

/**
 * Sends a token against cross-site request forgery with every method but GET, HEAD and OPTIONS.
 *
 * @example
 * createClient({ middleware: [csrf({ cookie: 'csrftoken', header: 'X-CSRFToken' })] })
 */
export function csrf(options: CsrfOptions = {}): Middleware {
  assertFactoryOptions(options, 'csrf')
  const { cookie = 'XSRF-TOKEN', header = 'X-XSRF-TOKEN' } = options
  assertHttpName(cookie, 'cookie')
  assertHttpName(header, 'header')
  const readToken = options.token === undefined ? undefined : toTokenReader(options.token)
  const origins = options.origins === undefined ? undefined : toOrigins(options.origins, 'origins')

  return async (request, next, context) => {
    const needsToken = !SAFE_METHODS.includes(request.method) && !request.headers.has(header)
    if (!needsToken || !maySendCredentials(request, context, origins, [pageOrigin()])) {
      return next(request)
    }
    const token = readToken ? await readToken(context) : readCookie(request, cookie)
    if (!token) return next(request)
    return next(withHeader(request, context, header, token))
  }
}

function readCookie(request: Request, name: string): string | undefined {
  // A server that renders for a user passes the user's cookies on.
  const pair = (request.headers.get('cookie') ?? pageCookies())
    .split(';')
    .map((text) => text.trim())
    .find((text) => text.startsWith(`${name}=`))
  const value = pair?.slice(name.length + 1).replace(/^"(.*)"$/, '$1')
  try {
    return value && decodeURIComponent(value)
  } catch {
    // Not every server percent-encodes its cookies.
    return value
  }
}
