'use client'

import type { Client } from '@tidewell/core'
import { draft, type Draft, type Handle } from '@tidewell/core/internal'
import { useEffect, useLayoutEffect, useMemo, useState, useSyncExternalStore } from 'react'
import { useClient } from './provider.tsx'
import { Tracker } from './tracker.ts'

/** React 18 warns of a layout effect on a server, where no effect runs anyway. */
const useCommitEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect

/** A component's hold on one handle. */
class Binding<Own extends Handle<any, any>> {
  readonly client: Client
  readonly handle: Own
  readonly tracker = new Tracker()
  #isCommitting = false

  constructor(client: Client, handle: Own) {
    this.client = client
    this.handle = handle
  }

  readonly subscribe = (onChange: () => void) =>
    // React checks the snapshot after a commit by itself. Told now, it would check the old one.
    this.handle.listen(() => this.#isCommitting || onChange())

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
 * when the render commits, so one that React throws away has changed nothing.
 */
export function useHandle<Own extends Handle<any, any>>(
  create: (client: Client) => Own,
  options: unknown,
): { state: ReturnType<Own['get']>; handle: Own; tracker: Tracker } {
  const client = useClient()
  const [binding, rebind] = useState(() => new Binding(client, create(client)))
  // React renders again at once, and throws this render away.
  if (binding.client !== client) rebind(new Binding(client, create(client)))
  const { handle, tracker } = binding

  const next = useMemo(() => draft(handle, options), [handle, options])
  // Before the children's effects, so a method that they call already has this render's options.
  useCommitEffect(() => binding.commit(next), [binding, next])

  const getSnapshot = tracker.snapshots(next)
  return {
    state: useSyncExternalStore(binding.subscribe, getSnapshot, getSnapshot),
    handle,
    tracker,
  }
}
