import { assertFlags } from '../checks/flags.ts'
import { assertNotDisposed, type ClientState } from '../client/client-state.ts'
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

/** What a handle's options come to. Bad options are a plan too, so that a render never throws. */
export interface Plan {
  /** Absent when the options are `null` or bad. */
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
  const { enabled = (clientState.defaults as typeof own).enabled ?? true } = own
  const isEnabled = Boolean(enabled)
  try {
    assertNotDisposed(clientState)
    withUsageErrors(expandUrl(options), () => assertFlags({ enabled }, 'enabled'))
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

/** A `signal` releases its handle, which from then on acts as a disabled one. */
export function isActive({ isEnabled, resolved }: Plan): boolean {
  return isEnabled && !resolved?.options.signal?.aborted
}

export function showsAsItIs({ resolved }: Plan): boolean {
  return resolved?.maxStale === Infinity && !resolved.options.select
}

/**
 * Computed at most once in an epoch, so that the value shown first is the value cached. A value
 * that one user has been shown is theirs, so in a later epoch only a function is asked again.
 */
export function initialData(plan: Plan, epoch: Epoch): unknown {
  const { resolved, initial } = plan
  if (resolved?.options.initialData === undefined) return undefined
  if (initial?.epoch === epoch) return initial.data
  if (initial && typeof resolved.options.initialData !== 'function') return undefined
  return (plan.initial = { data: callSafely(initialDataOf, resolved), epoch }).data
}
