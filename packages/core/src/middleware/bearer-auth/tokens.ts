import { Attempt } from '../../http/attempt.ts'
import { notify } from '../../http/notify.ts'
import type { Context } from '../caller.ts'
import { runNested } from '../nested-requests.ts'
import type { TokenReader } from '../token.ts'

interface Refresher {
  readonly refresh: (context: { signal: AbortSignal }) => unknown
  readonly timeout: number
  readonly onError: ((error: unknown) => void) | undefined
}

interface Outcome {
  /** Its place in `Tokens.refreshCount`. */
  readonly number: number
  readonly hasFailed: boolean
  readonly returned: string | undefined
}

const MAX_OUTCOMES = 100

/** The current token, and its renewal: one refresh at a time, and one for each rejected token. */
export class Tokens {
  /** How many refreshes have ended. */
  refreshCount = 0
  readonly #read: TokenReader
  /** How the latest refresh of each token ended. */
  readonly #outcomes = new Map<string | undefined, Outcome>()
  #running: Promise<void> | undefined
  /** What `refresh` returned stands in for as long as `token` still gives the old one. */
  #standIn: { stale: string; fresh: string } | undefined

  constructor(read: TokenReader) {
    this.#read = read
  }

  async current(context: Context): Promise<string | undefined> {
    const token = await this.#read(context)
    if (this.#standIn?.stale !== token) this.#standIn = undefined
    return this.#standIn?.fresh ?? token
  }

  /**
   * The token to resend with, if there is one. `countAtStart` is the `refreshCount` from before
   * `rejected` was read: a request shares the outcome of any refresh of its token that ended later.
   */
  async renew(
    rejected: string | undefined,
    countAtStart: number,
    refresher: Refresher,
    context: Context,
  ): Promise<string | undefined> {
    while (!context.signal.aborted) {
      await this.#running
      const count = this.refreshCount
      const token = await this.current(context)
      // What was read across a refresh may be out of date.
      if (this.#running || count !== this.refreshCount) continue
      if (token !== rejected) return token
      const outcome = this.#outcomes.get(rejected)
      if (outcome && outcome.number > countAtStart) {
        return outcome.hasFailed ? undefined : (outcome.returned ?? token)
      }
      this.#running = this.#refresh(rejected, refresher, context)
    }
    return undefined
  }

  async #refresh(
    rejected: string | undefined,
    { refresh, timeout, onError }: Refresher,
    context: Context,
  ): Promise<void> {
    const stale = this.#standIn?.fresh === rejected ? this.#standIn?.stale : rejected
    const attempt = new Attempt(undefined, 1)
    const { signal } = attempt
    let hasFailed = false
    let returned: string | undefined
    try {
      const result = await runNested(context, signal, () =>
        attempt.wait(refresh({ signal }), timeout, '`refresh`'),
      )
      hasFailed = result === false || result === null
      if (result && typeof result === 'string') returned = result
    } catch (thrown) {
      hasFailed = true
      notify(onError, thrown)
    }
    // Nothing stands in for having no token, which is also how a signed-out user looks.
    if (stale && returned) this.#standIn = { stale, fresh: returned }
    this.#outcomes.delete(rejected)
    this.#outcomes.set(rejected, { number: ++this.refreshCount, hasFailed, returned })
    if (this.#outcomes.size > MAX_OUTCOMES)
      this.#outcomes.delete(this.#outcomes.keys().next().value)
    this.#running = undefined
  }
}
