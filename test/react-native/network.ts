// Mocks of React Native's native network and blob modules, over Node's `fetch`.

import { randomUUID } from 'node:crypto'

export type Emit = (event: string, payload: unknown) => void

interface BlobData {
  blobId: string
  offset: number
  size: number
}

type FormPart = { fieldName: string; string?: string; uri?: string; name?: string; type?: string }
type BlobPart = { type: 'string'; data: string } | { type: 'blob'; data: BlobData }

interface Query {
  method: string
  url: string
  headers: Record<string, string>
  data: { string?: string; base64?: string; blob?: BlobData; formData?: FormPart[] }
  responseType: 'text' | 'base64' | 'blob'
  incrementalUpdates: boolean
}

/** `files` are the device's, by URI. */
export function createNetwork(emit: Emit, files: Record<string, string>, isOnline: () => boolean) {
  const blobs = new Map<string, Buffer<ArrayBuffer>>()
  const requests = new Map<number, AbortController>()
  const bytesOf = ({ blobId, offset, size }: BlobData) =>
    blobs.get(blobId)!.subarray(offset, offset + size)

  function bodyOf({ string, base64, blob, formData }: Query['data']): BodyInit | undefined {
    if (string !== undefined) return Buffer.from(string)
    if (base64 !== undefined) return Buffer.from(base64, 'base64')
    if (!formData) return blob && bytesOf(blob)
    const form = new FormData()
    for (const { fieldName, uri, name, type, string: text } of formData) {
      if (uri) form.append(fieldName, new Blob([files[uri]!], { type }), name)
      else form.append(fieldName, text!)
    }
    return form
  }

  async function exchange(id: number, query: Query, signal: AbortSignal): Promise<void> {
    const { url, method, headers, data, responseType } = query
    // NetInfo checks the Internet by itself, which no test may reach.
    if (!isOnline() || new URL(url).hostname !== '127.0.0.1')
      throw new Error('The connection is offline')
    const request = new Request(url, { method, headers, body: bodyOf(data) })
    const sent = (await request.clone().arrayBuffer()).byteLength
    if (sent) emit('didSendNetworkData', [id, sent, sent])
    const response = await fetch(request, { signal })
    emit('didReceiveNetworkResponse', [
      id,
      response.status,
      Object.fromEntries(response.headers),
      url,
    ])
    if (responseType === 'text' && query.incrementalUpdates) {
      for await (const text of response.body?.pipeThrough(new TextDecoderStream()) ?? []) {
        emit('didReceiveNetworkIncrementalData', [id, text, 0, -1])
      }
      return
    }
    const bytes = Buffer.from(await response.arrayBuffer())
    const blob = { blobId: randomUUID(), offset: 0, size: bytes.length }
    blobs.set(blob.blobId, bytes)
    const forms = { blob, base64: bytes.toString('base64'), text: String(bytes) }
    emit('didReceiveNetworkData', [id, forms[responseType]])
  }

  return {
    Networking: {
      sendRequest(query: Query, onCreated: (id: number) => void) {
        const [id, controller] = [requests.size + 1, new AbortController()]
        requests.set(id, controller)
        onCreated(id)
        const complete = (error?: Error) =>
          emit('didCompleteNetworkResponse', [id, error?.message, false])
        exchange(id, query, controller.signal).then(() => complete(), complete)
      },
      abortRequest: (id: number) => requests.get(id)?.abort(),
    },
    BlobModule: {
      getConstants: () => ({}),
      addNetworkingHandler() {},
      createFromParts(parts: BlobPart[], id: string) {
        const toBytes = ({ type, data }: BlobPart) =>
          type === 'blob' ? bytesOf(data) : Buffer.from(data)
        blobs.set(id, Buffer.concat(parts.map(toBytes)))
      },
    },
    FileReaderModule: {
      readAsText: async (blob: BlobData) => String(bytesOf(blob)),
      readAsDataURL: async (blob: BlobData) => `data:;base64,${bytesOf(blob).toString('base64')}`,
    },
  }
}
