import { setTimeout as sleep } from 'node:timers/promises'
import type { Context } from 'hono'
import { conditionsOf } from './conditions.ts'
import { perVisitor, type Env } from './visitor.ts'

const dropsOf = perVisitor(() => ({ count: 0 }))

/** Cuts each of the visitor's open streams and sockets, at its next event or heartbeat. */
export function dropStreams(c: Context<Env>): void {
  dropsOf(c).count++
}

/** Keeps a new stream or socket waiting for as long as the visitor holds streams. */
export async function waitWhileHeld(c: Context<Env>): Promise<void> {
  while (conditionsOf(c).areStreamsHeld) await sleep(20, undefined, { signal: c.req.raw.signal })
}

/** Returns the check that a connection makes before each event: is it to be cut now? */
export function watchForDrop(c: Context<Env>): () => boolean {
  const dropsBefore = dropsOf(c).count
  let checkedAt = performance.now()
  return () => {
    const { dropRate, areStreamsHeld } = conditionsOf(c)
    const seconds = (performance.now() - checkedAt) / 1000
    checkedAt = performance.now()
    const survives = Math.random() < (1 - dropRate) ** seconds
    return !survives || areStreamsHeld || dropsOf(c).count > dropsBefore
  }
}
