import { deepStrictEqual, ok } from 'node:assert'
import { inspect } from '../../packages/core/src/index.ts'
import { listOf, NAMES, STALE_TIME, type World } from './world.ts'

const ascending = (a: number, b: number) => a - b

/** What must hold of anything that an entry shows, at any moment. */
export function checkData(world: World, name: string, data: any): void {
  const list = listOf(data)
  if (!list) return
  ok(list.session === world.server.session, `${name} shows data from before a reset`)
  ok(list.version >= (world.versions.get(name) ?? 0), `${name} went back to an older version`)
  world.versions.set(name, list.version)

  for (const { item, status, isInFirstLoad, mayLag } of world.writes.filter(
    (own) => own.name === name,
  )) {
    const count = list.items.filter((shown) => shown === item).length
    if (status === 'failed') ok(count === 0, `${name} shows a failed write`)
    else if (status !== 'failing' && !mayLag) ok(count > 0, `${name} lost a patch`)
    ok(count <= (isInFirstLoad ? 2 : 1), `${name} doubled a patch`)
  }
  const pageParams: number[] = data.pageParams ?? []
  ok(
    pageParams.every((pageParam, at) => pageParam === at),
    `${name} skipped or repeated a page`,
  )
}

export function checkStep(world: World): void {
  const { client, server } = world
  for (const name of NAMES) {
    const live = server.open.filter(
      (open) => open.kind === 'read' && open.name === name && !open.signal.aborted,
    )
    ok(live.length <= 1, `${name} has ${live.length} live requests`)
    checkData(world, name, client.getData(world.options(name)))
  }
  checkFreshness(world)
}

/** What must hold once the server has answered everything. */
export function checkRest(world: World): void {
  for (const { name, handle } of world.watchers) {
    const { data, isFetching, isFetchingNextPage } = handle.get()
    ok(!isFetching && !isFetchingNextPage, `${name} is fetching with no request`)
    if (world.excused.has(name)) continue
    const { version, items } = listOf(data) ?? {}
    const resource = world.server.resource(name)
    // A write that is not refetched shows in the order of the calls, and leaves the version behind.
    if (world.writes.some((write) => write.name === name && write.isExact))
      deepStrictEqual(
        items?.toSorted(ascending),
        resource.items.toSorted(ascending),
        `${name} lags the server`,
      )
    else
      deepStrictEqual(
        [version, items],
        [resource.version, resource.items],
        `${name} lags the server`,
      )
  }
  ok(!world.unsettledPromises, 'a promise never settled')
  ok(!world.client.stats().inFlight, 'work is counted that has ended')
}

/** Data at rest that counts as fresh is young, and no older than the last fetch that was asked for. */
function checkFreshness(world: World): void {
  for (const { key, data, isStale, isFetching, isPatched } of inspect(world.client)) {
    const name = String(key![0])
    if (isStale || isFetching || isPatched) continue
    ok(world.elapsed - world.loadedAt.get(name)! < STALE_TIME, `${name} is fresh for too long`)
    const hasAnswer = listOf(data)!.reads >= (world.askedFor.get(name) ?? 0)
    ok(hasAnswer || world.excused.has(name), `${name} is fresh, but has lost a fetch`)
  }
}
