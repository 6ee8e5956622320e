import { isolate } from '../client/isolate.ts'
import { identifyQuery, initialDataOf, resolveSource, type Source } from '../client/source.ts'
import { demandOpen, type Store } from '../client/store.ts'
import type { Epoch } from '../http/epoch.ts'
import { checked } from '../request/checked.ts'
import { demandFlags } from '../request/flags.ts'
import { expandUrl } from '../request/options.ts'
import { toRequestError, type RequestError } from '../request/request-error.ts'

/** What a handle's options come to. Bad options are a plan too, so that a render never throws. */
export interface Plan {
  /** Absent when the options are `null` or bad. */
  readonly source?: Source
  readonly error?: RequestError
  /** Absent when the options name no entry. */
  readonly signature: string | undefined
  readonly isEnabled: boolean
  initial?: { data: unknown; epoch: Epoch }
}

export const NO_PLAN: Plan = { signature: undefined, isEnabled: false }

export function toPlan(store: Store, options: unknown, resolve = resolveSource): Plan {
  if (options === null || options === undefined || options === false) return NO_PLAN
  const own = options as { enabled?: unknown }
  const { enabled = (store.defaults as typeof own).enabled ?? true } = own
  const isEnabled = Boolean(enabled)
  try {
    demandOpen(store)
    checked(expandUrl(options), () => demandFlags({ enabled }, 'enabled'))
    const source = resolve(store.defaults, options)
    return { source, signature: source.signature, isEnabled }
  } catch (thrown) {
    if (!isEnabled) return NO_PLAN
    return { error: toRequestError(thrown), signature: signatureOf(store, options), isEnabled }
  }
}

/** The signature of the entry that some options name, if they name one. */
export function signatureOf(store: Store, options: unknown): string | undefined {
  try {
    return identifyQuery(store.defaults, options).signature
  } catch {
    return undefined
  }
}

/** A `signal` releases its handle, which from then on acts as a disabled one. */
export function isActive({ isEnabled, source }: Plan): boolean {
  return isEnabled && !source?.options.signal?.aborted
}

export function showsAsItIs({ source }: Plan): boolean {
  return source?.maxStale === Infinity && !source.options.select
}

/**
 * Computed at most once in an epoch, so that the value shown first is the value cached. A value
 * that one user has been shown is theirs, so in a later epoch only a function is asked again.
 */
export function initialData(plan: Plan, epoch: Epoch): unknown {
  const { source, initial } = plan
  if (source?.options.initialData === undefined) return undefined
  if (initial?.epoch === epoch) return initial.data
  if (initial && typeof source.options.initialData !== 'function') return undefined
  return (plan.initial = { data: isolate(initialDataOf, source), epoch }).data
}
