import { http, HttpResponse } from 'msw'
import { setupServer } from 'msw/node'
import { onTestFinished, vi } from 'vitest'

interface MockCall {
  /** Such as `GET /users/7?full=1`. */
  line: string
  request: Request
  /** Answers with JSON. */
  reply: (data: unknown, status?: number) => void
  /** Sends one server-sent event. The first opens the stream. */
  emit: (data: string) => void
}

/**
 * An API behind msw that lasts for the test. What `answer` returns is sent as JSON; a call for which
 * it returns nothing waits for the test to reply.
 */
export function mockApi(answer: (path: string) => unknown = () => {}) {
  const baseUrl = 'http://api.test'
  const calls: MockCall[] = []
  const server = setupServer(
    http.all(
      `${baseUrl}/*`,
      ({ request }) =>
        new Promise<Response>((respond) => {
          const path = request.url.slice(baseUrl.length)
          const call = toCall(`${request.method} ${path}`, request, respond)
          calls.push(call)
          const data = answer(path)
          if (data !== undefined) call.reply(data)
        }),
    ),
  )
  server.listen({ onUnhandledFrame: 'error' })
  onTestFinished(() => server.close())

  return {
    baseUrl,
    calls,
    lines: () => calls.map(({ line }) => line),
    /** Waits for a call to arrive. They count from 1. */
    call: (number: number) =>
      vi.waitUntil(() => calls[number - 1], { timeout: 20_000, interval: 5 }),
  }
}

function toCall(line: string, request: Request, respond: (response: Response) => void): MockCall {
  let events: ReadableStreamDefaultController | undefined
  return {
    line,
    request,
    reply: (data, status = 200) => respond(HttpResponse.json(data as object, { status })),
    emit(data) {
      if (!events) {
        const body = new ReadableStream({ start: (controller) => void (events = controller) })
        const headers = { 'content-type': 'text/event-stream' }
        respond(new Response(body, { headers }))
      }
      events?.enqueue(new TextEncoder().encode(`data: ${data}\n\n`))
    },
  }
}
