import { assertFlag } from '../checks/flags.ts'
import { assertNotDisposed, type ClientState } from '../client/client-state.ts'
import { DEFAULT_ENABLED } from '../client/options/query-defaults.ts'
import {
  identifyQuery,
  initialDataOf,
  resolveQuery,
  type ResolvedQuery,
} from '../client/options/resolve-query.ts'
import type { Epoch } from '../epoch/epoch.ts'
import { toRequestError, type RequestError } from '../errors/request-error.ts'
import { expandUrl } from '../options/request-options.ts'
import { withUsageErrors } from '../options/with-usage-errors.ts'
import { callSafely } from '../platform/call-safely.ts'

/** The result of checking a handle's options. It holds any error, so that a render never throws. */
export interface Plan {
  /** Absent when the options are `null` or invalid. */
  readonly resolved?: ResolvedQuery
  readonly error?: RequestError
  /** Absent when the options name no entry. */
  readonly signature: string | undefined
  readonly isEnabled: boolean
  initial?: { data: unknown; epoch: Epoch }
}

export const NO_PLAN: Plan = { signature: undefined, isEnabled: false }

export function toPlan(clientState: ClientState, options: unknown, resolve = resolveQuery): Plan {
  if (options === null || options === undefined || options === false) return NO_PLAN
  const own = options as { enabled?: unknown }
  const { enabled = (clientState.defaults as typeof own).enabled ?? DEFAULT_ENABLED } = own
  const isEnabled = Boolean(enabled)
  try {
    assertNotDisposed(clientState)
    if (enabled !== isEnabled)
      withUsageErrors(expandUrl(options), () => assertFlag(enabled, 'enabled'))
    const resolved = resolve(clientState, options)
    return { resolved, signature: resolved.signature, isEnabled }
  } catch (thrown) {
    if (!isEnabled) return NO_PLAN
    return {
      error: toRequestError(thrown),
      signature: signatureOf(clientState, options),
      isEnabled,
    }
  }
}

/** The signature of the entry that some options name, if they name one. */
export function signatureOf(clientState: ClientState, options: unknown): string | undefined {
  try {
    return identifyQuery(clientState, options).signature
  } catch {
    return undefined
  }
}

/** Whether the handle may fetch. Once its `signal` has aborted, it acts as if it were disabled. */
export function isActive({ isEnabled, resolved }: Plan): boolean {
  return isEnabled && !resolved?.options.signal?.aborted
}

/** Whether the handle's state depends on the entry alone, so that handles can share it. */
export function canShareState({ resolved }: Plan): boolean {
  return resolved?.times.maxStale === Infinity && !resolved.options.select
}

/**
 * A plan's `initialData`, computed at most once in an epoch so that the value shown first is the
 * value cached. A plain value belongs to the user who first saw it, so a later epoch gets initial
 * data only from a function.
 */
export function initialData(plan: Plan, epoch: Epoch): unknown {
  const { resolved, initial } = plan
  if (resolved?.options.initialData === undefined) return undefined
  if (initial?.epoch === epoch) return initial.data
  if (initial && typeof resolved.options.initialData !== 'function') return undefined
  return (plan.initial = { data: callSafely(initialDataOf, resolved), epoch }).data
}
