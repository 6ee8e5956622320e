import { withJson, type Document } from './document.ts'

const event = {
  name: 'Knots',
  location: 'Hall',
  eventDescription: 'Tying them 🪢',
  dates: ['2030-01-02'],
  price: 0,
}
const params = `params: { eventId: 'e1' }`

export const museum: Document = {
  file: 'museum.yaml',
  calls: [
    {
      code: `getMuseumHours({ query: { startDate: '2030-01-02', page: 2, limit: 5 } })`,
      sends: 'GET /museum-hours?startDate=2030-01-02&page=2&limit=5',
      data: 'api.MuseumDailyHours[]',
    },
    {
      ...withJson('createSpecialEvent', event),
      sends: 'POST /special-events',
      data: 'api.SpecialEvent',
    },
    { code: 'listSpecialEvents()', sends: 'GET /special-events', data: 'api.SpecialEvent[]' },
    {
      code: `getSpecialEvent({ ${params} })`,
      sends: 'GET /special-events/e1',
      data: 'api.SpecialEvent',
    },
    {
      ...withJson('updateSpecialEvent', { price: 15 }, `${params}, `),
      sends: 'PATCH /special-events/e1',
      data: 'api.SpecialEvent',
    },
    { code: `deleteSpecialEvent({ ${params} })`, sends: 'DELETE /special-events/e1', data: 'null' },
    {
      ...withJson('buyMuseumTickets', { ticketType: 'general', ticketDate: '2030-01-02' }),
      sends: 'POST /tickets',
      data: 'api.MuseumTicketsConfirmation',
    },
    {
      code: `getTicketCode({ params: { ticketId: 't1' } })`,
      sends: 'GET /tickets/t1/qr',
      data: 'Blob',
    },
  ],
  mistakes: [
    'getSpecialEvent({ params: {} })',
    `getMuseumHours({ query: { page: '2' } })`,
    `updateSpecialEvent({ ${params} })`,
    `buyMuseumTickets({ body: { ticketType: 'free', ticketDate: '2030-01-02' } })`,
  ],
}
