// Runs before each test file. Files share a worker, so that Vitest, jsdom and other libraries load
// once. This gives each file its own copy of Tidewell, and ends what the file leaves running.

import { setImmediate } from 'node:timers/promises'
import { getCallSites } from 'node:util'
import { afterAll, vi } from 'vitest'

vi.resetModules()

let isOver = false

/** Whether a stand-in below was called by this repository's code. Libraries outlive the file. */
function isCalledByOwnCode(): boolean {
  const caller = getCallSites(3, { sourceMap: false })[2]?.scriptName
  return !!caller && !/^node:|node_modules/.test(caller)
}

/** Puts a stand-in in a property's place until the file ends. */
function replace<Owner, Name extends keyof Owner>(owner: Owner, name: Name, standIn: unknown) {
  const original = owner[name]
  owner[name] = standIn as Owner[Name]
  afterAll(() => void (owner[name] = original))
}

// A client that was never disposed would go on polling and retrying, through a later file's mocks.
// Timeouts are silenced and not collected for clearing, since that would keep their clients alive.
const { setTimeout } = globalThis
replace(globalThis, 'setTimeout', (callback: Function, ms?: number, ...args: unknown[]) => {
  const run = isCalledByOwnCode() ? () => isOver || callback(...args) : callback
  return setTimeout(run, ms, ...args)
})

const channels = new Set<BroadcastChannel>()
replace(
  globalThis,
  'BroadcastChannel',
  class extends BroadcastChannel {
    constructor(name: string) {
      super(name)
      channels.add(this)
    }

    override close(): void {
      channels.delete(this)
      super.close()
    }
  },
)

const hasPage = typeof document !== 'undefined'
const pageTargets: EventTarget[] = hasPage ? [window, document] : []
for (const target of pageTargets) {
  const add = target.addEventListener.bind(target)
  const added: Parameters<typeof add>[] = []
  replace(target, 'addEventListener', (...args: Parameters<typeof add>) => {
    if (isCalledByOwnCode()) added.push(args)
    add(...args)
  })
  afterAll(() => added.forEach((args) => target.removeEventListener(...args)))
}

// Hooks run in reverse, so a test's mocks are taken off the stand-ins before those are removed.
afterAll(async () => {
  isOver = true
  vi.useRealTimers()
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
  vi.unstubAllEnvs()
  // A request to a server that has closed fails within these turns, so its retry is silenced too.
  for (let turn = 0; turn < 20; turn++) await setImmediate()
  for (const channel of channels) channel.close()
  if (hasPage) {
    document.body.replaceChildren()
    localStorage.clear()
    sessionStorage.clear()
  }
  const locks = await globalThis.navigator.locks?.query()
  const held = locks?.held?.map(({ name }) => name) ?? []
  if (held.length) throw new Error(`The file never released these Web Locks: ${held.join(', ')}`)
})
