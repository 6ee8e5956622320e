/** A body as text, which any storage can hold and none needs to copy. */
export interface BodyText {
  readonly body: string
  readonly encoding: 'utf-8' | 'base64'
  /** The length of the original body, in bytes. */
  readonly size: number
}

/** Few enough bytes to pass as the arguments of one call. */
const SLICE_BYTES = 0x2000

export function toBodyText(bytes: Uint8Array): BodyText {
  const size = bytes.length
  try {
    const body = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes)
    return { body, encoding: 'utf-8', size }
  } catch {
    let binary = ''
    for (let start = 0; start < size; start += SLICE_BYTES) {
      binary += String.fromCharCode.apply(
        undefined,
        bytes.subarray(start, start + SLICE_BYTES) as never,
      )
    }
    return { body: btoa(binary), encoding: 'base64', size }
  }
}

export function toBytes({ body, encoding }: BodyText): Uint8Array<ArrayBuffer> {
  if (encoding === 'utf-8') return new TextEncoder().encode(body)
  const binary = atob(body)
  const bytes = new Uint8Array(binary.length)
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index)
  return bytes
}
