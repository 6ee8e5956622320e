import { createQuery, type Client } from '@tidewell/core'
import { expect, test, vi } from 'vitest'
import { stubPage } from '../../../../../test/support/page.ts'
import { delay, never } from '../../../../../test/support/stored.ts'
import { browser, elapse } from '../../../../../test/support/tabs.ts'
import { watch } from '../../../../../test/support/watch.ts'

/** Tabs that poll one key. `log` has the name of the tab that made each request. */
function polling() {
  const { open } = browser()
  const log: string[] = []
  async function poll(
    name: string,
    options: object = {},
    answer = async (): Promise<unknown> => 0,
  ) {
    const client: Client = open()
    const fetcher = async () => {
      const number = log.push(name)
      await answer()
      return number
    }
    const query = watch(
      createQuery(client, { key: ['price'], fetcher, refetchInterval: 1000, ...options }),
    )
    await elapse(50)
    return Object.assign(query, { client })
  }
  return { open, poll, log }
}

test('one tab polls for all', async () => {
  const { poll, log } = polling()
  const tabs = [await poll('a'), await poll('b'), await poll('c')]
  await elapse(5000)
  expect(log.join('')).toBe('aaaaaa')
  expect(tabs.map((tab) => tab.get().data)).toEqual([6, 6, 6])
})

test.each(['closes', 'loses interest'])('one other takes over when it %s', async (how) => {
  const { poll, log } = polling()
  const [leader] = [await poll('a'), await poll('b'), await poll('c')]
  await elapse(1000)
  if (how === 'closes') leader.client.dispose()
  else leader.leave()
  await elapse(4000)
  expect(log.join('')).toMatch(/^aa(bbb|ccc)$/)
})

test('a tab that never wanted the key holds nobody up', async () => {
  const { open, poll, log } = polling()
  open()
  await poll('b')
  await elapse(3000)
  expect(log.join('')).toBe('bbbb')
})

test('the shortest interval of any tab wins', async () => {
  const { poll, log } = polling()
  const slow = await poll('a', { refetchInterval: '1m' })
  await poll('b')
  await elapse(4000)
  expect(log.join('')).toBe('abbbb')
  expect(slow.get().data).toBe(5)
})

test('a leader that rests while hidden starves nobody', async () => {
  const page = stubPage()
  const { poll, log } = polling()
  await poll('a')
  // Tabs in one process share a document, so this is the one that counts as visible.
  await poll('b', { refetchInBackground: true })
  await elapse(1000)
  page.hide()
  await elapse(3000)
  expect(log.join('')).toBe('aabb')
})

test('a slow poll is not doubled', async () => {
  const { poll, log } = polling()
  await poll('a', {}, () => delay(log.length > 1 ? 3000 : 0))
  await poll('b')
  await elapse(8500)
  expect(log.join('')).toBe('aaa')
})

test('a leader that hangs in mid-poll is replaced', async () => {
  const { poll, log } = polling()
  await poll('a', { timeout: Infinity }, async () => log.length > 1 && never())
  const follower = await poll('b')
  await elapse(35_000, 250)
  expect(log.join('')).toMatch(/^aab+$/)
  expect(follower.get().data).toBe(log.length)
})

test('each tab polls for itself if there are no locks', async () => {
  vi.stubGlobal('navigator', undefined)
  const { poll, log } = polling()
  await poll('a')
  await elapse(300)
  await poll('b')
  await elapse(5000)
  expect(new Set(log.slice(-2))).toEqual(new Set(['a', 'b']))
})

test('polls go on if the browser refuses locks', async () => {
  const refuse = () => Promise.reject(new DOMException('', 'SecurityError'))
  vi.stubGlobal('navigator', { locks: { request: refuse, query: refuse } })
  const { poll, log } = polling()
  const [a, b] = [await poll('a'), await poll('b')]
  await elapse(2000)
  a.client.dispose()
  await elapse(3000)
  expect(log.slice(-2)).toEqual(['b', 'b'])
  expect(b.get().data).toBe(log.length)
})
