import { Attempt } from '../../retry/attempt.ts'
import { onAbort } from '../../platform/listen.ts'
import { notifySafely } from '../../platform/notify-safely.ts'
import { controlFlowOf } from '../../errors/control-flow.ts'
import { abortedError } from '../../errors/request-error.ts'
import type { MiddlewareContext } from '../interception/context.ts'
import { runNested } from '../interception/nested-requests.ts'

export interface Refresher {
  readonly refresh: (context: { signal: AbortSignal }) => unknown
  readonly timeout: number
  readonly onError: ((error: unknown) => void) | undefined
}

export interface RefreshResult {
  readonly hasFailed: boolean
  readonly returned: string | undefined
  /** Such as the error of Next's `redirect()`, which the requests that waited reject with. */
  readonly controlFlow?: unknown
}

/** Calls the app's `refresh` once, and never rejects. After `logout` aborts there is no result. */
export async function runRefresh(
  { refresh, timeout, onError }: Refresher,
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
    const returned = result && typeof result === 'string' ? result : undefined
    return { hasFailed: result === false || result === null, returned }
  } catch (thrown) {
    // An `onError` that signs the user out would now do that to the next one.
    if (logout.aborted) return undefined
    const controlFlow = controlFlowOf(thrown)
    if (!controlFlow) notifySafely(onError, thrown)
    return { hasFailed: true, returned: undefined, controlFlow }
  }
}
