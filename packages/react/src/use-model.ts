'use client'

import type { HandleKind, Model } from '@tidewell/core/internal'
import { useEffect, useId, useLayoutEffect, useState, useSyncExternalStore } from 'react'
import { BoundModel } from './bound-model.ts'
import { useProviderValue } from './provider.tsx'

/**
 * Binds a model to a component. A render only reads a draft of the options, and the model gets them
 * when the render commits. So a render that React throws away changes nothing. With `isQuery`, the
 * options are a single query's, and need no new draft while they stay equal.
 */
export function useModel<Own extends Model<any, any>, Methods>(
  kind: HandleKind<Own, Methods>,
  options: unknown,
  isQuery = false,
): { state: ReturnType<Own['read']>; bound: BoundModel<Own, Methods> } {
  const provided = useProviderValue()
  const { client } = provided
  // The value is wrapped in an array so that a new array can force a render.
  const [[stored], setStored] = useState(() => [new BoundModel(kind, client)] as const)
  const bound = stored.client === client ? stored : new BoundModel(kind, client)
  if (bound !== stored) setStored([bound])

  const { epoch } = bound.clientState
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
  return { state, bound }
}
