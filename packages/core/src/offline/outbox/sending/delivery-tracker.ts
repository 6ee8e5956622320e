// Finds out whether the server may still be processing an attempt that has failed on the client.

import { toRequestError, type RequestError } from '../../../errors/request-error.ts'
import type { Middleware } from '../../../options/request-options.ts'
import { isOffline } from '../../../platform/app-state.ts'
import { rootCauseOf } from './unsendable.ts'

/** Node's codes for a connection that was never made. Browsers do not say. */
const NOT_CONNECTED =
  /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E(NET|HOST)UNREACH|UND_ERR_CONNECT_TIMEOUT)$/
/** The kinds of error that come before anything is sent. */
const UNSENT = ['usage', 'thrown', 'circuit-open', 'cache-miss']

/** Watches the calls of `fetch` in one attempt. */
export class DeliveryTracker {
  /** Whether the server has answered the write itself. A 401 does not count. */
  isAnswered = false
  readonly #wasOffline = isOffline()
  /** How many calls of `fetch` are in progress, or ended without a conclusive answer. */
  #openCalls = 0

  /** Goes last in the chain, where it sees each call that a middleware such as `fallbackOrigins` makes. */
  readonly middleware: Middleware = async (request, next) => {
    this.#openCalls++
    try {
      const response = await next(request)
      this.isAnswered ||= response.status !== 401
      if (!isInconclusive(response.status, response.headers)) this.#openCalls--
      return response
    } catch (thrown) {
      if (!this.#isInDoubt(toRequestError(thrown))) this.#openCalls--
      throw thrown
    }
  }

  /** Whether the attempt that ended with `error` may have reached the server, and be running there. */
  mayHaveArrived(error: RequestError): boolean {
    return this.#openCalls > 0 || this.#isInDoubt(error)
  }

  #isInDoubt(error: RequestError): boolean {
    const { kind, status, headers } = error
    if (UNSENT.includes(kind)) return false
    if (status !== undefined) return isInconclusive(status, headers)
    if (kind !== 'network') return true
    return !(this.#wasOffline && isOffline()) && !NOT_CONNECTED.test(rootCauseOf(error)?.code ?? '')
  }
}

/**
 * A 5xx may come from a gateway that stopped waiting. A 409 with `Retry-After` says that work goes
 * on.
 */
function isInconclusive(status: number, headers: Headers | undefined): boolean {
  return status >= 500 || (status === 409 && !!headers?.has('retry-after'))
}
