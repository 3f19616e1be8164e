openapi: 3.1.0
info:
  title: ive serve
  version: "1"
  description: |
    A private lookup. Every binary body is one of the files of docs/files.md, byte for byte.

    A client:

    1. Fetches the parameters, and checks that they are secure. The server chooses them.
    2. For the scheme `onion`, makes keys and uploads the public ones, once.
    3. Posts a query, and checks that the response has that query's ticket and parameters.
    4. Decrypts it.

    It may repeat a request after no answer, a 408 or a 503. After a 428 it uploads its keys again.
    After a 400, 409 or 413, or a response with other parameters, it starts again if the parameters
    have changed. It must send nothing that depends on step 4: not even a retry.

    Any other route gets a 404.
security:
  - {}
  - token: []
paths:
  /v1/params:
    get:
      operationId: getParameters
      summary: The parameters of the database as it is now
      responses:
        "200":
          description: A parameter file.
          headers:
            Ive-Batch:
              description: The most queries that one request may have.
              schema: { type: integer, minimum: 1 }
          content:
            application/octet-stream: {}
        "401": { $ref: "#/components/responses/Unauthorized" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /v1/keys:
    put:
      operationId: putKeys
      summary: Store a client's public keys
      description: The same keys may be sent again. The server removes those that were used least recently.
      requestBody:
        required: true
        description: A public key file.
        content:
          application/octet-stream: {}
      responses:
        "200":
          description: They are stored.
          content:
            application/json:
              schema:
                type: object
                required: [hash]
                properties:
                  hash: { $ref: "#/components/schemas/Hash" }
        "400": { $ref: "#/components/responses/Malformed" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/NameTaken" }
        "408": { $ref: "#/components/responses/TooSlow" }
        "409": { $ref: "#/components/responses/OtherParameters" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /v1/query:
    post:
      operationId: postQuery
      summary: Answer queries
      parameters:
        - name: Ive-Keys
          in: header
          description: >-
            The hash of the client's keys. Without it the server uses the keys that have the query's
            name, which may be another's if the client's own have been removed.
          schema: { $ref: "#/components/schemas/Hash" }
      requestBody:
        required: true
        description: >-
          A query file, or up to Ive-Batch of them for the current parameters, one after another.
          They join the queue together. If one is refused, so is the request.
        content:
          application/octet-stream: {}
      responses:
        "200":
          description: A response file for each query, in order.
          content:
            application/octet-stream: {}
        "400": { $ref: "#/components/responses/Malformed" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "408": { $ref: "#/components/responses/TooSlow" }
        "409": { $ref: "#/components/responses/OtherParameters" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "428": { $ref: "#/components/responses/KeysGone" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /healthz:
    get:
      operationId: getHealth
      summary: Whether the server can answer
      security: []
      responses:
        "200":
          description: Its last batch succeeded, and it has its connection to NATS if it needs one.
          content:
            text/plain: {}
        "503": { $ref: "#/components/responses/Unavailable" }
  /metrics:
    get:
      operationId: getMetrics
      summary: Counts and times, for Prometheus
      responses:
        "200":
          description: Each metric, with its meaning.
          content:
            application/openmetrics-text: {}
        "401": { $ref: "#/components/responses/Unauthorized" }
        "503": { $ref: "#/components/responses/Unavailable" }
components:
  securitySchemes:
    token: { type: http, scheme: bearer }
  schemas:
    Hash:
      description: The SHA-256 of a whole public key file.
      type: string
      pattern: "^[0-9a-fA-F]{64}$"
    Refusal:
      type: object
      required: [code, error]
      properties:
        code:
          enum: [malformed, unauthorized, name_taken, no_route, too_slow, other_parameters, too_large, keys_gone, unavailable]
        error:
          description: The cause and the fix, for a person.
          type: string
  responses:
    Malformed:
      description: The body is damaged, or is not a file of that kind.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Refusal" }
    Unauthorized:
      description: The server has a token, and the request lacks it.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Refusal" }
    NameTaken:
      description: Other keys have the name of these. Make new ones.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Refusal" }
    TooSlow:
      description: The body came too slowly.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Refusal" }
    OtherParameters:
      description: It was made for another table, or for parameters that no longer serve.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Refusal" }
    TooLarge:
      description: The body is longer than these parameters allow.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Refusal" }
    KeysGone:
      description: The server does not have the query's keys.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Refusal" }
    Unavailable:
      description: A limit is reached, or the database cannot be answered from now. Try again.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Refusal" }
