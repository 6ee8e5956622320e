import { rethrowControlFlow } from './control-flow.ts'
import { toRequestError, type RequestError } from './request-error.ts'

/**
 * Turns a rejection into a value. Only the control-flow errors of Next.js still reject.
 *
 * @example
 * const [user, error] = await settle(http.get<User>('/me'))
 */
export async function settle<Data>(
  promise: PromiseLike<Data>,
): Promise<[data: Data, error: null] | [data: null, error: RequestError]> {
  try {
    return [await promise, null]
  } catch (thrown) {
    rethrowControlFlow(thrown)
    return [null, toRequestError(thrown)]
  }
}
