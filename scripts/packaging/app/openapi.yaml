openapi: 3.1.0
info: { title: Users, version: '1' }
paths:
  /users/{id}:
    get:
      operationId: getUser
      parameters: [{ name: id, in: path, required: true, schema: { type: integer } }]
      responses:
        '200':
          description: One user
          content:
            application/json:
              schema: { type: object, required: [name], properties: { name: { type: string } } }
