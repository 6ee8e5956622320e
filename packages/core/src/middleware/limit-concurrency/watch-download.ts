import { startTimer } from '../../platform/timer.ts'
import { createCursor, readAhead, readerOf, toBody } from '../interception/body-chunks.ts'
import { copyResponse } from '../interception/copy-response.ts'

const READ_AHEAD_BYTES = 1024 * 1024
const IDLE_MS = 1000

/**
 * The same response, with `onEnd` called when its download ends, fails or is cancelled. Callers of
 * `fetch` and other middleware often drop a response unread, so that must end it too: a small body
 * is read ahead, and a large one counts as over when nobody has asked for more for a while.
 */
export function watchDownload(
  response: Response,
  signals: readonly AbortSignal[],
  onEnd: () => void,
): Response {
  const reader = readerOf(response)
  if (!reader) {
    onEnd()
    return response
  }
  let cancelIdle: (() => void) | undefined
  const end = () => {
    cancelIdle?.()
    onEnd()
  }
  const read = async () => {
    cancelIdle?.()
    const { value } = await reader.read().catch((thrown: unknown) => {
      end()
      throw thrown
    })
    if (value) cancelIdle = startTimer(IDLE_MS, end)
    else end()
    return value
  }
  const cancel = () => {
    reader.cancel().catch(() => {})
    end()
  }
  const cursor = createCursor(read)
  void readAhead(cursor, READ_AHEAD_BYTES)
  return copyResponse(response, toBody(cursor, signals, { cancel }))
}
