'use client'

import type { Client, Handle } from '@tidewell/core'
import { draft, createServerEntryReader, clientStateOf, type Draft } from '@tidewell/core/internal'
import { useId, useImperativeHandle, useMemo, useState, useSyncExternalStore } from 'react'
import { useSetting } from './provider.tsx'
import { Tracker } from './tracker.ts'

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

  readonly commit = (next: Draft<unknown> | null): void => {
    this.#isCommitting = true
    try {
      next?.commit()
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
  const { client, isServer, given } = useSetting()
  const [[kept], keep] = useState(() => [new Binding(client, create(client))] as const)
  const binding = kept.client === client ? kept : new Binding(client, create(client))
  if (binding !== kept) keep([binding])
  const { handle, tracker } = binding

  const next = useMemo(() => draft(handle, options), [handle, options])
  const { epoch } = clientStateOf(client)
  // A layout effect, so that a method called in a child's `useEffect` has this render's options.
  // This is the one kind that React 18 does not warn of on a server.
  useImperativeHandle(
    binding.commit,
    () => {
      // React may put a commit off past a logout, and would paint it before it looked again.
      if (epoch.isOver) keep(([same]) => [same])
      return next
    },
    [next, epoch],
  )

  const place = useId()
  const snapshots = tracker.snapshots(
    () => next.read(),
    () => next.replay?.(createServerEntryReader(client, { isServer, place, given })) ?? next.read(),
  )
  return { state: useSyncExternalStore(binding.subscribe, ...snapshots), handle, tracker }
}
