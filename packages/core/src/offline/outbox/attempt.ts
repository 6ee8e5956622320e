import type { Store } from '../../client/store.ts'
import { send } from '../../http/send.ts'
import type { Outcome } from '../../mutation/write.ts'
import { toRequestError } from '../../request/request-error.ts'
import type { RetryOptions } from '../../request/retry-policy.ts'
import type { Item } from './item.ts'
import { fromStoredRequest } from './stored-request.ts'
import { isFinal } from './verdict.ts'

interface Attempted {
  readonly outcome: Outcome
  /** Whether that is the write's outcome, and not just this attempt's. */
  readonly isOver: boolean
  readonly policy: RetryOptions
}

/** Sends a write once, with the client's headers and middleware as they are now. Never rejects. */
export async function attempt(
  store: Store,
  { record, caller, failureCount }: Item,
  signals: AbortSignal[],
): Promise<Attempted> {
  let policy: RetryOptions = {}
  store.counts.writes++
  try {
    const request = fromStoredRequest(store.defaults, record!.request, caller?.own)
    policy = request.options.retry
    // The outbox does the retrying, so that no tab holds the lock while it waits.
    const options = { ...request.options, retry: { limit: 0 } }
    const { data } = await send({ ...request, options }, { signals })
    return { outcome: { data, error: null }, isOver: true, policy }
  } catch (thrown) {
    const error = Object.assign(toRequestError(thrown), { attempts: failureCount + 1 })
    // Without its caller, a bad option may be this client's and not the write's.
    const isRefused = error.kind === 'usage' && !!caller && !failureCount
    const isOver = isRefused || isFinal(error, policy)
    return { outcome: { data: undefined, error }, isOver, policy }
  } finally {
    store.counts.writes--
  }
}
