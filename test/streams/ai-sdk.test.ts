import { createStream, toText } from '@tidewell/core'
import {
  createUIMessageStream,
  DefaultChatTransport,
  pipeUIMessageStreamToResponse,
  readUIMessageStream,
} from 'ai'
import { describe, expect, test } from 'vitest'
import { eventually, watch } from '../support/stream.ts'
import { loopback, runRecipe } from './loopback.ts'

const aiChat = runRecipe('aiChat', { toText })
const aiReply = runRecipe('aiReply', { DefaultChatTransport, readUIMessageStream })

/** Starts an answer that reasons, says "Hel", and then waits for the test. */
async function ask(toOptions, textOf) {
  const rest = Promise.withResolvers()
  async function execute({ writer }) {
    writer.write({ type: 'start' })
    writer.write({ type: 'reasoning-start', id: 'r' })
    writer.write({ type: 'reasoning-delta', id: 'r', delta: 'Hmm' })
    writer.write({ type: 'reasoning-end', id: 'r' })
    writer.write({ type: 'text-start', id: 't' })
    writer.write({ type: 'text-delta', id: 't', delta: 'Hel' })
    writer.write({ type: 'text-delta', id: 't', delta: await rest.promise })
    writer.write({ type: 'text-end', id: 't' })
    writer.write({ type: 'finish' })
  }
  const { client, url, responses } = await loopback((_, response) => {
    const stream = createUIMessageStream({ execute, onError: (error) => error.message })
    return pipeUIMessageStreamToResponse({ response, stream })
  })
  const chat = createStream(client, toOptions(url))
  const { until, leave } = watch(chat)
  const ended = chat.start()
  await until(({ data }) => textOf(data) === 'Hel')
  return { rest, ended, leave, response: responses[0] }
}

describe.each([
  ['the text', () => aiChat, (text) => text],
  ['the whole message', (url) => aiReply(url, 'chat', []), (message) => message?.parts[1]?.text],
])('%s of an AI SDK answer', (_, toOptions, textOf) => {
  test('fills in until the answer is done', async () => {
    const { rest, ended } = await ask(toOptions, textOf)
    rest.resolve('lo')
    const { status, data } = await ended
    expect([status, textOf(data)]).toEqual(['done', 'Hello'])
  })

  test('stays at an error part, whose text is in the error', async () => {
    const { rest, ended } = await ask(toOptions, textOf)
    rest.reject(new Error('Out of credit'))
    const { error, data } = await ended
    expect([error.message, textOf(data)]).toEqual([expect.stringContaining('Out of credit'), 'Hel'])
  })

  test('stays at a dropped connection, which is an error', async () => {
    const { response, ended } = await ask(toOptions, textOf)
    response.destroy()
    const { status, data } = await ended
    expect([status, textOf(data)]).toEqual(['error', 'Hel'])
  })

  test('closes the response when its last listener leaves', async () => {
    const { leave, ended, response } = await ask(toOptions, textOf)
    leave()
    await eventually(() => response.closed)
    expect((await ended).status).toBe('stopped')
  })
})
