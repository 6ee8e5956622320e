import {
  createClient,
  createStream,
  type StreamEvent,
  type StreamOptions,
  type StreamState,
} from '../../packages/core/src/index.ts'

export interface Playback {
  bytes: Uint8Array
  type: string
  /** The length of each chunk. A real socket would join small ones, so `fetch` is a stub. */
  size: number
  /** Ends with a broken connection, not cleanly. */
  drops?: boolean
}

/** Reads `bytes` as the answer to a POST, through a stream handle. */
export async function play(
  playback: Playback,
  options: Partial<StreamOptions<any, any>>,
): Promise<StreamState<any> & { events: StreamEvent[] }> {
  const events: StreamEvent[] = []
  const client = createClient({ fetch: async () => toResponse(playback) })
  const stream = createStream(client, {
    url: 'http://localhost/',
    method: 'POST',
    // A stream that hangs must be a miss, not a run that never ends.
    deadline: '30s',
    onEvent: (event) => events.push(event),
    ...options,
  })
  return { ...(await stream.start()), events }
}

function toResponse({ bytes, type, size, drops }: Playback): Response {
  let offset = 0
  const source: UnderlyingDefaultSource<Uint8Array> = {
    pull(controller) {
      if (offset < bytes.length) controller.enqueue(bytes.subarray(offset, (offset += size)))
      else if (drops) controller.error(new Error('dropped'))
      else controller.close()
    },
  }
  const body = new ReadableStream(source, { highWaterMark: 0 })
  return new Response(body, { headers: { 'content-type': type } })
}
