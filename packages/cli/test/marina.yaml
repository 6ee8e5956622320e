openapi: 3.1.0
info: { title: Marina, version: 1.0.0 }
paths:
  /boats:
    get:
      operationId: listBoats
      summary: Lists the boats in the marina.
      tags: [boats]
      parameters:
        - { name: page, in: query, schema: { type: integer, default: 1 } }
        - name: rigs
          in: query
          explode: false
          schema: { type: array, items: { $ref: '#/components/schemas/Rig' } }
      responses:
        '200':
          description: A page of boats.
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Boat' } }
    post:
      operationId: addBoat
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Boat' }
      responses:
        '201': { $ref: '#/components/responses/Boat' }
  /boats/{boatId}:
    parameters:
      - { name: boatId, in: path, required: true, schema: { type: integer } }
    get:
      operationId: getBoat
      tags: [boats]
      responses:
        '200': { $ref: '#/components/responses/Boat' }
    delete:
      operationId: removeBoat
      parameters:
        - { name: If-Match, in: header, required: true, schema: { type: string } }
      responses:
        '204': { description: The boat has left. }
  /gate:
    post:
      operationId: openGate
      responses:
        '204': { description: The gate is open. }
  /depth:
    get:
      operationId: watchDepth
      parameters:
        - { name: berth, in: query, required: true, schema: { type: string } }
      responses:
        '200':
          description: A sounding every second.
          content:
            text/event-stream:
              schema: { $ref: '#/components/schemas/Sounding' }
components:
  responses:
    Boat:
      description: One boat.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Boat' }
  schemas:
    Rig: { type: string, enum: [sloop, ketch] }
    Boat:
      type: object
      required: [id, name]
      properties:
        id: { type: integer, readOnly: true }
        name: { type: string }
        rig: { $ref: '#/components/schemas/Rig' }
    Sounding:
      type: object
      required: [metres]
      properties:
        metres: { type: number }
