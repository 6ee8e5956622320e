/** One call of a generated function, and what the document says that it sends and receives. */
export interface Call {
  /** TypeScript, which is compiled against the generated file and then run. */
  code: string
  /** The method and the URL. */
  sends: string
  headers?: Record<string, string>
  /** Text is compared as it is, and anything else as JSON. */
  body?: unknown
  /** The type of the data. */
  data: string
}

export interface Document {
  file: string
  /** One for every operation. */
  calls: Call[]
  /** Calls that must not compile. */
  mistakes: string[]
}

/** A call whose argument ends with a JSON body. */
export function withJson(name: string, body: unknown, rest = '') {
  return {
    code: `${name}({ ${rest}body: ${JSON.stringify(body)} })`,
    headers: { 'content-type': 'application/json' },
    body,
  }
}
