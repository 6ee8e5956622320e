'use client'

import type { Client, Handle } from '@tidewell/core'
import {
  clientStateOf,
  createServerEntryReader,
  draft,
  OptionsStabilizer,
  type Draft,
} from '@tidewell/core/internal'
import { useEffect, useId, useLayoutEffect, useState, useSyncExternalStore } from 'react'
import { useProviderValue, type ProviderValue } from './provider.tsx'
import { Tracker, type Snapshots } from './tracker.ts'

/** The draft and snapshot functions for one set of options, reused while the options are equal. */
interface PreparedOptions extends Snapshots<any> {
  readonly options: unknown
  readonly provided: ProviderValue
  readonly draft: Draft<unknown>
}

/** A handle as one component uses it. */
class BoundHandle<Own extends Handle<any, any>> {
  readonly client: Client
  readonly handle: Own
  readonly tracker = new Tracker()
  readonly stabilizer = new OptionsStabilizer()
  #prepared: PreparedOptions | undefined
  #isCommitting = false

  constructor(client: Client, handle: Own) {
    this.client = client
    this.handle = handle
  }

  readonly subscribe = (onChange: () => void) =>
    // React checks the snapshot by itself after a commit. If it were notified during the commit, it
    // would check the previous render's snapshot.
    this.handle.listen(() => this.#isCommitting || onChange())

  prepare(options: unknown, provided: ProviderValue, place: string): PreparedOptions {
    const last = this.#prepared
    const isSame = last && last.options === options
    if (isSame && last.provided === provided) return last
    const next = isSame ? last.draft : draft(this.handle, options)
    const snapshots = this.tracker.snapshots(
      () => next.read(),
      () =>
        next.readServerState?.(createServerEntryReader(this.client, { ...provided, place })) ??
        next.read(),
    )
    return (this.#prepared = { options, provided, draft: next, ...snapshots })
  }

  commit(next: Draft<unknown>): void {
    this.#isCommitting = true
    try {
      next.commit()
    } finally {
      this.#isCommitting = false
    }
  }
}

/**
 * Binds a handle to a component. A render only reads a draft of the options, and the handle gets
 * them when the render commits. So a render that React throws away changes nothing. With `isQuery`,
 * the options are a single query's, and need no new draft while they stay equal.
 */
export function useHandle<Own extends Handle<any, any>>(
  create: (client: Client) => Own,
  options: unknown,
  isQuery = false,
): { state: ReturnType<Own['get']>; handle: Own; tracker: Tracker } {
  const provided = useProviderValue()
  const { client } = provided
  // The value is wrapped in an array so that a new array can force a render.
  const [[stored], setStored] = useState(() => [new BoundHandle(client, create(client))] as const)
  const bound = stored.client === client ? stored : new BoundHandle(client, create(client))
  if (bound !== stored) setStored([bound])
  const { handle, tracker } = bound

  const { epoch } = clientStateOf(client)
  const stable = isQuery && bound.stabilizer.stabilize(options, epoch)
  const fetcher = (options as { fetcher?: unknown } | null | undefined)?.fetcher
  const prepared = bound.prepare(stable ? stable.options : options, provided, useId())

  // A layout effect, so that a method called in a child's `useEffect` sees this render's options.
  // No effect runs on a server, but React 18 warns of a layout effect there.
  const useCommitEffect = provided.isServer ? useEffect : useLayoutEffect
  useCommitEffect(() => {
    // React may delay a commit until after a logout, and would then paint the previous user's data.
    // This forces another render before the paint.
    if (epoch.isOver) setStored(([same]) => [same])
    if (stable) stable.fetcher = fetcher
    bound.commit(prepared.draft)
  }, [prepared.draft, epoch, fetcher])

  prepared.beginRender()
  const state = useSyncExternalStore(bound.subscribe, prepared.current, prepared.onServer)
  return { state, handle, tracker }
}
