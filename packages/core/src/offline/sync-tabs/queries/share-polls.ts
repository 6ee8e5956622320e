import { findEntry } from '../../../client/cache/cache.ts'
import type { Entry, Observer } from '../../../client/cache/entry.ts'
import { observersOf } from '../../../client/cache/observers.ts'
import { fetchEntry } from '../../../client/fetching/fetch-entry.ts'
import { digest } from '../../../data/digest.ts'
import { isPageHidden } from '../../../platform/page.ts'
import { startTimer } from '../../../platform/timer.ts'
import { claimLock, webLocks } from '../../internal/locks.ts'
import { watchPageLifecycle } from '../page-lifecycle.ts'
import type { Tab } from '../tab.ts'
import { isLiveEntry } from './live-entries.ts'

/** A follower waits half a poll interval longer than the leader, within these bounds. */
const MIN_GRACE = 50
const MAX_GRACE = 1000
/** A tab that holds the lock of one poll for this long is assumed to hang. */
const HUNG_POLL_TIMEOUT = 30_000

/** The state of an entry's polling since its last fetch, in this tab or another. */
interface PollRound {
  readonly settledAt: number | undefined
  /** Another tab made that fetch, and this one has not yet waited for it to make the next. */
  isFollowing: boolean
  /** When this tab first found the lock held by another. */
  deniedSince?: number
}

/**
 * Lets one tab poll each entry for all. The tab that fetched an entry last is its leader. The other
 * tabs' polls are due a little later, and by then the leader's answer has postponed them. So a
 * leader that is closed, frozen, hidden or no longer subscribed is replaced with no message. A
 * lock, held for the length of one poll, picks the successor and keeps a slow poll from being sent
 * twice.
 */
export function sharePolls({ clientState, channel, peers, signal }: Tab): void {
  const rounds = new WeakMap<Entry, PollRound>()
  /** For each entry, the function that cancels its wait or releases its lock. */
  const pending = new Map<Entry, () => void>()
  const polling = new Set<Entry>()
  let hasLocks = !!webLocks()

  function end(entry: Entry): void {
    pending.get(entry)?.()
    pending.delete(entry)
    polling.delete(entry)
  }

  function endAndReschedule(entry: Entry): void {
    end(entry)
    entry.poll?.reschedule()
  }

  function waitForLeader(entry: Entry, observer: Observer): void {
    const grace = Math.min(Math.max(observer.pollInterval() / 2, MIN_GRACE), MAX_GRACE)
    end(entry)
    pending.set(
      entry,
      startTimer(grace, () => endAndReschedule(entry)),
    )
  }

  function tryToPoll(entry: Entry, observer: Observer, round: PollRound): void {
    const name = `${channel.name}:poll:${digest(`${clientState.epoch.scope}\n${entry.signature}`)}`
    const release = claimLock(name, {
      ifHeld:
        clientState.time.now() - (round.deniedSince ?? Infinity) > HUNG_POLL_TIMEOUT
          ? 'steal'
          : 'skip',
      onGranted() {
        if (entry.settledAt !== round.settledAt || !wantsPoll(entry, observer))
          return endAndReschedule(entry)
        polling.add(entry)
        fetchEntry(clientState, entry, observer.resolved)
        if (!entry.activeFetch) end(entry)
      },
      onHeldElsewhere() {
        round.deniedSince ??= clientState.time.now()
        waitForLeader(entry, observer)
      },
      onUnavailable() {
        hasLocks = false
        endAndReschedule(entry)
      },
    })
    pending.set(entry, release)
  }

  clientState.extensions.push({
    defersPoll(entry, observer) {
      if (!hasLocks || !peers.ids.size || isLiveEntry(entry)) return false
      if (pending.has(entry)) return true
      const { settledAt } = entry
      const known = rounds.get(entry)
      const round =
        known && known.settledAt === settledAt ? known : { settledAt, isFollowing: false }
      rounds.set(entry, round)
      if (round.isFollowing) waitForLeader(entry, observer)
      else tryToPoll(entry, observer, round)
      round.isFollowing = false
      return true
    },
  })

  clientState.watchers.add((entry) => polling.has(entry) && !entry.activeFetch && end(entry))

  channel.on('data', ({ snapshot, isFetched }) => {
    const entry = hasLocks && isFetched && findEntry(clientState, snapshot.signature)
    if (!entry || entry.activeFetch || isLiveEntry(entry)) return
    entry.settledAt = clientState.time.now()
    rounds.set(entry, { settledAt: entry.settledAt, isFollowing: true })
    endAndReschedule(entry)
  })

  const stop = watchPageLifecycle(() => Array.from(polling).forEach(end))
  signal.addEventListener('abort', () => {
    stop()
    Array.from(pending.keys()).forEach(end)
  })
}

function wantsPoll(entry: Entry, observer: Observer): boolean {
  if (
    entry.activeFetch ||
    !observersOf(entry).has(observer) ||
    observer.pollInterval() === Infinity
  )
    return false
  return !isPageHidden() || !!observer.resolved.options.refetchInBackground
}
