import { CliError } from '../cli-error.ts'

/**
 * A file's text with `\n` line ends. It may be UTF-8, UTF-16 or UTF-32, with or without a
 * byte-order mark.
 */
export function decode(path: string, bytes: Buffer): string {
  const encoding = encodingOf(bytes)
  const read = (fatal: boolean) => {
    const text = encoding.startsWith('utf-32')
      ? decodeUtf32(bytes, encoding === 'utf-32le', fatal)
      : new TextDecoder(encoding, { fatal }).decode(bytes)
    return text.replace(/^\uFEFF+/, '').replace(/\r+\n|\r/g, '\n')
  }
  try {
    return read(true)
  } catch {
    const line = read(false).split('\uFFFD', 1)[0]!.split('\n').length
    const cause = `the text is not valid ${encoding.toUpperCase()}; save the file as UTF-8`
    throw new CliError(`${path}:${line}: ${cause}`)
  }
}

/** Detects the encoding as YAML does: by the byte-order mark, or the zeros around the first letter. */
function encodingOf(bytes: Buffer): string {
  const head = bytes.toString('hex', 0, 4)
  if (/^(0000feff|000000..)/.test(head)) return 'utf-32be'
  if (/^(fffe0000|..000000)/.test(head)) return 'utf-32le'
  if (/^(feff|00..)/.test(head)) return 'utf-16be'
  if (/^(fffe|..00)/.test(head)) return 'utf-16le'
  return 'utf-8'
}

/** `TextDecoder` has no UTF-32. */
function decodeUtf32(bytes: Buffer, isLittleEndian: boolean, fatal: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  let text = ''
  for (let at = 0; at < bytes.length; at += 4) {
    try {
      text += String.fromCodePoint(view.getUint32(at, isLittleEndian))
    } catch (thrown) {
      if (fatal) throw thrown
      text += '\uFFFD'
    }
  }
  return text
}
