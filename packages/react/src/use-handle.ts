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
import { useSetting, type Setting } from './provider.tsx'
import { Tracker, type Snapshots } from './tracker.ts'

/** What a render needs for one set of options. Later renders with the same options use it again. */
interface Prepared extends Snapshots<any> {
  readonly options: unknown
  readonly setting: Setting
  readonly draft: Draft<unknown>
}

/** A component's hold on one handle. */
class Binding<Own extends Handle<any, any>> {
  readonly client: Client
  readonly handle: Own
  readonly tracker = new Tracker()
  readonly stabilizer = new OptionsStabilizer()
  #prepared: Prepared | undefined
  #isCommitting = false

  constructor(client: Client, handle: Own) {
    this.client = client
    this.handle = handle
  }

  readonly subscribe = (onChange: () => void) =>
    // React checks the snapshot after a commit by itself. Told now, it would check the old one.
    this.handle.listen(() => this.#isCommitting || onChange())

  prepare(options: unknown, setting: Setting, place: string): Prepared {
    const last = this.#prepared
    const isSame = last && last.options === options
    if (isSame && last.setting === setting) return last
    const next = isSame ? last.draft : draft(this.handle, options)
    const snapshots = this.tracker.snapshots(
      () => next.read(),
      () =>
        next.replay?.(createServerEntryReader(this.client, { ...setting, place })) ?? next.read(),
    )
    return (this.#prepared = { options, setting, draft: next, ...snapshots })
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
 * Binds a handle to a component. A render only reads a draft of its options; they reach the handle
 * when the render commits, so one that React throws away has changed nothing. The options of a
 * single query (`isQuery`) need no new draft while they stay equal.
 */
export function useHandle<Own extends Handle<any, any>>(
  create: (client: Client) => Own,
  options: unknown,
  isQuery = false,
): { state: ReturnType<Own['get']>; handle: Own; tracker: Tracker } {
  const setting = useSetting()
  const { client } = setting
  const [[kept], keep] = useState(() => [new Binding(client, create(client))] as const)
  const binding = kept.client === client ? kept : new Binding(client, create(client))
  if (binding !== kept) keep([binding])
  const { handle, tracker } = binding

  const { epoch } = clientStateOf(client)
  const stable = isQuery && binding.stabilizer.stabilize(options, epoch)
  const fetcher = (options as { fetcher?: unknown } | null | undefined)?.fetcher
  const prepared = binding.prepare(stable ? stable.options : options, setting, useId())

  // A layout effect, so that a method called in a child's `useEffect` has this render's options.
  // React 18 warns of one on a server, where neither kind runs.
  const useCommitEffect = setting.isServer ? useEffect : useLayoutEffect
  useCommitEffect(() => {
    // React may put a commit off past a logout, and would paint it before it looked again.
    if (epoch.isOver) keep(([same]) => [same])
    if (stable) stable.fetcher = fetcher
    binding.commit(prepared.draft)
  }, [prepared.draft, epoch, fetcher])

  prepared.beginRender()
  const state = useSyncExternalStore(binding.subscribe, prepared.current, prepared.onServer)
  return { state, handle, tracker }
}
