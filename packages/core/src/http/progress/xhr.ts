import type { ReportProgress } from './report-progress.ts'

interface XhrOptions {
  report: ReportProgress
  /** Whether `Response` is React Native's, which takes no stream and cannot encode a form. */
  isPolyfilled: boolean
  maxBytes: number
  /** Makes the error for a response that is over `maxBytes`. */
  tooLarge: (response: Response) => Error
}

/** Whether there is an XHR, and it can honour everything that was asked of `fetch`. */
export function canSendByXhr(input: Request | string, init: RequestInit): boolean {
  const asked = typeof input === 'string' ? init : input
  const { redirect = 'follow', mode = 'cors', referrer = 'about:client' } = asked
  return (
    typeof XMLHttpRequest === 'function' &&
    redirect === 'follow' &&
    mode === 'cors' &&
    referrer === 'about:client' &&
    asked.credentials !== 'omit' &&
    !(asked.referrerPolicy || asked.integrity || asked.keepalive)
  )
}

/**
 * Does what `fetch` would through XHR, which is the only API in which a browser reports upload
 * progress.
 */
export async function sendByXhr(
  input: Request | string,
  init: RequestInit,
  options: XhrOptions,
): Promise<Response> {
  const isUrl = typeof input === 'string'
  const { method = 'GET', headers, credentials } = isUrl ? init : input
  const body = isUrl ? init.body : await input.blob()
  const { signal } = init
  if (signal?.aborted) throw signal.reason

  const xhr = new XMLHttpRequest()
  xhr.open(method, isUrl ? input : input.url)
  xhr.responseType = options.isPolyfilled ? 'blob' : 'arraybuffer'
  if (credentials === 'include') xhr.withCredentials = true
  for (const [name, value] of new Headers(headers)) xhr.setRequestHeader(name, value)
  xhr.upload.onloadstart = xhr.upload.onprogress = ({ loaded, total, lengthComputable }) => {
    if (lengthComputable) options.report(loaded, total)
  }
  let isSent = false
  xhr.upload.onload = ({ loaded }) => {
    isSent = true
    options.report(loaded, loaded)
  }
  signal?.addEventListener('abort', () => xhr.abort())
  const answer = options.isPolyfilled ? wholeResponseOf(xhr) : responseOf(xhr, options)
  xhr.send(body as XMLHttpRequestBodyInit)
  const response = await answer
  // When a service worker takes the request over, the page gets no upload events.
  if (response.ok && !isSent && !options.isPolyfilled) {
    const { size } = body instanceof Blob ? body : await new Response(body).blob()
    options.report(size, size)
  }
  return response
}

const connectionError = () => new TypeError('the upload or its answer broke off')

/** Resolves when the whole body is in, for a `Response` that takes no stream. */
function wholeResponseOf(xhr: XMLHttpRequest): Promise<Response> {
  return new Promise((resolve, reject) => {
    xhr.onerror = xhr.onabort = xhr.ontimeout = () => reject(connectionError())
    xhr.onload = () => resolve(toResponse(xhr, xhr.response as Blob))
  })
}

/** Resolves when the headers are in. The body follows in one piece. */
function responseOf(xhr: XMLHttpRequest, { maxBytes, tooLarge }: XhrOptions): Promise<Response> {
  return new Promise((resolve, reject) => {
    let response: Response
    let controller!: ReadableStreamDefaultController<Uint8Array>
    const body = new ReadableStream<Uint8Array>({
      start: (given) => void (controller = given),
      cancel: () => xhr.abort(),
    })
    const fail = (error: Error) => {
      reject(error)
      controller.error(error)
    }
    xhr.onerror = xhr.onabort = () => fail(connectionError())
    xhr.onreadystatechange = () => {
      if (xhr.readyState === xhr.HEADERS_RECEIVED) resolve((response = toResponse(xhr, body)))
    }
    xhr.onprogress = ({ loaded }) => {
      // An empty chunk shows that the body has not stalled.
      if (loaded <= maxBytes) return controller.enqueue(new Uint8Array())
      fail(tooLarge(response))
      // If this was the last progress event, `load` follows it despite the abort.
      xhr.onload = null
      xhr.abort()
    }
    xhr.onload = () => {
      controller.enqueue(new Uint8Array(xhr.response as ArrayBuffer))
      controller.close()
    }
  })
}

function toResponse(xhr: XMLHttpRequest, body: BodyInit): Response {
  const { status, statusText, responseURL } = xhr
  const lines = xhr.getAllResponseHeaders().matchAll(/^(.+?): (.*)/gm)
  const headers = Array.from(lines, ([, name, value]) => [name, value] as [string, string])
  // The constructor takes neither a body with these statuses, nor a status past 599.
  const response = new Response([204, 205, 304].includes(status) ? null : body, {
    status: Math.min(status, 599),
    statusText,
    headers,
  })
  return Object.defineProperties(response, {
    status: { value: status },
    url: { value: responseURL },
  })
}
