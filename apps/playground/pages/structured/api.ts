import { toJson } from '@tidewell/core'

export interface Guide {
  title: string
  summary: string
  finds: { name: string; hint: string }[]
}

interface Chunk {
  text: string
}

export const habitats = ['Rock pool', 'Kelp forest', 'Mudflat']

// The data is a deep partial of Guide, since any field may have yet to arrive.
export const guideStream = {
  url: '/guide',
  method: 'POST',
  collect: toJson<Guide, Chunk>(({ data }) => data.text),
}
