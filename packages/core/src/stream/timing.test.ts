import { createClient, createStream, toList, toText } from '@tidewell/core'
import { describe, expect, test, vi } from 'vitest'
import { stubPage } from '../../../../test/support/page.ts'
import { chunked, fakeWire, sse, watch } from '../../../../test/support/stream.ts'

const never = () => new Promise(() => {})

async function open(options = {}, defaults = {}) {
  const wire = fakeWire()
  const client = createClient({ fetch: wire.fetch, retry: { jitter: false }, ...defaults })
  const stream = createStream(client, { url: 'http://localhost/', collect: toText(), ...options })
  const { states } = watch(stream)
  await wire.tick()
  /** Ends the latest connection through `end`, and gives the wait before the next. */
  async function waitAfter(end) {
    const [count, endedAt] = [wire.calls.length, Date.now()]
    await end(wire.calls.at(-1))
    while (wire.calls.length === count) await vi.advanceTimersToNextTimerAsync()
    return wire.calls.at(-1).at - endedAt
  }
  async function waitsAfterRefusals(count) {
    const waits = []
    while (waits.length < count) waits.push(await waitAfter((call) => call.refuse()))
    return waits
  }
  return { ...wire, client, stream, states, waitAfter, waitsAfterRefusals }
}

describe('backoff', () => {
  test('doubles up to 30 s with no limit, and resets once a connection delivers', async () => {
    const { waitAfter, waitsAfterRefusals } = await open()
    expect(await waitsAfterRefusals(7)).toEqual([500, 1000, 2000, 4000, 8000, 16_000, 30_000])
    expect(await waitAfter((call) => call.end(': no event\n\n'))).toBe(30_000)
    expect(await waitAfter((call) => call.end(sse('a')))).toBe(500)
  })

  test('takes its timing from `retry`, under its own, but not the limit', async () => {
    const retry = { limit: 0, delay: '1s', backoff: 'linear', jitter: false }
    const { waitsAfterRefusals } = await open({ reconnect: { maxDelay: 2500 } }, { retry })
    expect(await waitsAfterRefusals(3)).toEqual([1000, 2000, 2500])
  })

  test('begins at the server’s `retry:` and never goes under it', async () => {
    const { waitAfter, waitsAfterRefusals } = await open()
    expect(await waitAfter((call) => call.end(`retry: 70\n${sse('a')}`))).toBe(70)
    expect(await waitsAfterRefusals(2)).toEqual([140, 280])
    expect(await waitAfter((call) => call.end(`retry: 60000\n${sse('a')}`))).toBe(60_000)
    expect(await waitsAfterRefusals(1)).toEqual([60_000])
  })

  test('does not hammer a dead server that once said `retry: 0`', async () => {
    const { waitAfter, waitsAfterRefusals } = await open()
    await waitAfter((call) => call.end(`retry: 0\n${sse('a')}`))
    expect(await waitsAfterRefusals(2)).toEqual([1000, 2000])
  })

  test('is cut short by the online event, but Retry-After is not', async () => {
    const page = stubPage()
    const { waitAfter, tick } = await open()
    const comeOnline = () =>
      tick(10)
        .then(page.online)
        .then(() => tick())
    expect(await waitAfter((call) => call.refuse().then(comeOnline))).toBe(10)
    const headers = { 'retry-after': '90' }
    expect(await waitAfter((call) => call.answer(429, headers).then(comeOnline))).toBe(90_000)
  })

  test('is told to `onRetry`', async () => {
    const onRetry = vi.fn()
    await (await open({ reconnect: { onRetry } })).waitsAfterRefusals(2)
    expect(onRetry.mock.calls).toMatchObject([
      [{ kind: 'network' }, 1, 500],
      [{ kind: 'network' }, 2, 1000],
    ])
  })

  test.each(['stop', 'dispose'])('ends with %s(), leaving no timer', async (method) => {
    const { calls, client, stream, tick } = await open({ deadline: '1h' })
    await calls[0].refuse()
    expect(stream.get().status).toBe('reconnecting')
    ;(stream[method] ?? client[method])()
    await tick()
    expect([stream.get().status, vi.getTimerCount(), calls.length]).toEqual(['stopped', 0, 1])
  })
})

describe('time limits', () => {
  test('`timeout` covers the wait for headers', async () => {
    const { stream, tick } = await open({ timeout: '1s', reconnect: false })
    await tick(1000)
    expect(stream.get().error.kind).toBe('timeout')
  })

  test('an open stream may be silent for any time', async () => {
    const { calls, stream, tick } = await open({ timeout: '1s' })
    await calls[0].send()
    await tick(86_400_000)
    expect([stream.get().status, calls.length]).toEqual(['open', 1])
  })

  test.each([
    [true, { status: 'reconnecting' }],
    [false, { error: { kind: 'timeout' } }],
  ])('any byte resets `idleTimeout` (reconnect: %s)', async (reconnect, ending) => {
    const { calls, stream, tick } = await open({ idleTimeout: '1s', reconnect })
    for (const text of [sse('a'), ': ping\n', 'd']) {
      await calls[0].send(text)
      await tick(999)
    }
    expect(stream.get().status).toBe('open')
    await tick(1)
    expect(stream.get()).toMatchObject({ data: 'a', ...ending })
    expect(calls[0].isCancelled).toBe(true)
  })

  test.each([
    ['no web streams', { arrayBuffer: never }],
    ['a reader that ignores cancelling', { body: { getReader: () => ({ read: never }) } }],
    [
      'a real body whose reader is stubbed',
      { body: Object.assign(new ReadableStream(), { getReader: () => ({ read: never }) }) },
    ],
  ])('`idleTimeout` holds for a response with %s', async (_, parts) => {
    const fetch = async () => ({ ok: true, status: 200, headers: new Headers(), ...parts })
    const { stream, tick } = await open({ fetch, idleTimeout: '1s', reconnect: false })
    await tick(1000)
    expect(stream.get().error.kind).toBe('timeout')
  })

  test('`deadline` covers all connections, and is final', async () => {
    const { calls, stream, tick } = await open({ deadline: '2s' })
    await calls[0].end(sse('a'))
    await tick(500)
    await calls[1].send(sse('b'))
    await tick(1500)
    expect(stream.get()).toMatchObject({ data: 'ab', error: { kind: 'timeout' } })
  })
})

describe('publishing', () => {
  test('comes at most once per `throttle`, and at once when the status changes', async () => {
    const onEvent = vi.fn()
    const { calls, states, tick } = await open({ throttle: 100, onEvent })
    for (const letter of 'abcdef') {
      await calls[0].send(sse(letter))
      await tick(40)
    }
    await calls[0].send(sse('g', '[DONE]'))
    expect(states.map(({ status, data }) => `${status} ${data}`)).toEqual([
      'connecting ',
      'open ',
      'open abc',
      'open abcde',
      'done abcdefg',
    ])
    expect([onEvent.mock.calls.length, vi.getTimerCount()]).toEqual([7, 0])
  })

  test('is immediate after a quiet spell, and skips what changes nothing', async () => {
    const { calls, stream, tick } = await open()
    await calls[0].send()
    await tick(16)
    await calls[0].send(sse('a'))
    const state = stream.get()
    expect(state.data).toBe('a')
    await calls[0].send(`: ping\n${sse('')}`)
    await tick(100)
    expect(stream.get()).toBe(state)
  })

  test('shows every chunk with `throttle: 0`', async () => {
    const { calls, states } = await open({ throttle: 0 })
    for (const letter of 'abc') await calls[0].send(sse(letter))
    expect(states.map(({ data }) => data)).toEqual(['', '', 'a', 'ab', 'abc'])
  })

  test('shows an id that came with no event', async () => {
    const { calls, stream } = await open({ throttle: 0 })
    await calls[0].send('id: 9\n\n')
    expect(stream.get().lastEventId).toBe('9')
  })

  const tokens = Array.from({ length: 5000 }, (_, at) => `${at} `)
  const fetch = chunked([...tokens, '[DONE]'].map((token) => sse(token)))

  test.each(['show', 'hide'])('makes a few renders of 5,000 tokens (page.%s)', async (method) => {
    stubPage()[method]()
    const { states } = await open({ fetch })
    expect(states.map(({ status }) => status)).toEqual(['connecting', 'open', 'done'])
    expect(states[2].data).toBe(tokens.join(''))
  })

  test('makes a few renders of a burst when each takes longer than `throttle`', async () => {
    fakeWire()
    const stream = createStream(createClient({ fetch }), 'http://localhost/')
    const render = vi.fn(() => vi.setSystemTime(Date.now() + 50))
    stream.listen(render)
    await stream.start()
    expect(render.mock.calls.length).toBeLessThan(5)
  })

  test('copies a growing list for only a share of the time, even with `throttle: 0`', async () => {
    let clock = 0
    const list = toList()
    // Each event takes a millisecond to come, and each item a hundredth of one to copy.
    const read = (progress) => {
      const items = list.read(progress)
      clock += items.length / 100
      return items
    }
    fakeWire()
    vi.spyOn(performance, 'now').mockImplementation(() => clock)
    const options = { collect: { ...list, read }, throttle: 0, onEvent: () => clock++ }
    const { data } = await createStream(createClient({ fetch }), {
      url: 'http://localhost/',
      ...options,
    }).start()
    expect(data).toEqual(tokens)
    expect(clock).toBeLessThan(tokens.length * 1.5)
  })
})
