import type { ClientState } from '../../../client/client-state.ts'
import type { Identity } from '../../../options/identity.ts'
import { openChannel } from '../../internal/open-channel.ts'
import { randomId } from '../../internal/random-id.ts'
import { createWarn, type Warn } from '../../internal/warn.ts'
import { PROTOCOL, type Message, type MessageBody } from './messages.ts'

/** Leaves room for the messages of one millisecond between two readings of the wall clock. */
const TICKS_PER_MS = 1000

/** One client's `BroadcastChannel`, with a logical clock that orders the messages of all tabs. */
export class TabChannel {
  readonly id = randomId()
  readonly name: string
  readonly warn: Warn
  #era: number
  #clock: number
  readonly #clientState: ClientState
  readonly #broadcast: BroadcastChannel
  readonly #listeners = new Set<(message: Message) => void>()
  #isClosed = false

  constructor(clientState: ClientState, name: string) {
    this.name = `tidewell:${PROTOCOL}:${name}`
    this.warn = createWarn(clientState, 'syncTabs() could not pass a message')
    this.#clientState = clientState
    this.#era = this.#clock = Date.now() * TICKS_PER_MS
    this.#broadcast = openChannel<Message>(this.name, (message) => this.#receive(message))
  }

  /** The wall clock, or the time of the latest message if the clock has been set back since. */
  now(): number {
    return Math.max(Math.ceil(this.#clock / TICKS_PER_MS), Date.now())
  }

  /**
   * Notes that this tab has applied every removal up to `clock`. Its messages say so in their
   * `era`.
   */
  enterEra(clock: number): void {
    this.#era = Math.max(this.#era, clock)
  }

  /** Sends a message and returns its `clock`. If it cannot be sent, the client gets a warning. */
  post(content: MessageBody, subject?: Identity, { scope } = this.#clientState.epoch): number {
    const clock = (this.#clock = Math.max(this.#clock + 1, Date.now() * TICKS_PER_MS))
    const message = { ...content, protocol: PROTOCOL, from: this.id, scope, clock, era: this.#era }
    try {
      if (!this.#isClosed) this.#broadcast.postMessage(message)
    } catch (thrown) {
      this.warn(thrown, subject)
    }
    return clock
  }

  /** Listens to one type of message from the client's own scope. Returns the way to stop. */
  on<Type extends MessageBody['type']>(
    type: Type,
    listener: (message: Message<Type>) => void,
  ): () => void {
    return this.onAny((message) => {
      if (message.type === type && this.isInScope(message)) listener(message as Message<Type>)
    })
  }

  onAny(listener: (message: Message) => void): () => void {
    this.#listeners.add(listener)
    return () => void this.#listeners.delete(listener)
  }

  isInScope({ scope }: Message): boolean {
    return (scope ?? undefined) === (this.#clientState.epoch.scope ?? undefined)
  }

  close(): void {
    this.#isClosed = true
    this.#listeners.clear()
    this.#broadcast.close()
  }

  #receive(message: Message | undefined): void {
    if (message?.protocol !== PROTOCOL || !Number.isFinite(message.clock + message.era)) return
    this.#clock = Math.max(this.#clock, message.clock)
    // Removals in other scopes count too, since this tab may move to one of them later.
    if (message.type === 'remove' || message.type === 'reset') this.enterEra(message.clock)
    try {
      for (const listener of Array.from(this.#listeners)) {
        if (this.#listeners.has(listener)) listener(message)
      }
    } catch (thrown) {
      this.warn(thrown)
    }
  }
}
