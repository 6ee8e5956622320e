import { doNothing } from './timer.ts'

interface Group {
  callbacks: Set<() => void>
  dispatch: () => void
}

const groups = new WeakMap<EventTarget, Record<string, Group | undefined>>()

/**
 * Listens to an event, if its target exists. All callbacks for one event share one real listener:
 * the platform's lists are linear to search, and Node warns when one grows. Returns the way to stop.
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

function createGroup(): Group {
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

/** Calls those that `listen` to an event, as if it had happened. */
export function emit(target: EventTarget, type: string): void {
  groups.get(target)?.[type]?.dispatch()
}

/** One way to stop, made of several. */
export function stopAll(stops: readonly (() => void)[]): () => void {
  return () => {
    for (const stop of stops) stop()
  }
}
