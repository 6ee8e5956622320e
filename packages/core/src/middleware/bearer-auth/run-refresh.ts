import { controlFlowOf } from '../../errors/control-flow.ts'
import { abortedError } from '../../errors/request-error.ts'
import { onAbort } from '../../platform/listen.ts'
import { notifySafely } from '../../platform/notify-safely.ts'
import { Attempt } from '../../retry/attempt.ts'
import type { MiddlewareContext } from '../interception/context.ts'
import { runNested } from '../interception/nested-requests.ts'

export interface RefreshOptions {
  readonly refresh: (context: { signal: AbortSignal }) => unknown
  readonly timeout: number
  readonly onError: ((error: unknown) => void) | undefined
}

export interface RefreshResult {
  readonly hasFailed: boolean
  /** The token that `refresh` returned. It may have stored one instead. */
  readonly returnedToken: string | undefined
  /** A control-flow error, such as Next's `redirect()`. The requests that waited reject with it. */
  readonly controlFlow?: unknown
}

/** Calls the app's `refresh` once, and never rejects. After `logout` aborts there is no result. */
export async function runRefresh(
  { refresh, timeout, onError }: RefreshOptions,
  context: MiddlewareContext,
  logout: AbortSignal,
): Promise<RefreshResult | undefined> {
  const attempt = new Attempt(undefined, 1)
  const { signal } = attempt
  onAbort(logout, () => attempt.abort(abortedError('`refresh`')))
  try {
    const result = await runNested(context, signal, () =>
      attempt.wait(refresh({ signal }), timeout, '`refresh`'),
    )
    if (logout.aborted) return undefined
    const returnedToken = result && typeof result === 'string' ? result : undefined
    return { hasFailed: result === false || result === null, returnedToken }
  } catch (thrown) {
    // An `onError` that signs the user out would now sign out the next user.
    if (logout.aborted) return undefined
    const controlFlow = controlFlowOf(thrown)
    if (!controlFlow) notifySafely(onError, thrown)
    return { hasFailed: true, returnedToken: undefined, controlFlow }
  }
}
