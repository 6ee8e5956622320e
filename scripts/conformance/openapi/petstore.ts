import { withJson, type Document } from './document.ts'

const pet = { name: 'Rex', photoUrls: ['a.png'], status: 'sold' }
const user = { username: 'ann', userStatus: 1 }

export const petstore: Document = {
  file: 'petstore.yaml',
  calls: [
    { ...withJson('updatePet', pet), sends: 'PUT /pet', data: 'api.Pet' },
    { ...withJson('addPet', pet), sends: 'POST /pet', data: 'api.Pet' },
    {
      code: `findPetsByStatus({ query: { status: 'sold' } })`,
      sends: 'GET /pet/findByStatus?status=sold',
      data: 'api.Pet[]',
    },
    {
      code: `findPetsByTags({ query: { tags: ['a&b', 'c'] } })`,
      sends: 'GET /pet/findByTags?tags=a%26b&tags=c',
      data: 'api.Pet[]',
    },
    {
      code: 'getPetById({ params: { petId: 7 } })',
      sends: 'GET /pet/7',
      headers: { accept: 'application/json' },
      data: 'api.Pet',
    },
    {
      code: `updatePetWithForm({ params: { petId: 7 }, query: { name: 'Rex', status: undefined } })`,
      sends: 'POST /pet/7?name=Rex',
      data: 'api.Pet',
    },
    {
      code: `deletePet({ params: { petId: 7 }, headers: { api_key: 'k' } })`,
      sends: 'DELETE /pet/7',
      headers: { api_key: 'k' },
      data: 'unknown',
    },
    {
      code: `uploadFile({ params: { petId: 7 }, query: { additionalMetadata: 'm' }, body: new Blob(['PNG']) })`,
      sends: 'POST /pet/7/uploadImage?additionalMetadata=m',
      headers: { 'content-type': 'application/octet-stream' },
      body: 'PNG',
      data: 'api.ApiResponse',
    },
    { code: 'getInventory()', sends: 'GET /store/inventory', data: 'Record<string, number>' },
    { ...withJson('placeOrder', { petId: 7 }), sends: 'POST /store/order', data: 'api.Order' },
    {
      code: 'getOrderById({ params: { orderId: 0 } })',
      sends: 'GET /store/order/0',
      data: 'api.Order',
    },
    {
      code: 'deleteOrder({ params: { orderId: 3 } })',
      sends: 'DELETE /store/order/3',
      data: 'unknown',
    },
    { ...withJson('createUser', user), sends: 'POST /user', data: 'api.User' },
    {
      ...withJson('createUsersWithListInput', [user]),
      sends: 'POST /user/createWithList',
      data: 'api.User',
    },
    {
      code: `loginUser({ query: { username: 'ann', password: 'a=b' } })`,
      sends: 'GET /user/login?username=ann&password=a%3Db',
      headers: { accept: 'application/json' },
      data: 'string',
    },
    { code: 'logoutUser()', sends: 'GET /user/logout', data: 'unknown' },
    {
      code: `getUserByName({ params: { username: 'a/b é' } })`,
      sends: 'GET /user/a%2Fb%20%C3%A9',
      data: 'api.User',
    },
    {
      ...withJson('updateUser', user, `params: { username: 'ann' }, `),
      sends: 'PUT /user/ann',
      data: 'unknown',
    },
    {
      code: `deleteUser({ params: { username: 'ann' } })`,
      sends: 'DELETE /user/ann',
      data: 'unknown',
    },
  ],
  mistakes: [
    'getPetById()',
    `getPetById({ params: { petId: '7' } })`,
    `findPetsByStatus({ query: { status: 'lost' } })`,
    `addPet({ body: { name: 'Rex' } })`,
  ],
}
