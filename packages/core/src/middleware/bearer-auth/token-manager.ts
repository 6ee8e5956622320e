import type { Epoch } from '../../epoch/epoch.ts'
import { Lease, unlessLost } from '../../platform/lease.ts'
import { attemptInfoOf } from '../../http/attempt-info.ts'
import type { MiddlewareContext } from '../interception/context.ts'
import type { TokenReader } from '../interception/credentials/token-option.ts'
import { isSingleUserRuntime } from '../interception/credentials/runtime.ts'
import { runRefresh, type Refresher, type RefreshResult } from './run-refresh.ts'

/** Whose request got a 401. */
interface Asker {
  readonly rejected: string | undefined
  readonly scope: string | undefined
  /** Names its client's epoch. `createHttp` has none. */
  readonly epochId: number | undefined
}

interface Running extends Asker {
  readonly controller: AbortController
  readonly done: Promise<void>
  readonly lease: Lease
}

interface Outcome extends Asker, RefreshResult {
  /** Its place in `Tokens.refreshCount`. */
  readonly number: number
  /** What `token` gave afterwards, for the user's other requests if each keeps a token of its own. */
  readonly stored: string | undefined
}

const MAX_OUTCOMES = 100

/** The current token, and its renewal: one refresh for each user's rejected token. */
export class Tokens {
  /** How many refreshes have ended. */
  refreshCount = 0
  readonly #read: TokenReader
  readonly #running = new Set<Running>()
  /** The latest come first. */
  #outcomes: Outcome[] = []
  /** What `refresh` returned stands in for as long as `token` still gives the old one. */
  #standIn: { stale: string; fresh: string; scope: string | undefined } | undefined

  constructor(read: TokenReader) {
    this.#read = read
  }

  async current(context: MiddlewareContext): Promise<string | undefined> {
    const token = await this.#read(context)
    if (this.#standIn?.stale !== token) this.#standIn = undefined
    const standIn = this.#standIn
    return standIn && standIn.scope === attemptInfoOf(context).epoch?.scope ? standIn.fresh : token
  }

  /**
   * The token to resend with, if there is one. `countAtStart` is the `refreshCount` from before
   * `rejected` was read: a request shares the outcome of its user's refreshes that ended later.
   */
  async renew(
    rejected: string | undefined,
    countAtStart: number,
    refresher: Refresher,
    context: MiddlewareContext,
  ): Promise<string | undefined> {
    const { epoch } = attemptInfoOf(context)
    const asker = { rejected, scope: epoch?.scope, epochId: epoch?.id }
    const isWanted = () => !context.signal.aborted && !epoch?.isOver
    while (isWanted()) {
      await waitFor(this.#runningFor(asker), epoch)
      const count = this.refreshCount
      const token = await this.current(context)
      // What was read across a refresh may be out of date.
      if (!isWanted() || this.#runningFor(asker) || count !== this.refreshCount) continue
      if (token !== rejected) return token
      const outcome = this.#outcomes.find((each) => isSameUser(each, asker))
      if (outcome && outcome.number > countAtStart) {
        if (outcome.controlFlow) throw outcome.controlFlow
        return outcome.hasFailed ? undefined : (outcome.returned ?? outcome.stored ?? token)
      }
      const own = await this.#refresh(asker, refresher, context)
      if (own?.controlFlow) throw own.controlFlow
      // Nothing else says that an outcome for no token is this request's own.
      if (own && !isSameUser(asker, asker)) {
        return own.hasFailed ? undefined : ((await this.current(context)) ?? own.returned)
      }
    }
    return undefined
  }

  /** A client's user has changed, and must not be given what was renewed for the last. */
  forget(ended: Epoch): void {
    const isTheirs = ({ epochId }: Asker) => epochId === ended.id || isSingleUserRuntime()
    for (const running of this.#running) if (isTheirs(running)) running.controller.abort()
    this.#outcomes = this.#outcomes.filter((outcome) => !isTheirs(outcome))
    this.#standIn = undefined
  }

  /** A refresh that may change what `token` gives this asker. Two at once could sign the user out. */
  #runningFor(asker: Asker): Running | undefined {
    for (const running of this.#running) if (running.lease.isLost) this.#running.delete(running)
    return [...this.#running].find(({ rejected, epochId }) => {
      if (isSingleUserRuntime() || (rejected && rejected === asker.rejected)) return true
      return epochId === asker.epochId && !!(epochId || !rejected || !asker.rejected)
    })
  }

  async #refresh(asker: Asker, refresher: Refresher, context: MiddlewareContext) {
    const { rejected, scope } = asker
    const stale = this.#standIn?.fresh === rejected ? this.#standIn?.stale : rejected
    const controller = new AbortController()
    const result = runRefresh(refresher, context, controller.signal)
    const record = async (ended: RefreshResult | undefined) => {
      const isStored = ended && !ended.hasFailed && !ended.returned && rejected
      const stored = isStored ? await this.#read(context).catch(() => undefined) : undefined
      running.lease.end()
      this.#running.delete(running)
      if (!ended || controller.signal.aborted) return
      // Nothing stands in for having no token, which is also how a signed-out user looks.
      if (stale && ended.returned) this.#standIn = { stale, fresh: ended.returned, scope }
      this.#outcomes.unshift({ ...asker, ...ended, stored, number: ++this.refreshCount })
      this.#outcomes.splice(MAX_OUTCOMES)
    }
    const running = { ...asker, controller, lease: new Lease(), done: result.then(record) }
    this.#running.add(running)
    await waitFor(running, attemptInfoOf(context).epoch)
    return result
  }
}

/** Everyone who has no token looks alike, so then only the client tells users apart. */
function isSameUser(one: Asker, other: Asker): boolean {
  if (one.rejected !== other.rejected || one.scope !== other.scope) return false
  return !!one.rejected || isSingleUserRuntime() || (!!one.epochId && one.epochId === other.epochId)
}

/** A logout of any client that waits for a refresh aborts it, or it would sign that user in again. */
async function waitFor(running: Running | undefined, epoch: Epoch | undefined): Promise<void> {
  if (!running) return
  const stop = epoch?.onEnd(({ cause }) => cause === 'dispose' || running.controller.abort())
  // `refresh` itself may have ended the epoch before its first wait.
  if (epoch?.isOver) running.controller.abort()
  await unlessLost(running.lease, running.done)
  stop?.()
}
