import { demandOpen, type Store } from '../client/store.ts'
import { checked } from '../request/checked.ts'
import { mergeOptions } from '../request/merge-options.ts'
import { expandUrl, type HttpOptions } from '../request/options.ts'
import { toRequestError, type RequestError } from '../request/request-error.ts'
import { identify, type Identity } from '../request/signature.ts'
import { buildUrl } from '../request/url.ts'
import { demand } from '../request/usage.ts'
import { checkStreamOptions } from './check-options.ts'
import type { AnyStreamOptions, StreamOptions } from './options.ts'
import { isAutomatic, prepareStream, type PreparedStream } from './prepare-stream.ts'
import type { Position } from './wire/read-frames.ts'

/** Everything needed to start a stream. */
export interface Target {
  readonly options: AnyStreamOptions
  readonly request: PreparedStream
  readonly identity: Identity
  /** Whether it joins a running connection with the same signature. */
  readonly isShared: boolean
  /** Where its connections resume, if it does not begin at the start. */
  readonly position?: Position
}

/** Names in events a source that has no key. */
const UNKEYED: Identity = { signature: 'fetcher', url: undefined, key: undefined }

/** What a stream handle's options come to. Bad options are a plan too, so a render never throws. */
export interface StreamPlan {
  readonly options?: AnyStreamOptions
  readonly error?: RequestError
  /** Present for an enabled stream that starts by itself. */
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
  const options = expandUrl(input as AnyStreamOptions)
  const isEnabled = options.enabled === undefined || Boolean(options.enabled)
  let empty: unknown
  try {
    const startsItself = checked(options, () => {
      checkStreamOptions(options)
      empty = options.collect?.read(options.collect.create())
      mergeOptions(store.defaults, options)
      return isAutomatic(store.defaults, options)
    })
    if (!isEnabled) return { options, empty, course: 'disabled' }
    // The URL and body of any other method may be completed by `start(overrides)`.
    if (!startsItself) return { options, empty, course: 'manual' }
    const target = toTarget(store, options)
    return { options, empty, target, course: `follow ${target.identity.signature}` }
  } catch (thrown) {
    if (!isEnabled) return { options, empty, course: 'disabled' }
    const error = toRequestError(thrown)
    return { options, empty, error, course: `fail ${error.message}` }
  }
}

export function toTarget(store: Store, options: AnyStreamOptions): Target {
  checked(options, () => demandOpen(store))
  return resolveTarget(store.defaults, options)
}

/** Checks a stream's options in full. Throws a `usage` error. */
export function resolveTarget(defaults: HttpOptions, options: AnyStreamOptions): Target {
  return checked(options, () => {
    checkStreamOptions(options)
    options.collect?.create()
    demand(
      !/^wss?:/i.test(String(options.url)),
      'url',
      'given to fromWebSocket(), to open a socket',
    )
    const url = options.fetcher ? undefined : buildUrl(defaults, options as StreamOptions)
    const request = prepareStream(defaults, options, url)
    // Only GETs share, so a body, which may be a file, need not be signed. Nor does a schema
    // count, since each handle applies its own.
    const signed = { ...options, body: undefined, schema: undefined }
    const identity = url || options.key ? identify(defaults, signed, url) : UNKEYED
    return { options, request, identity, isShared: isAutomatic(defaults, options) }
  })
}
