import { setTimeout as sleep } from 'node:timers/promises'
import type { Context } from 'hono'
import type { Chunk } from '../pages/endpoints.ts'
import { conditionsOf } from './conditions.ts'
import { eventStream } from './event-stream.ts'
import type { Env } from './visitor.ts'

/** Streams a text four characters at a time, as a language model would. */
export function typeOut(c: Context<Env>, text: string): Promise<Response> {
  async function* chunks() {
    for (let start = 0; start < text.length; start += 4) {
      yield { data: { text: text.slice(start, start + 4) } satisfies Chunk }
      await sleep(conditionsOf(c).chunkGap)
    }
  }
  return eventStream(c, chunks())
}
