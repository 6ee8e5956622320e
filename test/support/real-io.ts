import { setImmediate } from 'node:timers/promises'
import { onTestFinished, vi } from 'vitest'

/** Fakes timeouts and the date for this test, and leaves real sockets working. */
export function freezeClock(): void {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
  onTestFinished(() => void vi.useRealTimers())
}

/** Lets I/O run until `condition` holds. Unlike `vi.waitFor`, it does not move a fake clock. */
export async function until(condition: () => unknown): Promise<void> {
  let isOver = false
  onTestFinished(() => void (isOver = true))
  do await setImmediate()
  while (!isOver && !condition())
}
