import { createQuery, createStream, liveFeed, queryOptions, toList } from '@tidewell/core'
import { Server } from 'socket.io'
import { io as connect } from 'socket.io-client'
import { expect, onTestFinished, test } from 'vitest'
import { eventually, watch } from '../support/stream.ts'
import { loopback, runRecipe, sendJson } from './loopback.ts'

const socketRoom = runRecipe('socketRoom', { fromEmitter: runRecipe('fromEmitter', {}) })
const todosQuery = runRecipe('todosQuery', { liveFeed, queryOptions, socketRoom })

async function serveRooms() {
  const todos = [1, 2].map((id) => ({ id, title: 'old' }))
  const { server, url, client } = await loopback((_, response) => sendJson(response, todos))
  const io = new Server(server)
  io.on('connection', (peer) => {
    peer.on('leave', (room) => peer.leave(room))
    peer.on('join', async (room, acknowledge) => {
      if (room === 'staff') return acknowledge({ message: 'Staff only', status: 403 })
      await peer.join(room)
      acknowledge()
    })
  })
  const socket = connect(url, { reconnectionDelay: 1, forceNew: true })
  onTestFinished(() => void socket.disconnect())
  const read = (room) =>
    watch(createStream(client, { ...socketRoom(socket, room), collect: toList() }))
  const drop = () => io.sockets.sockets.forEach((peer) => peer.conn.close())
  const isJoined = (room) => io.sockets.adapter.rooms.has(room)
  return { client, io, socket, todos, read, drop, isJoined }
}

const isOpen = ({ status }) => status === 'open'

test('a room’s events arrive until its end', async () => {
  const { io, read } = await serveRooms()
  const { until } = read('prices')
  await until(isOpen)
  for (const price of [1, 2, 3]) io.to('prices').emit('prices', price)
  io.to('prices').emit('prices:end')
  const state = await until(({ isActive }) => !isActive)
  expect(state).toMatchObject({ status: 'done', data: [1, 2, 3] })
})

test('a refusal fails the stream with its message and status', async () => {
  const { read } = await serveRooms()
  expect((await read('staff').until(({ error }) => error)).error).toMatchObject({
    message: expect.stringContaining('Staff only'),
    status: 403,
    attempts: 1,
  })
})

test('the last listener leaves the room, and the socket stays for others', async () => {
  const { socket, read, isJoined } = await serveRooms()
  const [prices, news] = [read('prices'), read('news')]
  await Promise.all([prices.until(isOpen), news.until(isOpen)])
  prices.leave()
  await eventually(() => !isJoined('prices'))
  expect([isJoined('news'), socket.listeners('prices')]).toEqual([true, []])
})

test('a live query applies events, and fetches what it missed in a drop', async () => {
  const { client, io, socket, todos, drop } = await serveRooms()
  const { until } = watch(createQuery(client, todosQuery(socket)))
  await until(({ isLive }) => isLive)
  io.to('todos').emit('todos', (todos[0] = { id: 1, title: 'sent' }))
  await until(({ data }) => data[0].title === 'sent')
  drop()
  todos[1] = { id: 2, title: 'missed' }
  const { data } = await until((state) => state.isLive && state.data[1].title !== 'old')
  expect([data, socket.listeners('todos').length]).toEqual([todos, 1])
})
