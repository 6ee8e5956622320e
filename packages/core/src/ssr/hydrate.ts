import { findEntry } from '../client/cache/cache.ts'
import { isObserved } from '../client/cache/observers.ts'
import { restore, type Snapshot } from '../client/cache/snapshot.ts'
import { clientStateOf, type ClientState } from '../client/client-state.ts'
import type { Client } from '../client/client.ts'
import { UNIDENTIFIED } from '../client/events.ts'
import { retainedEntriesOf } from '../client/fetching/suspense-retention.ts'
import type { Epoch } from '../epoch/epoch.ts'
import { RequestError, toRequestError } from '../errors/request-error.ts'
import { doNothing } from '../platform/timer.ts'
import { clockLeadOf } from './clock-lead.ts'
import { checkState, type DehydratedPending, type DehydratedState } from './dehydrated-state.ts'
import { awaitPending, leaveRetryToBrowser } from './pending-entries.ts'
import {
  addPlace,
  MAX_RECORDS,
  rendersOf,
  type HydratedData,
  type RenderedEntry,
} from './renders.ts'
import { isFromBeforeReset } from './seen-states.ts'

/**
 * Puts dehydrated data in a client. It never replaces newer data, and ignores another scope's
 * state, or one that the client saw before a reset. Throws a `parse` error for a damaged state, and
 * then changes nothing.
 *
 * @example
 * hydrate(client, deserialize(document.getElementById('state').textContent))
 */
export function hydrate(client: Client, state: DehydratedState): void {
  const clientState = clientStateOf(client)
  const { epoch } = clientState
  const { snapshots, pending } = readState(clientState, state)
  const { received } = rendersOf(clientState)
  if (received.size < MAX_RECORDS) {
    for (const { signature, shown } of snapshots) {
      if (!received.has(signature)) received.set(signature, shown)
    }
  }
  // A listener of one entry may log out.
  for (const snapshot of snapshots) if (!epoch.isOver) hydrateEntry(clientState, snapshot)
  for (const each of pending) if (!epoch.isOver) hydratePending(clientState, each)
}

/** A state that came with one part of a page. */
export interface Hydration {
  /** What that part shows in the server's HTML. */
  readonly hydrated: HydratedData
  /**
   * Writes the entries that have subscribers, which a render must not notify. A microtask also
   * calls it.
   */
  readonly finish: () => void
}

/** `hydrate` for use during a render, which must neither throw nor notify another component. */
export function hydrateInRender(client: Client, state: unknown, isServer: boolean): Hydration {
  const clientState = clientStateOf(client)
  const { epoch } = clientState
  const hydrated = new Map<string, RenderedEntry & { epoch: Epoch }>()
  const watched: Snapshot[] = []
  const finish = () => {
    for (const snapshot of watched.splice(0)) if (!epoch.isOver) hydrateEntry(clientState, snapshot)
  }
  try {
    const { snapshots, pending } =
      state === null || state === undefined ? NOTHING : readState(clientState, state)
    for (const snapshot of snapshots) {
      const { signature, shown } = snapshot
      const entry = findEntry(clientState, signature)
      hydrated.set(signature, { ...shown, epoch })
      if (isServer) rendersOf(clientState).fromBoundary.add(signature)
      if (entry && (isObserved(entry) || entry.activeFetch)) watched.push(snapshot)
      else if (!epoch.isOver) hydrateEntry(clientState, snapshot)
    }
    for (const each of pending) {
      // The browser may not have this data in time, so a hook that does not suspend must not render
      // it.
      if (isServer) rendersOf(clientState).fromBoundary.add(each.signature)
      if (isServer) leaveRetryToBrowser(clientState, each.signature)
      if (!epoch.isOver) hydratePending(clientState, each)
    }
  } catch (thrown) {
    reportSoon(clientState, thrown)
  }
  queueMicrotask(finish)
  return { hydrated, finish }
}

/** Reports a failure from within a render, where no listener may run. */
export function reportSoon(clientState: ClientState, thrown: unknown): void {
  console.error(thrown)
  queueMicrotask(() => clientState.events.fail(UNIDENTIFIED, toRequestError(thrown)))
}

interface StateContents {
  readonly snapshots: readonly (Snapshot & { shown: RenderedEntry })[]
  readonly pending: readonly DehydratedPending[]
}

const NOTHING: StateContents = { snapshots: [], pending: [] }

/** Checks a state, notes what its hooks rendered, and gives its entries by this machine's clock. */
function readState(clientState: ClientState, state: unknown): StateContents {
  checkState(state)
  // A broken connection rejects every promise, including those that nothing waits for.
  for (const { promise } of state.pending ?? []) promise.then(doNothing, doNothing)
  if (isFromBeforeReset(clientState, state)) return NOTHING
  if ((state.scope ?? undefined) !== (clientState.epoch.scope ?? undefined)) return NOTHING
  for (const { signature, place, error, ...shown } of state.renders ?? []) {
    addPlace(rendersOf(clientState), signature, place, {
      ...shown,
      error: error && new RequestError(error.kind, error.message, { status: error.status }),
    })
  }
  const { dehydratedAt } = state
  const lead = clockLeadOf(clientState, dehydratedAt)
  const snapshots = state.entries.map((entry) => {
    const { signature, url, key, data, meta, tags = [], isInvalid = false } = entry
    const updatedAt = Math.min(entry.updatedAt, dehydratedAt) - lead
    const fetchedAt = Number.isFinite(entry.fetchedAt) ? entry.fetchedAt! - lead : undefined
    const shown = { data, meta, updatedAt: entry.updatedAt }
    return { signature, url, key, data, meta, tags, updatedAt, fetchedAt, isInvalid, shown }
  })
  return { snapshots, pending: state.pending ?? [] }
}

function hydratePending(clientState: ClientState, pending: DehydratedPending): void {
  awaitPending(clientState, pending, (outcome) => {
    try {
      const [snapshot] = outcome ? readState(clientState, outcome).snapshots : []
      if (snapshot) hydrateEntry(clientState, snapshot)
      return !!snapshot
    } catch (thrown) {
      reportSoon(clientState, thrown)
      return false
    }
  })
}

function hydrateEntry(clientState: ClientState, snapshot: Snapshot): void {
  // With `gcTime: 0`, the entry would be collected before the page could mount.
  if (!clientState.times.gcTime && !clientState.isDisposed)
    retainedEntriesOf(clientState).add(snapshot)
  restore(clientState, snapshot)
}
