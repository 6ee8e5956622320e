import { controlFlowOf } from '../../errors/control-flow.ts'
import {
  createError,
  messageOf,
  toRequestError,
  type RequestError,
} from '../../errors/request-error.ts'
import { notifySafely } from '../../platform/notify-safely.ts'
import { doNothing } from '../../platform/timer.ts'
import type { CacheSettings } from './options.ts'

/** How the cache reaches the app's `onError` and `waitUntil`, for one request or for none. */
export interface CacheHooks {
  /** Reports a failure that must not fail a request. */
  readonly report: (thrown: unknown) => void
  /** Asks the platform to keep running until `work` ends, though no request may be waiting for it. */
  readonly keepAlive: (work: Promise<unknown>) => void
}

/**
 * `label` names the request that the hooks are for, and `warnClient` tells its client of an error.
 */
export function createHooks(
  { onError, waitUntil }: CacheSettings,
  counters: { errors: number },
  label?: string,
  warnClient?: (error: RequestError) => void,
): CacheHooks {
  const report = (cause: unknown) => {
    if (controlFlowOf(cause)) return
    counters.errors++
    const kind = toRequestError(cause).kind
    const error = createError(label, kind, `the HTTP cache failed (${messageOf(cause)})`, { cause })
    notifySafely(onError, error)
    warnClient?.(error)
  }
  const keepAlive = (work: Promise<unknown>) => {
    const handOver = async () => waitUntil?.(work.then(doNothing, doNothing))
    handOver().catch(report)
  }
  return { report, keepAlive }
}
