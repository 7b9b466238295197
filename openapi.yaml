openapi: 3.0.4
info:
  title: NetAttack
  description: 'Finds the fewest, or cheapest, nodes or links whose loss breaks a network. Send a graph, wait for its job, and read the targets and the curve of the largest component.'
  version: v1
servers:
  - url: /
    description: The service that sent this description.
paths:
  /v1/algorithms:
    get:
      tags:
        - Algorithms
      summary: List the algorithms
      description: 'What each is for, and the options and objectives that it takes.'
      operationId: listAlgorithms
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
                $ref: '#/components/schemas/AlgorithmList'
      security:
        - { }
        - apiKey: [ ]
  /v1/graphs:
    post:
      tags:
        - Graphs
      summary: Store a graph
      description: 'Upload it once, and run many jobs on it by its id. This route also takes the file itself under any Content-Type, or a form: the content decides.'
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
              - biadjacency
              - cx
              - cyclonedx
              - dimacs
              - dl
              - dot
              - edgeindex
              - edgelist
              - epanet
              - gdf
              - geojson
              - gexf
              - gml
              - gmns
              - graphml
              - gt
              - json
              - konect
              - matpower
              - matrix
              - matrixmarket
              - metis
              - netzschleuder
              - npy
              - npz
              - pajek
              - pypsa
              - sections
              - shapefile
              - sif
              - sndlib
              - swmm
              - tntp
              - topojson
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
        - name: costColumn
          in: query
          description: The column or attribute that holds a link's cost. Repeated links add up.
          schema:
            type: string
          example: length
        - name: idColumn
          in: query
          description: The column or attribute that holds a link's name.
          schema:
            type: string
          example: pipe
        - name: parallel
          in: query
          description: '`merge` reads repeated links as one, and `keep` counts each as a circuit that must fail too. The default is `keep` for utilities'' formats and for a column of circuits, and else `merge`.'
          schema:
            enum:
              - merge
              - keep
            type: string
          example: keep
        - name: directed
          in: query
          description: 'Takes each link as an arc from its first end to its second. An upload then keeps direction even if the file declares none, and a job or a list of weak points follows it.'
          schema:
            type: boolean
            default: false
          example: true
        - name: snap
          in: query
          description: 'Joins the ends of lines on a map that are within this distance: metres on a geographic map, else the file''s units.'
          schema:
            minimum: 0
            type: number
            format: double
          example: 0.5
        - name: useNodes
          in: query
          description: 'Whether a table of nodes in the same workbook or archive gives costs, protection and further nodes. It always gives positions, demand and supply.'
          schema:
            type: boolean
          example: true
        - name: encoding
          in: query
          description: 'The text''s encoding, such as `utf-8`, `utf-16` or `windows-1252`.'
          schema:
            type: string
          example: windows-1252
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/GraphRequest'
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
  /v1/graphs/file:
    post:
      tags:
        - Graphs
      summary: Store a graph from a file
      description: 'Upload it once, and run many jobs on it by its id.'
      operationId: createGraphFromFile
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
              - biadjacency
              - cx
              - cyclonedx
              - dimacs
              - dl
              - dot
              - edgeindex
              - edgelist
              - epanet
              - gdf
              - geojson
              - gexf
              - gml
              - gmns
              - graphml
              - gt
              - json
              - konect
              - matpower
              - matrix
              - matrixmarket
              - metis
              - netzschleuder
              - npy
              - npz
              - pajek
              - pypsa
              - sections
              - shapefile
              - sif
              - sndlib
              - swmm
              - tntp
              - topojson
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
        - name: costColumn
          in: query
          description: The column or attribute that holds a link's cost. Repeated links add up.
          schema:
            type: string
          example: length
        - name: idColumn
          in: query
          description: The column or attribute that holds a link's name.
          schema:
            type: string
          example: pipe
        - name: parallel
          in: query
          description: '`merge` reads repeated links as one, and `keep` counts each as a circuit that must fail too. The default is `keep` for utilities'' formats and for a column of circuits, and else `merge`.'
          schema:
            enum:
              - merge
              - keep
            type: string
          example: keep
        - name: directed
          in: query
          description: 'Takes each link as an arc from its first end to its second. An upload then keeps direction even if the file declares none, and a job or a list of weak points follows it.'
          schema:
            type: boolean
            default: false
          example: true
        - name: snap
          in: query
          description: 'Joins the ends of lines on a map that are within this distance: metres on a geographic map, else the file''s units.'
          schema:
            minimum: 0
            type: number
            format: double
          example: 0.5
        - name: useNodes
          in: query
          description: 'Whether a table of nodes in the same workbook or archive gives costs, protection and further nodes. It always gives positions, demand and supply.'
          schema:
            type: boolean
          example: true
        - name: encoding
          in: query
          description: 'The text''s encoding, such as `utf-8`, `utf-16` or `windows-1252`.'
          schema:
            type: string
          example: windows-1252
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              description: 'The network''s file, in any supported format.'
              format: binary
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
  /v1/graphs/form:
    post:
      tags:
        - Graphs
      summary: Store a graph from a file and a table of nodes
      description: 'Upload it once, and run many jobs on it by its id.'
      operationId: createGraphFromForm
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
              - biadjacency
              - cx
              - cyclonedx
              - dimacs
              - dl
              - dot
              - edgeindex
              - edgelist
              - epanet
              - gdf
              - geojson
              - gexf
              - gml
              - gmns
              - graphml
              - gt
              - json
              - konect
              - matpower
              - matrix
              - matrixmarket
              - metis
              - netzschleuder
              - npy
              - npz
              - pajek
              - pypsa
              - sections
              - shapefile
              - sif
              - sndlib
              - swmm
              - tntp
              - topojson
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
        - name: costColumn
          in: query
          description: The column or attribute that holds a link's cost. Repeated links add up.
          schema:
            type: string
          example: length
        - name: idColumn
          in: query
          description: The column or attribute that holds a link's name.
          schema:
            type: string
          example: pipe
        - name: parallel
          in: query
          description: '`merge` reads repeated links as one, and `keep` counts each as a circuit that must fail too. The default is `keep` for utilities'' formats and for a column of circuits, and else `merge`.'
          schema:
            enum:
              - merge
              - keep
            type: string
          example: keep
        - name: directed
          in: query
          description: 'Takes each link as an arc from its first end to its second. An upload then keeps direction even if the file declares none, and a job or a list of weak points follows it.'
          schema:
            type: boolean
            default: false
          example: true
        - name: snap
          in: query
          description: 'Joins the ends of lines on a map that are within this distance: metres on a geographic map, else the file''s units.'
          schema:
            minimum: 0
            type: number
            format: double
          example: 0.5
        - name: useNodes
          in: query
          description: 'Whether a table of nodes in the same workbook or archive gives costs, protection and further nodes. It always gives positions, demand and supply.'
          schema:
            type: boolean
          example: true
        - name: encoding
          in: query
          description: 'The text''s encoding, such as `utf-8`, `utf-16` or `windows-1252`.'
          schema:
            type: string
          example: windows-1252
      requestBody:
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
                  description: 'A table of nodes: `id`, and optionally `cost`, `protected`, `x` and `y`.'
                  format: binary
              description: Options may also be fields of the form.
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
      description: 'CSV with the header `source,target`, and `cost` if links have costs. Each edge once, streamed.'
      operationId: getEdges
      parameters:
        - name: id
          in: path
          description: The id from the answer that created it.
          required: true
          schema:
            type: string
        - name: details
          in: query
          description: 'Adds the columns `circuits` and `ids`, each if the graph has such values. Several ids are joined by `|`.'
          schema:
            type: boolean
            default: false
          example: true
        - name: directed
          in: query
          description: 'Lists each arc from `source` to `target`, and then the self-loops. The graph''s direction must have been kept.'
          schema:
            type: boolean
            default: false
          example: true
        - name: escape
          in: query
          description: 'In CSV, an id that a spreadsheet would run as a formula gets a leading apostrophe. False gives every id verbatim.'
          schema:
            type: boolean
            default: true
          example: false
        - name: format
          in: query
          description: It comes only as CSV.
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
                format: binary
        '404':
          $ref: '#/components/responses/NotFound'
      security:
        - { }
        - apiKey: [ ]
  '/v1/graphs/{id}/nodes':
    get:
      tags:
        - Graphs
      summary: Get a graph's nodes
      description: 'CSV with the header `id,cost,protected,x,y`, then `demand,supply` if the graph has either, streamed. A missing position is empty, and an unlimited supply is `true`.'
      operationId: getNodes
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
          description: It comes only as CSV.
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
                format: binary
        '404':
          $ref: '#/components/responses/NotFound'
      security:
        - { }
        - apiKey: [ ]
  '/v1/graphs/{id}/weak-nodes':
    get:
      tags:
        - Graphs
      summary: Get the weak nodes
      description: 'Each node whose loss alone splits its component, or adds unserved demand, worst first.'
      operationId: getWeakNodes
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
        - name: by
          in: query
          description: '`cutOff` lists the losses that split a component. `supply` lists those that add unserved demand.'
          schema:
            enum:
              - cutOff
              - supply
            type: string
            default: cutOff
          example: supply
        - name: sources
          in: query
          description: 'Unlimited sources, in place of the graph''s own. On a graph with no demand, every other node then has 1.'
          schema:
            type: array
            items:
              type: string
          example:
            - a
        - name: directed
          in: query
          description: 'Takes each link as an arc from its first end to its second. An upload then keeps direction even if the file declares none, and a job or a list of weak points follows it.'
          schema:
            type: boolean
            default: false
          example: true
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
        '400':
          $ref: '#/components/responses/BadRequest'
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WeakNodeRowSlice'
            text/csv:
              schema:
                type: string
      security:
        - { }
        - apiKey: [ ]
  '/v1/graphs/{id}/weak-links':
    get:
      tags:
        - Graphs
      summary: Get the weak links
      description: 'Each link of one circuit whose loss alone splits its component, or adds unserved demand, worst first.'
      operationId: getWeakLinks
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
        - name: by
          in: query
          description: '`cutOff` lists the losses that split a component. `supply` lists those that add unserved demand.'
          schema:
            enum:
              - cutOff
              - supply
            type: string
            default: cutOff
          example: supply
        - name: sources
          in: query
          description: 'Unlimited sources, in place of the graph''s own. On a graph with no demand, every other node then has 1.'
          schema:
            type: array
            items:
              type: string
          example:
            - a
        - name: directed
          in: query
          description: 'Takes each link as an arc from its first end to its second. An upload then keeps direction even if the file declares none, and a job or a list of weak points follows it.'
          schema:
            type: boolean
            default: false
          example: true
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
        '400':
          $ref: '#/components/responses/BadRequest'
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WeakLinkRowSlice'
            text/csv:
              schema:
                type: string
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
      security:
        - { }
  /health/ready:
    get:
      tags:
        - Health
      summary: Check that the service can work
      description: 'PostgreSQL answers and takes writes, and its schema is current.'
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
      security:
        - { }
  /v1/jobs:
    post:
      tags:
        - Jobs
      summary: Start a job
      description: 'The graph and the options are validated first: what is accepted can run. This route also takes the file itself under any Content-Type, or a form: the content decides.'
      operationId: createJob
      parameters:
        - name: algorithm
          in: query
          description: '`bpd`: Belief propagation cuts the cycles first, and then all falls at once. Quick, also on very large networks. `ci`: Collective influence takes the nodes whose surroundings branch the most, and the network declines gradually. `portfolio`: Tries several methods and refines the best. It takes longer, and finds the most damaging sets. `corehd`: Takes the best-connected node that still lies among cycles. `degree`: Takes the best-connected node, again and again. `random`: Chance failures, as a baseline. `given`: Scores a list that you supply, in its own order. `betweenness`: Takes whatever lies on the most shortest paths. It is the baseline of most robustness studies. The default is `bpd`, or the first of these that can do what the job asks.'
          schema:
            enum:
              - bpd
              - ci
              - portfolio
              - corehd
              - degree
              - random
              - given
              - betweenness
            type: string
          example: bpd
        - name: objective
          in: query
          description: '`dismantle` leaves only small components. `decycle` leaves no cycle: a feedback set of nodes or links. `area` brings the largest component down as early as it can, on the way to the limit. `pairs` leaves the fewest pairs of nodes that a path still joins, within a budget. `supply` leaves the most demand unserved within a budget, or a share at least cost.'
          schema:
            enum:
              - dismantle
              - decycle
              - area
              - pairs
              - supply
            type: string
            default: dismantle
          example: decycle
        - name: remove
          in: query
          description: 'What fails. Links are cut for objective=dismantle, by portfolio, random, given, betweenness; and for objective=decycle, by portfolio; and for objective=supply, by portfolio, random, given.'
          schema:
            enum:
              - nodes
              - links
            type: string
            default: nodes
          example: links
        - name: directed
          in: query
          description: 'Takes each link as an arc from its first end to its second. An upload then keeps direction even if the file declares none, and a job or a list of weak points follows it.'
          schema:
            type: boolean
            default: false
          example: true
        - name: theta
          in: query
          description: 'No component may keep more than max(1, floor(theta·N)) nodes. Give at most one of `theta`, `maxComponent` and `budget`, and none with `decycle`.'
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
          description: 'Spend at most this cost, and do the most harm by the objective''s measure.'
          schema:
            minimum: 0
            type: number
            format: double
          example: 50
        - name: share
          in: query
          description: 'With `objective=supply`, in place of `budget`: leave at least this share of the demand unserved.'
          schema:
            maximum: 1
            minimum: 0
            exclusiveMinimum: true
            type: number
            format: double
          example: 0.25
        - name: x
          in: query
          description: The re-weighting. The paper uses 7 on regular graphs. For `bpd`.
          schema:
            maximum: 50
            minimum: 0
            exclusiveMinimum: true
            type: number
            format: double
            default: 12
          example: 7
        - name: fraction
          in: query
          description: 'A step removes this share of the nodes or links, and at least one. The default is tuning, and may change between releases. For `bpd` (default 0.005), `ci` (default 0.001), `betweenness` (default 0.001).'
          schema:
            maximum: 0.5
            minimum: 0
            exclusiveMinimum: true
            type: number
            format: double
          example: 0.01
        - name: reinsert
          in: query
          description: 'Whether to put back what proves needless. False returns the draft set. For `bpd` (default true), `ci` (default true), `corehd` (default true), `degree` (default true), `random` (default false), `given` (default false), `betweenness` (default true).'
          schema:
            type: boolean
          example: false
        - name: radius
          in: query
          description: The radius of the ball. For `ci`.
          schema:
            maximum: 10
            minimum: 1
            type: integer
            format: int64
            default: 4
          example: 2
        - name: effort
          in: query
          description: 'How hard to search. Counted in work, so it is repeatable. For `portfolio`.'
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
          description: Seconds after which it returns the best set so far. Not repeatable. For `portfolio`.
          schema:
            maximum: 1000000000
            minimum: 0
            exclusiveMinimum: true
            type: number
            format: double
          example: 30
        - name: alternatives
          in: query
          description: 'With `objective=supply` and a `budget`, also lists this many of the worst sets. For `portfolio`.'
          schema:
            maximum: 1000
            minimum: 1
            type: integer
            format: int64
          example: 20
        - name: adaptive
          in: query
          description: 'Whether the ranking is made again as nodes go. False ranks the intact graph once. For `degree`, `betweenness`.'
          schema:
            type: boolean
            default: true
          example: false
        - name: runs
          in: query
          description: Adds the largest component's mean and spread over this many random orders. For `random`.
          schema:
            maximum: 10000
            minimum: 1
            type: integer
            format: int64
          example: 100
        - name: targets
          in: query
          description: 'Your own removal order. It is cut at a limit or a budget, if there is one. For `given`.'
          schema:
            type: array
            items:
              type: string
          example:
            - c
            - a
        - name: links
          in: query
          description: 'Your own order with `remove=links`. In a query or a form, repeat it for each end in turn. For `given`.'
          schema:
            type: array
            items:
              type: string
          example:
            - a
            - b
            - c
            - a
        - name: givenCount
          in: query
          description: 'Lets a job''s own `options` be sent back. It is only checked, against the length of your order. For `given`.'
          schema:
            maximum: 2147483647
            minimum: 0
            type: integer
            format: int64
          example: 2
        - name: seed
          in: query
          description: 'In one release, the same graph, options and seed give the same targets, at any thread count.'
          schema:
            type: integer
            format: int64
            default: 1
          example: 7
        - name: cost
          in: query
          description: 'What removing a node or a link costs: 1 (for each of a link''s circuits), a node''s degree in the intact graph, or the cost given with the graph. The default is `given` if the graph has costs, else `unit`.'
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
        - name: protectedLinks
          in: query
          description: 'Links that must stay, with `remove=links`. In a query or a form, repeat it for each end in turn.'
          schema:
            type: array
            items:
              type: string
          example:
            - a
            - b
        - name: protectedLinkCount
          in: query
          description: 'Lets a job''s own `options` be sent back. It is only checked, against the number of protected links.'
          schema:
            maximum: 2147483647
            minimum: 0
            type: integer
            format: int64
          example: 1
        - name: sources
          in: query
          description: 'Unlimited sources, in place of the graph''s own. On a graph with no demand, every other node then has 1.'
          schema:
            type: array
            items:
              type: string
          example:
            - a
        - name: sourceCount
          in: query
          description: 'Lets a job''s own `options` be sent back. It is only checked, against the number of `sources`.'
          schema:
            maximum: 2147483647
            minimum: 0
            type: integer
            format: int64
          example: 1
        - name: order
          in: query
          description: '`native` is the algorithm''s own order. `early` reorders the same set so that g falls soonest. An algorithm that has an order of its own keeps it.'
          schema:
            enum:
              - native
              - early
            type: string
            default: native
          example: early
        - name: spectrum
          in: query
          description: Adds the leading eigenvalue of the non-backtracking matrix to the trajectory.
          schema:
            type: boolean
            default: false
          example: true
        - name: efficiency
          in: query
          description: 'Adds the global efficiency, the mean of 1/distance over all pairs, to the trajectory.'
          schema:
            type: boolean
            default: false
          example: true
        - name: label
          in: query
          description: Your name for the job.
          schema:
            type: string
          example: Plan B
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
              - biadjacency
              - cx
              - cyclonedx
              - dimacs
              - dl
              - dot
              - edgeindex
              - edgelist
              - epanet
              - gdf
              - geojson
              - gexf
              - gml
              - gmns
              - graphml
              - gt
              - json
              - konect
              - matpower
              - matrix
              - matrixmarket
              - metis
              - netzschleuder
              - npy
              - npz
              - pajek
              - pypsa
              - sections
              - shapefile
              - sif
              - sndlib
              - swmm
              - tntp
              - topojson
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
        - name: costColumn
          in: query
          description: The column or attribute that holds a link's cost. Repeated links add up.
          schema:
            type: string
          example: length
        - name: idColumn
          in: query
          description: The column or attribute that holds a link's name.
          schema:
            type: string
          example: pipe
        - name: parallel
          in: query
          description: '`merge` reads repeated links as one, and `keep` counts each as a circuit that must fail too. The default is `keep` for utilities'' formats and for a column of circuits, and else `merge`.'
          schema:
            enum:
              - merge
              - keep
            type: string
          example: keep
        - name: snap
          in: query
          description: 'Joins the ends of lines on a map that are within this distance: metres on a geographic map, else the file''s units.'
          schema:
            minimum: 0
            type: number
            format: double
          example: 0.5
        - name: useNodes
          in: query
          description: 'Whether a table of nodes in the same workbook or archive gives costs, protection and further nodes. It always gives positions, demand and supply.'
          schema:
            type: boolean
          example: true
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
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/JobRequest'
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
        - name: label
          in: query
          description: Only jobs with exactly this label.
          schema:
            type: string
          example: Plan B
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
  /v1/jobs/file:
    post:
      tags:
        - Jobs
      summary: Start a job from a file
      description: 'The graph and the options are validated first: what is accepted can run.'
      operationId: createJobFromFile
      parameters:
        - name: algorithm
          in: query
          description: '`bpd`: Belief propagation cuts the cycles first, and then all falls at once. Quick, also on very large networks. `ci`: Collective influence takes the nodes whose surroundings branch the most, and the network declines gradually. `portfolio`: Tries several methods and refines the best. It takes longer, and finds the most damaging sets. `corehd`: Takes the best-connected node that still lies among cycles. `degree`: Takes the best-connected node, again and again. `random`: Chance failures, as a baseline. `given`: Scores a list that you supply, in its own order. `betweenness`: Takes whatever lies on the most shortest paths. It is the baseline of most robustness studies. The default is `bpd`, or the first of these that can do what the job asks.'
          schema:
            enum:
              - bpd
              - ci
              - portfolio
              - corehd
              - degree
              - random
              - given
              - betweenness
            type: string
          example: bpd
        - name: objective
          in: query
          description: '`dismantle` leaves only small components. `decycle` leaves no cycle: a feedback set of nodes or links. `area` brings the largest component down as early as it can, on the way to the limit. `pairs` leaves the fewest pairs of nodes that a path still joins, within a budget. `supply` leaves the most demand unserved within a budget, or a share at least cost.'
          schema:
            enum:
              - dismantle
              - decycle
              - area
              - pairs
              - supply
            type: string
            default: dismantle
          example: decycle
        - name: remove
          in: query
          description: 'What fails. Links are cut for objective=dismantle, by portfolio, random, given, betweenness; and for objective=decycle, by portfolio; and for objective=supply, by portfolio, random, given.'
          schema:
            enum:
              - nodes
              - links
            type: string
            default: nodes
          example: links
        - name: directed
          in: query
          description: 'Takes each link as an arc from its first end to its second. An upload then keeps direction even if the file declares none, and a job or a list of weak points follows it.'
          schema:
            type: boolean
            default: false
          example: true
        - name: theta
          in: query
          description: 'No component may keep more than max(1, floor(theta·N)) nodes. Give at most one of `theta`, `maxComponent` and `budget`, and none with `decycle`.'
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
          description: 'Spend at most this cost, and do the most harm by the objective''s measure.'
          schema:
            minimum: 0
            type: number
            format: double
          example: 50
        - name: share
          in: query
          description: 'With `objective=supply`, in place of `budget`: leave at least this share of the demand unserved.'
          schema:
            maximum: 1
            minimum: 0
            exclusiveMinimum: true
            type: number
            format: double
          example: 0.25
        - name: x
          in: query
          description: The re-weighting. The paper uses 7 on regular graphs. For `bpd`.
          schema:
            maximum: 50
            minimum: 0
            exclusiveMinimum: true
            type: number
            format: double
            default: 12
          example: 7
        - name: fraction
          in: query
          description: 'A step removes this share of the nodes or links, and at least one. The default is tuning, and may change between releases. For `bpd` (default 0.005), `ci` (default 0.001), `betweenness` (default 0.001).'
          schema:
            maximum: 0.5
            minimum: 0
            exclusiveMinimum: true
            type: number
            format: double
          example: 0.01
        - name: reinsert
          in: query
          description: 'Whether to put back what proves needless. False returns the draft set. For `bpd` (default true), `ci` (default true), `corehd` (default true), `degree` (default true), `random` (default false), `given` (default false), `betweenness` (default true).'
          schema:
            type: boolean
          example: false
        - name: radius
          in: query
          description: The radius of the ball. For `ci`.
          schema:
            maximum: 10
            minimum: 1
            type: integer
            format: int64
            default: 4
          example: 2
        - name: effort
          in: query
          description: 'How hard to search. Counted in work, so it is repeatable. For `portfolio`.'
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
          description: Seconds after which it returns the best set so far. Not repeatable. For `portfolio`.
          schema:
            maximum: 1000000000
            minimum: 0
            exclusiveMinimum: true
            type: number
            format: double
          example: 30
        - name: alternatives
          in: query
          description: 'With `objective=supply` and a `budget`, also lists this many of the worst sets. For `portfolio`.'
          schema:
            maximum: 1000
            minimum: 1
            type: integer
            format: int64
          example: 20
        - name: adaptive
          in: query
          description: 'Whether the ranking is made again as nodes go. False ranks the intact graph once. For `degree`, `betweenness`.'
          schema:
            type: boolean
            default: true
          example: false
        - name: runs
          in: query
          description: Adds the largest component's mean and spread over this many random orders. For `random`.
          schema:
            maximum: 10000
            minimum: 1
            type: integer
            format: int64
          example: 100
        - name: targets
          in: query
          description: 'Your own removal order. It is cut at a limit or a budget, if there is one. For `given`.'
          schema:
            type: array
            items:
              type: string
          example:
            - c
            - a
        - name: links
          in: query
          description: 'Your own order with `remove=links`. In a query or a form, repeat it for each end in turn. For `given`.'
          schema:
            type: array
            items:
              type: string
          example:
            - a
            - b
            - c
            - a
        - name: givenCount
          in: query
          description: 'Lets a job''s own `options` be sent back. It is only checked, against the length of your order. For `given`.'
          schema:
            maximum: 2147483647
            minimum: 0
            type: integer
            format: int64
          example: 2
        - name: seed
          in: query
          description: 'In one release, the same graph, options and seed give the same targets, at any thread count.'
          schema:
            type: integer
            format: int64
            default: 1
          example: 7
        - name: cost
          in: query
          description: 'What removing a node or a link costs: 1 (for each of a link''s circuits), a node''s degree in the intact graph, or the cost given with the graph. The default is `given` if the graph has costs, else `unit`.'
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
        - name: protectedLinks
          in: query
          description: 'Links that must stay, with `remove=links`. In a query or a form, repeat it for each end in turn.'
          schema:
            type: array
            items:
              type: string
          example:
            - a
            - b
        - name: protectedLinkCount
          in: query
          description: 'Lets a job''s own `options` be sent back. It is only checked, against the number of protected links.'
          schema:
            maximum: 2147483647
            minimum: 0
            type: integer
            format: int64
          example: 1
        - name: sources
          in: query
          description: 'Unlimited sources, in place of the graph''s own. On a graph with no demand, every other node then has 1.'
          schema:
            type: array
            items:
              type: string
          example:
            - a
        - name: sourceCount
          in: query
          description: 'Lets a job''s own `options` be sent back. It is only checked, against the number of `sources`.'
          schema:
            maximum: 2147483647
            minimum: 0
            type: integer
            format: int64
          example: 1
        - name: order
          in: query
          description: '`native` is the algorithm''s own order. `early` reorders the same set so that g falls soonest. An algorithm that has an order of its own keeps it.'
          schema:
            enum:
              - native
              - early
            type: string
            default: native
          example: early
        - name: spectrum
          in: query
          description: Adds the leading eigenvalue of the non-backtracking matrix to the trajectory.
          schema:
            type: boolean
            default: false
          example: true
        - name: efficiency
          in: query
          description: 'Adds the global efficiency, the mean of 1/distance over all pairs, to the trajectory.'
          schema:
            type: boolean
            default: false
          example: true
        - name: label
          in: query
          description: Your name for the job.
          schema:
            type: string
          example: Plan B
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
              - biadjacency
              - cx
              - cyclonedx
              - dimacs
              - dl
              - dot
              - edgeindex
              - edgelist
              - epanet
              - gdf
              - geojson
              - gexf
              - gml
              - gmns
              - graphml
              - gt
              - json
              - konect
              - matpower
              - matrix
              - matrixmarket
              - metis
              - netzschleuder
              - npy
              - npz
              - pajek
              - pypsa
              - sections
              - shapefile
              - sif
              - sndlib
              - swmm
              - tntp
              - topojson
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
        - name: costColumn
          in: query
          description: The column or attribute that holds a link's cost. Repeated links add up.
          schema:
            type: string
          example: length
        - name: idColumn
          in: query
          description: The column or attribute that holds a link's name.
          schema:
            type: string
          example: pipe
        - name: parallel
          in: query
          description: '`merge` reads repeated links as one, and `keep` counts each as a circuit that must fail too. The default is `keep` for utilities'' formats and for a column of circuits, and else `merge`.'
          schema:
            enum:
              - merge
              - keep
            type: string
          example: keep
        - name: snap
          in: query
          description: 'Joins the ends of lines on a map that are within this distance: metres on a geographic map, else the file''s units.'
          schema:
            minimum: 0
            type: number
            format: double
          example: 0.5
        - name: useNodes
          in: query
          description: 'Whether a table of nodes in the same workbook or archive gives costs, protection and further nodes. It always gives positions, demand and supply.'
          schema:
            type: boolean
          example: true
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
        content:
          application/octet-stream:
            schema:
              type: string
              description: 'The network''s file, in any supported format.'
              format: binary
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
  /v1/jobs/form:
    post:
      tags:
        - Jobs
      summary: Start a job from a file and a table of nodes
      description: 'The graph and the options are validated first: what is accepted can run.'
      operationId: createJobFromForm
      parameters:
        - name: algorithm
          in: query
          description: '`bpd`: Belief propagation cuts the cycles first, and then all falls at once. Quick, also on very large networks. `ci`: Collective influence takes the nodes whose surroundings branch the most, and the network declines gradually. `portfolio`: Tries several methods and refines the best. It takes longer, and finds the most damaging sets. `corehd`: Takes the best-connected node that still lies among cycles. `degree`: Takes the best-connected node, again and again. `random`: Chance failures, as a baseline. `given`: Scores a list that you supply, in its own order. `betweenness`: Takes whatever lies on the most shortest paths. It is the baseline of most robustness studies. The default is `bpd`, or the first of these that can do what the job asks.'
          schema:
            enum:
              - bpd
              - ci
              - portfolio
              - corehd
              - degree
              - random
              - given
              - betweenness
            type: string
          example: bpd
        - name: objective
          in: query
          description: '`dismantle` leaves only small components. `decycle` leaves no cycle: a feedback set of nodes or links. `area` brings the largest component down as early as it can, on the way to the limit. `pairs` leaves the fewest pairs of nodes that a path still joins, within a budget. `supply` leaves the most demand unserved within a budget, or a share at least cost.'
          schema:
            enum:
              - dismantle
              - decycle
              - area
              - pairs
              - supply
            type: string
            default: dismantle
          example: decycle
        - name: remove
          in: query
          description: 'What fails. Links are cut for objective=dismantle, by portfolio, random, given, betweenness; and for objective=decycle, by portfolio; and for objective=supply, by portfolio, random, given.'
          schema:
            enum:
              - nodes
              - links
            type: string
            default: nodes
          example: links
        - name: directed
          in: query
          description: 'Takes each link as an arc from its first end to its second. An upload then keeps direction even if the file declares none, and a job or a list of weak points follows it.'
          schema:
            type: boolean
            default: false
          example: true
        - name: theta
          in: query
          description: 'No component may keep more than max(1, floor(theta·N)) nodes. Give at most one of `theta`, `maxComponent` and `budget`, and none with `decycle`.'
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
          description: 'Spend at most this cost, and do the most harm by the objective''s measure.'
          schema:
            minimum: 0
            type: number
            format: double
          example: 50
        - name: share
          in: query
          description: 'With `objective=supply`, in place of `budget`: leave at least this share of the demand unserved.'
          schema:
            maximum: 1
            minimum: 0
            exclusiveMinimum: true
            type: number
            format: double
          example: 0.25
        - name: x
          in: query
          description: The re-weighting. The paper uses 7 on regular graphs. For `bpd`.
          schema:
            maximum: 50
            minimum: 0
            exclusiveMinimum: true
            type: number
            format: double
            default: 12
          example: 7
        - name: fraction
          in: query
          description: 'A step removes this share of the nodes or links, and at least one. The default is tuning, and may change between releases. For `bpd` (default 0.005), `ci` (default 0.001), `betweenness` (default 0.001).'
          schema:
            maximum: 0.5
            minimum: 0
            exclusiveMinimum: true
            type: number
            format: double
          example: 0.01
        - name: reinsert
          in: query
          description: 'Whether to put back what proves needless. False returns the draft set. For `bpd` (default true), `ci` (default true), `corehd` (default true), `degree` (default true), `random` (default false), `given` (default false), `betweenness` (default true).'
          schema:
            type: boolean
          example: false
        - name: radius
          in: query
          description: The radius of the ball. For `ci`.
          schema:
            maximum: 10
            minimum: 1
            type: integer
            format: int64
            default: 4
          example: 2
        - name: effort
          in: query
          description: 'How hard to search. Counted in work, so it is repeatable. For `portfolio`.'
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
          description: Seconds after which it returns the best set so far. Not repeatable. For `portfolio`.
          schema:
            maximum: 1000000000
            minimum: 0
            exclusiveMinimum: true
            type: number
            format: double
          example: 30
        - name: alternatives
          in: query
          description: 'With `objective=supply` and a `budget`, also lists this many of the worst sets. For `portfolio`.'
          schema:
            maximum: 1000
            minimum: 1
            type: integer
            format: int64
          example: 20
        - name: adaptive
          in: query
          description: 'Whether the ranking is made again as nodes go. False ranks the intact graph once. For `degree`, `betweenness`.'
          schema:
            type: boolean
            default: true
          example: false
        - name: runs
          in: query
          description: Adds the largest component's mean and spread over this many random orders. For `random`.
          schema:
            maximum: 10000
            minimum: 1
            type: integer
            format: int64
          example: 100
        - name: targets
          in: query
          description: 'Your own removal order. It is cut at a limit or a budget, if there is one. For `given`.'
          schema:
            type: array
            items:
              type: string
          example:
            - c
            - a
        - name: links
          in: query
          description: 'Your own order with `remove=links`. In a query or a form, repeat it for each end in turn. For `given`.'
          schema:
            type: array
            items:
              type: string
          example:
            - a
            - b
            - c
            - a
        - name: givenCount
          in: query
          description: 'Lets a job''s own `options` be sent back. It is only checked, against the length of your order. For `given`.'
          schema:
            maximum: 2147483647
            minimum: 0
            type: integer
            format: int64
          example: 2
        - name: seed
          in: query
          description: 'In one release, the same graph, options and seed give the same targets, at any thread count.'
          schema:
            type: integer
            format: int64
            default: 1
          example: 7
        - name: cost
          in: query
          description: 'What removing a node or a link costs: 1 (for each of a link''s circuits), a node''s degree in the intact graph, or the cost given with the graph. The default is `given` if the graph has costs, else `unit`.'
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
        - name: protectedLinks
          in: query
          description: 'Links that must stay, with `remove=links`. In a query or a form, repeat it for each end in turn.'
          schema:
            type: array
            items:
              type: string
          example:
            - a
            - b
        - name: protectedLinkCount
          in: query
          description: 'Lets a job''s own `options` be sent back. It is only checked, against the number of protected links.'
          schema:
            maximum: 2147483647
            minimum: 0
            type: integer
            format: int64
          example: 1
        - name: sources
          in: query
          description: 'Unlimited sources, in place of the graph''s own. On a graph with no demand, every other node then has 1.'
          schema:
            type: array
            items:
              type: string
          example:
            - a
        - name: sourceCount
          in: query
          description: 'Lets a job''s own `options` be sent back. It is only checked, against the number of `sources`.'
          schema:
            maximum: 2147483647
            minimum: 0
            type: integer
            format: int64
          example: 1
        - name: order
          in: query
          description: '`native` is the algorithm''s own order. `early` reorders the same set so that g falls soonest. An algorithm that has an order of its own keeps it.'
          schema:
            enum:
              - native
              - early
            type: string
            default: native
          example: early
        - name: spectrum
          in: query
          description: Adds the leading eigenvalue of the non-backtracking matrix to the trajectory.
          schema:
            type: boolean
            default: false
          example: true
        - name: efficiency
          in: query
          description: 'Adds the global efficiency, the mean of 1/distance over all pairs, to the trajectory.'
          schema:
            type: boolean
            default: false
          example: true
        - name: label
          in: query
          description: Your name for the job.
          schema:
            type: string
          example: Plan B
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
              - biadjacency
              - cx
              - cyclonedx
              - dimacs
              - dl
              - dot
              - edgeindex
              - edgelist
              - epanet
              - gdf
              - geojson
              - gexf
              - gml
              - gmns
              - graphml
              - gt
              - json
              - konect
              - matpower
              - matrix
              - matrixmarket
              - metis
              - netzschleuder
              - npy
              - npz
              - pajek
              - pypsa
              - sections
              - shapefile
              - sif
              - sndlib
              - swmm
              - tntp
              - topojson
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
        - name: costColumn
          in: query
          description: The column or attribute that holds a link's cost. Repeated links add up.
          schema:
            type: string
          example: length
        - name: idColumn
          in: query
          description: The column or attribute that holds a link's name.
          schema:
            type: string
          example: pipe
        - name: parallel
          in: query
          description: '`merge` reads repeated links as one, and `keep` counts each as a circuit that must fail too. The default is `keep` for utilities'' formats and for a column of circuits, and else `merge`.'
          schema:
            enum:
              - merge
              - keep
            type: string
          example: keep
        - name: snap
          in: query
          description: 'Joins the ends of lines on a map that are within this distance: metres on a geographic map, else the file''s units.'
          schema:
            minimum: 0
            type: number
            format: double
          example: 0.5
        - name: useNodes
          in: query
          description: 'Whether a table of nodes in the same workbook or archive gives costs, protection and further nodes. It always gives positions, demand and supply.'
          schema:
            type: boolean
          example: true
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
                  description: 'A table of nodes: `id`, and optionally `cost`, `protected`, `x` and `y`.'
                  format: binary
              description: Options may also be fields of the form.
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
  '/v1/jobs/{id}/lists':
    get:
      tags:
        - Jobs
      summary: Get a job's lists
      description: 'As they were sent. With its `options`, they repeat the job.'
      operationId: getJobLists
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
                $ref: '#/components/schemas/SentLists'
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
        - name: search
          in: query
          description: 'Only targets with an id that contains this, in any letter case: a node''s, or a link''s own or its ends''. `total` then counts the matches.'
          schema:
            type: string
          example: hub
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
  '/v1/jobs/{id}/links':
    get:
      tags:
        - Results
      summary: Get the links to cut
      description: 'In removal order, for `remove=links`.'
      operationId: getLinks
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
        - name: search
          in: query
          description: 'Only targets with an id that contains this, in any letter case: a node''s, or a link''s own or its ends''. `total` then counts the matches.'
          schema:
            type: string
          example: hub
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
                $ref: '#/components/schemas/LinkRowSlice'
            text/csv:
              schema:
                type: string
      security:
        - { }
        - apiKey: [ ]
  '/v1/jobs/{id}/alternatives':
    get:
      tags:
        - Results
      summary: Get the worst combinations
      description: 'Worst first, for a job with `alternatives`. Every member of a set adds harm.'
      operationId: getAlternatives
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
                $ref: '#/components/schemas/AlternativeList'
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
  '/v1/jobs/{id}/finding':
    get:
      tags:
        - Results
      summary: Get the finding
      description: 'The result in plain sentences, with how sure it is.'
      operationId: getFinding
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
                $ref: '#/components/schemas/Finding'
      security:
        - { }
        - apiKey: [ ]
  '/v1/jobs/{id}/geojson':
    get:
      tags:
        - Results
      summary: Get the result for a GIS
      description: 'Every node and link as a GeoJSON feature, with its state. The graph must have positions.'
      operationId: getGeoJson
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
            application/geo+json:
              schema: { }
        '400':
          $ref: '#/components/responses/BadRequest'
      security:
        - { }
        - apiKey: [ ]
  '/v1/jobs/{id}/report':
    get:
      tags:
        - Results
      summary: Get a report
      description: 'One self-contained page, with the finding, how sure it is, the map and the list.'
      operationId: getReport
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
            text/html:
              schema:
                type: string
                format: binary
      security:
        - { }
        - apiKey: [ ]
components:
  schemas:
    Ability:
      required:
        - objective
        - remove
      type: object
      properties:
        objective:
          $ref: '#/components/schemas/Objective'
        remove:
          $ref: '#/components/schemas/Removal'
      description: 'An objective, and what fails.'
    Algorithm:
      enum:
        - bpd
        - ci
        - portfolio
        - corehd
        - degree
        - random
        - given
        - betweenness
      type: string
    AlgorithmInfo:
      required:
        - description
        - directed
        - name
        - objectives
        - options
        - removes
        - settings
        - title
      type: object
      properties:
        name:
          type: string
          description: The value of the `algorithm` option.
        title:
          type: string
        description:
          type: string
        options:
          type: array
          items:
            type: string
          description: The names of all the options that it takes.
        objectives:
          type: array
          items:
            $ref: '#/components/schemas/Objective'
        removes:
          type: array
          items:
            $ref: '#/components/schemas/Removal'
        directed:
          type: array
          items:
            $ref: '#/components/schemas/Ability'
          description: What it can do with `directed=true`. Empty if it does not follow direction.
        order:
          $ref: '#/components/schemas/TargetOrder'
        settings:
          type: array
          items:
            $ref: '#/components/schemas/SettingInfo'
          description: Those of its options that not every algorithm takes.
      description: 'An algorithm, and what it can be asked.'
    AlgorithmList:
      required:
        - items
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/AlgorithmInfo'
      description: Every algorithm. A job that names none gets the first that can do what it asks.
    AlternativeList:
      required:
        - complete
        - items
        - total
      type: object
      properties:
        total:
          type: integer
          description: The sets in the whole list.
          format: int32
        complete:
          type: boolean
          description: Whether it is proved that no worse set is missing.
        items:
          type: array
          items:
            $ref: '#/components/schemas/AlternativeRow'
      description: 'Some of the worst sets within a job''s budget, worst first.'
    AlternativeRow:
      required:
        - cost
        - ids
        - links
        - rank
        - targets
        - unserved
      type: object
      properties:
        rank:
          type: integer
          description: 'Its place in the list, from 1.'
          format: int32
        targets:
          type: array
          items:
            type: string
          description: Node ids. Empty with `remove=links`.
        links:
          type: array
          items:
            type: array
            items:
              type: string
          description: Pairs of node ids. Empty unless `remove=links`.
        ids:
          type: array
          items:
            type: array
            items:
              type: string
          description: 'For each link, the file''s own names for its circuits.'
        cost:
          type: number
          format: double
        unserved:
          type: number
          description: All the demand that is unserved once the set has failed.
          format: double
      description: A set of failures in which every member adds harm.
    Commodity:
      enum:
        - water
        - power
      type: string
      description: What a network delivers.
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
        unservedShare:
          type: number
          description: 'The share of that piece''s demand that is unserved, and 1 if no source reaches it. Only in a job with sources.'
          format: float
          nullable: true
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
    EfficiencyCurve:
      required:
        - removed
        - sampled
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
        sampled:
          type: boolean
          description: Whether any value is an estimate from a sample of sources.
      description: 'The sum of 1/distance over pairs, over the intact graph''s N(N−1)/2, after each of the steps in `removed`.'
    Effort:
      enum:
        - fast
        - normal
        - thorough
      type: string
      description: How hard a job searches.
    Finding:
      required:
        - assumption
        - certainty
        - headline
        - proved
      type: object
      properties:
        headline:
          type: string
          description: What the failures do. Its figure is the one that a proof is about.
        certainty:
          type: string
          description: How far the result can be trusted.
        assumption:
          type: string
          description: 'What was measured, and what that leaves out.'
        proved:
          type: boolean
          description: Whether it is proved that nothing does better at the job's own goal.
      description: 'A result in plain sentences, for a person who has not read the paper. The wording may change.'
    Graph:
      required:
        - createdAt
        - duplicateEdgesDropped
        - edges
        - format
        - geographic
        - hasCircuits
        - hasCosts
        - hasLinkCosts
        - hasLinkNames
        - id
        - isolatedNodes
        - nodes
        - positionedNodes
        - protectedNodes
        - selfLoopsDropped
        - sources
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
        arcs:
          type: integer
          description: 'The distinct arcs, self-loops aside. Null if direction was not kept.'
          format: int32
          nullable: true
        selfLoops:
          type: integer
          description: The nodes that have an arc to themselves. Null if direction was not kept.
          format: int32
          nullable: true
        isolatedNodes:
          type: integer
          format: int32
        protectedNodes:
          type: integer
          description: Nodes that were marked as protected.
          format: int32
        hasCosts:
          type: boolean
          description: Whether nodes' costs came with the graph.
        hasLinkCosts:
          type: boolean
          description: 'Whether links'' costs did, from `costColumn`.'
        positionedNodes:
          type: integer
          description: Nodes that have a position.
          format: int32
        geographic:
          type: boolean
          description: Whether positions are longitude and latitude.
        selfLoopsDropped:
          type: integer
          format: int64
        duplicateEdgesDropped:
          type: integer
          format: int64
        demand:
          type: number
          description: The total of the nodes' demand. Null if they have none.
          format: double
          nullable: true
        sources:
          type: integer
          description: Nodes that have a supply.
          format: int32
        demandUnit:
          type: string
          description: 'The unit of demand and supply, such as `MW`, where the file states it.'
          nullable: true
        commodity:
          $ref: '#/components/schemas/Commodity'
        hasCircuits:
          type: boolean
          description: 'Whether some pair of nodes is joined by several circuits, which must each fail.'
        hasLinkNames:
          type: boolean
          description: 'Whether links have the file''s own names, which their rows give as `ids`.'
        reading:
          $ref: '#/components/schemas/Reading'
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
      description: 'A stored network. Its edges are undirected and simple, and it may have arcs as well.'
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
    GraphRequest:
      type: object
      properties:
        edges:
          type: array
          items:
            maxItems: 2
            minItems: 2
            type: array
            items:
              type: string
          description: Pairs of node ids. An id may also be sent as a number.
        nodes:
          type: array
          items:
            $ref: '#/components/schemas/Node'
          description: 'Costs, protection, positions and isolated nodes.'
        generate:
          $ref: '#/components/schemas/Recipe'
        options:
          $ref: '#/components/schemas/GraphRequestOptions'
      additionalProperties: false
      description: Exactly one of `edges` and `generate`.
    GraphRequestOptions:
      type: object
      properties:
        name:
          type: string
          description: A name for the graph.
          nullable: true
        nodeCount:
          minimum: 1
          type: integer
          description: 'The true N, for an edge list that cannot show its isolated nodes.'
          format: int64
          nullable: true
        format:
          enum:
            - adjlist
            - biadjacency
            - cx
            - cyclonedx
            - dimacs
            - dl
            - dot
            - edgeindex
            - edgelist
            - epanet
            - gdf
            - geojson
            - gexf
            - gml
            - gmns
            - graphml
            - gt
            - json
            - konect
            - matpower
            - matrix
            - matrixmarket
            - metis
            - netzschleuder
            - npy
            - npz
            - pajek
            - pypsa
            - sections
            - shapefile
            - sif
            - sndlib
            - swmm
            - tntp
            - topojson
          type: string
          description: The file's format.
          nullable: true
        delimiter:
          type: string
          description: 'What parts the fields: `space`, `tab`, `comma`, `semicolon`, `bar` or the character itself.'
          nullable: true
        header:
          type: boolean
          description: Whether the first row names the columns.
          nullable: true
        sourceColumn:
          type: string
          description: 'The column of an edge''s one end: a header name, else a position from 1.'
          nullable: true
        targetColumn:
          type: string
          description: The column of its other end.
          nullable: true
        costColumn:
          type: string
          description: The column or attribute that holds a link's cost. Repeated links add up.
          nullable: true
        idColumn:
          type: string
          description: The column or attribute that holds a link's name.
          nullable: true
        parallel:
          enum:
            - merge
            - keep
          type: string
          description: '`merge` reads repeated links as one, and `keep` counts each as a circuit that must fail too. The default is `keep` for utilities'' formats and for a column of circuits, and else `merge`.'
          nullable: true
        directed:
          type: boolean
          description: 'Takes each link as an arc from its first end to its second. An upload then keeps direction even if the file declares none, and a job or a list of weak points follows it. Default: `false`.'
          nullable: true
        snap:
          minimum: 0
          type: number
          description: 'Joins the ends of lines on a map that are within this distance: metres on a geographic map, else the file''s units.'
          format: double
          nullable: true
        useNodes:
          type: boolean
          description: 'Whether a table of nodes in the same workbook or archive gives costs, protection and further nodes. It always gives positions, demand and supply.'
          nullable: true
        encoding:
          type: string
          description: 'The text''s encoding, such as `utf-8`, `utf-16` or `windows-1252`.'
          nullable: true
      additionalProperties: false
      description: Any options that are not in the query.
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
          $ref: '#/components/schemas/JobStatus'
        attempts:
          type: integer
          description: How many times a worker has started it.
          format: int32
        graph:
          $ref: '#/components/schemas/Graph'
        options:
          $ref: '#/components/schemas/JobOptions'
        progress:
          $ref: '#/components/schemas/JobProgress'
        summary:
          $ref: '#/components/schemas/JobSummary'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
        error:
          $ref: '#/components/schemas/Problem'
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
          $ref: '#/components/schemas/Algorithm'
        objective:
          $ref: '#/components/schemas/Objective'
        remove:
          $ref: '#/components/schemas/Removal'
        directed:
          type: boolean
          description: Left out unless direction is followed.
          nullable: true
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
        share:
          type: number
          format: double
          nullable: true
        alternatives:
          type: integer
          format: int32
          nullable: true
        sourceCount:
          type: integer
          description: 'The nodes in `sources`, each once.'
          format: int32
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
        adaptive:
          type: boolean
          nullable: true
        seed:
          type: integer
          format: int64
        effort:
          $ref: '#/components/schemas/Effort'
        timeLimit:
          type: number
          format: double
          nullable: true
        cost:
          $ref: '#/components/schemas/CostModel'
        protectedCount:
          type: integer
          description: 'Nodes that must stay: those in `protected` and those marked in the graph.'
          format: int32
          nullable: true
        protectedLinkCount:
          type: integer
          description: 'The links in `protectedLinks`, each once.'
          format: int32
          nullable: true
        order:
          $ref: '#/components/schemas/TargetOrder'
        givenCount:
          type: integer
          description: The length of `targets` or `links`.
          format: int32
          nullable: true
        spectrum:
          type: boolean
        efficiency:
          type: boolean
          nullable: true
        runs:
          type: integer
          format: int32
          nullable: true
        label:
          type: string
          nullable: true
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
    JobRequest:
      type: object
      properties:
        edges:
          type: array
          items:
            maxItems: 2
            minItems: 2
            type: array
            items:
              type: string
          description: Pairs of node ids. An id may also be sent as a number.
        nodes:
          type: array
          items:
            $ref: '#/components/schemas/Node'
          description: 'Costs, protection, positions and isolated nodes.'
        generate:
          $ref: '#/components/schemas/Recipe'
        options:
          $ref: '#/components/schemas/JobRequestOptions'
        graphId:
          type: string
          description: The id of a stored graph.
      additionalProperties: false
      description: 'Exactly one of `edges`, `generate` and `graphId`.'
    JobRequestOptions:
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
            - betweenness
          type: string
          description: '`bpd`: Belief propagation cuts the cycles first, and then all falls at once. Quick, also on very large networks. `ci`: Collective influence takes the nodes whose surroundings branch the most, and the network declines gradually. `portfolio`: Tries several methods and refines the best. It takes longer, and finds the most damaging sets. `corehd`: Takes the best-connected node that still lies among cycles. `degree`: Takes the best-connected node, again and again. `random`: Chance failures, as a baseline. `given`: Scores a list that you supply, in its own order. `betweenness`: Takes whatever lies on the most shortest paths. It is the baseline of most robustness studies. The default is `bpd`, or the first of these that can do what the job asks.'
          nullable: true
        objective:
          enum:
            - dismantle
            - decycle
            - area
            - pairs
            - supply
          type: string
          description: '`dismantle` leaves only small components. `decycle` leaves no cycle: a feedback set of nodes or links. `area` brings the largest component down as early as it can, on the way to the limit. `pairs` leaves the fewest pairs of nodes that a path still joins, within a budget. `supply` leaves the most demand unserved within a budget, or a share at least cost. Default: `dismantle`.'
          nullable: true
        remove:
          enum:
            - nodes
            - links
          type: string
          description: 'What fails. Links are cut for objective=dismantle, by portfolio, random, given, betweenness; and for objective=decycle, by portfolio; and for objective=supply, by portfolio, random, given. Default: `nodes`.'
          nullable: true
        directed:
          type: boolean
          description: 'Takes each link as an arc from its first end to its second. An upload then keeps direction even if the file declares none, and a job or a list of weak points follows it. Default: `false`.'
          nullable: true
        theta:
          maximum: 1
          minimum: 0
          exclusiveMinimum: true
          type: number
          description: 'No component may keep more than max(1, floor(theta·N)) nodes. Give at most one of `theta`, `maxComponent` and `budget`, and none with `decycle`. Default: `0.01`.'
          format: double
          nullable: true
        maxComponent:
          maximum: 2147483647
          minimum: 1
          type: integer
          description: 'The most nodes that a component may keep, in place of `theta`.'
          format: int64
          nullable: true
        budget:
          minimum: 0
          type: number
          description: 'Spend at most this cost, and do the most harm by the objective''s measure.'
          format: double
          nullable: true
        share:
          maximum: 1
          minimum: 0
          exclusiveMinimum: true
          type: number
          description: 'With `objective=supply`, in place of `budget`: leave at least this share of the demand unserved.'
          format: double
          nullable: true
        x:
          maximum: 50
          minimum: 0
          exclusiveMinimum: true
          type: number
          description: 'The re-weighting. The paper uses 7 on regular graphs. For `bpd`. Default: `12`.'
          format: double
          nullable: true
        fraction:
          maximum: 0.5
          minimum: 0
          exclusiveMinimum: true
          type: number
          description: 'A step removes this share of the nodes or links, and at least one. The default is tuning, and may change between releases. For `bpd` (default 0.005), `ci` (default 0.001), `betweenness` (default 0.001).'
          format: double
          nullable: true
        reinsert:
          type: boolean
          description: 'Whether to put back what proves needless. False returns the draft set. For `bpd` (default true), `ci` (default true), `corehd` (default true), `degree` (default true), `random` (default false), `given` (default false), `betweenness` (default true).'
          nullable: true
        radius:
          maximum: 10
          minimum: 1
          type: integer
          description: 'The radius of the ball. For `ci`. Default: `4`.'
          format: int64
          nullable: true
        effort:
          enum:
            - fast
            - normal
            - thorough
          type: string
          description: 'How hard to search. Counted in work, so it is repeatable. For `portfolio`. Default: `normal`.'
          nullable: true
        timeLimit:
          maximum: 1000000000
          minimum: 0
          exclusiveMinimum: true
          type: number
          description: Seconds after which it returns the best set so far. Not repeatable. For `portfolio`.
          format: double
          nullable: true
        alternatives:
          maximum: 1000
          minimum: 1
          type: integer
          description: 'With `objective=supply` and a `budget`, also lists this many of the worst sets. For `portfolio`.'
          format: int64
          nullable: true
        adaptive:
          type: boolean
          description: 'Whether the ranking is made again as nodes go. False ranks the intact graph once. For `degree`, `betweenness`. Default: `true`.'
          nullable: true
        runs:
          maximum: 10000
          minimum: 1
          type: integer
          description: Adds the largest component's mean and spread over this many random orders. For `random`.
          format: int64
          nullable: true
        targets:
          type: array
          items:
            type: string
          description: 'Your own removal order. It is cut at a limit or a budget, if there is one. For `given`.'
          nullable: true
        links:
          type: array
          items:
            type: array
            items:
              type: string
          description: 'Your own order with `remove=links`. In a query or a form, repeat it for each end in turn. For `given`.'
          nullable: true
        givenCount:
          maximum: 2147483647
          minimum: 0
          type: integer
          description: 'Lets a job''s own `options` be sent back. It is only checked, against the length of your order. For `given`.'
          format: int64
          nullable: true
        seed:
          type: integer
          description: 'In one release, the same graph, options and seed give the same targets, at any thread count. Default: `1`.'
          format: int64
          nullable: true
        cost:
          enum:
            - unit
            - degree
            - given
          type: string
          description: 'What removing a node or a link costs: 1 (for each of a link''s circuits), a node''s degree in the intact graph, or the cost given with the graph. The default is `given` if the graph has costs, else `unit`.'
          nullable: true
        protected:
          type: array
          items:
            type: string
          description: 'Nodes that must stay, besides those marked in the graph.'
          nullable: true
        protectedCount:
          maximum: 2147483647
          minimum: 0
          type: integer
          description: 'Lets a job''s own `options` be sent back. It is only checked, against the number of protected nodes.'
          format: int64
          nullable: true
        protectedLinks:
          type: array
          items:
            type: array
            items:
              type: string
          description: 'Links that must stay, with `remove=links`. In a query or a form, repeat it for each end in turn.'
          nullable: true
        protectedLinkCount:
          maximum: 2147483647
          minimum: 0
          type: integer
          description: 'Lets a job''s own `options` be sent back. It is only checked, against the number of protected links.'
          format: int64
          nullable: true
        sources:
          type: array
          items:
            type: string
          description: 'Unlimited sources, in place of the graph''s own. On a graph with no demand, every other node then has 1.'
          nullable: true
        sourceCount:
          maximum: 2147483647
          minimum: 0
          type: integer
          description: 'Lets a job''s own `options` be sent back. It is only checked, against the number of `sources`.'
          format: int64
          nullable: true
        order:
          enum:
            - native
            - early
          type: string
          description: '`native` is the algorithm''s own order. `early` reorders the same set so that g falls soonest. An algorithm that has an order of its own keeps it. Default: `native`.'
          nullable: true
        spectrum:
          type: boolean
          description: 'Adds the leading eigenvalue of the non-backtracking matrix to the trajectory. Default: `false`.'
          nullable: true
        efficiency:
          type: boolean
          description: 'Adds the global efficiency, the mean of 1/distance over all pairs, to the trajectory. Default: `false`.'
          nullable: true
        label:
          type: string
          description: Your name for the job.
          nullable: true
        callbackUrl:
          type: string
          description: Gets a signed POST when the job ends. Its host must be on the service's allow-list.
          nullable: true
        wait:
          maximum: 300
          minimum: 0
          type: number
          description: 'Hold the answer until the job ends, for at most this many seconds. Default: `0`.'
          format: double
          nullable: true
        name:
          type: string
          description: A name for the graph.
          nullable: true
        nodeCount:
          minimum: 1
          type: integer
          description: 'The true N, for an edge list that cannot show its isolated nodes.'
          format: int64
          nullable: true
        format:
          enum:
            - adjlist
            - biadjacency
            - cx
            - cyclonedx
            - dimacs
            - dl
            - dot
            - edgeindex
            - edgelist
            - epanet
            - gdf
            - geojson
            - gexf
            - gml
            - gmns
            - graphml
            - gt
            - json
            - konect
            - matpower
            - matrix
            - matrixmarket
            - metis
            - netzschleuder
            - npy
            - npz
            - pajek
            - pypsa
            - sections
            - shapefile
            - sif
            - sndlib
            - swmm
            - tntp
            - topojson
          type: string
          description: The file's format.
          nullable: true
        delimiter:
          type: string
          description: 'What parts the fields: `space`, `tab`, `comma`, `semicolon`, `bar` or the character itself.'
          nullable: true
        header:
          type: boolean
          description: Whether the first row names the columns.
          nullable: true
        sourceColumn:
          type: string
          description: 'The column of an edge''s one end: a header name, else a position from 1.'
          nullable: true
        targetColumn:
          type: string
          description: The column of its other end.
          nullable: true
        costColumn:
          type: string
          description: The column or attribute that holds a link's cost. Repeated links add up.
          nullable: true
        idColumn:
          type: string
          description: The column or attribute that holds a link's name.
          nullable: true
        parallel:
          enum:
            - merge
            - keep
          type: string
          description: '`merge` reads repeated links as one, and `keep` counts each as a circuit that must fail too. The default is `keep` for utilities'' formats and for a column of circuits, and else `merge`.'
          nullable: true
        snap:
          minimum: 0
          type: number
          description: 'Joins the ends of lines on a map that are within this distance: metres on a geographic map, else the file''s units.'
          format: double
          nullable: true
        useNodes:
          type: boolean
          description: 'Whether a table of nodes in the same workbook or archive gives costs, protection and further nodes. It always gives positions, demand and supply.'
          nullable: true
        encoding:
          type: string
          description: 'The text''s encoding, such as `utf-8`, `utf-16` or `windows-1252`.'
          nullable: true
      additionalProperties: false
      description: Any options that are not in the query.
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
        - optimal
        - rho
        - solveSeconds
        - targetCount
      type: object
      properties:
        targetCount:
          type: integer
          description: 'K, the number of nodes or links to remove.'
          format: int32
        rho:
          type: number
          description: 'K over the number of nodes, or of links.'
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
          description: The size of the set before anything was put back.
          format: int32
        area:
          type: number
          description: 'The area under g(t): Σ g over steps 1 to K, over the number of nodes or links.'
          format: double
        solveSeconds:
          type: number
          description: Wall time from the graph in memory to the finished trajectory.
          format: double
        optimal:
          type: boolean
          description: True only where it is proved that no set does better at the job's own goal.
        lowerBound:
          type: number
          description: A proved bound on the cost of any set that meets the goal. Null where there is none.
          format: double
          nullable: true
        connectedPairs:
          type: integer
          description: Pairs of nodes that a path still joins once every target is gone. Null in a result that lacks them.
          format: int64
          nullable: true
        robustness:
          type: number
          description: 'Schneider''s R: the mean of g after each of all N removals. Null unless a node job leaves only lone nodes.'
          format: double
          nullable: true
        costArea:
          type: number
          description: The area with each step as wide as its share of the graph's total cost. Null in a result that lacks it.
          format: double
          nullable: true
        unserved:
          type: number
          description: The demand that no source serves once every target is gone. Only in a job with sources.
          format: double
          nullable: true
        demand:
          type: number
          description: 'The total demand, of which that is a part. Only in a job with sources.'
          format: double
          nullable: true
        bound:
          type: number
          description: It is proved that no set within the budget leaves more unserved. Only from a search for that.
          format: double
          nullable: true
      description: A result in figures.
      nullable: true
    LinkRow:
      required:
        - cost
        - ids
        - largest
        - rank
        - source
        - target
      type: object
      properties:
        rank:
          type: integer
          description: 'Its place in the order, from 1.'
          format: int32
        source:
          type: string
        target:
          type: string
        cost:
          type: number
          description: The link's own.
          format: double
        largest:
          type: integer
          description: Nodes in the largest component after it is cut.
          format: int32
        ids:
          type: array
          items:
            type: string
          description: The file's own names for its circuits. Empty if it has none.
        unserved:
          type: number
          description: The unserved demand after it is cut. Only in a job with sources.
          format: double
          nullable: true
      description: A link to cut.
    LinkRowSlice:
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
            $ref: '#/components/schemas/LinkRow'
      description: Some rows of a table.
    Node:
      required:
        - id
      type: object
      properties:
        id:
          type: string
        cost:
          type: number
          description: Zero or more. A node without one costs 1.
          format: double
          nullable: true
        protected:
          type: boolean
          description: Whether the node must stay.
          nullable: true
        x:
          type: number
          description: 'With `y`, its position.'
          format: double
          nullable: true
        y:
          type: number
          description: 'With `x`, its position.'
          format: double
          nullable: true
    Objective:
      enum:
        - dismantle
        - decycle
        - area
        - pairs
        - supply
      type: string
    ParameterKind:
      enum:
        - text
        - whole
        - number
        - flag
        - ids
        - pairs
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
        option:
          type: string
          description: 'The option at fault, where a value of one is the cause.'
          nullable: true
        value:
          type: string
          description: 'The value, or the item of a list, that `option` could not take. A long one is cut short.'
          nullable: true
        expected:
          type: string
          description: 'With `invalid_option`: what a right value is, in words.'
          nullable: true
      description: 'An error, as RFC 9457 describes it. A failed job''s `error` has the same shape.'
      nullable: true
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
        costColumn:
          type: string
          description: The column or attribute that links' costs came from.
          nullable: true
        idColumn:
          type: string
          description: The column or attribute that links' names came from.
          nullable: true
        parallel:
          type: string
          description: '`keep` if each repeated link counts as a circuit. Null, or `merge`, if they are read as one.'
          nullable: true
        circuitsColumn:
          type: string
          description: The column or attribute that gave the links' numbers of circuits.
          nullable: true
        snap:
          type: number
          description: The distance within which the ends of lines were joined.
          format: double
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
        preview:
          $ref: '#/components/schemas/TablePreview'
      description: What detection settled on. Whatever does not apply to the format is null.
      nullable: true
    Recipe:
      type: object
      properties:
        model:
          enum:
            - er
            - regular
            - scaleFree
          type: string
          description: '`er` is Erdős–Rényi, `regular` is random regular, and `scaleFree` is the static model.'
          nullable: true
        nodes:
          minimum: 2
          type: integer
          description: N. The ids are 0 to N−1.
          format: int64
          nullable: true
        meanDegree:
          minimum: 0
          exclusiveMinimum: true
          type: number
          description: For `er` and `scaleFree`.
          format: double
          nullable: true
        degree:
          maximum: 2147483647
          minimum: 1
          type: integer
          description: 'For `regular`: every node''s degree.'
          format: int64
          nullable: true
        gamma:
          minimum: 2
          exclusiveMinimum: true
          type: number
          description: 'For `scaleFree`: the exponent of the degree distribution.'
          format: double
          nullable: true
        seed:
          type: integer
          description: 'The same seed gives the same graph. Default: `1`.'
          format: int64
          nullable: true
      additionalProperties: false
      description: A random graph to make. `model` and `nodes` are required.
    Removal:
      enum:
        - nodes
        - links
      type: string
    Result:
      required:
        - summary
        - targets
        - trajectory
      type: object
      properties:
        summary:
          $ref: '#/components/schemas/JobSummary'
        targets:
          type: array
          items:
            type: string
          description: 'Node ids, in removal order. Empty with `remove=links`.'
        links:
          type: array
          items:
            type: array
            items:
              type: string
          description: 'Only with `remove=links`: pairs of node ids, in removal order.'
          nullable: true
        linkIds:
          type: array
          items:
            type: array
            items:
              type: string
          description: 'Only if those links can have names: for each, the file''s own names for its circuits.'
          nullable: true
        trajectory:
          $ref: '#/components/schemas/Trajectory'
      description: A whole result.
    RunBand:
      required:
        - high
        - low
        - mean
        - removed
      type: object
      properties:
        removed:
          type: array
          items:
            type: integer
            format: int32
        mean:
          type: array
          items:
            type: number
            format: double
        low:
          type: array
          items:
            type: integer
            format: int32
          description: Its 5th percentile.
        high:
          type: array
          items:
            type: integer
            format: int32
          description: Its 95th percentile.
      description: 'The largest component over many random orders, until everything that may fail has failed.'
    SentLists:
      required:
        - links
        - protected
        - protectedLinks
        - sources
        - targets
      type: object
      properties:
        protected:
          type: array
          items:
            type: string
          description: 'The nodes that must stay, besides those that the graph itself marks.'
        targets:
          type: array
          items:
            type: string
          description: The given order of nodes.
        links:
          type: array
          items:
            type: array
            items:
              type: string
          description: 'The given order of links, each as its two ends.'
        protectedLinks:
          type: array
          items:
            type: array
            items:
              type: string
          description: 'The links that must stay, each as its two ends.'
        sources:
          type: array
          items:
            type: string
          description: The sources that replace the graph's own.
      description: 'A job''s own lists, as they were sent. A list that was not sent is empty.'
    SettingInfo:
      required:
        - description
        - kind
        - name
      type: object
      properties:
        name:
          type: string
        kind:
          $ref: '#/components/schemas/ParameterKind'
        description:
          type: string
        default:
          type: string
          description: As it would be written in a query. Null if there is none.
          nullable: true
        choices:
          type: array
          items:
            type: string
          description: Null unless it is one of a few words.
          nullable: true
        least:
          type: number
          format: double
          nullable: true
        most:
          type: number
          format: double
          nullable: true
      description: 'An option, with enough to make a form''s field of it.'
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
    TablePreview:
      required:
        - rows
        - source
        - target
      type: object
      properties:
        rows:
          type: array
          items:
            type: array
            items:
              type: string
          description: 'Short, printable cells. The header is first, if there is one.'
        source:
          type: integer
          description: 'A position from 1, as is Target.'
          format: int32
        target:
          type: integer
          format: int32
      description: 'The top of a table of edges, for a person to check the choice of columns.'
      nullable: true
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
          description: 'In the intact graph. In a directed job, the arcs in and out.'
          format: int32
        cost:
          type: number
          description: The node's own.
          format: double
        largest:
          type: integer
          description: Nodes in the largest component after its removal.
          format: int32
        unserved:
          type: number
          description: The unserved demand after its removal. Only in a job with sources.
          format: double
          nullable: true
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
          description: 'k over the number of nodes, or of links.'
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
        pairs:
          type: array
          items:
            type: integer
            format: int64
          description: Pairs of nodes that a path still joins. Absent in a result that was stored without them.
          nullable: true
        unserved:
          type: array
          items:
            type: number
            format: double
          description: The demand that no source serves. Only in a job with sources.
          nullable: true
        eigenvalue:
          $ref: '#/components/schemas/Spectrum'
        efficiency:
          $ref: '#/components/schemas/EfficiencyCurve'
        runs:
          $ref: '#/components/schemas/RunBand'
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
    WeakLinkRow:
      required:
        - cutOff
        - ids
        - source
        - target
      type: object
      properties:
        source:
          type: string
        target:
          type: string
          description: Its end on the smaller side.
        cutOff:
          type: integer
          description: The nodes on that side.
          format: int32
        ids:
          type: array
          items:
            type: string
          description: The file's own names for its circuits. Empty if it has none.
        unserved:
          type: number
          description: The unserved demand that its loss adds. Only with `by=supply`.
          format: double
          nullable: true
      description: A link whose loss alone splits its component.
    WeakLinkRowSlice:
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
            $ref: '#/components/schemas/WeakLinkRow'
      description: Some rows of a table.
    WeakNodeRow:
      required:
        - cutOff
        - node
      type: object
      properties:
        node:
          type: string
        cutOff:
          type: integer
          description: The nodes that end outside the largest of the pieces.
          format: int32
        unserved:
          type: number
          description: The unserved demand that its loss adds. Only with `by=supply`.
          format: double
          nullable: true
      description: 'A node whose loss alone splits its component, or adds unserved demand.'
    WeakNodeRowSlice:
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
            $ref: '#/components/schemas/WeakNodeRow'
      description: Some rows of a table.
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
  - name: Algorithms
    description: What a job can be asked.
  - name: Graphs
    description: 'Stored networks, and their single points of failure.'
  - name: Health
    description: For load balancers and orchestrators.
  - name: Jobs
    description: Runs of an algorithm on a graph.
  - name: Results
    description: What a job found.
