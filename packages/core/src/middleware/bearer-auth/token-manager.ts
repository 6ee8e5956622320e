import type { Epoch } from '../../epoch/epoch.ts'
import { attemptInfoOf } from '../../http/sending/attempt-info.ts'
import { Lease, unlessLost } from '../../platform/lease.ts'
import type { MiddlewareContext } from '../interception/context.ts'
import { isSingleUserRuntime } from '../interception/credentials/runtime.ts'
import type { TokenReader } from '../interception/credentials/token-option.ts'
import { runRefresh, type RefreshOptions, type RefreshResult } from './run-refresh.ts'

/** All that is known of the user whose request got a 401. */
interface RejectedUser {
  readonly rejectedToken: string | undefined
  readonly scope: string | undefined
  /** The id of the client's epoch. `createHttp` has none. */
  readonly epochId: number | undefined
}

interface RunningRefresh extends RejectedUser {
  readonly controller: AbortController
  readonly done: Promise<void>
  readonly lease: Lease
}

interface FinishedRefresh extends RejectedUser, RefreshResult {
  /** The value of `TokenManager.refreshCount` once this refresh had ended. */
  readonly number: number
  /** What `token` gave after the refresh. The user's other requests may still read the old one. */
  readonly storedToken: string | undefined
}

const MAX_FINISHED = 100

/** Gives the current token and renews it, with one refresh for each user's rejected token. */
export class TokenManager {
  /** How many refreshes have ended. */
  refreshCount = 0
  readonly #read: TokenReader
  readonly #running = new Set<RunningRefresh>()
  /** Recent refreshes, the latest first. */
  #finished: FinishedRefresh[] = []
  /** The token that `refresh` returned. It is used for as long as `token` gives the stale one. */
  #override: { stale: string; fresh: string; scope: string | undefined } | undefined

  constructor(read: TokenReader) {
    this.#read = read
  }

  async current(context: MiddlewareContext): Promise<string | undefined> {
    const token = await this.#read(context)
    if (this.#override?.stale !== token) this.#override = undefined
    const override = this.#override
    return override && override.scope === attemptInfoOf(context).epoch?.scope
      ? override.fresh
      : token
  }

  /**
   * The token to resend with, if there is one. `countAtStart` is the `refreshCount` from before
   * `rejectedToken` was read: a request shares the result of any later refresh for its user.
   */
  async renew(
    rejectedToken: string | undefined,
    countAtStart: number,
    refreshOptions: RefreshOptions,
    context: MiddlewareContext,
  ): Promise<string | undefined> {
    const { epoch } = attemptInfoOf(context)
    const user = { rejectedToken, scope: epoch?.scope, epochId: epoch?.id }
    const isWanted = () => !context.signal.aborted && !epoch?.isOver
    while (isWanted()) {
      await waitForRefresh(this.#blockingRefresh(user), epoch)
      const count = this.refreshCount
      const token = await this.current(context)
      // A token that was read while a refresh ran or ended may be out of date.
      if (!isWanted() || this.#blockingRefresh(user) || count !== this.refreshCount) continue
      if (token !== rejectedToken) return token
      const latest = this.#finished.find((each) => isSameUser(each, user))
      if (latest && latest.number > countAtStart) {
        if (latest.controlFlow) throw latest.controlFlow
        return latest.hasFailed ? undefined : (latest.returnedToken ?? latest.storedToken ?? token)
      }
      const own = await this.#refresh(user, refreshOptions, context)
      if (own?.controlFlow) throw own.controlFlow
      // An anonymous user on a server matches no finished refresh, so the result is used here.
      if (own && !isIdentifiable(user)) {
        return own.hasFailed ? undefined : ((await this.current(context)) ?? own.returnedToken)
      }
    }
    return undefined
  }

  /** Drops the refreshes of an epoch that has ended, so the next user does not get their tokens. */
  forget(ended: Epoch): void {
    const isTheirs = ({ epochId }: RejectedUser) => epochId === ended.id || isSingleUserRuntime()
    for (const running of this.#running) if (isTheirs(running)) running.controller.abort()
    this.#finished = this.#finished.filter((each) => !isTheirs(each))
    this.#override = undefined
  }

  /** A running refresh that may change this user's token. Two at once could sign the user out. */
  #blockingRefresh(user: RejectedUser): RunningRefresh | undefined {
    for (const running of this.#running) if (running.lease.isLost) this.#running.delete(running)
    return [...this.#running].find(({ rejectedToken, epochId }) => {
      if (isSingleUserRuntime() || (rejectedToken && rejectedToken === user.rejectedToken))
        return true
      return epochId === user.epochId && !!(epochId || !rejectedToken || !user.rejectedToken)
    })
  }

  async #refresh(user: RejectedUser, refreshOptions: RefreshOptions, context: MiddlewareContext) {
    const { rejectedToken, scope } = user
    const stale = this.#override?.fresh === rejectedToken ? this.#override?.stale : rejectedToken
    const controller = new AbortController()
    const result = runRefresh(refreshOptions, context, controller.signal)
    const record = async (ended: RefreshResult | undefined) => {
      const wasStored = ended && !ended.hasFailed && !ended.returnedToken && rejectedToken
      const storedToken = wasStored ? await this.#read(context).catch(() => undefined) : undefined
      running.lease.end()
      this.#running.delete(running)
      if (!ended || controller.signal.aborted) return
      // A missing token is never overridden, since that is also how a signed-out user looks.
      if (stale && ended.returnedToken)
        this.#override = { stale, fresh: ended.returnedToken, scope }
      this.#finished.unshift({ ...user, ...ended, storedToken, number: ++this.refreshCount })
      this.#finished.splice(MAX_FINISHED)
    }
    const running: RunningRefresh = {
      ...user,
      controller,
      lease: new Lease(),
      done: result.then(record),
    }
    this.#running.add(running)
    await waitForRefresh(running, attemptInfoOf(context).epoch)
    return result
  }
}

/** Users with no token look alike, so on a server only a client's epoch tells them apart. */
function isIdentifiable({ rejectedToken, epochId }: RejectedUser): boolean {
  return !!rejectedToken || isSingleUserRuntime() || !!epochId
}

function isSameUser(one: RejectedUser, other: RejectedUser): boolean {
  if (one.rejectedToken !== other.rejectedToken || one.scope !== other.scope) return false
  if (one.rejectedToken || isSingleUserRuntime()) return true
  return !!one.epochId && one.epochId === other.epochId
}

/** Waits for a refresh. A logout meanwhile aborts the refresh, which would sign the user in again. */
async function waitForRefresh(
  running: RunningRefresh | undefined,
  epoch: Epoch | undefined,
): Promise<void> {
  if (!running) return
  const stop = epoch?.onEnd(({ cause }) => cause === 'dispose' || running.controller.abort())
  // `refresh` itself may have ended the epoch before its first wait.
  if (epoch?.isOver) running.controller.abort()
  await unlessLost(running.lease, running.done)
  stop?.()
}
