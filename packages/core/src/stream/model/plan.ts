import { assertNotDisposed, type ClientState } from '../../client/client-state.ts'
import { toRequestError, type RequestError } from '../../errors/request-error.ts'
import { mergeOptions } from '../../options/merge-options.ts'
import { expandUrl } from '../../options/request-options.ts'
import { withUsageErrors } from '../../options/with-usage-errors.ts'
import type { AnyStreamOptions } from '../options.ts'
import { checkStreamOptions } from '../resolve/check-options.ts'
import { isAutomatic } from '../resolve/prepare-stream.ts'
import { resolveStream, type ResolvedStream } from '../resolve/resolve-stream.ts'

/** What a handle should do for its options. Bad options give a plan too, so a render never throws. */
export interface StreamPlan {
  readonly options?: AnyStreamOptions
  readonly error?: RequestError
  /** Present for an enabled stream that starts by itself. */
  readonly resolved?: ResolvedStream
  /** What the options ask for. A running stream goes on for as long as this text stays the same. */
  readonly intent: 'none' | 'disabled' | 'manual' | `follow ${string}` | `fail ${string}`
  /** The `data` to show before any event. */
  readonly emptyData?: unknown
}

export const NO_STREAM: StreamPlan = { intent: 'none' }

/** `null` has no collector, so its plan keeps the empty data of the plan `before` it. */
export function toStreamPlan(
  clientState: ClientState,
  input: unknown,
  before: StreamPlan,
): StreamPlan {
  if (input === null || input === undefined || input === false)
    return { ...NO_STREAM, emptyData: before.emptyData }
  const options = expandUrl(input as AnyStreamOptions)
  const isEnabled = options.enabled === undefined || Boolean(options.enabled)
  let emptyData: unknown
  try {
    const startsItself = withUsageErrors(options, () => {
      checkStreamOptions(options)
      emptyData = options.collect?.read(options.collect.create())
      mergeOptions(clientState.defaults, options)
      return isAutomatic(clientState, options)
    })
    // A manual stream's request is not checked yet, because `start(overrides)` may complete its URL
    // and body.
    if (isEnabled && startsItself) {
      const resolved = resolveToStart(clientState, options)
      return { options, emptyData, resolved, intent: `follow ${resolved.identity.signature}` }
    }
  } catch (thrown) {
    const error = toRequestError(thrown)
    if (isEnabled) return { options, emptyData, error, intent: `fail ${error.message}` }
  }
  return { options, emptyData, intent: isEnabled ? 'manual' : 'disabled' }
}

/** As `resolveStream`, and also throws if the client has been disposed. */
export function resolveToStart(
  clientState: ClientState,
  options: AnyStreamOptions,
): ResolvedStream {
  withUsageErrors(options, () => assertNotDisposed(clientState))
  return resolveStream(clientState, options)
}
