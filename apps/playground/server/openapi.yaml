openapi: 3.1.0
info:
  title: The playground's API
  version: 0.1.0
servers:
  - url: /api

paths:
  /harbours:
    get:
      operationId: getHarbours
      summary: Counts the boats in each harbour. Every report is a new edition.
      tags: [harbours]
      responses:
        '200':
          description: The report.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/HarbourReport' }
        default: { $ref: '#/components/responses/Failure' }

  /tide:
    get:
      operationId: watchTide
      summary: Streams the tide gauge's readings, and resumes from `Last-Event-ID`.
      responses:
        '200':
          description: Recent readings, and then two a second.
          content:
            text/event-stream:
              schema: { $ref: '#/components/schemas/Reading' }
        default: { $ref: '#/components/responses/Failure' }

  /species:
    get:
      operationId: searchSpecies
      summary: Finds up to five species by their common or Latin name.
      tags: [species]
      parameters:
        - { name: q, in: query, schema: { type: string, maxLength: 60 } }
      responses:
        '200':
          description: The matches.
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Species' } }
        default: { $ref: '#/components/responses/Failure' }

  /sightings:
    get:
      operationId: listSightings
      summary: Lists sightings, newest first.
      tags: [sightings]
      parameters:
        - name: before
          in: query
          description: The `next` of the previous page.
          schema: { type: [integer, 'null'], minimum: 0 }
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/SightingsPage' }
        default: { $ref: '#/components/responses/Failure' }

  /sightings/{id}/like:
    put:
      operationId: likeSighting
      summary: Likes a sighting, or takes the like back.
      tags: [sightings]
      parameters:
        - { name: id, in: path, required: true, schema: { type: integer } }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Like' }
      responses:
        '204': { description: The like was saved. }
        default: { $ref: '#/components/responses/Failure' }

  /kit:
    get:
      operationId: listKit
      summary: Lists what is to go on the boat.
      tags: [kit]
      responses:
        '200':
          description: The items.
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Item' } }
        default: { $ref: '#/components/responses/Failure' }

  /kit/{id}:
    put:
      operationId: putItem
      summary: Adds or replaces an item. Bananas are refused.
      tags: [kit]
      parameters:
        - { name: id, in: path, required: true, schema: { type: string, maxLength: 40 } }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Item' }
      responses:
        '200': { $ref: '#/components/responses/Item' }
        '201': { $ref: '#/components/responses/Item' }
        default: { $ref: '#/components/responses/Failure' }

  /notices:
    get:
      operationId: listNotices
      summary: Lists the board's notices, newest first.
      responses:
        '200':
          description: The notices, without their text.
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Notice' } }
        default: { $ref: '#/components/responses/Failure' }
    post:
      operationId: postNotice
      summary: Adds a notice to the board.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [title]
              properties:
                title: { type: string, maxLength: 60 }
      responses:
        '201': { $ref: '#/components/responses/Notice' }
        default: { $ref: '#/components/responses/Failure' }

  /notices/{id}:
    get:
      operationId: getNotice
      summary: Gives one notice, with its text.
      parameters:
        - { name: id, in: path, required: true, schema: { type: integer } }
      responses:
        '200': { $ref: '#/components/responses/Notice' }
        default: { $ref: '#/components/responses/Failure' }

  /notices/{id}/like:
    put:
      operationId: likeNotice
      summary: Likes a notice, or takes the like back. A notice about fees is refused.
      parameters:
        - { name: id, in: path, required: true, schema: { type: integer } }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Like' }
      responses:
        '204': { description: The like was saved. }
        default: { $ref: '#/components/responses/Failure' }

  /board/changes:
    get:
      operationId: watchBoard
      summary: Streams each notice that is added or changed, and resumes from `Last-Event-ID`.
      description: The WebSocket at `/board/socket` sends the same notices, but cannot resume.
      responses:
        '200':
          description: Each notice as it now stands.
          content:
            text/event-stream:
              schema: { $ref: '#/components/schemas/NoticeDetail' }
        default: { $ref: '#/components/responses/Failure' }

  /buoy:
    get:
      operationId: getBuoy
      summary: Reads the weather buoy, which answers one call in three.
      tags: [buoy]
      responses:
        '200':
          description: The weather.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Buoy' }
        default: { $ref: '#/components/responses/Failure' }

  /survey:
    get:
      operationId: getSurvey
      summary: Tells how far the survey has come.
      tags: [survey]
      responses:
        '200': { $ref: '#/components/responses/Survey' }
        default: { $ref: '#/components/responses/Failure' }
    post:
      operationId: startSurvey
      summary: Starts the survey again.
      tags: [survey]
      responses:
        '202': { $ref: '#/components/responses/Survey' }
        default: { $ref: '#/components/responses/Failure' }

  /chat:
    post:
      operationId: askQuestion
      summary: Streams a scripted answer.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [prompt]
              properties:
                prompt: { type: string, maxLength: 200 }
      responses:
        '200': { $ref: '#/components/responses/Chunks' }
        default: { $ref: '#/components/responses/Failure' }

  /guide:
    post:
      operationId: writeGuide
      summary: Streams the JSON text of a `Guide`.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [habitat]
              properties:
                habitat: { $ref: '#/components/schemas/Habitat' }
      responses:
        '200': { $ref: '#/components/responses/Chunks' }
        default: { $ref: '#/components/responses/Failure' }

  /chart:
    get:
      operationId: downloadChart
      summary: Sends a chart of 16 MiB, slowly.
      responses:
        '200':
          description: The chart.
          content:
            application/octet-stream:
              schema: { type: string, format: binary }
        default: { $ref: '#/components/responses/Failure' }
    put:
      operationId: uploadChart
      summary: Takes a chart of up to 32 MiB, slowly, and keeps nothing.
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema: { type: string, format: binary }
      responses:
        '200':
          description: How much arrived.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Receipt' }
        default: { $ref: '#/components/responses/Failure' }

  /almanac:
    get:
      operationId: getAlmanac
      summary: Gives the day's tides, with an `ETag`.
      responses:
        '200':
          description: The tides.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Almanac' }
        default: { $ref: '#/components/responses/Failure' }

  /logbook:
    get:
      operationId: listNotes
      summary: Lists the logbook's notes, oldest first.
      responses:
        '200':
          description: The notes.
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Note' } }
        default: { $ref: '#/components/responses/Failure' }
    post:
      operationId: addNote
      summary: Adds a note, once for each `Idempotency-Key`, which a durable write brings.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [text]
              properties:
                text: { type: string, maxLength: 80 }
      responses:
        2XX:
          description: The note as it was saved.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Note' }
        default: { $ref: '#/components/responses/Failure' }

components:
  responses:
    Chunks:
      description: A text, four characters at a time, and then `[DONE]`.
      content:
        text/event-stream:
          schema: { $ref: '#/components/schemas/Chunk' }
    Failure:
      description: Bad input, a refusal, or a failure that the controls asked for.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Failure' }
    Item:
      description: The item as it was saved.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Item' }
    Notice:
      description: The notice, with its text.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/NoticeDetail' }
    Survey:
      description: The survey's progress.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Survey' }

  schemas:
    Almanac:
      type: object
      required: [highWater, lowWater]
      properties:
        highWater: { type: string }
        lowWater: { type: string }
    Note:
      type: object
      required: [id, text]
      properties:
        id: { type: string }
        text: { type: string }
    Receipt:
      type: object
      required: [bytes]
      properties:
        bytes: { type: integer }
    Buoy:
      type: object
      required: [waveMetres, windKnots]
      properties:
        waveMetres: { type: number }
        windKnots: { type: integer }
    Chunk:
      type: object
      required: [text]
      properties:
        text: { type: string }
    Failure:
      type: object
      required: [message]
      properties:
        message: { type: string }
    Guide:
      type: object
      required: [title, summary, finds]
      properties:
        title: { type: string }
        summary: { type: string }
        finds:
          type: array
          items:
            type: object
            required: [name, hint]
            properties:
              name: { type: string }
              hint: { type: string }
    Habitat:
      type: string
      enum: [Rock pool, Kelp forest, Mudflat]
    HarbourReport:
      type: object
      required: [edition, harbours]
      properties:
        edition: { type: integer }
        harbours:
          type: array
          items:
            type: object
            required: [name, boats]
            properties:
              name: { type: string }
              boats: { type: integer }
    Item:
      type: object
      required: [id, name, packed]
      properties:
        id: { type: string, readOnly: true }
        name: { type: string, maxLength: 60 }
        packed: { type: boolean }
    Like:
      type: object
      required: [liked]
      properties:
        liked: { type: boolean }
    Notice:
      type: object
      required: [id, title, likes, liked]
      properties:
        id: { type: integer }
        title: { type: string }
        likes: { type: integer }
        liked: { type: boolean }
    NoticeDetail:
      allOf:
        - $ref: '#/components/schemas/Notice'
        - type: object
          required: [text]
          properties:
            text: { type: string }
    Reading:
      type: object
      required: [id, metres]
      properties:
        id: { type: integer }
        metres: { type: number }
    Sighting:
      type: object
      required: [id, name, place, liked]
      properties:
        id: { type: integer }
        name: { type: string }
        place: { type: string }
        liked: { type: boolean }
    SightingsPage:
      type: object
      required: [sightings, next]
      properties:
        sightings: { type: array, items: { $ref: '#/components/schemas/Sighting' } }
        next: { type: [integer, 'null'] }
    Species:
      type: object
      required: [name, latin]
      properties:
        name: { type: string }
        latin: { type: string }
    Survey:
      type: object
      required: [percent, stage, done]
      properties:
        percent: { type: integer }
        stage: { type: string }
        done: { type: boolean }
