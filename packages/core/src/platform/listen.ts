import { doNothing } from './timer.ts'

interface ListenerGroup {
  callbacks: Set<() => void>
  dispatch: () => void
}

const groups = new WeakMap<EventTarget, Record<string, ListenerGroup | undefined>>()

/**
 * Listens to an event, if its target exists, and returns a function that stops listening. All
 * callbacks for one event share one native listener, because native lists are searched linearly and
 * Node warns when one grows long.
 */
export function listen(
  target: EventTarget | null | undefined,
  type: string,
  callback: () => void,
): () => void {
  if (!target?.addEventListener) return doNothing
  const byType = groups.get(target) ?? {}
  groups.set(target, byType)
  const { callbacks, dispatch } = (byType[type] ??= createGroup())
  if (!callbacks.size) target.addEventListener(type, dispatch)
  const own = () => callback()
  callbacks.add(own)
  return () => {
    if (callbacks.delete(own) && !callbacks.size) target.removeEventListener(type, dispatch)
  }
}

function createGroup(): ListenerGroup {
  const callbacks = new Set<() => void>()
  const dispatch = () => {
    for (const callback of Array.from(callbacks)) if (callbacks.has(callback)) callback()
  }
  return { callbacks, dispatch }
}

/** Like `listen`, but also calls back at once for a signal that is already aborted. */
export function onAbort(signal: AbortSignal | null | undefined, callback: () => void): () => void {
  if (signal?.aborted) callback()
  return listen(signal, 'abort', callback)
}

/** Calls the callbacks that `listen` has registered for an event, as if the event had fired. */
export function emit(target: EventTarget, type: string): void {
  groups.get(target)?.[type]?.dispatch()
}

/** Combines several cleanup functions into one. */
export function stopAll(stops: readonly (() => void)[]): () => void {
  return () => {
    for (const stop of stops) stop()
  }
}
