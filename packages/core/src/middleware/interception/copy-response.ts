import { concatBytes } from '../../http/response/read-body.ts'
import { withBody } from '../../http/response/with-body.ts'
import { isFetchPolyfilled } from '../../http/sending/fetch-polyfill.ts'

type BodyContent = ReadableStream<Uint8Array> | Uint8Array<ArrayBuffer>

/** A response with the status and URL of `original`, and another body. */
export function copyResponse(
  original: Response,
  content: BodyContent | null,
  headers = original.headers,
): Response {
  return content && isFetchPolyfilled()
    ? copyForPolyfill(original, content, headers)
    : withBody(original, content, headers)
}

/**
 * React Native's `Response` would turn a stream into the text "[object …]" and read bytes as
 * Latin-1, so this copy brings its own methods for reading the body.
 */
function copyForPolyfill(original: Response, content: BodyContent, headers: Headers): Response {
  const { ok, status, statusText, url, redirected, type } = original
  // As pairs, since its `Headers` cannot read those of another polyfill.
  const copy = Object.assign(new Response(null, { headers: [...headers] }), {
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
      if (!('getReader' in content)) return copyForPolyfill(original, content, headers)
      const [kept, given] = content.tee()
      content = kept
      return copyForPolyfill(original, given, headers)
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
