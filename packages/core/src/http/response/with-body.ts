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
  const copyFields = (response: Response): Response => {
    for (const name of ['ok', 'status', 'statusText', 'url', 'redirected', 'type'] as const)
      Object.defineProperty(response, name, { value: model[name] })
    const clone = () => copyFields(Response.prototype.clone.call(response))
    return Object.defineProperty(response, 'clone', { value: clone })
  }
  return copyFields(new Response(body, { status: Math.min(model.status, 599), headers }))
}
