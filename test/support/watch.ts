import { onTestFinished, vi } from 'vitest'
import { createClient, type Client, type ClientOptions } from '../../packages/core/src/index.ts'

/** A client on fake time. Both end with the test. */
export function fakeTimeClient(options: ClientOptions = {}): Client {
  vi.useFakeTimers()
  const client = createClient({ retry: false, ...options })
  onTestFinished(() => {
    client.dispose()
    vi.useRealTimers()
  })
  return client
}

/** Moves fake time on, and lets everything that is ready run. */
export async function pass(ms = 0): Promise<void> {
  await vi.advanceTimersByTimeAsync(ms)
}

interface Watchable<State> {
  subscribe(listener: (state: State) => void): () => void
}

/** Subscribes to a handle, and keeps every state that it publishes. */
export function watch<Handle extends Watchable<any>>(handle: Handle) {
  const states: any[] = []
  const leave = handle.subscribe((state) => states.push(state))
  /** The values that one field has had, without repeats. */
  const history = (field = 'data') =>
    states.map((state) => state[field]).filter((value, at, all) => !at || value !== all[at - 1])
  return Object.assign(handle, { states, history, leave })
}
