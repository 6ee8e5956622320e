import {
  createClient,
  createInfiniteQuery,
  createMutation,
  createQuery,
  entity,
} from '../../packages/core/src/index.ts'
import { SimulatedServer, type Exchange, type Reply } from './server.ts'

/** Two plain entries and a paged one, whose first page plays the part of the list. */
export const NAMES = ['a', 'b', 'paged']

export const STALE_TIME = 1000

/** The list as a record, which only a first page names. */
const firstPage = entity<Reply>((value) => value.name)

interface Watcher {
  readonly name: string
  readonly handle: any
  readonly leave: () => void
}

interface WriteRecord {
  readonly name: string
  readonly item: number
  readonly by: 'name' | 'filter' | 'entity'
  /** It has `refetchPatched: false`. */
  readonly isExact: boolean
  /** `failing` is refused by the server, which the client has yet to hear. */
  status: 'outstanding' | 'accepted' | 'failing' | 'failed'
  /** A first load held it already. No client can know that, so it may show twice for a while. */
  isInFirstLoad: boolean
  /** It patched a record, and was answered with no entry to hold that. A load under way may lack it. */
  mayLag?: boolean
}

/** A client, a simulated server, and the record of what the one should show of the other. */
export class World {
  readonly server = new SimulatedServer()
  readonly client = createClient({
    retry: { limit: 1, delay: '1s', jitter: 0 },
    staleTime: STALE_TIME,
    gcTime: '3s',
  })
  /** The time that has really passed, whatever the clock has been set to. */
  elapsed = 0
  /** When each entry was last given data by a read or a whole value, in `elapsed` time. */
  readonly loadedAt = new Map<string, number>()
  /** For each entry, how many reads had been asked for when the last that is still wanted was. */
  readonly askedFor = new Map<string, number>()
  readonly watchers: Watcher[] = []
  /** The writes of this session. */
  writes: WriteRecord[] = []
  /** Entries whose last invalidation was cancelled or failed, so they may lag the server. */
  readonly excused = new Set<string>()
  /** The highest version that each entry has shown. */
  readonly versions = new Map<string, number>()
  unsettledPromises = 0
  readonly #onPublish: (world: World, watcher: string, data: unknown) => void
  #nextItem = 0

  constructor(onPublish: (world: World, watcher: string, data: unknown) => void) {
    this.#onPublish = onPublish
    this.client.on(({ type, key }) => {
      const name = String(key?.[0])
      if (type === 'success') this.loadedAt.set(name, this.elapsed)
    })
  }

  options(name: string): any {
    const fetcher = ({ signal, pageParam }: { signal: AbortSignal; pageParam?: number }) => {
      if (!pageParam) this.askedFor.set(name, ++this.server.resource(name).reads)
      const reply = this.server.request(name, signal)
      return pageParam ? reply : reply.then((list) => ({ ...list, name }))
    }
    if (name !== 'paged') return { key: [name], fetcher }
    const getNextPageParam = (_: Reply, { pageParam }: { pageParam: number }) => pageParam + 1
    return { key: [name], fetcher, initialPageParam: 0, getNextPageParam }
  }

  watch(name: string, refetchInterval: number | false): void {
    const create: (...args: any[]) => any = name === 'paged' ? createInfiniteQuery : createQuery
    const handle = create(this.client, { ...this.options(name), refetchInterval })
    const leave = handle.subscribe(() => this.#onPublish(this, name, handle.get().data))
    this.watchers.push({ name, handle, leave })
  }

  write(
    name: string,
    how: { queue: string | undefined; by: WriteRecord['by']; isExact: boolean },
  ): void {
    const { queue, isExact } = how
    // A filter passes over an entry that has no data, and an entity's patch waits for it.
    const by = how.by === 'filter' && !this.client.getData(this.options(name)) ? 'name' : how.by
    const item = this.#nextItem++
    const record: WriteRecord = {
      name,
      item,
      by,
      isExact,
      status: 'outstanding',
      isInFirstLoad: false,
    }
    const addItem = (list: Reply) => ({ ...list, items: [...list.items, item] })
    const add = onList(addItem)
    const mutation = createMutation(this.client, {
      fetcher: (_, { signal }) => this.server.request(name, signal, item),
      optimistic: (_, patch) => {
        if (by === 'entity') patch.all(firstPage(name), addItem)
        else if (by === 'filter') patch.all({ key: [name] }, add)
        else patch(this.options(name), add)
      },
      refetchPatched: !isExact,
      onSuccess: () => (record.status = 'accepted'),
      onError: () => (record.status = 'failed'),
      queue,
    })
    this.expectToSettle(mutation.mutateAsync())
    this.writes.push(record)
  }

  /** The server changes, and tells the client what to, as a feed would. */
  push(name: string, how: 'value' | 'updater' | 'updateAll' | 'entity'): void {
    const isUpdater = how !== 'value'
    const resource = this.server.resource(name)
    const options = this.options(name)
    const isWriting = this.server.open.some((open) => open.kind === 'write' && open.name === name)
    const isSettling = this.writes.some((own) => own.name === name && own.status === 'outstanding')
    // An updater needs data, and a whole value might hold a write that is still a patch.
    if (isUpdater ? !this.client.getData(options) : isWriting || isSettling) return
    const version = ++resource.version
    const list = { ...resource, session: this.server.session, name }
    const value = name === 'paged' ? { pages: [list], pageParams: [0] } : list
    const update = onList((old) => ({ ...old, version }))
    if (!isUpdater) this.loadedAt.set(name, this.elapsed)
    if (how === 'entity') this.client.updateAll(firstPage(name), (old) => ({ ...old, version }))
    else if (how === 'updateAll') this.client.updateAll({ key: [name] }, update)
    else this.client.setData(options, isUpdater ? update : value)
  }

  succeed(exchange: Exchange): void {
    exchange.succeed()
    const own = this.writes.find(({ item }) => item === exchange.item)
    if (own?.by === 'entity') own.mayLag = !this.client.getData(this.options(own.name))
    if (exchange.kind === 'write' || this.client.getData(this.options(exchange.name))) return
    for (const write of this.writes) {
      write.isInFirstLoad ||=
        write.status === 'outstanding' && exchange.reply!.items.includes(write.item)
    }
  }

  fail(exchange: Exchange): void {
    if (!exchange.fail() || exchange.signal.aborted) return
    const write = this.writes.find(({ item }) => item === exchange.item)
    if (write) write.status = 'failing'
    else this.excused.add(exchange.name)
  }

  expectToSettle(promise: Promise<unknown> | undefined): void {
    this.unsettledPromises++
    void Promise.allSettled([promise]).then(() => this.unsettledPromises--)
  }
}

export function listOf(data: any): Reply | undefined {
  return data?.pages ? data.pages[0] : data
}

function onList(change: (list: Reply) => Reply): (data: any) => unknown {
  return (data) =>
    data.pages ? { ...data, pages: data.pages.with(0, change(data.pages[0])) } : change(data)
}
