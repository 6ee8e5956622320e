import { act, cleanup, configure, render, renderHook } from '@testing-library/react'
import { createClient, TidewellProvider, type ClientOptions } from '@tidewell/react'
import type { ReactNode } from 'react'
import { afterEach, beforeEach, onTestFinished, vi } from 'vitest'
import { mockApi } from '../../../test/support/mock-api.ts'

// Only a guard against hangs.
configure({ asyncUtilTimeout: 20_000 })

// Whatever React warns of fails the test, unless the test takes it with `takeLogs`.
beforeEach(() => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
})
afterEach(() => {
  cleanup()
  vi.useRealTimers()
  const logs = takeLogs()
  if (logs.length) throw new Error(`Unexpected logs:\n${logs.join('\n')}`)
})

/** What has been logged as an error since the last call. */
export function takeLogs(): string[] {
  const log = vi.mocked(console.error)
  const lines = log.mock.calls.map((parts) => parts.join(' '))
  log.mockClear()
  // A server and a browser share one process only in a test.
  return lines.filter((line) => !line.includes('multiple renderers'))
}

/** For a test whose components throw. React logs that, and React 18 also tells the window. */
export function allowThrows(): void {
  // A failure is rethrown for half a second. On a busy machine React may take longer to show it,
  // and the query would be fetched again.
  if (!vi.isFakeTimers()) vi.useFakeTimers({ toFake: ['Date'] })
  const silence = (event: Event) => event.preventDefault()
  window.addEventListener('error', silence)
  onTestFinished(() => window.removeEventListener('error', silence))
  vi.mocked(console.error).mockImplementation((...parts) => {
    if (/The above error|RequestError/.test(parts.join(' ')))
      vi.mocked(console.error).mock.calls.pop()
  })
}

interface Setting extends ClientOptions {
  answer?: (path: string) => unknown
  isStrict?: boolean
}

/** A mock API, a client for it, and ways to render under its provider. */
export function setUp({ answer, isStrict, ...options }: Setting = {}) {
  const api = mockApi(answer)
  const client = createClient({ baseUrl: api.baseUrl, retry: false, ...options })
  onTestFinished(() => client.dispose())
  const Provider = ({ children }: { children: ReactNode }) => (
    <TidewellProvider client={client}>{children}</TidewellProvider>
  )
  const settings = { wrapper: Provider, reactStrictMode: isStrict }

  return {
    api,
    client,
    show: (ui: ReactNode) => render(ui, settings),
    /** Renders a hook, and keeps what it returned in every render. */
    hook: <Props, Result>(useHook: (props: Props) => Result, initialProps?: Props) => {
      const renders: Result[] = []
      const useRecorded = (props: Props) => {
        const result = useHook(props)
        renders.push(result)
        return result
      }
      return { ...renderHook(useRecorded, { ...settings, initialProps }), renders }
    },
  }
}

/** Does something, and lets the task end, with all that was put off until then. */
export async function step(action?: () => unknown): Promise<void> {
  await act(async () => {
    await action?.()
    await new Promise((resolve) => setTimeout(resolve))
  })
}
