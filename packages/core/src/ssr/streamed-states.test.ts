// What `<StreamedHydration>` does without Next.js, which only `npm run test:next` installs.

import { createClient } from '@tidewell/core'
import { createStateScripts, receiveStateScripts } from '@tidewell/core/internal'
import { runInThisContext } from 'node:vm'
import { expect, test, vi } from 'vitest'

function setUp(id = 'id') {
  vi.stubGlobal('self', globalThis)
  vi.stubGlobal('tidewellStreams', undefined)
  const server = createClient()
  const nextScript = createStateScripts(server, id)
  const send = (name, data) => {
    server.setData({ key: [name] }, data)
    const script = nextScript()
    runInThisContext(script)
    return script
  }
  const client = createClient()
  return { client, nextScript, send, read: (name) => client.getData({ key: [name] }) }
}

test('each entry is sent once, and arrives before or after the page hydrates', () => {
  const { client, nextScript, send, read } = setUp()
  send('early', new Date(0))
  receiveStateScripts(client, 'id')
  expect(send('late', 2)).not.toContain('early')
  expect([read('early'), read('late'), nextScript()]).toEqual([new Date(0), 2, ''])
})

test('data, keys and the id stay text', () => {
  const hostile = '</script><!--"\\\u2028${alert(1)}'
  const { client, send, read } = setUp(hostile)
  expect(send(hostile, hostile)).not.toContain('<')
  receiveStateScripts(client, hostile)
  expect(read(hostile)).toBe(hostile)
})

test('nothing reaches the next user, or the client of another provider', async () => {
  const { client, send, read } = setUp()
  const other = createClient()
  receiveStateScripts(client, 'id')
  receiveStateScripts(other, 'other id')
  send('before', 1)
  await client.reset()
  send('after', 2)
  receiveStateScripts(client, 'id')
  expect([read('before'), read('after'), other.stats().entries]).toEqual([undefined, undefined, 0])
})

test('data that cannot be serialized is logged, and costs only itself', () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const { client, send, read } = setUp()
  receiveStateScripts(client, 'id')
  send('bad', () => ({ call() {} }))
  send('good', 1)
  expect([read('bad'), read('good')]).toEqual([undefined, 1])
  expect(logged.mock.calls).toMatchObject([[{ kind: 'usage' }]])
})
