import { Hono } from 'hono'
import * as v from 'valibot'
import type { Note } from '../../pages/endpoints.ts'
import { text, validate } from '../validate.ts'
import { perVisitor, type Env } from '../visitor.ts'

const MAX_NOTES = 50

const notesOf = perVisitor((): Note[] => [{ id: 'first', text: 'Left harbour on the ebb' }])

const Key = v.object({ 'idempotency-key': text(80) })
const Draft = v.object({ text: text(80) })

export default new Hono<Env>()
  .get('/logbook', (c) => c.json(notesOf(c)))
  .post('/logbook', validate('header', Key), validate('json', Draft), (c) => {
    const notes = notesOf(c)
    const note = { id: c.req.valid('header')['idempotency-key'], ...c.req.valid('json') }
    // A write whose answer was lost comes again with the same key.
    if (notes.some(({ id }) => id === note.id)) return c.json(note)
    if (notes.length >= MAX_NOTES) return c.json({ message: 'The logbook is full' }, 422)
    notes.push(note)
    return c.json(note, 201)
  })
