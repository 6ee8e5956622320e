import { toJson } from '@tidewell/core'
import { writeGuide, type Chunk, type Guide, type Habitat } from '../endpoints.ts'

export const habitats: Habitat[] = ['Rock pool', 'Kelp forest', 'Mudflat']

export const guideTo = (habitat: Habitat) => writeGuide({ body: { habitat } })

// The data is a deep partial of Guide, since any field may have yet to arrive.
export const guideStream = {
  ...guideTo('Rock pool'),
  collect: toJson<Guide, Chunk>(({ data }) => data.text),
}
