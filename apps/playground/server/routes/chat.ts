import { Hono } from 'hono'
import * as v from 'valibot'
import { typeOut } from '../type-out.ts'
import { text, validate } from '../validate.ts'
import type { Env } from '../visitor.ts'

const ANSWERS: [topic: RegExp, answer: string][] = [
  [
    /tide|moon/i,
    'The Moon pulls hardest on the side of the Earth that faces it, and least on the far side. ' +
      'That stretches the oceans into two bulges. The Earth turns through both, so most coasts ' +
      'see two high tides a day, each about fifty minutes later than the day before.',
  ],
  [
    /salt/i,
    'Rain is slightly acidic, so it wears minerals out of rock, and rivers carry them to the sea. ' +
      'The water leaves again as vapour, but the salt stays behind. A litre of seawater now ' +
      'holds about thirty-five grams of it.',
  ],
  [
    /wave/i,
    'Wind drags on the water and raises ripples, which give it more to push against. The longer ' +
      'and farther it blows, the higher they grow. In the shallows a wave slows and steepens ' +
      'until its crest outruns its foot, and it breaks.',
  ],
]
const OTHERWISE = 'My answers are scripted, and I have three. Ask me about tides, salt or waves.'

const Question = v.object({ prompt: text(200) })

export default new Hono<Env>().post('/chat', validate('json', Question), (c) => {
  const { prompt } = c.req.valid('json')
  const answer = ANSWERS.find(([topic]) => topic.test(prompt))?.[1] ?? OTHERWISE
  return typeOut(c, answer)
})
