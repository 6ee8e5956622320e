import type { ClientBridge } from '../../epoch/client-bridge.ts'
import { controlFlowOf } from '../../errors/control-flow.ts'
import { createError, isRequestError, messageOf } from '../../errors/request-error.ts'
import { attemptInfoOf } from '../../http/sending/attempt-info.ts'
import { bareIdentity } from '../../options/identity.ts'
import { notifySafely } from '../../platform/notify-safely.ts'
import { labelOf, type Context, type Next } from '../interception/context.ts'
import type { Fields } from './matching/vary.ts'
import type { Settings } from './options.ts'
import type { Policy } from './rules/policy.ts'
import type { Records } from './store/cache-contents.ts'
import type { Report } from './store/response-store.ts'
import type { Place } from './url-matching.ts'

/** One cache's state. */
export interface Cache {
  readonly settings: Settings
  readonly records: Records
  readonly counts: { hits: number; misses: number; revalidated: number; errors: number }
  /** Whether it has said that it cannot tell who is asking. */
  hasWarned: boolean
}

/** One request on its way through a cache. */
export interface Visit {
  readonly cache: Cache
  readonly request: Request
  readonly next: Next
  readonly context: Context
  readonly host: ClientBridge | undefined
  readonly place: Place
  readonly policy: Policy
  readonly report: Report
  /** What tells its responses from those of other requests for the same URL. */
  readonly fields: Fields
  /** Its credentials as it came in, since later middleware may change it in place. */
  readonly credentials: string
  /** Whether a `bearerAuth` comes later, whose token `request` shows. */
  readonly knowsToken: boolean
}

/** The scope that the request was made in, which the client may have left since. */
export function scopeOf({ context }: Visit): string | undefined {
  return attemptInfoOf(context).epoch?.scope
}

/** Sends failures to `onError`, and to the client, if any, whose request met them. */
export function reporter(
  cache: Cache,
  about?: Pick<Visit, 'request' | 'place' | 'host' | 'context'>,
): Report {
  return (cause) => {
    if (controlFlowOf(cause)) return
    cache.counts.errors++
    const kind = isRequestError(cause) ? cause.kind : 'thrown'
    const reason = `the HTTP cache failed (${messageOf(cause)})`
    const error = createError(about && labelOf(about.request), kind, reason, { cause })
    notifySafely(cache.settings.onError, error)
    if (!about || attemptInfoOf(about.context).epoch?.isOver) return
    about.host?.events.emit(bareIdentity(about.request.method, about.place.path), {
      type: 'warning',
      error,
    })
  }
}
