import { createClient, tidewell, type ClientOptions } from '@tidewell/vue'
import { disableAutoUnmount, enableAutoUnmount, mount } from '@vue/test-utils'
import { afterAll, afterEach, beforeEach, expect, onTestFinished, vi } from 'vitest'
import { nextTick, type Component } from 'vue'
import { mockApi } from '../../../test/support/mock-api.ts'

const LEVELS = ['warn', 'error'] as const

// Whatever Vue warns of fails the test, unless the test takes it with `takeLogs`.
beforeEach(() => {
  for (const level of LEVELS) vi.spyOn(console, level).mockImplementation(() => {})
  // Vue announces <Suspense> as experimental.
  vi.spyOn(console, 'info').mockImplementation(() => {})
})
afterEach(() => {
  vi.useRealTimers()
  const logs = takeLogs()
  if (logs.length) throw new Error(`Unexpected logs:\n${logs.join('\n')}`)
})
enableAutoUnmount(afterEach)
// Lets the next file in this worker enable it again.
afterAll(disableAutoUnmount)

/** What has been logged as a warning or an error since the last call. */
export function takeLogs(): string[] {
  return LEVELS.flatMap((level) => {
    const log = vi.mocked(console[level])
    const lines = log.mock.calls.map(([first]) => String(first))
    log.mockClear()
    return lines
  })
}

interface Setting extends ClientOptions {
  answer?: (path: string) => unknown
}

/** A mock API, a client for it, and ways to mount under its plugin. */
export function setUp({ answer, ...options }: Setting = {}) {
  const api = mockApi(answer)
  const client = createClient({ baseUrl: api.baseUrl, retry: false, ...options })
  onTestFinished(() => client.dispose())
  const show = (component: Component) =>
    mount(component, { global: { plugins: [[tidewell, client]], stubs: { transition: false } } })

  return {
    api,
    client,
    show,
    /** Runs a composable in a component, and keeps what `view` gave in every render. */
    use: <Result>(composable: () => Result, view?: (result: Result) => unknown) => {
      const renders: unknown[] = []
      let result!: Result
      const page = show({
        setup() {
          result = composable()
          return () => String(renders.push(view?.(result)))
        },
      })
      return { result, renders, page }
    },
  }
}

/** Lets the task end, with all that was put off until then. */
export async function step(): Promise<void> {
  await nextTick()
  await new Promise((resolve) => setTimeout(resolve))
}

/** Waits until `read` gives `expected`, and for the render that follows. */
export async function expectSoon(read: () => unknown, expected: unknown): Promise<void> {
  await vi.waitFor(() => expect(read()).toEqual(expected), { timeout: 20_000, interval: 5 })
  await nextTick()
}
