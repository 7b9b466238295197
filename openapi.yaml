openapi: 3.0.4
info:
  title: NetAttack
  description: 'Finds the fewest, or cheapest, nodes whose loss breaks a network. Send a graph, wait for its job, and read the targets and the curve g(t).'
  version: v1
paths:
  /v1/graphs:
    post:
      tags:
        - Graphs
      summary: Store a graph
      description: 'Upload it once, and run many jobs on it by its id.'
      operationId: createGraph
      parameters:
        - name: name
          in: query
          description: A name for the graph.
          schema:
            type: string
          example: grid
        - name: nodeCount
          in: query
          description: 'The true N, for an edge list that cannot show its isolated nodes.'
          schema:
            minimum: 1
            type: integer
            format: int64
          example: 5000
        - name: format
          in: query
          description: The file's format.
          schema:
            enum:
              - adjlist
              - dimacs
              - edgelist
              - gdf
              - gexf
              - gml
              - graphml
              - json
              - konect
              - matrix
              - matrixmarket
              - metis
              - pajek
              - sif
            type: string
          example: edgelist
        - name: delimiter
          in: query
          description: 'What parts the fields: `space`, `tab`, `comma`, `semicolon`, `bar` or the character itself.'
          schema:
            type: string
          example: semicolon
        - name: header
          in: query
          description: Whether the first row names the columns.
          schema:
            type: boolean
          example: true
        - name: sourceColumn
          in: query
          description: 'The column of an edge''s one end: a header name, else a position from 1.'
          schema:
            type: string
          example: from
        - name: targetColumn
          in: query
          description: The column of its other end.
          schema:
            type: string
          example: to
        - name: encoding
          in: query
          description: 'The text''s encoding, such as `utf-8`, `utf-16` or `windows-1252`.'
          schema:
            type: string
          example: windows-1252
      requestBody:
        description: 'The file itself under any Content-Type, a multipart form, or a JSON request. The content decides between a file and JSON.'
        content:
          multipart/form-data:
            schema:
              required:
                - graph
              type: object
              properties:
                graph:
                  type: string
                  description: 'The network''s file, in any supported format.'
                  format: binary
                nodes:
                  type: string
                  description: 'A table of nodes: `id`, and optionally `cost` and `protected`.'
                  format: binary
                name:
                  type: string
                  description: A name for the graph.
                  example: grid
                nodeCount:
                  minimum: 1
                  type: integer
                  description: 'The true N, for an edge list that cannot show its isolated nodes.'
                  format: int64
                  example: 5000
                format:
                  enum:
                    - adjlist
                    - dimacs
                    - edgelist
                    - gdf
                    - gexf
                    - gml
                    - graphml
                    - json
                    - konect
                    - matrix
                    - matrixmarket
                    - metis
                    - pajek
                    - sif
                  type: string
                  description: The file's format.
                  example: edgelist
                delimiter:
                  type: string
                  description: 'What parts the fields: `space`, `tab`, `comma`, `semicolon`, `bar` or the character itself.'
                  example: semicolon
                header:
                  type: boolean
                  description: Whether the first row names the columns.
                  example: true
                sourceColumn:
                  type: string
                  description: 'The column of an edge''s one end: a header name, else a position from 1.'
                  example: from
                targetColumn:
                  type: string
                  description: The column of its other end.
                  example: to
                encoding:
                  type: string
                  description: 'The text''s encoding, such as `utf-8`, `utf-16` or `windows-1252`.'
                  example: windows-1252
              additionalProperties: false
              description: 'The files, and any options that are not in the query.'
            example:
              graph: "a b\nb c\nc a\nc d\n"
          application/octet-stream:
            schema:
              type: string
              description: 'The network''s file, in any supported format.'
              format: binary
            example: "a b\nb c\nc a\nc d\n"
          text/plain:
            schema:
              type: string
            example: "a b\nb c\nc a\nc d\n"
          application/json:
            schema:
              type: object
              properties:
                edges:
                  type: array
                  items:
                    maxItems: 2
                    minItems: 2
                    type: array
                    items:
                      oneOf:
                        - type: string
                        - type: number
                  description: Pairs of node ids.
                nodes:
                  type: array
                  items:
                    required:
                      - id
                    type: object
                    properties:
                      id:
                        oneOf:
                          - type: string
                          - type: number
                      cost:
                        type: number
                        description: Zero or more. A node without one costs 1.
                      protected:
                        type: boolean
                        description: Whether the node must stay.
                  description: 'Costs, protection and isolated nodes.'
                generate:
                  type: object
                  properties:
                    model:
                      enum:
                        - er
                        - regular
                        - scaleFree
                      type: string
                      description: '`er` is Erdős–Rényi, `regular` is random regular, and `scaleFree` is the static model.'
                      example: er
                    nodes:
                      minimum: 2
                      type: integer
                      description: N. The ids are 0 to N−1.
                      format: int64
                      example: 100000
                    meanDegree:
                      minimum: 0
                      exclusiveMinimum: true
                      type: number
                      description: For `er` and `scaleFree`.
                      format: double
                      example: 3
                    degree:
                      maximum: 2147483647
                      minimum: 1
                      type: integer
                      description: 'For `regular`: every node''s degree.'
                      format: int64
                      example: 6
                    gamma:
                      minimum: 2
                      exclusiveMinimum: true
                      type: number
                      description: 'For `scaleFree`: the exponent of the degree distribution.'
                      format: double
                      example: 3
                    seed:
                      type: integer
                      description: The same seed gives the same graph.
                      format: int64
                      default: 1
                      example: 7
                  additionalProperties: false
                  description: A random graph to make. `model` and `nodes` are required.
                options:
                  type: object
                  properties:
                    name:
                      type: string
                      description: A name for the graph.
                      example: grid
                    nodeCount:
                      minimum: 1
                      type: integer
                      description: 'The true N, for an edge list that cannot show its isolated nodes.'
                      format: int64
                      example: 5000
                    format:
                      enum:
                        - adjlist
                        - dimacs
                        - edgelist
                        - gdf
                        - gexf
                        - gml
                        - graphml
                        - json
                        - konect
                        - matrix
                        - matrixmarket
                        - metis
                        - pajek
                        - sif
                      type: string
                      description: The file's format.
                      example: edgelist
                    delimiter:
                      type: string
                      description: 'What parts the fields: `space`, `tab`, `comma`, `semicolon`, `bar` or the character itself.'
                      example: semicolon
                    header:
                      type: boolean
                      description: Whether the first row names the columns.
                      example: true
                    sourceColumn:
                      type: string
                      description: 'The column of an edge''s one end: a header name, else a position from 1.'
                      example: from
                    targetColumn:
                      type: string
                      description: The column of its other end.
                      example: to
                    encoding:
                      type: string
                      description: 'The text''s encoding, such as `utf-8`, `utf-16` or `windows-1252`.'
                      example: windows-1252
                  additionalProperties: false
                  description: Any options that are not in the query.
              additionalProperties: false
              description: Exactly one of `edges` and `generate`.
            examples:
              edges:
                summary: 'Edges, with a cost and an isolated node'
                value:
                  edges:
                    - 
                      - a
                      - b
                    - 
                      - b
                      - c
                    - 
                      - c
                      - d
                  nodes:
                    - id: b
                      cost: 3
                    - id: z
                  options:
                    name: path
              generate:
                summary: A random graph
                value:
                  generate:
                    model: er
                    nodes: 100000
                    meanDegree: 3
                    seed: 7
        required: true
      responses:
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '201':
          description: Created
          headers:
            Location:
              description: The graph's path.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Graph'
        '400':
          $ref: '#/components/responses/BadRequest'
        '413':
          $ref: '#/components/responses/TooLarge'
      security:
        - { }
        - apiKey: [ ]
    get:
      tags:
        - Graphs
      summary: List graphs
      description: Newest first. Graphs that were sent with a job are among them.
      operationId: listGraphs
      parameters:
        - name: limit
          in: query
          description: The most items on the page.
          schema:
            maximum: 500
            minimum: 1
            type: integer
            format: int64
            default: 50
          example: 100
        - name: cursor
          in: query
          description: The `next` of the page before.
          schema:
            type: string
          example: AHBZ3m8z3wg1Cg5uXkJ0T7kQZ0m7xq2d
      responses:
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/GraphPage'
        '400':
          $ref: '#/components/responses/BadRequest'
      security:
        - { }
        - apiKey: [ ]
  '/v1/graphs/{id}':
    get:
      tags:
        - Graphs
      summary: Get a graph
      description: 'Its size, and how it was read.'
      operationId: getGraph
      parameters:
        - name: id
          in: path
          description: The id from the answer that created it.
          required: true
          schema:
            type: string
      responses:
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Graph'
        '404':
          $ref: '#/components/responses/NotFound'
      security:
        - { }
        - apiKey: [ ]
    delete:
      tags:
        - Graphs
      summary: Delete a graph
      description: Refused while a job refers to it.
      operationId: deleteGraph
      parameters:
        - name: id
          in: path
          description: The id from the answer that created it.
          required: true
          schema:
            type: string
      responses:
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '204':
          description: No Content
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
      security:
        - { }
        - apiKey: [ ]
  '/v1/graphs/{id}/edges':
    get:
      tags:
        - Graphs
      summary: Get a graph's edges
      description: 'CSV with the header `source,target`, each edge once. Streamed.'
      operationId: getEdges
      parameters:
        - name: id
          in: path
          description: The id from the answer that created it.
          required: true
          schema:
            type: string
        - name: escape
          in: query
          description: 'In CSV, an id that a spreadsheet would run as a formula gets a leading apostrophe. False gives every id verbatim.'
          schema:
            type: boolean
            default: true
          example: false
        - name: format
          in: query
          description: Edges come only as CSV.
          schema:
            enum:
              - csv
            type: string
          example: csv
      responses:
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '400':
          $ref: '#/components/responses/BadRequest'
        '200':
          description: OK
          content:
            text/csv:
              schema:
                type: string
        '404':
          $ref: '#/components/responses/NotFound'
      security:
        - { }
        - apiKey: [ ]
  /health/live:
    get:
      tags:
        - Health
      summary: Check that the process answers
      description: Never asks the database.
      operationId: live
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Health'
  /health/ready:
    get:
      tags:
        - Health
      summary: Check that the service can work
      description: 'PostgreSQL answers, and its schema is current.'
      operationId: ready
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Health'
        '503':
          $ref: '#/components/responses/Unavailable'
  /v1/jobs:
    post:
      tags:
        - Jobs
      summary: Start a job
      description: 'The graph and the options are validated first: what is accepted can run.'
      operationId: createJob
      parameters:
        - name: algorithm
          in: query
          description: '`bpd` is belief-propagation-guided decimation and `ci` is collective influence. `portfolio` finds the smallest sets. `corehd`, `degree` (highest current degree) and `random` are baselines. `given` scores the order in `targets`.'
          schema:
            enum:
              - bpd
              - ci
              - portfolio
              - corehd
              - degree
              - random
              - given
            type: string
            default: bpd
          example: portfolio
        - name: objective
          in: query
          description: '`dismantle` leaves only small components. `decycle` leaves no loop: a feedback vertex set.'
          schema:
            enum:
              - dismantle
              - decycle
            type: string
            default: dismantle
          example: decycle
        - name: theta
          in: query
          description: 'No component may keep more than max(1, floor(theta·N)) nodes. Give at most one of `theta`, `maxComponent` and `budget`, and none with `decycle` or `given`.'
          schema:
            maximum: 1
            minimum: 0
            exclusiveMinimum: true
            type: number
            format: double
            default: 0.01
          example: 0.05
        - name: maxComponent
          in: query
          description: 'The most nodes that a component may keep, in place of `theta`.'
          schema:
            maximum: 2147483647
            minimum: 1
            type: integer
            format: int64
          example: 10
        - name: budget
          in: query
          description: 'Spend at most this cost and leave the largest component as small as possible, in place of `theta`.'
          schema:
            minimum: 0
            type: number
            format: double
          example: 50
        - name: x
          in: query
          description: 'For `bpd`: the re-weighting. The paper uses 7 on regular graphs.'
          schema:
            maximum: 50
            minimum: 0
            exclusiveMinimum: true
            type: number
            format: double
            default: 12
          example: 7
        - name: radius
          in: query
          description: 'For `ci`: the radius of the ball.'
          schema:
            maximum: 10
            minimum: 1
            type: integer
            format: int64
            default: 4
          example: 2
        - name: fraction
          in: query
          description: 'For `bpd` and `ci`: a step removes this share of the remaining 2-core (`bpd`) or of N (`ci`), and at least one node. The default is tuning, and may change between releases.'
          schema:
            maximum: 0.5
            minimum: 0
            exclusiveMinimum: true
            type: number
            format: double
          example: 0.01
        - name: reinsert
          in: query
          description: 'False returns the draft set, before any node is put back. The default is true, but false for `random`. Not for `portfolio` or `given`.'
          schema:
            type: boolean
          example: false
        - name: seed
          in: query
          description: 'In one release, the same graph, options and seed give the same targets, at any thread count.'
          schema:
            type: integer
            format: int64
            default: 1
          example: 7
        - name: effort
          in: query
          description: 'For `portfolio`: how hard to search. Counted in work, so it is repeatable.'
          schema:
            enum:
              - fast
              - normal
              - thorough
            type: string
            default: normal
          example: fast
        - name: timeLimit
          in: query
          description: 'For `portfolio`: seconds after which it returns the best set so far. Not repeatable.'
          schema:
            maximum: 1000000000
            minimum: 0
            exclusiveMinimum: true
            type: number
            format: double
          example: 30
        - name: cost
          in: query
          description: 'What removing a node costs: 1, its degree in the intact graph, or the cost given with the graph. The default is `given` if the graph has costs, else `unit`.'
          schema:
            enum:
              - unit
              - degree
              - given
            type: string
          example: degree
        - name: protected
          in: query
          description: 'Nodes that must stay, besides those marked in the graph.'
          schema:
            type: array
            items:
              type: string
          example:
            - a
            - b
        - name: protectedCount
          in: query
          description: 'Lets a job''s own `options` be sent back. It is only checked, against the number of protected nodes.'
          schema:
            maximum: 2147483647
            minimum: 0
            type: integer
            format: int64
          example: 2
        - name: order
          in: query
          description: '`native` is the algorithm''s own order. `early` reorders the same set so that g falls soonest. `portfolio` is always `early`.'
          schema:
            enum:
              - native
              - early
            type: string
            default: native
          example: early
        - name: targets
          in: query
          description: 'For `given`: your own removal order, evaluated as it is.'
          schema:
            type: array
            items:
              type: string
          example:
            - c
            - a
        - name: givenCount
          in: query
          description: 'For `given`: lets a job''s own `options` be sent back. It is only checked, against the length of `targets`.'
          schema:
            maximum: 2147483647
            minimum: 0
            type: integer
            format: int64
          example: 2
        - name: spectrum
          in: query
          description: Adds the leading eigenvalue of the non-backtracking matrix to the trajectory.
          schema:
            type: boolean
            default: false
          example: true
        - name: callbackUrl
          in: query
          description: Gets a signed POST when the job ends. Its host must be on the service's allow-list.
          schema:
            type: string
          example: https://example.org/hooks/netattack
        - name: wait
          in: query
          description: 'Hold the answer until the job ends, for at most this many seconds.'
          schema:
            maximum: 300
            minimum: 0
            type: number
            format: double
            default: 0
          example: 60
        - name: name
          in: query
          description: A name for the graph.
          schema:
            type: string
          example: grid
        - name: nodeCount
          in: query
          description: 'The true N, for an edge list that cannot show its isolated nodes.'
          schema:
            minimum: 1
            type: integer
            format: int64
          example: 5000
        - name: format
          in: query
          description: The file's format.
          schema:
            enum:
              - adjlist
              - dimacs
              - edgelist
              - gdf
              - gexf
              - gml
              - graphml
              - json
              - konect
              - matrix
              - matrixmarket
              - metis
              - pajek
              - sif
            type: string
          example: edgelist
        - name: delimiter
          in: query
          description: 'What parts the fields: `space`, `tab`, `comma`, `semicolon`, `bar` or the character itself.'
          schema:
            type: string
          example: semicolon
        - name: header
          in: query
          description: Whether the first row names the columns.
          schema:
            type: boolean
          example: true
        - name: sourceColumn
          in: query
          description: 'The column of an edge''s one end: a header name, else a position from 1.'
          schema:
            type: string
          example: from
        - name: targetColumn
          in: query
          description: The column of its other end.
          schema:
            type: string
          example: to
        - name: encoding
          in: query
          description: 'The text''s encoding, such as `utf-8`, `utf-16` or `windows-1252`.'
          schema:
            type: string
          example: windows-1252
        - name: Idempotency-Key
          in: header
          description: 'The same graph and options under this key return the same job, for as long as that job lasts. Anything else is a 422.'
          schema:
            maxLength: 255
            type: string
          example: nightly-grid-17
      requestBody:
        description: 'The file itself under any Content-Type, a multipart form, or a JSON request. The content decides between a file and JSON.'
        content:
          multipart/form-data:
            schema:
              required:
                - graph
              type: object
              properties:
                graph:
                  type: string
                  description: 'The network''s file, in any supported format.'
                  format: binary
                nodes:
                  type: string
                  description: 'A table of nodes: `id`, and optionally `cost` and `protected`.'
                  format: binary
                algorithm:
                  enum:
                    - bpd
                    - ci
                    - portfolio
                    - corehd
                    - degree
                    - random
                    - given
                  type: string
                  description: '`bpd` is belief-propagation-guided decimation and `ci` is collective influence. `portfolio` finds the smallest sets. `corehd`, `degree` (highest current degree) and `random` are baselines. `given` scores the order in `targets`.'
                  default: bpd
                  example: portfolio
                objective:
                  enum:
                    - dismantle
                    - decycle
                  type: string
                  description: '`dismantle` leaves only small components. `decycle` leaves no loop: a feedback vertex set.'
                  default: dismantle
                  example: decycle
                theta:
                  maximum: 1
                  minimum: 0
                  exclusiveMinimum: true
                  type: number
                  description: 'No component may keep more than max(1, floor(theta·N)) nodes. Give at most one of `theta`, `maxComponent` and `budget`, and none with `decycle` or `given`.'
                  format: double
                  default: 0.01
                  example: 0.05
                maxComponent:
                  maximum: 2147483647
                  minimum: 1
                  type: integer
                  description: 'The most nodes that a component may keep, in place of `theta`.'
                  format: int64
                  example: 10
                budget:
                  minimum: 0
                  type: number
                  description: 'Spend at most this cost and leave the largest component as small as possible, in place of `theta`.'
                  format: double
                  example: 50
                x:
                  maximum: 50
                  minimum: 0
                  exclusiveMinimum: true
                  type: number
                  description: 'For `bpd`: the re-weighting. The paper uses 7 on regular graphs.'
                  format: double
                  default: 12
                  example: 7
                radius:
                  maximum: 10
                  minimum: 1
                  type: integer
                  description: 'For `ci`: the radius of the ball.'
                  format: int64
                  default: 4
                  example: 2
                fraction:
                  maximum: 0.5
                  minimum: 0
                  exclusiveMinimum: true
                  type: number
                  description: 'For `bpd` and `ci`: a step removes this share of the remaining 2-core (`bpd`) or of N (`ci`), and at least one node. The default is tuning, and may change between releases.'
                  format: double
                  example: 0.01
                reinsert:
                  type: boolean
                  description: 'False returns the draft set, before any node is put back. The default is true, but false for `random`. Not for `portfolio` or `given`.'
                  example: false
                seed:
                  type: integer
                  description: 'In one release, the same graph, options and seed give the same targets, at any thread count.'
                  format: int64
                  default: 1
                  example: 7
                effort:
                  enum:
                    - fast
                    - normal
                    - thorough
                  type: string
                  description: 'For `portfolio`: how hard to search. Counted in work, so it is repeatable.'
                  default: normal
                  example: fast
                timeLimit:
                  maximum: 1000000000
                  minimum: 0
                  exclusiveMinimum: true
                  type: number
                  description: 'For `portfolio`: seconds after which it returns the best set so far. Not repeatable.'
                  format: double
                  example: 30
                cost:
                  enum:
                    - unit
                    - degree
                    - given
                  type: string
                  description: 'What removing a node costs: 1, its degree in the intact graph, or the cost given with the graph. The default is `given` if the graph has costs, else `unit`.'
                  example: degree
                protected:
                  type: array
                  items:
                    type: string
                  description: 'Nodes that must stay, besides those marked in the graph.'
                  example:
                    - a
                    - b
                protectedCount:
                  maximum: 2147483647
                  minimum: 0
                  type: integer
                  description: 'Lets a job''s own `options` be sent back. It is only checked, against the number of protected nodes.'
                  format: int64
                  example: 2
                order:
                  enum:
                    - native
                    - early
                  type: string
                  description: '`native` is the algorithm''s own order. `early` reorders the same set so that g falls soonest. `portfolio` is always `early`.'
                  default: native
                  example: early
                targets:
                  type: array
                  items:
                    type: string
                  description: 'For `given`: your own removal order, evaluated as it is.'
                  example:
                    - c
                    - a
                givenCount:
                  maximum: 2147483647
                  minimum: 0
                  type: integer
                  description: 'For `given`: lets a job''s own `options` be sent back. It is only checked, against the length of `targets`.'
                  format: int64
                  example: 2
                spectrum:
                  type: boolean
                  description: Adds the leading eigenvalue of the non-backtracking matrix to the trajectory.
                  default: false
                  example: true
                callbackUrl:
                  type: string
                  description: Gets a signed POST when the job ends. Its host must be on the service's allow-list.
                  example: https://example.org/hooks/netattack
                wait:
                  maximum: 300
                  minimum: 0
                  type: number
                  description: 'Hold the answer until the job ends, for at most this many seconds.'
                  format: double
                  default: 0
                  example: 60
                name:
                  type: string
                  description: A name for the graph.
                  example: grid
                nodeCount:
                  minimum: 1
                  type: integer
                  description: 'The true N, for an edge list that cannot show its isolated nodes.'
                  format: int64
                  example: 5000
                format:
                  enum:
                    - adjlist
                    - dimacs
                    - edgelist
                    - gdf
                    - gexf
                    - gml
                    - graphml
                    - json
                    - konect
                    - matrix
                    - matrixmarket
                    - metis
                    - pajek
                    - sif
                  type: string
                  description: The file's format.
                  example: edgelist
                delimiter:
                  type: string
                  description: 'What parts the fields: `space`, `tab`, `comma`, `semicolon`, `bar` or the character itself.'
                  example: semicolon
                header:
                  type: boolean
                  description: Whether the first row names the columns.
                  example: true
                sourceColumn:
                  type: string
                  description: 'The column of an edge''s one end: a header name, else a position from 1.'
                  example: from
                targetColumn:
                  type: string
                  description: The column of its other end.
                  example: to
                encoding:
                  type: string
                  description: 'The text''s encoding, such as `utf-8`, `utf-16` or `windows-1252`.'
                  example: windows-1252
              additionalProperties: false
              description: 'The files, and any options that are not in the query.'
            example:
              graph: "a b\nb c\nc a\nc d\n"
          application/octet-stream:
            schema:
              type: string
              description: 'The network''s file, in any supported format.'
              format: binary
            example: "a b\nb c\nc a\nc d\n"
          text/plain:
            schema:
              type: string
            example: "a b\nb c\nc a\nc d\n"
          application/json:
            schema:
              type: object
              properties:
                edges:
                  type: array
                  items:
                    maxItems: 2
                    minItems: 2
                    type: array
                    items:
                      oneOf:
                        - type: string
                        - type: number
                  description: Pairs of node ids.
                nodes:
                  type: array
                  items:
                    required:
                      - id
                    type: object
                    properties:
                      id:
                        oneOf:
                          - type: string
                          - type: number
                      cost:
                        type: number
                        description: Zero or more. A node without one costs 1.
                      protected:
                        type: boolean
                        description: Whether the node must stay.
                  description: 'Costs, protection and isolated nodes.'
                generate:
                  type: object
                  properties:
                    model:
                      enum:
                        - er
                        - regular
                        - scaleFree
                      type: string
                      description: '`er` is Erdős–Rényi, `regular` is random regular, and `scaleFree` is the static model.'
                      example: er
                    nodes:
                      minimum: 2
                      type: integer
                      description: N. The ids are 0 to N−1.
                      format: int64
                      example: 100000
                    meanDegree:
                      minimum: 0
                      exclusiveMinimum: true
                      type: number
                      description: For `er` and `scaleFree`.
                      format: double
                      example: 3
                    degree:
                      maximum: 2147483647
                      minimum: 1
                      type: integer
                      description: 'For `regular`: every node''s degree.'
                      format: int64
                      example: 6
                    gamma:
                      minimum: 2
                      exclusiveMinimum: true
                      type: number
                      description: 'For `scaleFree`: the exponent of the degree distribution.'
                      format: double
                      example: 3
                    seed:
                      type: integer
                      description: The same seed gives the same graph.
                      format: int64
                      default: 1
                      example: 7
                  additionalProperties: false
                  description: A random graph to make. `model` and `nodes` are required.
                options:
                  type: object
                  properties:
                    algorithm:
                      enum:
                        - bpd
                        - ci
                        - portfolio
                        - corehd
                        - degree
                        - random
                        - given
                      type: string
                      description: '`bpd` is belief-propagation-guided decimation and `ci` is collective influence. `portfolio` finds the smallest sets. `corehd`, `degree` (highest current degree) and `random` are baselines. `given` scores the order in `targets`.'
                      default: bpd
                      example: portfolio
                    objective:
                      enum:
                        - dismantle
                        - decycle
                      type: string
                      description: '`dismantle` leaves only small components. `decycle` leaves no loop: a feedback vertex set.'
                      default: dismantle
                      example: decycle
                    theta:
                      maximum: 1
                      minimum: 0
                      exclusiveMinimum: true
                      type: number
                      description: 'No component may keep more than max(1, floor(theta·N)) nodes. Give at most one of `theta`, `maxComponent` and `budget`, and none with `decycle` or `given`.'
                      format: double
                      default: 0.01
                      example: 0.05
                    maxComponent:
                      maximum: 2147483647
                      minimum: 1
                      type: integer
                      description: 'The most nodes that a component may keep, in place of `theta`.'
                      format: int64
                      example: 10
                    budget:
                      minimum: 0
                      type: number
                      description: 'Spend at most this cost and leave the largest component as small as possible, in place of `theta`.'
                      format: double
                      example: 50
                    x:
                      maximum: 50
                      minimum: 0
                      exclusiveMinimum: true
                      type: number
                      description: 'For `bpd`: the re-weighting. The paper uses 7 on regular graphs.'
                      format: double
                      default: 12
                      example: 7
                    radius:
                      maximum: 10
                      minimum: 1
                      type: integer
                      description: 'For `ci`: the radius of the ball.'
                      format: int64
                      default: 4
                      example: 2
                    fraction:
                      maximum: 0.5
                      minimum: 0
                      exclusiveMinimum: true
                      type: number
                      description: 'For `bpd` and `ci`: a step removes this share of the remaining 2-core (`bpd`) or of N (`ci`), and at least one node. The default is tuning, and may change between releases.'
                      format: double
                      example: 0.01
                    reinsert:
                      type: boolean
                      description: 'False returns the draft set, before any node is put back. The default is true, but false for `random`. Not for `portfolio` or `given`.'
                      example: false
                    seed:
                      type: integer
                      description: 'In one release, the same graph, options and seed give the same targets, at any thread count.'
                      format: int64
                      default: 1
                      example: 7
                    effort:
                      enum:
                        - fast
                        - normal
                        - thorough
                      type: string
                      description: 'For `portfolio`: how hard to search. Counted in work, so it is repeatable.'
                      default: normal
                      example: fast
                    timeLimit:
                      maximum: 1000000000
                      minimum: 0
                      exclusiveMinimum: true
                      type: number
                      description: 'For `portfolio`: seconds after which it returns the best set so far. Not repeatable.'
                      format: double
                      example: 30
                    cost:
                      enum:
                        - unit
                        - degree
                        - given
                      type: string
                      description: 'What removing a node costs: 1, its degree in the intact graph, or the cost given with the graph. The default is `given` if the graph has costs, else `unit`.'
                      example: degree
                    protected:
                      type: array
                      items:
                        type: string
                      description: 'Nodes that must stay, besides those marked in the graph.'
                      example:
                        - a
                        - b
                    protectedCount:
                      maximum: 2147483647
                      minimum: 0
                      type: integer
                      description: 'Lets a job''s own `options` be sent back. It is only checked, against the number of protected nodes.'
                      format: int64
                      example: 2
                    order:
                      enum:
                        - native
                        - early
                      type: string
                      description: '`native` is the algorithm''s own order. `early` reorders the same set so that g falls soonest. `portfolio` is always `early`.'
                      default: native
                      example: early
                    targets:
                      type: array
                      items:
                        type: string
                      description: 'For `given`: your own removal order, evaluated as it is.'
                      example:
                        - c
                        - a
                    givenCount:
                      maximum: 2147483647
                      minimum: 0
                      type: integer
                      description: 'For `given`: lets a job''s own `options` be sent back. It is only checked, against the length of `targets`.'
                      format: int64
                      example: 2
                    spectrum:
                      type: boolean
                      description: Adds the leading eigenvalue of the non-backtracking matrix to the trajectory.
                      default: false
                      example: true
                    callbackUrl:
                      type: string
                      description: Gets a signed POST when the job ends. Its host must be on the service's allow-list.
                      example: https://example.org/hooks/netattack
                    wait:
                      maximum: 300
                      minimum: 0
                      type: number
                      description: 'Hold the answer until the job ends, for at most this many seconds.'
                      format: double
                      default: 0
                      example: 60
                    name:
                      type: string
                      description: A name for the graph.
                      example: grid
                    nodeCount:
                      minimum: 1
                      type: integer
                      description: 'The true N, for an edge list that cannot show its isolated nodes.'
                      format: int64
                      example: 5000
                    format:
                      enum:
                        - adjlist
                        - dimacs
                        - edgelist
                        - gdf
                        - gexf
                        - gml
                        - graphml
                        - json
                        - konect
                        - matrix
                        - matrixmarket
                        - metis
                        - pajek
                        - sif
                      type: string
                      description: The file's format.
                      example: edgelist
                    delimiter:
                      type: string
                      description: 'What parts the fields: `space`, `tab`, `comma`, `semicolon`, `bar` or the character itself.'
                      example: semicolon
                    header:
                      type: boolean
                      description: Whether the first row names the columns.
                      example: true
                    sourceColumn:
                      type: string
                      description: 'The column of an edge''s one end: a header name, else a position from 1.'
                      example: from
                    targetColumn:
                      type: string
                      description: The column of its other end.
                      example: to
                    encoding:
                      type: string
                      description: 'The text''s encoding, such as `utf-8`, `utf-16` or `windows-1252`.'
                      example: windows-1252
                  additionalProperties: false
                  description: Any options that are not in the query.
                graphId:
                  type: string
                  description: The id of a stored graph.
              additionalProperties: false
              description: 'Exactly one of `edges`, `generate` and `graphId`.'
            examples:
              edges:
                summary: 'Edges, with a cost and an isolated node'
                value:
                  edges:
                    - 
                      - a
                      - b
                    - 
                      - b
                      - c
                    - 
                      - c
                      - d
                  nodes:
                    - id: b
                      cost: 3
                    - id: z
                  options:
                    name: path
              generate:
                summary: A random graph
                value:
                  generate:
                    model: er
                    nodes: 100000
                    meanDegree: 3
                    seed: 7
              graphId:
                summary: A stored graph
                value:
                  graphId: 0b6f3a52-7c1e-4d0a-9a55-3f2f6d1c8e47
                  options:
                    algorithm: ci
                    radius: 2
        required: true
      responses:
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '202':
          description: Accepted
          headers:
            Location:
              description: The job's path.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '400':
          $ref: '#/components/responses/BadRequest'
        '404':
          $ref: '#/components/responses/NotFound'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          $ref: '#/components/responses/KeyReused'
      security:
        - { }
        - apiKey: [ ]
    get:
      tags:
        - Jobs
      summary: List jobs
      description: Newest first.
      operationId: listJobs
      parameters:
        - name: status
          in: query
          description: Only jobs in this state.
          schema:
            enum:
              - queued
              - running
              - succeeded
              - failed
              - cancelled
            type: string
          example: succeeded
        - name: graphId
          in: query
          description: Only jobs on this graph.
          schema:
            type: string
          example: 0b6f3a52-7c1e-4d0a-9a55-3f2f6d1c8e47
        - name: limit
          in: query
          description: The most items on the page.
          schema:
            maximum: 500
            minimum: 1
            type: integer
            format: int64
            default: 50
          example: 100
        - name: cursor
          in: query
          description: The `next` of the page before.
          schema:
            type: string
          example: AHBZ3m8z3wg1Cg5uXkJ0T7kQZ0m7xq2d
      responses:
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JobPage'
        '400':
          $ref: '#/components/responses/BadRequest'
      security:
        - { }
        - apiKey: [ ]
  '/v1/jobs/{id}':
    get:
      tags:
        - Jobs
      summary: Get a job
      description: The answer carries `Retry-After` while the job is unfinished.
      operationId: getJob
      parameters:
        - name: id
          in: path
          description: The id from the answer that created it.
          required: true
          schema:
            type: string
        - name: wait
          in: query
          description: 'Hold the answer until the job ends, for at most this many seconds.'
          schema:
            maximum: 300
            minimum: 0
            type: number
            format: double
            default: 0
          example: 60
      responses:
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '400':
          $ref: '#/components/responses/BadRequest'
        '404':
          $ref: '#/components/responses/NotFound'
      security:
        - { }
        - apiKey: [ ]
    delete:
      tags:
        - Jobs
      summary: Delete a job
      description: Cancels it first. A graph that was sent with a job goes with its last job.
      operationId: deleteJob
      parameters:
        - name: id
          in: path
          description: The id from the answer that created it.
          required: true
          schema:
            type: string
      responses:
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '204':
          description: No Content
        '404':
          $ref: '#/components/responses/NotFound'
      security:
        - { }
        - apiKey: [ ]
  '/v1/jobs/{id}/cancel':
    post:
      tags:
        - Jobs
      summary: Cancel a job
      description: Refused if the job has already succeeded or failed.
      operationId: cancelJob
      parameters:
        - name: id
          in: path
          description: The id from the answer that created it.
          required: true
          schema:
            type: string
      responses:
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
      security:
        - { }
        - apiKey: [ ]
  '/v1/jobs/{id}/result':
    get:
      tags:
        - Results
      summary: Get the whole result
      description: 'Streamed. Like every part of a result, it is refused unless the job succeeded.'
      operationId: getResult
      parameters:
        - name: id
          in: path
          description: The id from the answer that created it.
          required: true
          schema:
            type: string
      responses:
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Result'
      security:
        - { }
        - apiKey: [ ]
  '/v1/jobs/{id}/targets':
    get:
      tags:
        - Results
      summary: Get the targets
      description: In removal order.
      operationId: getTargets
      parameters:
        - name: id
          in: path
          description: The id from the answer that created it.
          required: true
          schema:
            type: string
        - name: offset
          in: query
          description: Rows to skip.
          schema:
            minimum: 0
            type: integer
            format: int64
            default: 0
          example: 1000
        - name: limit
          in: query
          description: The most rows.
          schema:
            maximum: 100000
            minimum: 1
            type: integer
            format: int64
            default: 1000
          example: 100
        - name: search
          in: query
          description: 'Only targets whose id contains this, in any letter case. `total` then counts the matches.'
          schema:
            type: string
          example: hub
        - name: format
          in: query
          description: '`csv` gives all rows, whatever `offset` and `limit` say.'
          schema:
            enum:
              - json
              - csv
            type: string
            default: json
          example: csv
        - name: escape
          in: query
          description: 'In CSV, an id that a spreadsheet would run as a formula gets a leading apostrophe. False gives every id verbatim.'
          schema:
            type: boolean
            default: true
          example: false
      responses:
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '400':
          $ref: '#/components/responses/BadRequest'
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TargetRowSlice'
            text/csv:
              schema:
                type: string
      security:
        - { }
        - apiKey: [ ]
  '/v1/jobs/{id}/trajectory':
    get:
      tags:
        - Results
      summary: Get the trajectory
      description: The state of the graph after each removal.
      operationId: getTrajectory
      parameters:
        - name: id
          in: path
          description: The id from the answer that created it.
          required: true
          schema:
            type: string
        - name: points
          in: query
          description: 'Thin it to at most this many steps, keeping both ends and both sides of the largest single drop.'
          schema:
            minimum: 4
            type: integer
            format: int64
          example: 200
        - name: from
          in: query
          description: The first step.
          schema:
            minimum: 0
            type: integer
            format: int64
            default: 0
          example: 100
        - name: to
          in: query
          description: 'The last step, if before the end.'
          schema:
            minimum: 0
            type: integer
            format: int64
          example: 300
        - name: format
          in: query
          description: '`svg` is a plot of g against t.'
          schema:
            enum:
              - json
              - csv
              - svg
            type: string
            default: json
          example: svg
        - name: escape
          in: query
          description: 'In CSV, an id that a spreadsheet would run as a formula gets a leading apostrophe. False gives every id verbatim.'
          schema:
            type: boolean
            default: true
          example: false
      responses:
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '400':
          $ref: '#/components/responses/BadRequest'
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Trajectory'
            text/csv:
              schema:
                type: string
            image/svg+xml:
              schema:
                type: string
      security:
        - { }
        - apiKey: [ ]
  '/v1/jobs/{id}/components':
    get:
      tags:
        - Results
      summary: Get the pieces
      description: Which piece each remaining node ends in.
      operationId: getComponents
      parameters:
        - name: id
          in: path
          description: The id from the answer that created it.
          required: true
          schema:
            type: string
        - name: offset
          in: query
          description: Rows to skip.
          schema:
            minimum: 0
            type: integer
            format: int64
            default: 0
          example: 1000
        - name: limit
          in: query
          description: The most rows.
          schema:
            maximum: 100000
            minimum: 1
            type: integer
            format: int64
            default: 1000
          example: 100
        - name: format
          in: query
          description: '`csv` gives all rows, whatever `offset` and `limit` say.'
          schema:
            enum:
              - json
              - csv
            type: string
            default: json
          example: csv
        - name: escape
          in: query
          description: 'In CSV, an id that a spreadsheet would run as a formula gets a leading apostrophe. False gives every id verbatim.'
          schema:
            type: boolean
            default: true
          example: false
      responses:
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '429':
          $ref: '#/components/responses/TooManyRequests'
        '503':
          $ref: '#/components/responses/Unavailable'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '400':
          $ref: '#/components/responses/BadRequest'
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ComponentRowSlice'
            text/csv:
              schema:
                type: string
      security:
        - { }
        - apiKey: [ ]
components:
  schemas:
    Algorithm:
      enum:
        - bpd
        - ci
        - portfolio
        - corehd
        - degree
        - random
        - given
      type: string
    ComponentRow:
      required:
        - component
        - node
      type: object
      properties:
        node:
          type: string
        component:
          type: integer
          description: 'The piece that it ends in. Pieces are numbered from 1, largest first.'
          format: int32
      description: A node that remains.
    ComponentRowSlice:
      required:
        - items
        - total
      type: object
      properties:
        total:
          type: integer
          description: The rows in the whole table.
          format: int32
        items:
          type: array
          items:
            $ref: '#/components/schemas/ComponentRow'
      description: Some rows of a table.
    CostModel:
      enum:
        - unit
        - degree
        - given
      type: string
    Effort:
      enum:
        - fast
        - normal
        - thorough
      type: string
    Graph:
      required:
        - createdAt
        - duplicateEdgesDropped
        - edges
        - format
        - hasCosts
        - id
        - isolatedNodes
        - nodes
        - protectedNodes
        - selfLoopsDropped
        - warnings
      type: object
      properties:
        id:
          type: string
          format: uuid
        name:
          type: string
          description: 'The `name` option, else the uploaded file''s name.'
          nullable: true
        format:
          type: string
          description: 'What the upload was read as, or `generated`.'
        nodes:
          type: integer
          format: int32
        edges:
          type: integer
          format: int32
        isolatedNodes:
          type: integer
          format: int32
        protectedNodes:
          type: integer
          description: Nodes that were marked as protected.
          format: int32
        hasCosts:
          type: boolean
          description: Whether costs came with the graph.
        selfLoopsDropped:
          type: integer
          format: int64
        duplicateEdgesDropped:
          type: integer
          format: int64
        reading:
          allOf:
            - $ref: '#/components/schemas/Reading'
          description: How the file was read. Null for a generated graph.
          nullable: true
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
        createdAt:
          type: string
          format: date-time
        expiresAt:
          type: string
          description: 'When it will be deleted, unless a job uses it again. Null if the service keeps data for ever.'
          format: date-time
          nullable: true
      description: 'A stored network, undirected and simple.'
    GraphPage:
      required:
        - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/Graph'
        next:
          type: string
          description: 'The `cursor` of the next page, or null at the end.'
          nullable: true
      description: 'One page of a list, newest first.'
    Health:
      required:
        - status
      type: object
      properties:
        status:
          type: string
          description: Always `ok`.
      description: The answer of a health check that passed.
    Job:
      required:
        - attempts
        - createdAt
        - graph
        - id
        - options
        - progress
        - status
        - warnings
      type: object
      properties:
        id:
          type: string
          format: uuid
        status:
          allOf:
            - $ref: '#/components/schemas/JobStatus'
          description: The last three are final.
        attempts:
          type: integer
          description: How many times a worker has started it.
          format: int32
        graph:
          allOf:
            - $ref: '#/components/schemas/Graph'
          description: 'A stored network, undirected and simple.'
        options:
          allOf:
            - $ref: '#/components/schemas/JobOptions'
          description: 'The options that a job uses, defaults filled in. Those that do not apply to it are left out.'
        progress:
          allOf:
            - $ref: '#/components/schemas/JobProgress'
          description: How far a job has come.
        summary:
          allOf:
            - $ref: '#/components/schemas/JobSummary'
          description: Null unless it succeeded.
          nullable: true
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
        error:
          allOf:
            - $ref: '#/components/schemas/Problem'
          description: Null unless it failed.
          nullable: true
        createdAt:
          type: string
          format: date-time
        startedAt:
          type: string
          description: Its first start.
          format: date-time
          nullable: true
        finishedAt:
          type: string
          format: date-time
          nullable: true
        expiresAt:
          type: string
          description: 'When it will be deleted. Null while it is unfinished, or if the service keeps data for ever.'
          format: date-time
          nullable: true
      description: One run of an algorithm on a graph.
    JobOptions:
      required:
        - algorithm
        - cost
        - objective
        - order
        - seed
        - spectrum
      type: object
      properties:
        algorithm:
          allOf:
            - $ref: '#/components/schemas/Algorithm'
        objective:
          allOf:
            - $ref: '#/components/schemas/Objective'
        theta:
          type: number
          format: double
          nullable: true
        maxComponent:
          type: integer
          format: int32
          nullable: true
        budget:
          type: number
          format: double
          nullable: true
        x:
          type: number
          format: double
          nullable: true
        radius:
          type: integer
          format: int32
          nullable: true
        fraction:
          type: number
          format: double
          nullable: true
        reinsert:
          type: boolean
          nullable: true
        seed:
          type: integer
          format: int64
        effort:
          allOf:
            - $ref: '#/components/schemas/Effort'
          nullable: true
        timeLimit:
          type: number
          format: double
          nullable: true
        cost:
          allOf:
            - $ref: '#/components/schemas/CostModel'
        protectedCount:
          type: integer
          description: 'Nodes that must stay: those in `protected` and those marked in the graph.'
          format: int32
          nullable: true
        order:
          allOf:
            - $ref: '#/components/schemas/TargetOrder'
        givenCount:
          type: integer
          description: The length of `targets`.
          format: int32
          nullable: true
        spectrum:
          type: boolean
        callbackUrl:
          type: string
          nullable: true
      description: 'The options that a job uses, defaults filled in. Those that do not apply to it are left out.'
    JobPage:
      required:
        - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/Job'
        next:
          type: string
          description: 'The `cursor` of the next page, or null at the end.'
          nullable: true
      description: 'One page of a list, newest first.'
    JobProgress:
      required:
        - fraction
        - phase
      type: object
      properties:
        phase:
          type: string
          description: 'For people to read: `queued` at first, and `done` after success.'
        fraction:
          type: number
          description: 'From 0 to 1, over the whole job.'
          format: double
      description: How far a job has come.
    JobStatus:
      enum:
        - queued
        - running
        - succeeded
        - failed
        - cancelled
      type: string
      description: The last three are final.
    JobSummary:
      required:
        - area
        - cost
        - draftCount
        - largestComponent
        - rho
        - solveSeconds
        - targetCount
      type: object
      properties:
        targetCount:
          type: integer
          description: 'K, the number of nodes to remove.'
          format: int32
        rho:
          type: number
          description: K/N.
          format: double
        cost:
          type: number
          description: The targets' total cost.
          format: double
        componentLimit:
          type: integer
          description: The most nodes that a component could keep. Null where no limit applied.
          format: int32
          nullable: true
        largestComponent:
          type: integer
          description: Nodes in the largest component once every target is gone.
          format: int32
        draftCount:
          type: integer
          description: The size of the set before any node was put back.
          format: int32
        area:
          type: number
          description: (1/N)·Σ g over steps 1 to K.
          format: double
        solveSeconds:
          type: number
          description: Wall time from the graph in memory to the finished trajectory.
          format: double
      description: A result in figures.
    Objective:
      enum:
        - dismantle
        - decycle
      type: string
    Problem:
      required:
        - code
        - detail
        - status
        - title
        - type
      type: object
      properties:
        status:
          type: integer
          description: The HTTP status.
          format: int32
        code:
          type: string
          description: 'Stable and snake_case, for programs to act on.'
        detail:
          type: string
          description: 'What went wrong, and what to do about it.'
        line:
          type: integer
          description: 'The line at fault, from 1, where a file is the cause.'
          format: int64
          nullable: true
        type:
          type: string
          description: Always `about:blank`; `code` tells errors apart.
          readOnly: true
        title:
          type: string
          description: The name of the status.
          readOnly: true
      description: 'An error, as RFC 9457 describes it. A failed job''s `error` has the same shape.'
    Reading:
      type: object
      properties:
        container:
          type: string
          description: 'The wrappers from the outside in, such as `gzip+tar` or `workbook`.'
          nullable: true
        entry:
          type: string
          description: 'The file of an archive, or the sheet of a workbook.'
          nullable: true
        encoding:
          type: string
          nullable: true
        delimiter:
          type: string
          nullable: true
        header:
          type: boolean
          nullable: true
        sourceColumn:
          type: string
          description: 'A header name, else a position from 1.'
          nullable: true
        targetColumn:
          type: string
          nullable: true
        labels:
          type: boolean
          description: 'Whether nodes are named by their labels, where the file has both ids and labels.'
          nullable: true
        rowsSkipped:
          type: integer
          description: 'Comments, titles and other rows of an edge list that hold no edge. Blank rows and the header aside.'
          format: int64
          nullable: true
      description: What detection settled on. Whatever does not apply to the format is null.
    Result:
      required:
        - summary
        - targets
        - trajectory
      type: object
      properties:
        summary:
          allOf:
            - $ref: '#/components/schemas/JobSummary'
          description: A result in figures.
        targets:
          type: array
          items:
            type: string
          description: 'Node ids, in removal order.'
        trajectory:
          allOf:
            - $ref: '#/components/schemas/Trajectory'
          description: Parallel arrays. Entry k is the state after the first k targets are gone.
      description: A whole result.
    Spectrum:
      required:
        - removed
        - value
      type: object
      properties:
        removed:
          type: array
          items:
            type: integer
            format: int32
        value:
          type: array
          items:
            type: number
            format: double
      description: The leading eigenvalue of the non-backtracking matrix after each of the steps in Removed.
    TargetOrder:
      enum:
        - native
        - early
      type: string
    TargetRow:
      required:
        - cost
        - degree
        - largest
        - node
        - rank
      type: object
      properties:
        rank:
          type: integer
          description: 'Its place in the order, from 1.'
          format: int32
        node:
          type: string
        degree:
          type: integer
          description: In the intact graph.
          format: int32
        cost:
          type: number
          description: The node's own.
          format: double
        largest:
          type: integer
          description: Nodes in the largest component after its removal.
          format: int32
      description: A node to remove.
    TargetRowSlice:
      required:
        - items
        - total
      type: object
      properties:
        total:
          type: integer
          description: The rows in the whole table.
          format: int32
        items:
          type: array
          items:
            $ref: '#/components/schemas/TargetRow'
      description: Some rows of a table.
    Trajectory:
      required:
        - cost
        - g
        - largest
        - loops
        - removed
        - secondLargest
        - t
      type: object
      properties:
        removed:
          type: array
          items:
            type: integer
            format: int32
          description: k.
        t:
          type: array
          items:
            type: number
            format: double
          description: k/N.
        largest:
          type: array
          items:
            type: integer
            format: int32
          description: Nodes in the largest component.
        g:
          type: array
          items:
            type: number
            format: double
          description: That over N.
        secondLargest:
          type: array
          items:
            type: integer
            format: int32
          description: Nodes in the second largest.
        loops:
          type: array
          items:
            type: integer
            format: int32
          description: 'Independent cycles left: edges − nodes + components.'
        cost:
          type: array
          items:
            type: number
            format: double
          description: Spent so far.
        eigenvalue:
          allOf:
            - $ref: '#/components/schemas/Spectrum'
          description: Only with `spectrum=true`.
          nullable: true
      description: Parallel arrays. Entry k is the state after the first k targets are gone.
    Warning:
      required:
        - code
        - detail
      type: object
      properties:
        code:
          type: string
          description: Stable and snake_case.
        detail:
          type: string
      description: 'Something that was guessed or assumed, and is worth a look.'
  responses:
    Unauthorized:
      description: The key is missing or wrong.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Forbidden:
      description: A request from another site.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    TooManyRequests:
      description: 'A full queue, or too many requests.'
      headers:
        Retry-After:
          description: Seconds to wait before trying again.
          schema:
            type: string
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Unavailable:
      description: The database is away.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    BadRequest:
      description: A bad option or an unreadable graph.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    TooLarge:
      description: Input past a limit.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    NotFound:
      description: 'An unknown id, or another owner''s.'
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Conflict:
      description: Not in the present state of the job or graph.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    KeyReused:
      description: The idempotency key belongs to a different request.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
  securitySchemes:
    apiKey:
      type: http
      description: Needed only where the service is configured with API keys.
      scheme: bearer
tags:
  - name: Graphs
  - name: Health
  - name: Jobs
  - name: Results
