import { Hono } from 'hono'
import * as v from 'valibot'
import type { Guide, Habitat } from '../../pages/endpoints.ts'
import { typeOut } from '../type-out.ts'
import { validate } from '../validate.ts'
import type { Env } from '../visitor.ts'

const GUIDES = {
  'Rock pool': {
    title: 'Life in a rock pool',
    summary: 'Twice a day the sea leaves, and everything here must wait for it to return.',
    finds: [
      { name: 'Beadlet anemone', hint: 'A red blob until the water covers it' },
      { name: 'Common limpet', hint: 'Goes home to the same scar on the rock' },
      { name: 'Shore crab', hint: 'Lift the weed, then put it back' },
    ],
  },
  'Kelp forest': {
    title: 'Life in a kelp forest',
    summary: 'Just below the lowest tide, brown fronds calm the swell and shelter the young.',
    finds: [
      { name: 'Blue-rayed limpet', hint: 'Tiny, with electric stripes' },
      { name: 'Edible sea urchin', hint: 'Grazes its way along the stalks' },
      { name: 'Grey seal', hint: 'Has probably seen you first' },
    ],
  },
  Mudflat: {
    title: 'Life on a mudflat',
    summary: 'It looks empty, because nearly everything that lives here is under your feet.',
    finds: [
      { name: 'Lugworm', hint: 'Leaves a coil of sand beside a dimple' },
      { name: 'Common cockle', hint: 'Sits just under the surface' },
      { name: 'Curlew', hint: 'Follows the tide out, probing as it goes' },
    ],
  },
} satisfies Record<Habitat, Guide>

const Choice = v.object({ habitat: v.picklist(Object.keys(GUIDES) as (keyof typeof GUIDES)[]) })

export default new Hono<Env>().post('/guide', validate('json', Choice), (c) =>
  typeOut(c, JSON.stringify(GUIDES[c.req.valid('json').habitat])),
)
