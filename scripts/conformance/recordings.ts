import assert from 'node:assert/strict'
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { toJson, toText, type StreamOptions } from '../../packages/core/src/index.ts'
import { play } from './play.ts'
import { checkAll, type Suite } from './suite.ts'

/** One way to read a recording, and its right result. */
interface Reading {
  options?: Partial<StreamOptions<any, any>>
  events: number
  /** `done`, or the kind of error. */
  ending: string
  verify?: (state: Awaited<ReturnType<typeof play>>) => void
}

const READINGS: Record<string, Reading[]> = {
  'openai-chat-tool-call.sse': [
    {
      options: {
        collect: toJson(({ data }) => data.choices[0]?.delta.tool_calls?.[0].function.arguments),
      },
      events: 8,
      ending: 'done',
      verify: ({ data }) => assert.deepEqual(data, { country: 'UK' }),
    },
  ],
  'openai-responses-function-call.sse': [
    {
      options: { collect: toJson(({ data }) => data.delta) },
      events: 21,
      ending: 'done',
      verify: ({ data }) => assert.deepEqual(data, { from_currency: 'USD', to_currency: 'EUR' }),
    },
  ],
  'anthropic-tool-use.sse': [{ events: 36, ending: 'done' }],
  'anthropic-truncated-tool-json.sse': [
    { events: 16, ending: 'done' },
    {
      options: { collect: toJson(({ data }) => data.delta?.partial_json) },
      events: 16,
      ending: 'truncated',
      verify: ({ data }) => assert.equal(data.filename, 'taxes.txt'),
    },
  ],
  'gemini-text-crlf.sse': [
    {
      options: { collect: toText(({ data }) => data.candidates[0].content.parts[0].text) },
      events: 2,
      ending: 'done',
      verify: ({ data }) => assert.match(data, /30°C\.\n$/),
    },
  ],
  'gemini-function-call-crlf.sse': [{ events: 1, ending: 'done' }],
  'groq-error-event.sse': [
    {
      events: 94,
      ending: 'stream',
      verify: ({ error }) =>
        assert.partialDeepStrictEqual(error?.body, { error: { code: 'tool_use_failed' } }),
    },
  ],
  'openrouter-comments-error.sse': [
    { events: 4, ending: 'done' },
    { options: { failOn: ({ data }) => data.error }, events: 3, ending: 'stream' },
  ],
  'ollama-chat.ndjson': [{ events: 51, ending: 'done' }],
}

export const recordings: Suite = {
  folder: 'streams',
  run(folder) {
    const cases = Object.entries(READINGS).map(([name, readings]) => ({
      name,
      check: () => check(join(folder, name), readings),
    }))
    return checkAll('recordings', 9, cases)
  },
}

async function check(path: string, readings: Reading[]): Promise<void> {
  const bytes = await readFile(path)
  const type = path.endsWith('.ndjson') ? 'application/x-ndjson' : 'text/event-stream'
  for (const { options = {}, events, ending, verify } of readings) {
    for (const size of [Infinity, 61, 1]) {
      const state = await play({ bytes, type, size }, options)
      assert.deepEqual(
        { size, events: state.events.length, ending: state.error?.kind ?? state.status },
        { size, events, ending },
      )
      verify?.(state)
    }
  }
}
