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
  let stream = 'getReader' in content ? content : undefined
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
      const reader = stream?.getReader()
      const chunks = reader ? [] : [content as Uint8Array]
      for (let chunk; (chunk = (await reader?.read())?.value);) chunks.push(chunk)
      return concatBytes(chunks).buffer
    },
    text: async (): Promise<string> => new TextDecoder().decode(await copy.arrayBuffer()),
    blob: async (): Promise<Blob> =>
      new Blob([await copy.arrayBuffer()], { type: headers.get('content-type') ?? '' }),
    clone(): Response {
      let given = content
      if (stream) [stream, given] = stream.tee()
      return copyForPolyfill(original, given, headers)
    },
  })
  return Object.defineProperty(copy, 'body', { get: () => stream })
}
