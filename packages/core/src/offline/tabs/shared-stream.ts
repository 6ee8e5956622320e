import { watchLimits } from '../../retry/retry.ts'
import { digest } from '../../data/digest.ts'
import { toRequestError } from '../../errors/request-error.ts'
import type { RelayedStream } from '../../stream/relay.ts'
import type { Update } from '../../stream/wire/connection.ts'
import { Election } from './election.ts'
import type { Message, StreamStep } from './messages.ts'
import type { Tab } from './tab.ts'
import { Transcript } from './transcript.ts'

/** A busy stream would otherwise be asked for its backlog with every event until that comes. */
const ASK_AGAIN = 1000

interface Delivery {
  readonly update: Update
  readonly isRelayed?: boolean
  readonly onRead?: () => void
}

/** A GET stream as one tab sees it: from its own connection while it leads, and else the leader's. */
export class SharedStream {
  readonly #tab: Tab
  readonly #name: string
  readonly #stream: RelayedStream
  readonly #transcript: Transcript
  readonly #election: Election
  readonly #deliveries: Delivery[] = []
  #wake: (() => void) | undefined
  #isAlone = false
  /** When it asked for a backlog that has yet to come. */
  #askedAt = -Infinity

  constructor(tab: Tab, stream: RelayedStream) {
    this.#tab = tab
    this.#name = digest(`${tab.clientState.epoch.scope}\n${stream.identity.signature}`)
    this.#stream = stream
    this.#transcript = new Transcript(stream.replay)
    this.#election = new Election(`${tab.link.name}:stream:${this.#name}`, {
      lead: (signal) => void this.#lead(signal),
      ping: () => this.#ask(!this.#transcript.run),
      hasFollowed: () => !!this.#transcript.run,
      onAlone: () => (this.#isAlone = true),
    })
  }

  /** As a connection's updates. `signals` and the `deadline` end them for this tab only. */
  async *updates(signals: readonly AbortSignal[]): AsyncGenerator<Update> {
    const tab = this.#tab
    const { label, options } = this.#stream.request
    const stops = [
      () => this.#election.end(),
      tab.link.on('follow', (message) => this.#answer(message)),
      tab.link.on('progress', (message) => this.#follow(message)),
    ]
    const leave = () => stops.splice(0).forEach((stop) => stop())
    this.#election.stand()
    stops.push(
      watchLimits(label, options.deadline, signals, (error) => {
        leave()
        this.#deliver({ update: { ...this.#transcript.latest, status: 'error', error } })
      }),
    )
    try {
      for (;;) {
        if (!this.#deliveries.length) await new Promise<void>((resolve) => (this.#wake = resolve))
        const { update, isRelayed, onRead } = this.#deliveries.shift()!
        const isLast = update.status === 'done' || update.status === 'error'
        if (isLast) leave()
        if (isRelayed) tab.relaying++
        try {
          yield update
        } finally {
          if (isRelayed) tab.relaying--
          onRead?.()
        }
        if (isLast) return
      }
    } finally {
      leave()
    }
  }

  async #lead(signal: AbortSignal): Promise<void> {
    const transcript = this.#transcript
    const { latest, retry, count } = transcript
    const position = { lastEventId: latest.lastEventId || undefined, retry }
    const publish = (update: Update) => {
      transcript.retry = position.retry
      this.#post(transcript.write(update))
      return new Promise<void>((onRead) => this.#deliver({ update, onRead }))
    }
    try {
      const { connection, canResume } = this.#stream.connect(position, transcript.format, count > 0)
      // With no way to resume, the server will send everything again.
      const isRestart = count > 0 && !canResume
      const isTakeover = !!transcript.run
      transcript.beginTerm(isRestart, this.#tab.link.now())
      if (isTakeover) void publish({ ...latest, status: 'reconnecting', isRestart })
      // For a tab that asked the last leader in vain.
      this.#post(transcript.summary(true))

      for await (const update of connection.updates([signal])) {
        if (signal.aborted) return
        await publish(update)
      }
    } catch (thrown) {
      const error = toRequestError(thrown, this.#stream.request.label)
      this.#deliver({ update: { ...latest, status: 'error', error } })
    }
  }

  #ask(wantsBacklog: boolean): void {
    if (wantsBacklog) this.#askedAt = this.#tab.clientState.time.now()
    this.#tab.link.post({ type: 'follow', stream: this.#name, wantsBacklog })
  }

  #answer({ stream, wantsBacklog }: Message<'follow'>): void {
    if (stream === this.#name && this.#election.isLeading)
      this.#post(this.#transcript.summary(wantsBacklog))
  }

  #follow(message: Message<'progress'>): void {
    const transcript = this.#transcript
    if (message.stream !== this.#name || this.#isAlone) return
    if (message.term < transcript.term || this.#tab.removals.isBeforeLogout(message)) return
    if (this.#election.isLeading) {
      if (message.term === transcript.term) return
      this.#election.stand()
    }
    this.#election.hear()
    if (transcript.hasGapBefore(message)) {
      if (this.#tab.clientState.time.now() - this.#askedAt > ASK_AGAIN) this.#ask(true)
      return
    }
    this.#askedAt = -Infinity
    const update = transcript.read(message)
    if (update) this.#deliver({ update, isRelayed: true })
  }

  #post(step: StreamStep): void {
    if (!this.#isAlone) this.#tab.link.post({ type: 'progress', stream: this.#name, ...step })
  }

  #deliver(delivery: Delivery): void {
    this.#deliveries.push(delivery)
    this.#wake?.()
  }
}
