import { randomUUID } from 'node:crypto'
import { setImmediate } from 'node:timers/promises'
import { onTestFinished, vi } from 'vitest'
import { createClient, type ClientOptions } from '../../packages/core/src/index.ts'
import { syncTabs } from '../../packages/core/src/offline/index.ts'
import { freezeClock } from './real-io.ts'

/** Lets messages and locks, which take a turn of the event loop each, go back and forth. */
export async function exchange(): Promise<void> {
  for (let turn = 0; turn < 8; turn++) await setImmediate()
}

/** Moves fake time on, slowly enough for tabs to talk meanwhile. */
export async function elapse(ms: number, step = 50): Promise<void> {
  await exchange()
  for (let left = ms; left > 0; left -= step) {
    vi.advanceTimersByTime(Math.min(left, step))
    await exchange()
  }
}

/** Clients that stand for tabs, on Node's own channels and locks, with a frozen clock. */
export function browser(shared: ClientOptions = {}) {
  freezeClock()
  const name = randomUUID()
  /** Every message that any tab has sent. */
  const posted = vi.spyOn(BroadcastChannel.prototype, 'postMessage')
  function open({ plugins = [], ...options }: ClientOptions = {}) {
    const defaults = { retry: false as const, staleTime: 3_600_000, ...shared, ...options }
    const client = createClient({ ...defaults, plugins: [syncTabs({ name }), ...plugins] })
    onTestFinished(client.dispose)
    return client
  }
  const sent = (type: string) => posted.mock.calls.filter(([message]) => message.type === type)
  return { open, name, posted, sent }
}
