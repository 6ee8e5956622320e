import { digest } from '../../../data/digest.ts'
import { toRequestError } from '../../../errors/request-error.ts'
import { watchLimits } from '../../../retry/retry.ts'
import type { ConnectionUpdate } from '../../../stream/connection/connection.ts'
import type { RelayedStream } from '../../../stream/connection/relay.ts'
import type { Message, StreamProgress } from '../channel/messages.ts'
import type { Tab } from '../tab.ts'
import { LeaderElection } from './leader-election.ts'
import { StreamLog } from './stream-log.ts'

/** The least time between two requests for the backlog. Without it, every event would cause one. */
const BACKLOG_RETRY_DELAY = 1000

/** An update that is waiting for this tab's handles to read it. */
interface Delivery {
  readonly update: ConnectionUpdate
  readonly isRelayed?: boolean
  readonly onRead?: () => void
}

/** A GET stream that tabs share. The leader has the connection, and relays it to the others. */
export class SharedStream {
  readonly #tab: Tab
  readonly #name: string
  readonly #stream: RelayedStream
  readonly #log: StreamLog
  readonly #election: LeaderElection
  readonly #deliveries: Delivery[] = []
  #wake: (() => void) | undefined
  #isUnshared = false
  /** When this tab asked for a backlog that has not come yet. */
  #askedAt = -Infinity

  constructor(tab: Tab, stream: RelayedStream) {
    this.#tab = tab
    this.#name = digest(`${tab.clientState.epoch.scope}\n${stream.identity.signature}`)
    this.#stream = stream
    this.#log = new StreamLog(stream.replay)
    this.#election = new LeaderElection(`${tab.channel.name}:stream:${this.#name}`, {
      lead: (signal) => void this.#lead(signal),
      ping: () => this.#ask(!this.#log.run),
      hasFollowed: () => !!this.#log.run,
      onNoLocks: () => (this.#isUnshared = true),
    })
  }

  /** Like a connection's updates. The stream's `signal` and `deadline` end them for this tab only. */
  async *updates(): AsyncGenerator<ConnectionUpdate> {
    const tab = this.#tab
    const { label, options } = this.#stream.request
    const stops = [
      () => this.#election.end(),
      tab.channel.on('follow', (message) => this.#answer(message)),
      tab.channel.on('progress', (message) => this.#follow(message)),
    ]
    const leave = () => stops.splice(0).forEach((stop) => stop())
    this.#election.joinQueue()
    stops.push(
      watchLimits(label, options.deadline, [this.#stream.signal], (error) => {
        leave()
        this.#deliver({ update: { ...this.#log.latest, status: 'error', error } })
      }),
    )
    try {
      for (;;) {
        if (!this.#deliveries.length) await new Promise<void>((resolve) => (this.#wake = resolve))
        const { update, isRelayed, onRead } = this.#deliveries.shift()!
        const isLast = update.status === 'done' || update.status === 'error'
        if (isLast) leave()
        if (isRelayed) tab.relayDepth++
        try {
          yield update
        } finally {
          if (isRelayed) tab.relayDepth--
          onRead?.()
        }
        if (isLast) return
      }
    } finally {
      leave()
    }
  }

  async #lead(signal: AbortSignal): Promise<void> {
    const log = this.#log
    const { clientState } = this.#tab
    const { request, context, connect, reconnectPolicy, resumeRequest } = this.#stream
    const { latest, retry, count } = log
    const position = { lastEventId: latest.lastEventId || undefined, retry }
    const publish = (update: ConnectionUpdate) => {
      log.retry = position.retry
      this.#post(log.write(update))
      return new Promise<void>((onRead) => this.#deliver({ update, onRead }))
    }
    try {
      const policy = reconnectPolicy(request, context.options(), log.format)
      const own = (count > 0 && policy && resumeRequest(clientState, policy, context)) || request
      // With no way to resume, the server will send everything again.
      const isRestart = count > 0 && !policy && !position.lastEventId
      const isTakeover = !!log.run
      log.beginTerm(isRestart, this.#tab.channel.now())
      if (isTakeover) void publish({ ...latest, status: 'reconnecting', isRestart })
      // A tab may still be waiting for the backlog that it asked of the previous leader.
      this.#post(log.summary(true))

      // Each tab watches its own deadline, so the connection has none.
      const unlimited = { ...own, options: { ...own.options, deadline: undefined } } as typeof own
      for await (const update of connect(clientState, unlimited, context, [signal], position)) {
        if (signal.aborted) return
        await publish(update)
      }
    } catch (thrown) {
      const error = toRequestError(thrown, request.label)
      this.#deliver({ update: { ...latest, status: 'error', error } })
    }
  }

  #ask(wantsBacklog: boolean): void {
    if (wantsBacklog) this.#askedAt = this.#tab.clientState.time.now()
    this.#tab.channel.post({ type: 'follow', stream: this.#name, wantsBacklog })
  }

  #answer({ stream, wantsBacklog }: Message<'follow'>): void {
    if (stream === this.#name && this.#election.isLeading)
      this.#post(this.#log.summary(wantsBacklog))
  }

  #follow(message: Message<'progress'>): void {
    const log = this.#log
    if (message.stream !== this.#name || this.#isUnshared) return
    if (message.term < log.term || this.#tab.removals.isBeforeLogout(message)) return
    if (this.#election.isLeading) {
      if (message.term === log.term) return
      this.#election.joinQueue()
    }
    this.#election.noteLeaderAlive()
    if (log.hasGapBefore(message)) {
      if (this.#tab.clientState.time.now() - this.#askedAt > BACKLOG_RETRY_DELAY) this.#ask(true)
      return
    }
    this.#askedAt = -Infinity
    const update = log.read(message)
    if (update) this.#deliver({ update, isRelayed: true })
  }

  #post(progress: StreamProgress): void {
    if (!this.#isUnshared)
      this.#tab.channel.post({ type: 'progress', stream: this.#name, ...progress })
  }

  #deliver(delivery: Delivery): void {
    this.#deliveries.push(delivery)
    this.#wake?.()
  }
}
