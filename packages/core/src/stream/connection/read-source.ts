import { detail } from '../../checks/assert-option.ts'
import { toMs } from '../../checks/duration.ts'
import { createError } from '../../errors/request-error.ts'
import { onAbort } from '../../platform/listen.ts'
import { doNothing } from '../../platform/timer.ts'
import type { Attempt } from '../../retry/attempt.ts'
import type { AnyStreamOptions } from '../options.ts'
import type { ResumePoint } from '../parsing/framer.ts'
import type { PreparedSource } from '../resolve/prepare-stream.ts'
import type { FrameReader } from './read-frames.ts'

/** What an async iterator and the reader of a `ReadableStream` have in common. */
interface ValueReader {
  next(): Promise<{ done?: boolean | undefined; value?: unknown }>
  return?(): unknown
}

/** Calls a source's `fetcher`, and reads its values as frames. An abort ends every wait at once. */
export async function readSource(
  { label, fetcher, options: sent }: PreparedSource,
  attempt: Attempt,
  options: AnyStreamOptions,
  resumePoint: ResumePoint,
): Promise<FrameReader> {
  if (attempt.error) throw attempt.error
  const { signal } = attempt
  const id = resumePoint.lastEventId ?? ''
  // With a key, the latest render's fetcher stands for the same source. With none, it may not.
  const open = (sent.key && options.fetcher) || fetcher
  const opening = Promise.resolve(open({ signal, lastEventId: id })).then((source) => {
    const values = valuesOf(source, label)
    // This also ends a source that arrives after the abort. By then nobody is left to hear of a
    // failure.
    const end = async () => values.return?.()
    onAbort(signal, () => void end().catch(doNothing))
    return values
  })
  const values = await attempt.wait(
    opening,
    toMs(sent.timeout ?? Infinity, 'timeout'),
    'the fetcher',
  )
  const gap = toMs(options.idleTimeout ?? Infinity, 'idleTimeout')

  return {
    format: 'value',
    async next() {
      if (attempt.error) throw attempt.error
      const { done, value: data } = await attempt.wait(values.next(), gap, 'the next event')
      if (done) return 'whole'
      const raw = typeof data === 'string' ? data : ''
      return [{ format: 'value', event: 'message', raw, id, data }]
    },
  }
}

function valuesOf(source: any, label: string): ValueReader {
  // Safari's streams are not iterable, and elsewhere their iterators cannot end during a read.
  if (typeof source?.getReader === 'function') {
    const reader = (source as ReadableStream).getReader()
    return { next: () => reader.read(), return: () => reader.cancel() }
  }
  if (typeof source?.[Symbol.asyncIterator] === 'function') return source[Symbol.asyncIterator]()
  throw createError(
    label,
    'usage',
    `\`fetcher\` must give an async iterable${detail(' or a ReadableStream')}`,
  )
}
