import { onTestFinished } from 'vitest'
import { createClient, createMutation } from '../../packages/core/src/index.ts'
import type { ClientEvent, ClientOptions, RequestError } from '../../packages/core/src/index.ts'
import { outbox, type OutboxOptions } from '../../packages/core/src/offline/index.ts'
import { memoryStorage } from '../../packages/core/src/storage/index.ts'
import { watch } from './watch.ts'

interface Sent {
  url: string
  body: any
  key: string | null
  headers: Headers
}

type Answer = (sent: Sent) => Response | Promise<Response>

export const echo: Answer = ({ body }) => Response.json({ saved: body })
export const offline: Answer = () => Promise.reject(new TypeError('Failed to fetch'))
export const silence: Answer = () => new Promise(() => {})
export const status =
  (code: number, headers: Record<string, string> = {}): Answer =>
  () =>
    Response.json({ code }, { status: code, headers })

/** Gives each answer once, and the last from then on. */
export const inTurn =
  (...answers: Answer[]): Answer =>
  (sent) =>
    (answers.length > 1 ? answers.shift()! : answers[0]!)(sent)

/** A `fetch` that keeps each write that it is given. Change `answer` as the test goes on. */
export function fakeNetwork(answer = echo) {
  const network = {
    answer,
    sent: [] as Sent[],
    /** The bodies of the writes that got a 2xx. */
    saved: [] as unknown[],
    reads: [] as string[],
    fetch: async (input: Request | string, init: RequestInit): Promise<Response> => {
      const url = typeof input === 'string' ? input : input.url
      const { method, headers } = typeof input === 'string' ? new Request(url, init) : input
      if (method === 'GET') return Response.json([network.reads.push(new URL(url).pathname)])
      const text = typeof input === 'string' ? init.body : await input.text()
      const body: unknown = typeof text === 'string' ? JSON.parse(text) : text
      const sent = { url, body, headers, key: headers.get('idempotency-key') }
      network.sent.push(sent)
      const response = await network.answer(sent)
      if (response.ok) network.saved.push(body)
      return response
    },
  }
  return network
}

interface Tab extends Partial<OutboxOptions> {
  network?: ReturnType<typeof fakeNetwork>
  client?: ClientOptions
  mutation?: object
}

/** A client with an outbox, and a durable mutation that posts its input. It ends with the test. */
export function openTab(tab: Tab = {}) {
  const { storage = memoryStorage(), network = fakeNetwork(), ...rest } = tab
  const { client: defaults, mutation, ...options } = rest
  const queue = outbox({ storage, ...options })
  const errors: RequestError[] = []
  const events: ClientEvent[] = []
  const client = createClient({
    baseUrl: 'https://api.test/v1',
    fetch: network.fetch,
    retry: { jitter: false },
    onError: (error) => errors.push(error),
    ...defaults,
    plugins: [queue, ...(defaults?.plugins ?? [])],
  })
  client.on((event) => events.push(event))
  onTestFinished(() => client.dispose())
  const request = (body: unknown) => ({ url: '/notes', method: 'POST', body })
  const save = watch(createMutation(client, { request, durable: true, ...mutation }))
  const inputs = () => queue.writes.get().map((write) => write.input)
  const warnings = () => events.flatMap((event) => (event.type === 'warning' ? event.error : []))
  return { client, queue, save, storage, network, errors, events, inputs, warnings }
}
