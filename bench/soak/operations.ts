import {
  createMutation,
  createQuery,
  createStream,
  queryOptions,
  settle,
  toList,
  type Client,
} from '@tidewell/core'
import { deepEqual, equal, ok } from 'node:assert/strict'
import { COUNTERS, EVENTS, type Counter } from './protocol.ts'

export const counterQuery = (id: number) => queryOptions<Counter>(`/counters/${id}`)

/** Does one thing to counter or feed `id`, throws if it goes wrong, and says whether it succeeded. */
type Operation = (client: Client, id: number, serial: number) => Promise<boolean>

/** For each counter, the writes that the client has been told succeeded. */
export const accepted = Array.from({ length: COUNTERS }, () => 0)

const read: Operation = async (client, id) => {
  const floor = accepted[id]!
  const [data] = await settle(client.query(counterQuery(id)))
  if (!data) return false
  equal(data.id, id)
  ok(data.count >= floor, `counter ${id} lacks a write that had succeeded`)
  return true
}

/** Asks for a key that is never seen again, and leaves before or after its answer. */
const glance: Operation = async (client, id, serial) => {
  const handle = createQuery(client, `/counters/${id}/${serial}`)
  const leave = handle.listen(() => {})
  const isWell = serial % 2 === 0 || (await handle.refetch()).isSuccess
  leave()
  return isWell
}

const write: Operation = async (client, id, serial) => {
  const headers = { 'idempotency-key': serial % 2 ? String(serial) : undefined }
  const mutation = createMutation(client, {
    request: () => ({ url: `/counters/${id}/${serial}`, method: 'POST', headers }),
    optimistic: (_, patch) => patch(counterQuery(id), (old) => ({ id, count: old.count + 1 })),
    onSuccess: () => accepted[id]!++,
  })
  const [, error] = await settle(mutation.mutateAsync())
  return !error
}

const follow: Operation = async (client, id) => {
  const { status, data } = await createStream(client, {
    url: `/feeds/${id}`,
    collect: toList(),
    idleTimeout: 500,
  }).start()
  deepEqual({ status, data }, { status: 'done', data: EVENTS })
  return true
}

const ask: Operation = async (client, id, serial) => {
  const { status, data } = await createStream(client, {
    url: `/answers/${id}/${serial}`,
    method: 'POST',
    collect: toList(),
    idleTimeout: 500,
  }).start()
  deepEqual(data, status === 'done' ? EVENTS : EVENTS.slice(0, data.length))
  return status === 'done'
}

export const OPERATIONS = [read, read, read, read, glance, write, write, write, follow, ask]
