// The page of the outbox specs: a client on IndexedDB, and a durable mutation that posts its input.

import { createClient, createMutation } from '@tidewell/core'
import { outbox } from '@tidewell/core/offline'
import { indexedDbStorage } from '@tidewell/core/storage'

function start(syncTag?: string) {
  const queue = outbox({ storage: indexedDbStorage(), syncTag })
  const problems: string[] = []
  const client = createClient({ baseUrl: '/api', plugins: [queue], retry: { maxDelay: '1s' } })
  client.on((event) => {
    if (event.type === 'error' || event.type === 'warning') problems.push(event.error.message)
  })
  const save = createMutation(client, {
    request: (body: unknown) => ({ url: '/notes', method: 'POST', body }),
    durable: true,
  })
  const answers: Promise<unknown>[] = []

  /** Resolves as soon as the write is stored, which is when the page may close. */
  function write(input: unknown): Promise<void> {
    const answer = save.mutateAsync(input)
    answers.push(answer.catch((error: Error) => error.message))
    return new Promise((resolve, reject) => {
      const stop = queue.writes.listen((writes) => {
        if (writes.some((each) => JSON.stringify(each.input) === JSON.stringify(input))) resolve()
      })
      answer.finally(stop).catch(reject)
    })
  }

  return { client, queue, save, write, answers, problems }
}

export type OutboxApp = ReturnType<typeof start>

export function boot(syncTag?: string): void {
  Object.assign(globalThis, { outboxApp: start(syncTag) })
}
