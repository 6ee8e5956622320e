import { randomUUID } from 'node:crypto'
import { InMemoryEventStore } from '@modelcontextprotocol/sdk/examples/shared/inMemoryEventStore.js'
import { Server } from '@modelcontextprotocol/sdk/server/index.js'
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js'
import { CallToolRequestSchema } from '@modelcontextprotocol/sdk/types.js'
import { createStream, streamEvents, toList } from '@tidewell/core'
import { describe, expect, onTestFinished, test } from 'vitest'
import { eventually, watch } from '../support/stream.ts'
import { loopback, runRecipe } from './loopback.ts'

const connectMcp = runRecipe('connectMcp', { streamEvents })

/** Calls a tool that reports progress, and then waits for the test to give its text. */
async function callTool(transportOptions) {
  const answer = Promise.withResolvers()
  const running = Promise.withResolvers()
  const mcp = new Server({ name: 'test', version: '1' }, { capabilities: { tools: {} } })
  mcp.setRequestHandler(CallToolRequestSchema, async ({ params }, { sendNotification, signal }) => {
    const progress = { progressToken: params._meta.progressToken, progress: 1 }
    await sendNotification({ method: 'notifications/progress', params: progress })
    running.resolve(signal)
    return {
      content: [{ type: 'text', text: [params.arguments.to, await answer.promise].join(' ') }],
    }
  })
  const transport = new StreamableHTTPServerTransport({
    sessionIdGenerator: randomUUID,
    ...transportOptions,
  })
  await mcp.connect(transport)
  onTestFinished(() => mcp.close())
  const { client, responses } = await loopback((...args) => transport.handleRequest(...args))
  const tool = await connectMcp(client, '/mcp')
  const call = createStream(client, { ...tool('greet', { to: 'Ada' }), collect: toList() })
  const { leave } = watch(call)
  const ended = call.start()
  return { answer, ended, leave, responses, signal: await running.promise }
}

const PROGRESS = { method: 'notifications/progress', params: { progress: 1 } }

describe.each([
  ['JSON', { enableJsonResponse: true }, []],
  ['an event stream', {}, [PROGRESS]],
  ['a resumable event stream', { eventStore: new InMemoryEventStore() }, [PROGRESS]],
])('an MCP call that is answered with %s', (_, options, before) => {
  test('ends with its result', async () => {
    const { answer, ended, responses } = await callTool(options)
    answer.resolve('hello')
    expect(await ended).toMatchObject({
      status: 'done',
      data: [...before, { result: { content: [{ text: 'Ada hello' }] } }],
    })
    expect(responses.map(({ statusCode }) => statusCode)).toEqual([200, 202, 200])
  })

  test('fails at a JSON-RPC error', async () => {
    const { answer, ended } = await callTool(options)
    answer.reject(new Error('No index'))
    expect((await ended).error).toMatchObject({
      kind: 'stream',
      message: expect.stringContaining('No index'),
      body: { error: { code: -32603 } },
    })
  })

  test('is cancelled on the server when its last listener leaves', async () => {
    const { leave, ended, signal, responses } = await callTool(options)
    leave()
    await eventually(() => signal.aborted && responses[2].closed)
    expect((await ended).status).toBe('stopped')
  })
})
