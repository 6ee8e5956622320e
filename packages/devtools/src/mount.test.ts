import { createClient, createMutation, createStream } from '@tidewell/core'
import { mountDevtools } from '@tidewell/devtools'
import { expect, onTestFinished, test, vi } from 'vitest'
import { mustBe } from '../../../test/support/build.ts'
import { manual } from '../../../test/support/manual.ts'
import { manualStream, mountPanel } from '../test/kit.ts'

const hosts = () => document.querySelectorAll('tidewell-devtools')

test('removing the panel leaves no element, timer or listener', () => {
  const client = createClient()
  const stop = vi.fn()
  vi.spyOn(client, 'on').mockReturnValue(stop)
  const { unmount } = mountPanel(client)
  expect([hosts().length, vi.getTimerCount()]).toEqual([1, 1])
  unmount()
  expect([hosts().length, vi.getTimerCount(), stop.mock.calls.length]).toEqual([0, 0, 1])
})

test("a client's second panel replaces its first, whose remover then does nothing", () => {
  const client = createClient()
  const [first, second] = [mountDevtools(client), mountDevtools(client)]
  first()
  expect(hosts()).toHaveLength(1)
  second()
  expect(hosts()).toHaveLength(0)
})

test('while closed it only records', async () => {
  const panel = mountPanel(createClient({ gcTime: Infinity }), { open: false })
  const closed = panel.root.innerHTML
  await panel.client.query({ key: ['a'], fetcher: async () => 1 })
  expect([vi.getTimerCount(), panel.root.innerHTML]).toEqual([0, closed])
  panel.press('Open')
  panel.press('Requests')
  expect(panel.rows()).toHaveLength(1)
  panel.press('Close Tidewell')
  await panel.wait(60_000)
  expect([vi.getTimerCount(), panel.root.querySelector('[role=grid]')]).toEqual([0, null])
})

test('a burst of events costs one render', async () => {
  const panel = mountPanel()
  const renders = vi.spyOn(panel.client, 'stats')
  for (let count = 0; count < 500; count++) panel.client.setData('/count', count)
  await panel.wait(500)
  expect(renders).toHaveBeenCalledOnce()
})

test('in a container it is open, with no way to close it', () => {
  const container = document.body.appendChild(document.createElement('div'))
  const panel = mountPanel(createClient(), { container, open: false })
  expect(container.firstElementChild).toBe(panel.root.host)
  expect(panel.button('Entries')).toBeDefined()
  expect(panel.button('Close Tidewell')).toBeUndefined()
})

test.each([
  ['reset', (client) => client.reset()],
  ['setScope', (client) => client.setScope('bob')],
])('after %s nothing of the last user is left, even in a paused list', async (_, change) => {
  const feed = manualStream()
  const panel = mountPanel(createClient({ fetch: feed.fetch }))
  const { client } = panel
  await client.query({ key: ['ann'], fetcher: async () => 'ann' })
  void createStream(client, { url: '/ann', method: 'POST' }).start()
  const write = manual()
  createMutation(client, { request: () => ({ url: '/ann', method: 'PUT', fetch: write }) }).mutate()
  await panel.wait()
  feed.write('data: ann\n\n')
  await panel.wait()
  panel.press('Streams')
  panel.select('message')
  panel.press('Pause')
  expect(panel.root.textContent).toContain('ann')

  await change(client)
  write.calls[0].resolve(new Response())
  await panel.wait()
  for (const tab of ['Streams', 'Entries', 'Requests', 'Writes']) {
    panel.press(tab)
    expect(panel.root.textContent).not.toContain('ann')
  }
})

test.each([
  [null, 'options'],
  [{ open: 'yes' }, 'open'],
  [{ container: null }, 'container'],
  [{ theme: 'blue' }, 'theme'],
  [{ history: 0 }, 'history'],
  [{ history: Infinity }, 'history'],
  [{ outbox: () => {} }, 'outbox'],
  [{ redact: 'iban' }, 'redact'],
  [{ reveal: [1] }, 'reveal'],
])('%j is a usage error that names the option', (options, name) => {
  expect(() => mountDevtools(createClient(), options)).toThrow(
    expect.objectContaining({ kind: 'usage', message: expect.stringContaining(`\`${name}\``) }),
  )
  expect(hosts()).toHaveLength(0)
})

test('what is not a client is refused', () => {
  expect(() => mountDevtools({})).toThrow(mustBe('client', 'what createClient()'))
})

test('lists a windowful of rows where nothing is laid out', async () => {
  const panel = mountPanel()
  for (let id = 0; id < 20; id++) await panel.client.query({ key: [id], fetcher: async () => id })
  await panel.wait()
  expect(panel.rows()).toHaveLength(20)
  panel.press('Requests')
  expect(panel.rows()).toHaveLength(20)
})

test('mounts in a jsdom that has made only `window` and `document` global', () => {
  const names = ['CSSStyleSheet', 'getComputedStyle', 'innerHeight', 'innerWidth'] as const
  vi.stubGlobal('window', Object.fromEntries(names.map((name) => [name, window[name]])))
  for (const name of names) vi.stubGlobal(name, undefined)
  onTestFinished(() => void vi.unstubAllGlobals())
  const client = createClient()
  client.setData('/a', 1)
  expect(mountPanel(client).rows()).toHaveLength(1)
})
