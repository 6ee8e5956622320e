import { toText } from '@tidewell/core'
import { askQuestion, type Chunk } from '../endpoints.ts'

export const question = (prompt: string) => askQuestion({ body: { prompt } })

// A POST stream is sent only by start(), never by mounting.
export const chatStream = {
  ...question(''),
  collect: toText<Chunk>(({ data }) => data.text),
}
