import { createFetcherClient, createStream, fromWebSocket, toList } from '@tidewell/core'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { serveSockets } from '../../../../test/support/socket-server.ts'
import { watch } from '../../../../test/support/stream.ts'

function setUp() {
  const client = createFetcherClient({ retry: { delay: 0 } })
  onTestFinished(client.dispose)
  return client
}

const NEEDS_HTTP = { kind: 'usage', message: expect.stringContaining('createClient') }

describe('a stream on a client without HTTP', () => {
  it('shares a keyed fetcher, and parses its text with `parseJson`', async () => {
    const client = setUp()
    const fetcher = vi.fn(async function* () {
      yield* ['{"n":1}', 'plain']
    })
    const options = {
      key: ['feed'],
      fetcher,
      parse: 'auto' as const,
      parseJson: (text: string) => ({ parsed: JSON.parse(text) }),
      collect: toList(),
    }
    const handles = [1, 2].map(() => watch(createStream(client, options)))
    for (const { until } of handles) {
      const { data } = await until(({ status }) => status === 'done')
      expect(data).toEqual([{ parsed: { n: 1 } }, 'plain'])
    }
    expect(fetcher).toHaveBeenCalledOnce()
  })

  it('takes its fetcher from `start()`', async () => {
    const stream = createStream(setUp(), { enabled: false })
    const state = await stream.start({ fetcher: () => new Blob(['a']).stream() })
    expect(state).toMatchObject({ status: 'done', data: Uint8Array.of(97) })
  })

  it('reads a WebSocket, and connects again after a drop', async () => {
    const { url, peer } = await serveSockets()
    const { until } = watch(createStream(setUp(), { ...fromWebSocket(url), collect: toList() }))
    const first = await peer()
    first.send('{"n":1}')
    first.close(1011)
    const second = await peer(2)
    second.send('{"n":2}')
    second.close(1000)
    expect((await until(({ status }) => status === 'done')).data).toEqual([{ n: 1 }, { n: 2 }])
  })

  it.each(['GET', 'POST'])('shows an error that names createClient for a %s', (method) => {
    const stream = createStream(setUp(), { url: 'https://api.test/feed', method })
    expect(stream.get()).toMatchObject({ status: 'error', error: NEEDS_HTTP })
  })

  it('refuses a URL that is given to `start()`', async () => {
    const stream = createStream(setUp(), { enabled: false })
    expect((await stream.start('https://api.test/feed')).error).toMatchObject(NEEDS_HTTP)
  })

  it('asks for a `fetcher` when it has nothing to read', () => {
    const stream = createStream(setUp(), { key: ['feed'] } as never)
    expect(stream.get().error?.message).toContain('`fetcher`')
  })
})
