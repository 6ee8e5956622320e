import { onTestFinished, vi } from 'vitest'
import {
  createClient,
  type ClientEvent,
  type ClientOptions,
} from '../../packages/core/src/index.ts'
import { persist, type PersistOptions } from '../../packages/core/src/offline/index.ts'
import { memoryStorage, type KeyValueStorage } from '../../packages/core/src/storage/index.ts'

type Method = 'get' | 'set' | 'delete' | 'keys'

/** A storage whose every call first waits for `before`, which may be slow, hang or throw. */
export function hindered(
  inner: KeyValueStorage,
  before: (method: Method, key: string) => unknown = () => {},
): KeyValueStorage {
  const call =
    (method: Method) =>
    async (...args: any[]) => {
      await before(method, args[0])
      return Reflect.apply(inner[method], inner, args)
    }
  return {
    ...inner,
    get: call('get'),
    set: call('set'),
    delete: call('delete'),
    keys: call('keys'),
  }
}

export const delay = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))
export const never = () => new Promise(() => {})

/** A query whose fetcher answers `NAME 1`, `NAME 2` and so on. */
export function counted(name: string, options: object = {}) {
  let calls = 0
  const fetcher = vi.fn(async (): Promise<unknown> => `${name} ${++calls}`)
  return { key: name.split('/'), fetcher, ...options }
}

/** An app on fake time. Each `load` is a page that has nothing of the last but its storage. */
export function storedApp() {
  vi.useFakeTimers()
  const storage = memoryStorage()
  const disposals: (() => void)[] = []
  onTestFinished(() => {
    for (const dispose of disposals) dispose()
    vi.useRealTimers()
  })

  function load(options: Partial<PersistOptions> = {}, defaults: ClientOptions = {}) {
    disposals.at(-1)?.()
    const plugins = [persist({ storage: { ...storage }, ...options })]
    const client = createClient({ retry: false, staleTime: '1h', plugins, ...defaults })
    const warnings: Extract<ClientEvent, { type: 'warning' }>[] = []
    client.on((event) => event.type === 'warning' && warnings.push(event))
    disposals.push(client.dispose)
    return Object.assign(client, { warnings })
  }

  const keys = () => storage.keys() as string[]
  const values = () => keys().map((key) => storage.get(key) as any)
  return { storage, load, keys, values, data: () => values().map((value) => value.data) }
}
