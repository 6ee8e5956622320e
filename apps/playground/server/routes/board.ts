import { Hono, type Context } from 'hono'
import { HTTPException } from 'hono/http-exception'
import * as v from 'valibot'
import type { Notice, NoticeDetail } from '../../pages/endpoints.ts'
import { eventStream } from '../event-stream.ts'
import { NoticeBoard } from '../notice-board.ts'
import { digits, text, validate } from '../validate.ts'
import { perVisitor, type Env } from '../visitor.ts'
import { webSocket } from '../web-socket.ts'

const MAX_NOTICES = 50

// A visitor's tabs have one cookie, and so one board.
const boardOf = perVisitor(() => new NoticeBoard())

const Path = v.object({ id: digits })
const Headers = v.object({ 'last-event-id': v.optional(digits) })
const Draft = v.object({ title: text(60) })
const Like = v.object({ liked: v.boolean() })

function findNotice(c: Context<Env>, id: number): NoticeDetail {
  const notice = boardOf(c).notices.find((candidate) => candidate.id === id)
  if (!notice) throw new HTTPException(404, { message: `There is no notice ${id}` })
  return notice
}

export default new Hono<Env>()
  .get('/board/changes', validate('header', Headers), (c) =>
    eventStream(c, boardOf(c).changes(c.req.valid('header')['last-event-id'])),
  )
  .get('/board/socket', (c) => webSocket(c, boardOf(c).changes()))
  .get('/notices', (c) =>
    c.json<Notice[]>(
      boardOf(c).notices.map(({ id, title, likes, liked }) => ({ id, title, likes, liked })),
    ),
  )
  .get('/notices/:id', validate('param', Path), (c) =>
    c.json(findNotice(c, c.req.valid('param').id)),
  )
  .post('/notices', validate('json', Draft), (c) => {
    const board = boardOf(c)
    if (board.notices.length >= MAX_NOTICES)
      return c.json({ message: `The board holds ${MAX_NOTICES} notices` }, 422)
    return c.json(board.add(c.req.valid('json').title, 'Ask at the harbour office.'), 201)
  })
  .put('/notices/:id/like', validate('param', Path), validate('json', Like), (c) => {
    const notice = findNotice(c, c.req.valid('param').id)
    const { liked } = c.req.valid('json')
    if (/\bfees\b/i.test(notice.title)) return c.json({ message: 'Nobody likes fees' }, 422)
    if (liked !== notice.liked)
      boardOf(c).update(notice, { liked, likes: notice.likes + (liked ? 1 : -1) })
    return c.body(null, 204)
  })
