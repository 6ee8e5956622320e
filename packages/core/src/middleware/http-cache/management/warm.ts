import { defaultsOf, type Http } from '../../../http/create-http.ts'
import { epochOf } from '../../../epoch/client-bridge.ts'
import { isWorkerd } from '../../../platform/lease.ts'
import { rethrowControlFlow } from '../../../errors/control-flow.ts'
import { expandUrl, type RequestOptions } from '../../../options/request-options.ts'
import {
  abortedError,
  isRequestError,
  toRequestError,
  type RequestError,
} from '../../../errors/request-error.ts'
import { assertOption } from '../../../checks/assert-option.ts'
import { WARM_CONCURRENCY } from '../limits.ts'

export type WarmRequest = string | RequestOptions<any>

export interface WarmResult {
  /** How many requests succeeded. */
  loaded: number
  /** One error for each request that failed. */
  errors: RequestError[]
}

export async function warm(requests: readonly WarmRequest[], http: Http): Promise<WarmResult> {
  assertOption(Array.isArray(requests), 'requests', 'an array of URLs or request options')
  assertOption(
    typeof http?.request === 'function',
    'http',
    'client.http, or what createHttp() returned',
  )
  const result: WarmResult = { loaded: 0, errors: [] }
  const queue = requests.values()
  const epoch = epochOf(defaultsOf(http) ?? {})
  const work = async () => {
    for (const request of queue) {
      const options = expandUrl<RequestOptions>(request)
      try {
        // The rest of one user's list must not be fetched as the next user.
        if (epoch?.isOver) throw abortedError(undefined)
        await http.request(options).catch((error: unknown) => {
          // A `cache-only` cache never fetches by itself, so the request is sent again past it.
          if (!isRequestError(error, 'cache-miss')) throw error
          // Cloudflare Workers refuse the `reload` mode.
          if (isWorkerd()) return http.request({ ...options, strategy: 'network-first' })
          return http.request({ ...options, cache: 'reload' })
        })
        result.loaded++
      } catch (thrown) {
        rethrowControlFlow(thrown)
        // Bytes that cannot be decoded, such as a page's, have been stored all the same.
        if (isRequestError(thrown, 'parse')) result.loaded++
        else result.errors.push(toRequestError(thrown))
      }
    }
  }
  await Promise.all(Array.from({ length: WARM_CONCURRENCY }, work))
  return result
}
