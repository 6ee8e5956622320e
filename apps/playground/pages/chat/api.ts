import { toText } from '@tidewell/core'

interface Chunk {
  text: string
}

// A POST stream is sent only by start(), never by mounting.
export const chatStream = {
  url: '/chat',
  method: 'POST',
  collect: toText<Chunk>(({ data }) => data.text),
}
