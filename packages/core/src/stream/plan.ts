import { assertOption } from '../checks/assert-option.ts'
import { assertNotDisposed, type ClientState } from '../client/client-state.ts'
import { identifyRequest } from '../client/options/resolve-query.ts'
import type { ClientConfig } from '../client/transport.ts'
import { toRequestError, type RequestError } from '../errors/request-error.ts'
import type { Identity } from '../options/identity.ts'
import { mergeOptions } from '../options/merge-options.ts'
import { expandUrl } from '../options/request-options.ts'
import { withUsageErrors } from '../options/with-usage-errors.ts'
import { checkStreamOptions } from './check-options.ts'
import type { AnyStreamOptions } from './options.ts'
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
export function toStreamPlan(
  clientState: ClientState,
  input: unknown,
  before: StreamPlan,
): StreamPlan {
  if (input === null || input === undefined || input === false)
    return { ...NO_STREAM, empty: before.empty }
  const options = expandUrl(input as AnyStreamOptions)
  const isEnabled = options.enabled === undefined || Boolean(options.enabled)
  let empty: unknown
  try {
    const startsItself = withUsageErrors(options, () => {
      checkStreamOptions(options)
      empty = options.collect?.read(options.collect.create())
      mergeOptions(clientState.defaults, options)
      return isAutomatic(clientState, options)
    })
    if (!isEnabled) return { options, empty, course: 'disabled' }
    // The URL and body of any other method may be completed by `start(overrides)`.
    if (!startsItself) return { options, empty, course: 'manual' }
    const target = toTarget(clientState, options)
    return { options, empty, target, course: `follow ${target.identity.signature}` }
  } catch (thrown) {
    if (!isEnabled) return { options, empty, course: 'disabled' }
    const error = toRequestError(thrown)
    return { options, empty, error, course: `fail ${error.message}` }
  }
}

export function toTarget(clientState: ClientState, options: AnyStreamOptions): Target {
  withUsageErrors(options, () => assertNotDisposed(clientState))
  return resolveTarget(clientState, options)
}

/** Checks a stream's options in full. Throws a `usage` error. */
export function resolveTarget(client: ClientConfig, options: AnyStreamOptions): Target {
  return withUsageErrors(options, () => {
    checkStreamOptions(options)
    options.collect?.create()
    assertOption(
      !/^wss?:/i.test(String(options.url)),
      'url',
      'given to fromWebSocket(), to open a socket',
    )
    const request = prepareStream(client, options)
    // Only GETs share, so a body, which may be a file, need not be signed. Nor does a schema
    // count, since each handle applies its own.
    const signed = { ...options, body: undefined, schema: undefined }
    const identity = options.fetcher && !options.key ? UNKEYED : identifyRequest(client, signed)
    return { options, request, identity, isShared: isAutomatic(client, options) }
  })
}
