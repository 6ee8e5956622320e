import { demandOpen, type Store } from '../client/store.ts'
import { checked } from '../request/checked.ts'
import { mergeOptions } from '../request/merge-options.ts'
import { expandUrl } from '../request/options.ts'
import { methodOf, prepareRequest, type PreparedRequest } from '../request/prepare-request.ts'
import { toRequestError, type RequestError } from '../request/request-error.ts'
import { identify, type Identity } from '../request/signature.ts'
import { buildUrl } from '../request/url.ts'
import { checkStreamOptions } from './check-options.ts'
import type { StreamOptions } from './options.ts'

/** Everything needed to start a stream. */
export interface Target {
  readonly options: StreamOptions
  readonly request: PreparedRequest
  readonly identity: Identity
}

/** What a stream handle's options come to. Bad options are a plan too, so a render never throws. */
export interface StreamPlan {
  readonly options?: StreamOptions
  readonly error?: RequestError
  /** Present for an enabled GET, which starts by itself. */
  readonly target?: Target
  /** A running stream goes on for as long as this stays the same. */
  readonly course: string
  /** The `data` to show before any event. */
  readonly empty?: unknown
}

export const NO_STREAM: StreamPlan = { course: 'none' }

/** `null` names no collector, so it shows the empty value of the plan before it. */
export function toStreamPlan(store: Store, input: unknown, before: StreamPlan): StreamPlan {
  if (input === null || input === undefined || input === false)
    return { ...NO_STREAM, empty: before.empty }
  const options = expandUrl(input as StreamOptions)
  const isEnabled = options.enabled === undefined || Boolean(options.enabled)
  let empty: unknown
  try {
    const isGet = checked(options, () => {
      checkStreamOptions(options)
      empty = options.collect?.read(options.collect.create())
      mergeOptions(store.defaults, options)
      return methodOf(store.defaults, options) === 'GET'
    })
    if (!isEnabled) return { options, empty, course: 'disabled' }
    // The URL and body of any other method may be completed by `start(overrides)`.
    if (!isGet) return { options, empty, course: 'manual' }
    const target = toTarget(store, options)
    return { options, empty, target, course: `follow ${target.identity.signature}` }
  } catch (thrown) {
    if (!isEnabled) return { options, empty, course: 'disabled' }
    const error = toRequestError(thrown)
    return { options, empty, error, course: `fail ${error.message}` }
  }
}

export function toTarget(store: Store, options: StreamOptions): Target {
  return checked(options, () => {
    demandOpen(store)
    checkStreamOptions(options)
    options.collect?.create()
    const url = buildUrl(store.defaults, options)
    const request = prepareRequest(store.defaults, options, url)
    // Only GETs share, so a body, which may be a file, need not be signed. Nor does a schema
    // count, since each handle applies its own.
    const identity = identify(
      store.defaults,
      { ...options, body: undefined, schema: undefined },
      url,
    )
    return { options, request, identity }
  })
}
