import { isFetchPolyfilled } from '../../http/sending/fetch-polyfill.ts'
import { concatBytes } from '../../http/response/read-body.ts'
import { withBody } from '../../http/response/with-body.ts'

type Content = ReadableStream<Uint8Array> | Uint8Array<ArrayBuffer>

/** A response like `model`, with other content. */
export function copyResponse(
  model: Response,
  content: Content | null,
  headers = model.headers,
): Response {
  return content && isFetchPolyfilled()
    ? copyForPolyfill(model, content, headers)
    : withBody(model, content, headers)
}

/** React Native's `Response` would take a stream for the text "[object …]", and bytes for Latin-1. */
function copyForPolyfill(model: Response, content: Content, headers: Headers): Response {
  const { ok, status, statusText, url, redirected, type } = model
  const copy = Object.assign(new Response(null, { headers }), {
    ok,
    status,
    statusText,
    url,
    redirected,
    type,
    async arrayBuffer() {
      Object.assign(copy, { bodyUsed: true })
      return concatBytes('getReader' in content ? await readAll(content) : [content]).buffer
    },
    text: async (): Promise<string> => new TextDecoder().decode(await copy.arrayBuffer()),
    blob: async (): Promise<Blob> =>
      new Blob([await copy.arrayBuffer()], { type: headers.get('content-type') ?? '' }),
    clone(): Response {
      if (!('getReader' in content)) return copyForPolyfill(model, content, headers)
      const [kept, given] = content.tee()
      content = kept
      return copyForPolyfill(model, given, headers)
    },
  })
  const body = () => ('getReader' in content ? content : undefined)
  return Object.defineProperty(copy, 'body', { get: body })
}

async function readAll(stream: ReadableStream<Uint8Array>): Promise<Uint8Array[]> {
  const reader = stream.getReader()
  const chunks: Uint8Array[] = []
  for (let step = await reader.read(); !step.done; step = await reader.read())
    chunks.push(step.value)
  return chunks
}
