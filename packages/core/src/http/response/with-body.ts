/** Whether a response of this status can be constructed with a body. */
export function mayHaveBody({ status }: Response): boolean {
  return ![204, 205, 304].includes(status)
}

/** A response like `model`, with another body. */
export function withBody(
  model: Response,
  body: BodyInit | null,
  headers = model.headers,
): Response {
  // The constructor takes neither every status that a server can send, nor a `url`.
  const { ok, status, statusText, url, redirected, type } = model
  const copyFields = (response: Response): Response => {
    const clone = () => copyFields(Response.prototype.clone.call(response))
    const fields = Object.entries({ ok, status, statusText, url, redirected, type, clone })
    for (const [name, value] of fields) Object.defineProperty(response, name, { value })
    return response
  }
  return copyFields(new Response(body, { status: Math.min(status, 599), headers }))
}
