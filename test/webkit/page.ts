// What WebKit does its own way: blobs in IndexedDB, and the HTTP cache.

import { createClient, createMutation } from '../../packages/core/src/index.ts'
import { outbox } from '../../packages/core/src/offline/index.ts'
import { indexedDbStorage } from '../../packages/core/src/storage/index.ts'

const report = (result: unknown) =>
  void fetch('/report', { method: 'POST', body: JSON.stringify(result) })

/** Makes a durable write that fails, and reloads. The next page resolves to the server's answer. */
function uploadAcrossReload(): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const queue = outbox({ storage: indexedDbStorage(), onSuccess: resolve, onError: reject })
    const client = createClient({ plugins: [queue] })
    if (sessionStorage.getItem('hasWritten')) return
    sessionStorage.setItem('hasWritten', 'yes')
    queue.writes.listen(([write]) => write?.failureCount === 1 && location.reload())
    const request = (body: Blob) => ({ url: '/upload', method: 'POST', body })
    createMutation(client, { request, durable: true })
      .mutateAsync(new Blob(['the pixels'], { type: 'image/png' }))
      .catch(reject)
  })
}

async function changeUser() {
  let user = 'ada'
  const client = createClient({ headers: () => ({ 'x-user': user }) })
  const users = [await client.query('/me')]
  user = 'grace'
  const plain = await fetch('/me', { headers: { 'x-user': user } })
  const isBrowserCaching = (await plain.text()) === 'ada'
  await client.reset()
  users.push(await client.query('/me'), await client.http.get('/me'))
  return { users, isBrowserCaching }
}

uploadAcrossReload()
  .then(async (uploaded) => ({ uploaded, ...(await changeUser()) }))
  .then(report, (error) => report(String(error)))
