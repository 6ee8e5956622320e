import { Hono } from 'hono'
import * as v from 'valibot'
import type { Item } from '../../pages/endpoints.ts'
import { text, validate } from '../validate.ts'
import { perVisitor, type Env } from '../visitor.ts'

const MAX_ITEMS = 50

const kitOf = perVisitor((): Item[] => [
  { id: 'jackets', name: 'Life jackets', packed: true },
  { id: 'tables', name: 'Tide tables', packed: false },
  { id: 'flask', name: 'Flask of tea', packed: false },
])

const Path = v.object({ id: text(40) })
const Fields = v.object({ name: text(60), packed: v.boolean() })

export default new Hono<Env>()
  .get('/kit', (c) => c.json(kitOf(c)))
  .put('/kit/:id', validate('param', Path), validate('json', Fields), (c) => {
    const kit = kitOf(c)
    const item = { ...c.req.valid('param'), ...c.req.valid('json') }
    if (/banana/i.test(item.name)) return c.json({ message: 'Bananas are bad luck on a boat' }, 422)

    const known = kit.find(({ id }) => id === item.id)
    if (known) return c.json(Object.assign(known, item))
    if (kit.length >= MAX_ITEMS)
      return c.json({ message: `The boat holds ${MAX_ITEMS} items` }, 422)
    kit.push(item)
    return c.json(item, 201)
  })
