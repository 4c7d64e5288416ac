openapi: 3.1.0
info:
  title: Twinpath
  version: 1.0.0
  description: |
    Designs the cheapest network that takes one site from each cluster and survives any one
    failure, and proves that none is cheaper. A cluster may instead need only a connection, or be
    an optional junction.

    Submit an instance to `POST /api/v1/jobs`, follow the job's events or wait for it, then fetch
    its solution. Site ids are strings, spelled as in the input. Unknown values are null. Every
    error is an RFC 9457 problem detail. An unknown option is an error.
  license:
    name: Apache-2.0
    identifier: Apache-2.0
servers:
  - url: /
security:
  - apiKey: []
  - {}
tags:
  - name: jobs
    description: Submit, follow and stop solves
  - name: results
    description: What a job has found
  - name: checks
    description: Answers that need no solve

paths:
  /api/v1/jobs:
    post:
      tags: [jobs]
      operationId: submitJob
      summary: Queue a solve
      description: |
        The body is an instance file in any supported format, gzipped or not. Its format is found
        from its content, whatever the `Content-Type`. The body may instead be a JSON envelope, or
        multipart. An option in the query overrides the same option in the body. A Shapefile is one
        zip archive, or its files as several parts of one name: `-F file=@a.shp -F file=@a.dbf`.
      parameters:
        - $ref: '#/components/parameters/timeLimit'
        - $ref: '#/components/parameters/gap'
        - $ref: '#/components/parameters/nodeLimit'
        - $ref: '#/components/parameters/seed'
        - $ref: '#/components/parameters/threads'
        - $ref: '#/components/parameters/mode'
        - $ref: '#/components/parameters/survivability'
        - $ref: '#/components/parameters/topology'
        - $ref: '#/components/parameters/protection'
        - $ref: '#/components/parameters/certificate'
        - $ref: '#/components/parameters/preset'
        - $ref: '#/components/parameters/formulation'
        - $ref: '#/components/parameters/tree'
        - $ref: '#/components/parameters/separators'
        - $ref: '#/components/parameters/cutPolicy'
        - $ref: '#/components/parameters/heuristics'
        - $ref: '#/components/parameters/without'
        - $ref: '#/components/parameters/clusters'
        - $ref: '#/components/parameters/format'
        - $ref: '#/components/parameters/encoding'
        - $ref: '#/components/parameters/decimal'
        - $ref: '#/components/parameters/clusterField'
        - $ref: '#/components/parameters/costField'
        - $ref: '#/components/parameters/defaultCost'
        - $ref: '#/components/parameters/requiredSites'
        - $ref: '#/components/parameters/forbiddenSites'
        - $ref: '#/components/parameters/requiredLinks'
        - $ref: '#/components/parameters/forbiddenLinks'
        - $ref: '#/components/parameters/defaultNeed'
        - $ref: '#/components/parameters/needField'
        - $ref: '#/components/parameters/protectedSites'
        - $ref: '#/components/parameters/connectedSites'
        - $ref: '#/components/parameters/optionalSites'
        - $ref: '#/components/parameters/costPerKm'
        - $ref: '#/components/parameters/detour'
        - $ref: '#/components/parameters/currency'
        - $ref: '#/components/parameters/lengthUnit'
        - $ref: '#/components/parameters/crs'
        - $ref: '#/components/parameters/idField'
        - $ref: '#/components/parameters/labelField'
        - $ref: '#/components/parameters/fromField'
        - $ref: '#/components/parameters/toField'
        - $ref: '#/components/parameters/lengthField'
        - $ref: '#/components/parameters/sheet'
        - $ref: '#/components/parameters/allPairs'
        - $ref: '#/components/parameters/matrixZero'
        - $ref: '#/components/parameters/gapTolerance'
        - $ref: '#/components/parameters/latField'
        - $ref: '#/components/parameters/lonField'
        - $ref: '#/components/parameters/xField'
        - $ref: '#/components/parameters/yField'
        - $ref: '#/components/parameters/openingCostField'
        - $ref: '#/components/parameters/unusedFields'
        - $ref: '#/components/parameters/liftedSites'
        - $ref: '#/components/parameters/liftedLinks'
        - $ref: '#/components/parameters/siteCosts'
        - $ref: '#/components/parameters/linkCosts'
        - $ref: '#/components/parameters/costPerKmField'
        - $ref: '#/components/parameters/existingField'
        - $ref: '#/components/parameters/existingValues'
        - $ref: '#/components/parameters/existingCosts'
        - $ref: '#/components/parameters/hidden'
        - $ref: '#/components/parameters/polygons'
        - $ref: '#/components/parameters/noLink'
        - $ref: '#/components/parameters/maxDrop'
        - $ref: '#/components/parameters/streetLayers'
        - $ref: '#/components/parameters/streetPrices'
        - $ref: '#/components/parameters/streetMargin'
        - $ref: '#/components/parameters/sourceSites'
        - $ref: '#/components/parameters/risksField'
        - $ref: '#/components/parameters/homing'
        - $ref: '#/components/parameters/separation'
        - $ref: '#/components/parameters/entries'
        - $ref: '#/components/parameters/maxRouteKm'
        - $ref: '#/components/parameters/maxHops'
        - $ref: '#/components/parameters/budget'
        - $ref: '#/components/parameters/importanceField'
        - $ref: '#/components/parameters/newLinks'
        - $ref: '#/components/parameters/cutsPer1000Km'
        - $ref: '#/components/parameters/repairHours'
        - $ref: '#/components/parameters/crossings'
        - $ref: '#/components/parameters/accept'
        - $ref: '#/components/parameters/name'
        - $ref: '#/components/parameters/instanceFrom'
        - name: startFrom
          in: query
          description: The id of a job whose best network is the starting network.
          schema: {type: string}
        - name: priority
          in: query
          description: Of one key's jobs, higher starts first. Default 0.
          schema: {type: integer, minimum: -1000, maximum: 1000}
        - name: Idempotency-Key
          in: header
          description: |
            A request that repeats an earlier one with this key is answered with the earlier job.
            A different request with the same key is refused with 422.
          schema: {type: string, minLength: 1}
      requestBody:
        description: Needed unless `instanceFrom` is given.
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Submission'}
          # Not listed as properties: openapi-generator would import a model that it does not write.
          multipart/form-data:
            schema:
              type: object
              description: |
                `file` is the instance, `links` the links between its sites, `streets` lines or a graph
                that links must follow, and `start` a starting network. Any further field is an option.
              additionalProperties: {type: string, format: binary}
          application/octet-stream:
            schema: {type: string, format: binary}
      responses:
        '202':
          description: The job is stored and will run.
          headers:
            Location:
              description: The job's address.
              schema: {type: string}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Job'}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '422': {$ref: '#/components/responses/Unprocessable'}
        '429': {$ref: '#/components/responses/Busy'}
        '503': {$ref: '#/components/responses/Unavailable'}
    get:
      tags: [jobs]
      operationId: listJobs
      summary: List jobs, newest first
      parameters:
        - name: state
          in: query
          schema: {$ref: '#/components/schemas/JobState'}
        - name: page
          in: query
          description: Counted from 0.
          schema: {type: integer, minimum: 0, default: 0}
        - name: size
          in: query
          description: Jobs on a page.
          schema: {type: integer, minimum: 1, maximum: 500, default: 50}
        - name: owner
          in: query
          description: For an operator's key. Only the jobs with this `owner`.
          schema: {type: string}
        - name: search
          in: query
          description: Words that must all be in the instance's name, whatever their case and accents; or the first eight or more characters of a job's id.
          schema: {type: string}
      responses:
        '200':
          description: One page of the caller's jobs, or for an operator's key of everyone's.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/JobPage'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '422': {$ref: '#/components/responses/Unprocessable'}
        '429': {$ref: '#/components/responses/Busy'}
        '503': {$ref: '#/components/responses/Unavailable'}

  /api/v1/jobs/cancel:
    post:
      tags: [jobs]
      operationId: cancelJobsOfOwner
      summary: Cancel all waiting and running jobs of one key
      description: For an operator's key. The other key may have been revoked.
      parameters:
        - name: owner
          in: query
          required: true
          description: As the list of jobs shows it.
          schema: {type: string}
      responses:
        '200':
          description: The waiting jobs have ended, and the running ones will within about a second.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Cancelled'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '422': {$ref: '#/components/responses/Unprocessable'}
        '429': {$ref: '#/components/responses/Busy'}
        '503': {$ref: '#/components/responses/Unavailable'}

  /api/v1/jobs/{id}:
    parameters:
      - $ref: '#/components/parameters/id'
    get:
      tags: [jobs]
      operationId: getJob
      summary: Read a job, or wait for its end
      parameters:
        - name: wait
          in: query
          description: Hold the answer until the job has ended, up to this many seconds and never over 600.
          schema: {type: number, minimum: 0}
      responses:
        '200':
          description: The job. Its result is live while it runs.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Job'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '422': {$ref: '#/components/responses/Unprocessable'}
        '429': {$ref: '#/components/responses/Busy'}
        '503': {$ref: '#/components/responses/Unavailable'}
    delete:
      tags: [jobs]
      operationId: deleteJob
      summary: Cancel a job and remove it
      responses:
        '204':
          description: The job is gone.
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '429': {$ref: '#/components/responses/Busy'}
        '503': {$ref: '#/components/responses/Unavailable'}

  /api/v1/jobs/{id}/cancel:
    parameters:
      - $ref: '#/components/parameters/id'
    post:
      tags: [jobs]
      operationId: cancelJob
      summary: Stop a job and keep its best network and bound
      description: |
        The answer is held a few seconds, until the job has ended. A job that had ended already is
        left as it is.
      responses:
        '200':
          description: The job.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Job'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '429': {$ref: '#/components/responses/Busy'}
        '503': {$ref: '#/components/responses/Unavailable'}

  /api/v1/jobs/{id}/events:
    parameters:
      - $ref: '#/components/parameters/id'
    get:
      tags: [jobs]
      operationId: streamEvents
      summary: Follow a job as server-sent events
      description: |
        Replays the job's events, then sends new ones as they happen, and closes after `done`.
        Ids are increasing integers. A comment line is sent every 15 s.

        | Event | Data |
        |---|---|
        | `state` | `StateEvent` |
        | `progress` | `ProgressPoint`; at most five a second, at least one every two seconds |
        | `incumbent` | `IncumbentEvent` |
        | `done` | `Job` |

        Within a job `cost` never rises and `lowerBound` never falls.
      parameters:
        - name: Last-Event-ID
          in: header
          description: Start after this event.
          schema: {type: integer, format: int64, minimum: 0}
      responses:
        '200':
          description: The stream.
          content:
            text/event-stream:
              schema: {type: string}
        '204':
          description: The job has ended, and has no event after `Last-Event-ID`.
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '422': {$ref: '#/components/responses/Unprocessable'}
        '429': {$ref: '#/components/responses/Busy'}
        '503': {$ref: '#/components/responses/Unavailable'}

  /api/v1/jobs/{id}/progress:
    parameters:
      - $ref: '#/components/parameters/id'
    get:
      tags: [results]
      operationId: getProgress
      summary: The gap curve so far
      parameters:
        - name: format
          in: query
          description: Default `json`.
          schema: {type: string, enum: [json, csv]}
      responses:
        '200':
          description: The curve, oldest point first.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/GapCurve'}
            text/csv:
              schema: {type: string}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '422': {$ref: '#/components/responses/Unprocessable'}
        '429': {$ref: '#/components/responses/Busy'}
        '503': {$ref: '#/components/responses/Unavailable'}

  /api/v1/jobs/{id}/log:
    parameters:
      - $ref: '#/components/parameters/id'
    get:
      tags: [results]
      operationId: getLog
      summary: The solver's log
      responses:
        '200':
          description: The log so far.
          content:
            text/plain:
              schema: {type: string}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '429': {$ref: '#/components/responses/Busy'}
        '503': {$ref: '#/components/responses/Unavailable'}

  /api/v1/jobs/{id}/certificate:
    parameters:
      - $ref: '#/components/parameters/id'
    get:
      tags: [results]
      operationId: getCertificate
      summary: The proof of the result
      description: For a job with `certificate=true` that has ended. `twinpath check` checks it.
      responses:
        '200':
          description: The certificate, gzipped.
          content:
            application/gzip:
              schema: {type: string, format: binary}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/NoCertificate'}
        '429': {$ref: '#/components/responses/Busy'}
        '503': {$ref: '#/components/responses/Unavailable'}

  /api/v1/jobs/{id}/instance:
    parameters:
      - $ref: '#/components/parameters/id'
    get:
      tags: [results]
      operationId: getInstance
      summary: The job's instance, for drawing
      description: It lacks part of the problem, and so is refused as input. `instanceFrom` solves a job's problem again.
      parameters:
        - $ref: '#/components/parameters/degrees'
      responses:
        '200':
          description: The sites, and the links where they are few.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Drawing'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '422': {$ref: '#/components/responses/Unprocessable'}
        '429': {$ref: '#/components/responses/Busy'}
        '503': {$ref: '#/components/responses/Unavailable'}

  /api/v1/jobs/{id}/solution:
    parameters:
      - $ref: '#/components/parameters/id'
    get:
      tags: [results]
      operationId: getSolution
      summary: The best network so far
      description: Also while the job runs, and after a cancel.
      parameters:
        - name: format
          in: query
          description: Default `json`. With this parameter the answer is a named download.
          schema: {type: string, enum: [json, geojson, csv, graphml, svg, kml, xlsx]}
        - $ref: '#/components/parameters/degrees'
      responses:
        '200':
          description: The network.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Solution'}
            application/geo+json:
              schema: {type: object}
            text/csv:
              schema: {type: string}
            application/graphml+xml:
              schema: {type: string}
            image/svg+xml:
              schema: {type: string}
            application/vnd.google-earth.kml+xml:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/NoNetwork'}
        '422': {$ref: '#/components/responses/Unprocessable'}
        '429': {$ref: '#/components/responses/Busy'}
        '503': {$ref: '#/components/responses/Unavailable'}

  /api/v1/jobs/{id}/routes:
    parameters:
      - $ref: '#/components/parameters/id'
    get:
      tags: [results]
      operationId: getRoutes
      summary: Two disjoint routes between two chosen sites
      description: To a site that is not protected, or behind a weak point, they share what they must.
      parameters:
        - {name: from, in: query, required: true, description: A site id., schema: {type: string}}
        - {name: to, in: query, required: true, description: A site id., schema: {type: string}}
      responses:
        '200':
          description: The cheapest such pair in the best network so far.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Routes'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/NoNetwork'}
        '422': {$ref: '#/components/responses/Unprocessable'}
        '429': {$ref: '#/components/responses/Busy'}
        '503': {$ref: '#/components/responses/Unavailable'}

  /api/v1/jobs/{id}/failure:
    parameters:
      - $ref: '#/components/parameters/id'
    get:
      tags: [results]
      operationId: getFailure
      summary: What the loss of some sites and links cuts off
      description: |
        All that is named fails together; name at least one site or link. Those that the network does
        not use change nothing. Of the parts that remain, the main part keeps most protected sites, or
        else most connected ones, or else the site that comes first in the instance. With sources, every
        part that keeps one is a main part.
      parameters:
        - {name: sites, in: query, description: 'The failed sites, as `a,b` or a JSON array.', schema: {type: string}}
        - {name: links, in: query, description: 'The failed links, as `a:b,c:d` or a JSON array.', schema: {type: string}}
      responses:
        '200':
          description: The working sites outside the main part of the best network so far.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Failure'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/NoNetwork'}
        '422': {$ref: '#/components/responses/Unprocessable'}
        '429': {$ref: '#/components/responses/Busy'}
        '503': {$ref: '#/components/responses/Unavailable'}

  /api/v1/jobs/{id}/schedule:
    parameters:
      - $ref: '#/components/parameters/id'
    get:
      tags: [results]
      operationId: getSchedule
      summary: Each site's routes, and whether it gets what was asked
      responses:
        '200':
          description: The schedule of the best network so far.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Schedule'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/NoNetwork'}
        '422': {$ref: '#/components/responses/Unprocessable'}
        '429': {$ref: '#/components/responses/Busy'}
        '503': {$ref: '#/components/responses/Unavailable'}

  /api/v1/jobs/{id}/phases:
    parameters:
      - $ref: '#/components/parameters/id'
    get:
      tags: [results]
      operationId: getPhases
      summary: The new links in an order of building
      responses:
        '200':
          description: The phases of the best network so far.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Phases'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/NoNetwork'}
        '429': {$ref: '#/components/responses/Busy'}
        '503': {$ref: '#/components/responses/Unavailable'}

  /api/v1/jobs/{id}/protection:
    parameters:
      - $ref: '#/components/parameters/id'
    get:
      tags: [results]
      operationId: getProtection
      summary: What the protection costs over a tree
      description: The tree joins the network's sites in need, and may pass through optional ones.
      responses:
        '200':
          description: The comparison, for the best network so far.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Protection'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/NoNetwork'}
        '429': {$ref: '#/components/responses/Busy'}
        '503': {$ref: '#/components/responses/Unavailable'}

  /api/v1/jobs/{id}/report:
    parameters:
      - $ref: '#/components/parameters/id'
    get:
      tags: [results]
      operationId: getReport
      summary: The best network as a page to hand over
      responses:
        '200':
          description: One page with the map, the bill of quantities, the weak points, the assumptions and the proof. It loads nothing.
          content:
            text/html:
              schema: {type: string}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/NoNetwork'}
        '429': {$ref: '#/components/responses/Busy'}
        '503': {$ref: '#/components/responses/Unavailable'}

  /api/v1/curves:
    post:
      tags: [jobs]
      operationId: submitCurve
      summary: Solve one plan under several limits or budgets
      description: |
        It takes the body and the options of `POST /api/v1/jobs`, and stores a job for each value.
        The jobs run in the rising order of their values, each from the design before.
      parameters:
        - name: vary
          in: query
          description: The option in which the points differ. It must be given here or in the body.
          schema: {type: string, enum: [maxRouteKm, maxHops, budget]}
        - name: values
          in: query
          description: Up to 20 values of that option, such as `60,72.5,none`. They must be given here or in the body.
          schema: {type: string}
        - $ref: '#/components/parameters/instanceFrom'
        - $ref: '#/components/parameters/timeLimit'
        - $ref: '#/components/parameters/protection'
        - name: Idempotency-Key
          in: header
          description: A request that repeats an earlier one with this key is answered with the earlier curve.
          schema: {type: string, minLength: 1}
      requestBody:
        description: Needed unless `instanceFrom` is given.
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Submission'}
          multipart/form-data:
            schema:
              type: object
              description: The parts of `POST /api/v1/jobs`.
              additionalProperties: {type: string, format: binary}
          application/octet-stream:
            schema: {type: string, format: binary}
      responses:
        '202':
          description: The jobs are stored and will run.
          headers:
            Location:
              description: The curve's address.
              schema: {type: string}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Curve'}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '422': {$ref: '#/components/responses/Unprocessable'}
        '429': {$ref: '#/components/responses/Busy'}
        '503': {$ref: '#/components/responses/Unavailable'}

  /api/v1/curves/{id}:
    parameters:
      - $ref: '#/components/parameters/id'
    get:
      tags: [jobs]
      operationId: getCurve
      summary: The cost against the longest route or the importance
      description: To wait for the curve, wait for the job of its last point.
      responses:
        '200':
          description: The points so far. One whose job was deleted is left out.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Curve'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '422': {$ref: '#/components/responses/Unprocessable'}
        '503': {$ref: '#/components/responses/Unavailable'}

  /api/v1/preview:
    post:
      tags: [checks]
      operationId: preview
      summary: The first rows of files, and which columns are read
      description: Takes the body and the options of `POST /api/v1/jobs`. It also answers for files that are no instance as they stand.
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              description: The parts `file`, `links` and `streets`. Any further field is an option.
              additionalProperties: {type: string, format: binary}
          application/octet-stream:
            schema: {type: string, format: binary}
      responses:
        '200':
          description: The tables of each file. A format without named fields has none.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Tables'}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '422': {$ref: '#/components/responses/Unprocessable'}
        '429': {$ref: '#/components/responses/Busy'}
        '503': {$ref: '#/components/responses/Unavailable'}

  /api/v1/template:
    get:
      tags: [checks]
      operationId: getTemplate
      summary: A workbook to fill in
      parameters:
        - name: links
          in: query
          description: Add a sheet of links. Default false.
          schema: {type: boolean}
      responses:
        '200':
          description: A workbook with example rows, and a note on each header.
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '422': {$ref: '#/components/responses/Unprocessable'}
        '429': {$ref: '#/components/responses/Busy'}

  /api/v1/validate:
    post:
      tags: [checks]
      operationId: validate
      summary: Read an instance without solving it
      description: Takes the body and the options of `POST /api/v1/jobs`, and refuses what it would.
      parameters:
        - $ref: '#/components/parameters/survivability'
        - $ref: '#/components/parameters/topology'
        - $ref: '#/components/parameters/protection'
        - $ref: '#/components/parameters/certificate'
        - $ref: '#/components/parameters/clusters'
        - $ref: '#/components/parameters/format'
        - $ref: '#/components/parameters/encoding'
        - $ref: '#/components/parameters/decimal'
        - $ref: '#/components/parameters/clusterField'
        - $ref: '#/components/parameters/costField'
        - $ref: '#/components/parameters/defaultCost'
        - $ref: '#/components/parameters/requiredSites'
        - $ref: '#/components/parameters/forbiddenSites'
        - $ref: '#/components/parameters/requiredLinks'
        - $ref: '#/components/parameters/forbiddenLinks'
        - $ref: '#/components/parameters/defaultNeed'
        - $ref: '#/components/parameters/needField'
        - $ref: '#/components/parameters/protectedSites'
        - $ref: '#/components/parameters/connectedSites'
        - $ref: '#/components/parameters/optionalSites'
        - $ref: '#/components/parameters/costPerKm'
        - $ref: '#/components/parameters/detour'
        - $ref: '#/components/parameters/currency'
        - $ref: '#/components/parameters/lengthUnit'
        - $ref: '#/components/parameters/crs'
        - $ref: '#/components/parameters/idField'
        - $ref: '#/components/parameters/labelField'
        - $ref: '#/components/parameters/fromField'
        - $ref: '#/components/parameters/toField'
        - $ref: '#/components/parameters/lengthField'
        - $ref: '#/components/parameters/sheet'
        - $ref: '#/components/parameters/allPairs'
        - $ref: '#/components/parameters/matrixZero'
        - $ref: '#/components/parameters/gapTolerance'
        - $ref: '#/components/parameters/latField'
        - $ref: '#/components/parameters/lonField'
        - $ref: '#/components/parameters/xField'
        - $ref: '#/components/parameters/yField'
        - $ref: '#/components/parameters/openingCostField'
        - $ref: '#/components/parameters/unusedFields'
        - $ref: '#/components/parameters/liftedSites'
        - $ref: '#/components/parameters/liftedLinks'
        - $ref: '#/components/parameters/siteCosts'
        - $ref: '#/components/parameters/linkCosts'
        - $ref: '#/components/parameters/costPerKmField'
        - $ref: '#/components/parameters/existingField'
        - $ref: '#/components/parameters/existingValues'
        - $ref: '#/components/parameters/existingCosts'
        - $ref: '#/components/parameters/hidden'
        - $ref: '#/components/parameters/polygons'
        - $ref: '#/components/parameters/noLink'
        - $ref: '#/components/parameters/maxDrop'
        - $ref: '#/components/parameters/streetLayers'
        - $ref: '#/components/parameters/streetPrices'
        - $ref: '#/components/parameters/streetMargin'
        - $ref: '#/components/parameters/sourceSites'
        - $ref: '#/components/parameters/risksField'
        - $ref: '#/components/parameters/homing'
        - $ref: '#/components/parameters/separation'
        - $ref: '#/components/parameters/entries'
        - $ref: '#/components/parameters/maxRouteKm'
        - $ref: '#/components/parameters/maxHops'
        - $ref: '#/components/parameters/budget'
        - $ref: '#/components/parameters/importanceField'
        - $ref: '#/components/parameters/newLinks'
        - $ref: '#/components/parameters/cutsPer1000Km'
        - $ref: '#/components/parameters/repairHours'
        - $ref: '#/components/parameters/crossings'
        - $ref: '#/components/parameters/accept'
        - $ref: '#/components/parameters/name'
        - $ref: '#/components/parameters/instanceFrom'
        - name: drawing
          in: query
          description: Also return the instance for drawing. Default false.
          schema: {type: boolean}
        - $ref: '#/components/parameters/degrees'
      requestBody:
        description: Needed unless `instanceFrom` is given.
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Submission'}
          multipart/form-data:
            schema:
              type: object
              description: |
                `file` is the instance, `links` the links between its sites, `streets` lines or a graph
                that links must follow, and `start` a starting network. Any further field is an option.
              additionalProperties: {type: string, format: binary}
          application/octet-stream:
            schema: {type: string, format: binary}
      responses:
        '200':
          description: A job with this instance and these options would be accepted.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Validation'}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '422': {$ref: '#/components/responses/Unprocessable'}
        '429': {$ref: '#/components/responses/Busy'}
        '503': {$ref: '#/components/responses/Unavailable'}

  /api/v1/verify:
    post:
      tags: [checks]
      operationId: verify
      summary: Check anyone's network against an instance
      description: With `instanceFrom`, the body may be the network file alone, and that job's options hold unless they are set.
      parameters:
        - $ref: '#/components/parameters/survivability'
        - $ref: '#/components/parameters/topology'
        - $ref: '#/components/parameters/protection'
        - $ref: '#/components/parameters/certificate'
        - $ref: '#/components/parameters/clusters'
        - $ref: '#/components/parameters/format'
        - $ref: '#/components/parameters/encoding'
        - $ref: '#/components/parameters/decimal'
        - $ref: '#/components/parameters/clusterField'
        - $ref: '#/components/parameters/costField'
        - $ref: '#/components/parameters/defaultCost'
        - $ref: '#/components/parameters/requiredSites'
        - $ref: '#/components/parameters/forbiddenSites'
        - $ref: '#/components/parameters/requiredLinks'
        - $ref: '#/components/parameters/forbiddenLinks'
        - $ref: '#/components/parameters/defaultNeed'
        - $ref: '#/components/parameters/needField'
        - $ref: '#/components/parameters/protectedSites'
        - $ref: '#/components/parameters/connectedSites'
        - $ref: '#/components/parameters/optionalSites'
        - $ref: '#/components/parameters/costPerKm'
        - $ref: '#/components/parameters/detour'
        - $ref: '#/components/parameters/currency'
        - $ref: '#/components/parameters/lengthUnit'
        - $ref: '#/components/parameters/crs'
        - $ref: '#/components/parameters/idField'
        - $ref: '#/components/parameters/labelField'
        - $ref: '#/components/parameters/fromField'
        - $ref: '#/components/parameters/toField'
        - $ref: '#/components/parameters/lengthField'
        - $ref: '#/components/parameters/sheet'
        - $ref: '#/components/parameters/allPairs'
        - $ref: '#/components/parameters/matrixZero'
        - $ref: '#/components/parameters/gapTolerance'
        - $ref: '#/components/parameters/latField'
        - $ref: '#/components/parameters/lonField'
        - $ref: '#/components/parameters/xField'
        - $ref: '#/components/parameters/yField'
        - $ref: '#/components/parameters/openingCostField'
        - $ref: '#/components/parameters/unusedFields'
        - $ref: '#/components/parameters/liftedSites'
        - $ref: '#/components/parameters/liftedLinks'
        - $ref: '#/components/parameters/siteCosts'
        - $ref: '#/components/parameters/linkCosts'
        - $ref: '#/components/parameters/costPerKmField'
        - $ref: '#/components/parameters/existingField'
        - $ref: '#/components/parameters/existingValues'
        - $ref: '#/components/parameters/existingCosts'
        - $ref: '#/components/parameters/hidden'
        - $ref: '#/components/parameters/polygons'
        - $ref: '#/components/parameters/noLink'
        - $ref: '#/components/parameters/maxDrop'
        - $ref: '#/components/parameters/streetLayers'
        - $ref: '#/components/parameters/streetPrices'
        - $ref: '#/components/parameters/streetMargin'
        - $ref: '#/components/parameters/sourceSites'
        - $ref: '#/components/parameters/risksField'
        - $ref: '#/components/parameters/homing'
        - $ref: '#/components/parameters/separation'
        - $ref: '#/components/parameters/entries'
        - $ref: '#/components/parameters/maxRouteKm'
        - $ref: '#/components/parameters/maxHops'
        - $ref: '#/components/parameters/budget'
        - $ref: '#/components/parameters/importanceField'
        - $ref: '#/components/parameters/newLinks'
        - $ref: '#/components/parameters/cutsPer1000Km'
        - $ref: '#/components/parameters/repairHours'
        - $ref: '#/components/parameters/crossings'
        - $ref: '#/components/parameters/accept'
        - $ref: '#/components/parameters/instanceFrom'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/NetworkCheck'}
          multipart/form-data:
            schema:
              type: object
              description: |
                `file` is the instance, `links` and `streets` go with it, and `network` is the network to check.
              additionalProperties: {type: string, format: binary}
      responses:
        '200':
          description: The verdict, whether the network is valid or not.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Verification'}
        '400': {$ref: '#/components/responses/BadRequest'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NotFound'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '422': {$ref: '#/components/responses/Unprocessable'}
        '429': {$ref: '#/components/responses/Busy'}
        '503': {$ref: '#/components/responses/Unavailable'}

  /api/v1/capabilities:
    get:
      tags: [checks]
      operationId: getCapabilities
      summary: Formats, options, methods and limits of this service
      responses:
        '200':
          description: What this service offers.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Capabilities'}
        '401': {$ref: '#/components/responses/Unauthorized'}
        '403': {$ref: '#/components/responses/Forbidden'}

components:
  securitySchemes:
    apiKey:
      type: http
      scheme: bearer
      description: Needed where the service has API keys. A key sees only its own jobs.

  parameters:
    id:
      name: id
      in: path
      required: true
      description: The job's id.
      schema: {type: string}
    timeLimit:
      name: timeLimit
      in: query
      description: Seconds, covering every phase of the solve. Default 300.
      schema: {type: number}
    gap:
      name: gap
      in: query
      description: Stop at this relative gap; 0.01 is 1 %. Default 0.
      schema: {type: number, minimum: 0, maximum: 1}
    nodeLimit:
      name: nodeLimit
      in: query
      description: Stop after this many branch-and-bound nodes; 1 stops after the root.
      schema: {type: integer, format: int64, minimum: 1}
    seed:
      name: seed
      in: query
      description: With one thread and no limit reached, the same seed gives the same network. Default 0.
      schema: {type: integer, format: int64}
    threads:
      name: threads
      in: query
      description: Cores that the job may use. Default 1.
      schema: {type: integer, minimum: 1}
    mode:
      name: mode
      in: query
      description: '`heuristic` skips the proof, unless it finds no network at all. Default `exact`.'
      schema: {type: string, enum: [exact, heuristic]}
    survivability:
      name: survivability
      in: query
      description: The single failure to survive. Default `site`.
      schema: {type: string, enum: [site, link]}
    topology:
      name: topology
      in: query
      description: Default `any`.
      schema: {type: string, enum: [any, ring]}
    protection:
      name: protection
      in: query
      description: '`best-effort` accepts the failures that no network could survive. Default `strict`.'
      schema: {type: string, enum: [strict, best-effort]}
    certificate:
      name: certificate
      in: query
      description: |
        `true` keeps a proof of the result that anyone can check. The request is refused if none can
        be given. Default `false`.
      schema: {type: boolean}
    preset:
      name: preset
      in: query
      description: '`thesis` is Coelho''s algorithm with its parameters. Other options override a preset.'
      schema: {type: string, enum: [default, thesis]}
    formulation:
      name: formulation
      in: query
      description: The integer program. Default `cutset`.
      schema: {type: string, enum: [cutset, dcut, flow]}
    tree:
      name: tree
      in: query
      description: Who runs the search tree below the root, Twinpath or SCIP. Default `own`.
      schema: {type: string, enum: [own, scip]}
    separators:
      name: separators
      in: query
      description: Names from the capabilities with commas between them, or `none`. Default is the preset's.
      schema: {type: string}
    cutPolicy:
      name: cutPolicy
      in: query
      description: Which violated cuts enter the LP. Default is the preset's.
      schema: {type: string, enum: [all, most-violated, orthogonal]}
    heuristics:
      name: heuristics
      in: query
      description: Names from the capabilities with commas between them, or `none`. Default is the preset's.
      schema: {type: string}
    without:
      name: without
      in: query
      description: Parts of the default algorithm to switch off, with commas between them.
      schema: {type: string}
    clusters:
      name: clusters
      in: query
      description: |
        For input without clusters: a number for centre clustering, or `singletons`. By default a
        TSPLIB file gets one cluster for every five sites, and anything else singletons.
      schema: {type: string}
    format:
      name: format
      in: query
      description: The format of the instance. By default it is found from the content.
      schema: {type: string, enum: [json, csv, geojson, gml, graphml, tsplib, gtsplib, glns, clu, coordinates, steiner, edgelist, xlsx, kml, shapefile, geopackage, osm]}
    encoding:
      name: encoding
      in: query
      description: The character set of a file without a byte-order mark. By default it is detected.
      schema: {type: string}
    decimal:
      name: decimal
      in: query
      description: The decimal mark, where a number like 1,234 leaves it open.
      schema: {type: string, enum: [point, comma]}
    clusterField:
      name: clusterField
      in: query
      description: The column or attribute that holds a site's cluster.
      schema: {type: string}
    costField:
      name: costField
      in: query
      description: The column or attribute that holds a link's cost.
      schema: {type: string}
    defaultCost:
      name: defaultCost
      in: query
      description: The cost of a listed link that states none, as a number or `distance`.
      schema: {type: string}
    requiredSites:
      name: requiredSites
      in: query
      description: Sites that the network must use, as `a,b` or a JSON array.
      schema: {type: string}
    forbiddenSites:
      name: forbiddenSites
      in: query
      description: Sites that the network must not use, as `a,b` or a JSON array.
      schema: {type: string}
    requiredLinks:
      name: requiredLinks
      in: query
      description: Links that the network must use, as `a:b,c:d` or a JSON array.
      schema: {type: string}
    forbiddenLinks:
      name: forbiddenLinks
      in: query
      description: Links that the network must not use, as `a:b,c:d` or a JSON array.
      schema: {type: string}
    defaultNeed:
      name: defaultNeed
      in: query
      description: |
        The need of sites that state none; `protected` unless set. In a Steiner file it is the need
        of the terminals, `connected` unless set, and all other sites are optional.
      schema: {type: string, enum: [protected, connected, optional]}
    needField:
      name: needField
      in: query
      description: The column or attribute that holds a site's need.
      schema: {type: string}
    costPerKm:
      name: costPerKm
      in: query
      description: The price of a kilometre of link, for links that state no cost.
      schema: {type: number, exclusiveMinimum: 0}
    detour:
      name: detour
      in: query
      description: Multiplies straight distances, and neither drawn lines nor stated lengths. Default 1.
      schema: {type: number, minimum: 1, maximum: 100}
    currency:
      name: currency
      in: query
      description: A label for all costs, such as `EUR`.
      schema: {type: string, maxLength: 24}
    lengthUnit:
      name: lengthUnit
      in: query
      description: The unit of lengths, and of x and y, where the file gives none.
      schema: {type: string, enum: [km, m, mi, ft]}
    crs:
      name: crs
      in: query
      description: A code such as `EPSG:25832`, a PROJ string, or `plane`. It is the system of any file that states none, and otherwise overrides that of the sites.
      schema: {type: string}
    idField:
      name: idField
      in: query
      description: The column or attribute that holds a site's id.
      schema: {type: string}
    labelField:
      name: labelField
      in: query
      description: The column or attribute that holds a site's name.
      schema: {type: string}
    fromField:
      name: fromField
      in: query
      description: The column or attribute that holds one end of a link.
      schema: {type: string}
    toField:
      name: toField
      in: query
      description: The column or attribute that holds a link's other end.
      schema: {type: string}
    lengthField:
      name: lengthField
      in: query
      description: The column or attribute that holds a link's length.
      schema: {type: string}
    sheet:
      name: sheet
      in: query
      description: The sheets of a workbook, or the layers of a GIS file, to read, with commas between them or as a JSON list.
      schema: {type: string}
    allPairs:
      name: allPairs
      in: query
      description: Adds a straight link between every two sites that have no listed one. Default false.
      schema: {type: boolean}
    matrixZero:
      name: matrixZero
      in: query
      description: Whether 0 in a matrix is no link, or a link that costs nothing. Unset, it is refused.
      schema: {type: string, enum: [none, free]}
    gapTolerance:
      name: gapTolerance
      in: query
      description: Gaps between streets of up to so many metres are closed. Default 2, and none in an export of OpenStreetMap.
      schema: {type: number, minimum: 0, maximum: 1000}
    protectedSites:
      name: protectedSites
      in: query
      description: Sites whose clusters are protected, as `a,b` or a JSON array. It overrides the file.
      schema: {type: string}
    connectedSites:
      name: connectedSites
      in: query
      description: Sites whose clusters need only a connection, as `a,b` or a JSON array. It overrides the file.
      schema: {type: string}
    optionalSites:
      name: optionalSites
      in: query
      description: Sites whose clusters may be left out, as `a,b` or a JSON array. It overrides the file.
      schema: {type: string}
    latField:
      name: latField
      in: query
      description: The column or attribute that holds a site's latitude.
      schema: {type: string}
    lonField:
      name: lonField
      in: query
      description: The column or attribute that holds a site's longitude.
      schema: {type: string}
    xField:
      name: xField
      in: query
      description: The column or attribute that holds a site's x, or easting.
      schema: {type: string}
    yField:
      name: yField
      in: query
      description: The column or attribute that holds a site's y, or northing.
      schema: {type: string}
    openingCostField:
      name: openingCostField
      in: query
      description: The column or attribute that holds the cost of opening a site.
      schema: {type: string}
    unusedFields:
      name: unusedFields
      in: query
      description: Columns or attributes that mean nothing whatever they are called, as `a,b` or a JSON array.
      schema: {type: string}
    liftedSites:
      name: liftedSites
      in: query
      description: Sites that the file or the earlier job no longer requires or forbids, as `a,b` or a JSON array.
      schema: {type: string}
    liftedLinks:
      name: liftedLinks
      in: query
      description: Links that the file or the earlier job no longer requires or forbids, as `a:b,c:d` or a JSON array.
      schema: {type: string}
    siteCosts:
      name: siteCosts
      in: query
      description: Other opening costs, as `a:1200,b:0` or `[["a",1200]]`.
      schema: {type: string}
    linkCosts:
      name: linkCosts
      in: query
      description: Other costs of links, as `a:b:500` or `[["a","b",500]]`. A link that is new is added.
      schema: {type: string}
    costPerKmField:
      name: costPerKmField
      in: query
      description: The column or attribute that holds a link's price for a length.
      schema: {type: string}
    existingField:
      name: existingField
      in: query
      description: The column or attribute that says which links exist already.
      schema: {type: string}
    existingValues:
      name: existingValues
      in: query
      description: The values of that field that mean an existing link, as `a,b` or a JSON array. With `*`, every listed link exists.
      schema: {type: string}
    existingCosts:
      name: existingCosts
      in: query
      description: Whether the cost that an existing link states is paid.
      schema: {type: string, enum: [charged, waived]}
    hidden:
      name: hidden
      in: query
      description: What becomes of hidden rows and unticked folders. Unset, they raise a question.
      schema: {type: string, enum: [read, skip]}
    polygons:
      name: polygons
      in: query
      description: What the polygons of a file that also has points are. Unset, they raise a question.
      schema: {type: string, enum: [sites, skip]}
    noLink:
      name: noLink
      in: query
      description: The value that stands for no link where a cost or a length is due, such as `999999`, or `blank`.
      schema: {type: string}
    maxDrop:
      name: maxDrop
      in: query
      description: The longest drop from a site to a street, in metres. Default 500.
      schema: {type: number}
    streetLayers:
      name: streetLayers
      in: query
      description: The layers or sheets of the file of streets to read, with commas between them.
      schema: {type: string}
    streetPrices:
      name: streetPrices
      in: query
      description: |
        Rules `field=value:price` with commas between them, such as `highway=primary:120000,highway=footway:forbidden`.
        The price is that of a kilometre, `forbidden` or `allowed`.
      schema: {type: string}
    streetMargin:
      name: streetMargin
      in: query
      description: How many metres around the sites are read of a map, at the least. The margin grows where routes need it.
      schema: {type: number, minimum: 0}
    sourceSites:
      name: sourceSites
      in: query
      description: Sites whose clusters are exchanges or core sites, as `a,b` or a JSON array. It overrides the file.
      schema: {type: string}
    risksField:
      name: risksField
      in: query
      description: The column or attribute that names the shared risks of a site or a link.
      schema: {type: string}
    homing:
      name: homing
      in: query
      description: Under `dual`, the default, a source can fail like any site. Under `single` both routes of a site may end at one source.
      schema: {type: string, enum: [dual, single]}
    separation:
      name: separation
      in: query
      description: The diameter in metres of a dig, which cuts every link that it touches. By default 20 on streets, and otherwise 0 for no digs.
      schema: {type: number, minimum: 0}
    entries:
      name: entries
      in: query
      description: The drops of a protected building or a source on streets. By default 2; a single one is assumed not to fail.
      schema: {type: integer, enum: [1, 2]}
    maxRouteKm:
      name: maxRouteKm
      in: query
      description: The most kilometres of a site's shortest route to a source, and of a protected site's also after any failure; or `none`.
      schema: {type: string}
    maxHops:
      name: maxHops
      in: query
      description: The most protected and connected sites on that route, the site itself included; or `none`.
      schema: {type: string}
    budget:
      name: budget
      in: query
      description: The most that the design may cost, for which it protects the most importance; or `none`.
      schema: {type: string}
    importanceField:
      name: importanceField
      in: query
      description: The column or attribute that says what protecting a site is worth.
      schema: {type: string}
    newLinks:
      name: newLinks
      in: query
      description: Lets each site be linked to so many of its nearest in a straight line, beside the links that are listed.
      schema: {type: integer, minimum: 1, maximum: 999}
    cutsPer1000Km:
      name: cutsPer1000Km
      in: query
      description: The cuts in a year on 1,000 km of link, for the schedule's minutes of outage. By default 4.
      schema: {type: number, minimum: 0}
    repairHours:
      name: repairHours
      in: query
      description: The hours that it takes to mend a cut, for the schedule's minutes of outage. By default 12.
      schema: {type: number, minimum: 0}
    crossings:
      name: crossings
      in: query
      description: What becomes of lines that cross without a shared point.
      schema: {type: string, enum: [join, apart]}
    accept:
      name: accept
      in: query
      description: Codes of questions whose answer is that the input is right as it stands, as `a,b` or a JSON array.
      schema: {type: string}
    degrees:
      name: degrees
      in: query
      description: '`true` gives positions and lines as longitude and latitude, if they lie on the globe. Default false.'
      schema: {type: boolean}
    name:
      name: name
      in: query
      description: A name for an instance whose file gives none, or for a scenario on an earlier job.
      schema: {type: string}
    instanceFrom:
      name: instanceFrom
      in: query
      description: |
        The id of a job whose instance to use, in place of an upload. Each of that job's options holds
        unless the request sets it, in place of the default. An empty value unsets `nodeLimit`,
        `separators`, `cutPolicy`, `heuristics` or `without`. The starting network is not inherited.
      schema: {type: string}

  responses:
    BadRequest:
      description: The request is not well-formed HTTP or multipart.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Unauthorized:
      description: The API key is missing or unknown.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Forbidden:
      description: The key may not do this, another site's page sent the request, or it names a host that is not allowed.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    NotFound:
      description: The caller has no such job.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    NoNetwork:
      description: The job has no network, or none yet.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    NoCertificate:
      description: The job has no certificate. The detail says why.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    TooLarge:
      description: The upload passes the size limit, as sent or after gzip, or it or a download of its design needs more room than the service has.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Unprocessable:
      description: |
        The input or an option is wrong or past a limit, or an idempotency key is used for another
        request. `detail` names the value, its place and the likely mend. Input with several meanings
        is refused with `questions`.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Busy:
      description: Too many queued jobs, open streams or requests at once.
      headers:
        Retry-After:
          description: Seconds to wait.
          schema: {type: integer}
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Unavailable:
      description: The store cannot be reached or written, the service lacks the memory for the answer, or it is stopping.
      headers:
        Retry-After:
          description: Seconds to wait.
          schema: {type: integer}
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}

  schemas:
    Problem:
      type: object
      required: [title, status, detail]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        instance: {type: string, description: The request's path.}
        questions:
          type: array
          description: Only in a 422. The request is refused until options answer all of them.
          items: {$ref: '#/components/schemas/Question'}

    Question:
      type: object
      description: Something in the input that has several meanings, or that went unread and could change the design or its cost.
      required: [code, cause, message, answers, labels]
      properties:
        code: {type: string, description: Names the kind of question. Later releases keep it.}
        cause: {type: string, description: The place and the cause.}
        message: {type: string, description: 'The cause, followed by a sentence for each answer.'}
        answers:
          type: array
          description: |
            Each holds options that settle the question when the request is sent again with them. An
            empty value stands for one that only the user knows. Where several answers set `accept`
            or `unusedFields`, send the items of all.
          items: {type: object, additionalProperties: {type: string}}
        labels: {type: array, description: 'What each answer means, in the same order.', items: {type: string}}

    Note:
      type: object
      description: A remark on something that cannot change the design or its cost.
      required: [code, message]
      properties:
        code:
          type: string
          description: |
            Names the kind of note. Later releases keep it. `earlier-warning` is the exception to the
            rule: it holds a warning that an earlier release stored, which may bear on the design.
        message: {type: string}

    Submission:
      type: object
      properties:
        instance: {$ref: '#/components/schemas/Instance'}
        options:
          type: object
          description: The query parameters, by name. A list may be an array.
          additionalProperties: true
        start: {$ref: '#/components/schemas/NetworkInput'}
      examples:
        - instance:
            name: square
            sites:
              - {id: a, x: 0, y: 0}
              - {id: b, x: 4, y: 0}
              - {id: c, x: 4, y: 3}
              - {id: d, x: 0, y: 3}
          options: {timeLimit: 60}

    NetworkCheck:
      type: object
      required: [network]
      properties:
        instance: {$ref: '#/components/schemas/Instance'}
        network: {$ref: '#/components/schemas/NetworkInput'}
        options:
          type: object
          additionalProperties: true

    Instance:
      type: object
      description: |
        Without `links`, every two sites of different clusters can be linked at their distance: in
        the plane for `x` and `y`, in great-circle kilometres for `lat` and `lon`.
      required: [sites]
      properties:
        name: {type: string}
        sites:
          type: array
          items: {$ref: '#/components/schemas/Site'}
        links:
          type: [array, 'null']
          items: {$ref: '#/components/schemas/CandidateLink'}

    Site:
      type: object
      required: [id]
      properties:
        id: {type: string}
        cluster: {type: string}
        label: {type: string}
        x: {type: number, format: double}
        y: {type: number, format: double}
        lat: {type: number, format: double}
        lon: {type: number, format: double}
        openingCost: {type: number, format: double, minimum: 0}
        need: {$ref: '#/components/schemas/Need'}
        required: {type: boolean}
        forbidden: {type: boolean}
        risks: {type: array, description: The names of the shared risks with which it is lost., items: {type: string}}
        homing: {type: string, enum: [dual, single]}
        separation: {type: number, format: double, minimum: 0}
        entries: {type: integer, enum: [1, 2]}
        entryOf: {type: string, description: The id of the building that it is an entrance of.}

    Need:
      type: string
      description: |
        `protected`: one site of the cluster is chosen, and no single failure parts it from another
        protected site, or from the sources if there are any. `connected`: one is chosen and joined.
        `optional`: at most one is chosen. `source`: one is chosen, and is an exchange or a core site.
        A cluster has the highest need among its sites.
      enum: [protected, connected, optional, source]

    CandidateLink:
      type: object
      required: [from, to]
      properties:
        from: {type: string}
        to: {type: string}
        cost: {type: number, format: double, minimum: 0}
        required: {type: boolean}
        forbidden: {type: boolean}
        risks: {type: array, description: The names of the shared risks with which it is lost., items: {type: string}}

    NetworkInput:
      type: object
      description: A network by its links. A job's solution can be given as it is.
      required: [links]
      properties:
        links:
          type: array
          items: {$ref: '#/components/schemas/LinkEnds'}

    LinkEnds:
      type: object
      required: [from, to]
      properties:
        from: {type: string}
        to: {type: string}

    WeakPoints:
      type: object
      description: Single points of failure. `sites` is empty under `survivability=link`.
      required: [sites, links]
      properties:
        sites: {type: array, items: {type: string}}
        links: {type: array, items: {$ref: '#/components/schemas/LinkEnds'}}
        shared:
          type: array
          description: The risks and the digs that cut off protected sites. Absent if there are none.
          items: {$ref: '#/components/schemas/SharedWeakPoint'}

    SharedWeakPoint:
      type: object
      required: [kind, description, sites, links, cutOff]
      properties:
        kind: {type: string, enum: [risk, dig, entries]}
        name: {type: [string, 'null'], description: 'That of the risk, or the id of the building whose entries lie too close.'}
        centre:
          type: [object, 'null']
          description: That of a dig, in the instance's own coordinates.
          properties:
            x: {type: number, format: double}
            y: {type: number, format: double}
            geographic: {type: boolean, description: Whether x is a longitude and y a latitude.}
        description: {type: string}
        sites: {type: array, description: The sites that are lost., items: {type: string}}
        links: {type: array, description: 'The links that are lost, each by its two ends.', items: {type: array, items: {type: string}}}
        cutOff: {type: array, description: The protected sites that are cut off., items: {type: string}}

    Schedule:
      type: object
      required: [sites, links]
      properties:
        sites:
          type: array
          description: A row for each protected and each connected site.
          items: {$ref: '#/components/schemas/ScheduleRow'}
        links:
          type: array
          description: The links that carry a route.
          items:
            type: object
            required: [from, to, routes]
            properties:
              from: {type: string}
              to: {type: string}
              routes: {type: integer, description: The number of sites that have a route over it.}

    ScheduleRow:
      type: object
      description: What is not known, such as a length where links have none, is null.
      required: [id, need, routes, met]
      properties:
        id: {type: string}
        need: {$ref: '#/components/schemas/Need'}
        routes:
          type: array
          description: The shortest first. One of them survives each failure that the site survives.
          items:
            type: object
            required: [source, hops, sites]
            properties:
              source: {type: string, description: 'Where it ends. Without sources that is the first protected site, and for that one the second.'}
              km: {type: [number, 'null'], format: double}
              hops: {type: integer, description: 'The protected and connected sites on it, the first included and the last not.'}
              sites: {type: array, description: 'In order, with both ends.', items: {type: string}}
        worstKm: {type: [number, 'null'], format: double, description: "The longest route that a failure leaves a protected site, or a connected site's only one."}
        worstHops: {type: [integer, 'null'], description: 'The same in hops, on the routes with the fewest.'}
        separation: {type: [number, 'null'], format: double, description: 'The least metres between its first two routes, away from their ends.'}
        entrySeparation: {type: [number, 'null'], format: double, description: The metres between the points where its two drops meet the streets.}
        met: {type: boolean, description: Whether it gets all that was asked.}
        reason: {type: [string, 'null'], description: Why it does not.}
        exposedMetres: {type: [number, 'null'], format: double, description: The metres of its first route on which one failure cuts it off. 0 if it is met.}
        outageMinutes: {type: [number, 'null'], format: double, description: 'In a year, from one cut or two at a time.'}

    Drawing:
      type: object
      required: [name, geographic, positioned, complete, linkCount, sites, links]
      properties:
        name: {type: string}
        geographic: {type: boolean, description: '`x` is a longitude and `y` a latitude.'}
        positioned: {type: boolean, description: Every site has coordinates.}
        complete: {type: boolean, description: Every two sites of different clusters can be linked.}
        linkCount: {type: integer, format: int64}
        sampled: {type: boolean, description: '`links` holds only some of them, enough for a layout.'}
        sites:
          type: array
          items: {$ref: '#/components/schemas/DrawnSite'}
        links:
          type: [array, 'null']
          description: Two indices into `sites` and a cost. Null or a sample where there are too many to draw.
          items: {type: array, minItems: 3, maxItems: 3, items: {type: number}}
        lines:
          type: array
          description: Each part of the links that do not run straight, as two indices and then x, y, x, y and so on.
          items: {type: array, minItems: 6, items: {type: number}}
        placeNames:
          type: array
          description: The name of each of `links` by its street, or null. Absent if none has one.
          items: {type: [string, 'null']}
        attribution: {type: string, description: The credit that must be shown with these streets.}
        currency: {type: string}
        requiredLinks:
          type: array
          description: Each as two indices into `sites`. Absent if there are none.
          items: {type: array, minItems: 2, maxItems: 2, items: {type: integer}}
        forbiddenLinks:
          type: array
          description: Likewise.
          items: {type: array, minItems: 2, maxItems: 2, items: {type: integer}}

    Tables:
      type: object
      required: [file, links, streets, options]
      properties:
        file: {type: array, items: {$ref: '#/components/schemas/FirstRows'}}
        links: {type: array, items: {$ref: '#/components/schemas/FirstRows'}}
        streets: {type: array, items: {$ref: '#/components/schemas/FirstRows'}}
        options:
          type: object
          description: The options of the request as texts, with those inside a JSON envelope.
          additionalProperties: {type: string}

    FirstRows:
      type: object
      required: [name, holds, columns, rows, fields]
      properties:
        name: {type: string, description: 'Of the sheet, and otherwise empty.'}
        holds: {type: [string, 'null'], description: '`sites` or `links`; null if the columns do not tell.'}
        columns: {type: array, description: Up to 100., items: {type: string}}
        rows:
          type: array
          description: Up to five, with cells cut to 80 characters.
          items: {type: array, items: {type: string}}
        fields:
          type: object
          description: The columns that are read, each under the option that would name it, such as `idField`, or else under its meaning, such as `existing`.
          additionalProperties: {type: string}

    DrawnSite:
      type: object
      required: [id, cluster]
      properties:
        id: {type: string}
        cluster: {type: string}
        label: {type: string}
        x: {type: number, format: double}
        y: {type: number, format: double}
        openingCost: {type: number, format: double}
        need: {$ref: '#/components/schemas/Need', description: Its cluster's. Absent if all are protected.}
        junction: {type: boolean, description: It is only a place where links meet. Absent if not.}
        placeName: {type: string, description: A junction's name by its streets.}
        required: {type: boolean}
        forbidden: {type: boolean}
        risks: {type: array, description: The names of the shared risks with which it is lost., items: {type: string}}
        homing: {type: string, enum: [dual, single]}
        separation: {type: number, format: double, minimum: 0}
        entries: {type: integer, enum: [1, 2]}
        entryOf: {type: string, description: The id of the building that it is an entrance of.}

    InstanceSummary:
      type: object
      required: [name, format, sites, clusters, links]
      properties:
        name: {type: string}
        format: {type: string}
        sites: {type: integer}
        clusters: {type: integer}
        links: {type: integer, format: int64}

    Validation:
      type: object
      required: [instance, options, notes, warnings]
      properties:
        instance: {$ref: '#/components/schemas/InstanceSummary'}
        options:
          type: object
          description: How the file was read, such as the clustering that was used.
          additionalProperties: true
        notes: {type: array, items: {$ref: '#/components/schemas/Note'}}
        warnings: {type: array, description: The messages of the notes., items: {type: string}}
        needs: {$ref: '#/components/schemas/NeedCounts'}
        explanation:
          type: string
          description: Present if a quick test shows that there is no network under the given options.
        obstacle: {$ref: '#/components/schemas/Obstacle'}
        drawing: {$ref: '#/components/schemas/Drawing'}

    NeedCounts:
      type: object
      description: The clusters of each need.
      required: [protected, connected, optional]
      properties:
        protected: {type: integer}
        connected: {type: integer}
        optional: {type: integer}
        source: {type: integer, description: Absent if there is none.}

    JobState:
      type: string
      enum: [queued, running, finished, cancelled, failed]

    Job:
      type: object
      required: [id, state, instance, options, notes, warnings, error, result]
      properties:
        id: {type: string}
        state: {$ref: '#/components/schemas/JobState'}
        instance: {$ref: '#/components/schemas/InstanceSummary'}
        options:
          type: object
          description: The options in force.
          additionalProperties: true
        notes: {type: array, items: {$ref: '#/components/schemas/Note'}}
        warnings: {type: array, description: The messages of the notes., items: {type: string}}
        error: {type: [string, 'null'], description: Why the job failed.}
        result: {$ref: '#/components/schemas/Result'}
        attempts: {type: integer, description: How often a solver has started on the job.}
        createdAt: {type: string, format: date-time}
        startedAt: {type: [string, 'null'], format: date-time}
        endedAt: {type: [string, 'null'], format: date-time}
        owner:
          type: string
          description: |
            Only in an operator's list. The key's name, the SHA-256 of a key that has none, or empty
            for a job that was submitted to a service without keys.

    Cancelled:
      type: object
      required: [cancelled]
      properties:
        cancelled: {type: integer, description: The number of jobs.}

    JobPage:
      type: object
      required: [jobs, page, size, total]
      properties:
        jobs: {type: array, items: {$ref: '#/components/schemas/Job'}}
        page: {type: integer}
        size: {type: integer}
        total: {type: integer, format: int64, description: Jobs on all pages.}

    Result:
      type: object
      required: [status, stopReason, cost, lowerBound, gap, rootBound, nodes, seconds, explanation]
      properties:
        status: {type: string, enum: [optimal, feasible, infeasible, unknown]}
        stopReason:
          type: [string, 'null']
          enum: [proved, gap, timeLimit, nodeLimit, memoryLimit, cancelled, converged, null]
        cost: {type: [number, 'null'], format: double}
        lowerBound: {type: [number, 'null'], format: double, description: No network is cheaper.}
        gap: {type: [number, 'null'], format: double, description: '(cost − lowerBound) / cost. Under a budget it is first the gap in importance, as a share of importanceBound.'}
        protectedImportance: {type: number, format: double, description: 'Under a budget: the importance of the sites that keep no weak point.'}
        excusedImportance: {type: number, format: double, description: 'Under a budget and best effort: that of the sites that keep only unavoidable weak points.'}
        importanceBound: {type: number, format: double, description: The sum of the two that no design within the budget can exceed.}
        longestRoute: {$ref: '#/components/schemas/LongestRoute'}
        rootBound: {type: [number, 'null'], format: double, description: The bound before any branching.}
        tolerance:
          type: [number, 'null']
          format: double
          description: |
            How fine the proof of an optimal network is: none is cheaper by more than this share of
            its cost. It is 0 where the proof is exact, and null for any other status.
        nodes: {type: integer, format: int64}
        seconds: {type: number, format: double}
        explanation: {type: [string, 'null'], description: Why an infeasible instance has no network.}
        obstacle: {$ref: '#/components/schemas/Obstacle'}
        statistics: {$ref: '#/components/schemas/Statistics'}
        certificate:
          type: object
          description: What the job's certificate proves. Left out where there is none.
          required: [claim]
          properties:
            claim:
              type: string
              enum: [optimal, bound, infeasible]
              description: Costs without a common step give a `bound`, within `tolerance` of the cost.
            lowerBound: {type: [number, 'null'], format: double, description: No network is cheaper.}

    LongestRoute:
      type: [object, 'null']
      description: The longest route to a source that any failure leaves. A job has it once it has ended, if its plan has sources.
      required: [km, hops]
      properties:
        km: {type: [number, 'null'], format: double}
        hops: {type: integer}

    Curve:
      type: object
      required: [id, vary, ended, points]
      properties:
        id: {type: string}
        vary: {type: string}
        ended: {type: boolean, description: Whether the jobs of all points have ended.}
        points:
          type: array
          items: {$ref: '#/components/schemas/CurvePoint'}

    CurvePoint:
      type: object
      required: [value, job, state, status, cost, gap]
      properties:
        value: {type: [number, 'null'], format: double, description: Null for `none`.}
        job: {type: string}
        state: {$ref: '#/components/schemas/JobState'}
        status: {type: string, enum: [optimal, feasible, infeasible, unknown]}
        cost: {type: [number, 'null'], format: double}
        gap: {type: [number, 'null'], format: double}
        longestRoute: {$ref: '#/components/schemas/LongestRoute'}
        protectedImportance: {type: [number, 'null'], format: double}
        excusedImportance: {type: [number, 'null'], format: double}
        explanation: {type: [string, 'null']}

    Phases:
      type: object
      required: [phases]
      properties:
        phases:
          type: array
          items: {$ref: '#/components/schemas/Phase'}

    Phase:
      type: object
      description: One step of building. Its three figures are sums up to and including it.
      required: [links, cost, protectedImportance, excusedImportance]
      properties:
        links:
          type: array
          items: {$ref: '#/components/schemas/Link'}
        cost: {type: number, format: double}
        protectedImportance: {type: number, format: double}
        excusedImportance: {type: number, format: double}

    Obstacle:
      type: [object, 'null']
      description: The ids that the explanation speaks of.
      properties:
        clusters: {type: array, items: {type: string}}
        sites: {type: array, items: {type: string}}

    Statistics:
      type: [object, 'null']
      properties:
        separators:
          type: object
          additionalProperties: {$ref: '#/components/schemas/SeparatorWork'}
        incumbents:
          type: object
          description: Improved networks, by source.
          additionalProperties: {type: integer, format: int64}
        phases:
          type: object
          description: Seconds, by phase.
          additionalProperties: {type: number, format: double}

    SeparatorWork:
      type: object
      required: [calls, cuts, seconds]
      properties:
        calls: {type: integer, format: int64}
        cuts: {type: integer, format: int64, description: The violated cuts that it found.}
        seconds: {type: number, format: double}
        added:
          type: [integer, 'null']
          format: int64
          description: Those that entered an LP. Null in a job that release 1.0 solved.

    Solution:
      type: object
      required: [cost, sites, links]
      properties:
        cost: {type: number, format: double}
        siteCost: {type: number, format: double, description: Of opening the sites.}
        linkCost: {type: number, format: double}
        kilometres: {type: number, format: double, description: Of all links. Absent if the length of one is unknown.}
        currency: {type: string}
        crs: {type: string, description: 'Of the links'' geometry, unless that is WGS 84 or a bare plane.'}
        sites: {type: array, items: {type: string}}
        links: {type: array, items: {$ref: '#/components/schemas/Link'}}
        attribution: {type: string, description: The credit that must be shown with these streets.}
        quantities:
          type: array
          description: The links of each kind of street, the costliest kind first. Absent if streets have no kinds.
          items:
            type: object
            required: [streetKind, links, cost]
            properties:
              streetKind: {type: string}
              links: {type: integer}
              kilometres: {type: number, format: double}
              cost: {type: number, format: double}
        placeNames:
          type: object
          description: By id, the names of the chosen junctions by their streets. Absent if none has one.
          additionalProperties: {type: string}
        attributes:
          type: object
          description: By id, the other fields that the file gives the chosen sites.
          additionalProperties: {type: object, additionalProperties: {type: string}}
        weakPoints:
          $ref: '#/components/schemas/WeakPoints'
          description: Each failure that parts two protected sites. Empty under `strict`.
        labels:
          type: object
          description: By id, of the chosen sites that have one. Absent if none has.
          additionalProperties: {type: string}
        openingCosts:
          type: object
          description: By id, of the chosen sites that have one. Absent if none has.
          additionalProperties: {type: number, format: double}

    Link:
      type: object
      required: [from, to, cost]
      properties:
        from: {type: string}
        to: {type: string}
        cost: {type: number, format: double}
        kilometres: {type: number, format: double}
        existing: {type: boolean}
        placeName: {type: string, description: 'Such as "Mill Road, from High Street to Church Lane".'}
        streetKind: {type: string, description: 'Such as `residential` or `drop`.'}
        risks: {type: array, description: The shared risks with which it is lost., items: {type: string}}
        attributes:
          type: object
          description: The other fields that the file gives the link.
          additionalProperties: {type: string}
        geometry: {type: object, description: 'Its line as GeoJSON, unless it runs straight.'}

    GapCurve:
      type: object
      required: [points]
      properties:
        points: {type: array, items: {$ref: '#/components/schemas/ProgressPoint'}}

    ProgressPoint:
      type: object
      required: [seconds, phase, cost, lowerBound, gap, nodes, cuts]
      properties:
        seconds: {type: number, format: double}
        phase: {type: string, enum: [heuristic, root, tree]}
        cost: {type: [number, 'null'], format: double}
        lowerBound: {type: [number, 'null'], format: double}
        gap: {type: [number, 'null'], format: double}
        nodes: {type: integer, format: int64}
        cuts: {type: integer, format: int64}
        protectedImportance: {type: number, format: double}
        excusedImportance: {type: number, format: double}
        importanceBound: {type: number, format: double}

    StateEvent:
      type: object
      required: [state]
      properties:
        state: {$ref: '#/components/schemas/JobState'}

    IncumbentEvent:
      type: object
      required: [seconds, cost, source]
      properties:
        seconds: {type: number, format: double}
        cost: {type: number, format: double}
        source: {type: string}

    Routes:
      type: object
      required: [from, to, disjoint, routes]
      properties:
        from: {type: string}
        to: {type: string}
        disjoint: {type: string, enum: [site, link], description: 'What the routes do not share, apart from `shared`.'}
        routes: {type: array, minItems: 2, maxItems: 2, items: {$ref: '#/components/schemas/Route'}}
        shared:
          $ref: '#/components/schemas/WeakPoints'
          description: The failures that cut both routes, and every other between the two sites.
        single: {type: boolean, description: 'There is only one route, and `routes` holds it twice.'}

    Route:
      type: object
      required: [sites, cost]
      properties:
        sites: {type: array, description: 'In order, both ends included.', items: {type: string}}
        cost: {type: number, format: double}

    Failure:
      type: object
      required: [sites, links, cost, cutOff]
      properties:
        sites: {type: array, description: The failed sites., items: {type: string}}
        links: {type: array, description: The failed links that were named., items: {$ref: '#/components/schemas/LinkEnds'}}
        cost: {type: number, format: double, description: "That of the network, which tells a running job's networks apart."}
        cutOff:
          type: object
          description: The ids by need, in the order of the instance. An optional site that is required counts as connected.
          required: [protected, connected, optional]
          properties:
            protected: {type: array, items: {type: string}}
            connected: {type: array, items: {type: string}}
            optional: {type: array, items: {type: string}}

    Protection:
      type: object
      required: [cost, treeCost, extraCost, extraRatio, treeLinks]
      properties:
        cost: {type: number, format: double}
        treeCost: {type: number, format: double}
        extraCost: {type: number, format: double}
        extraRatio: {type: [number, 'null'], format: double, description: Over the tree's cost. Null if that is 0.}
        treeLinks: {type: array, items: {$ref: '#/components/schemas/LinkEnds'}}
        exact:
          type: boolean
          description: |
            The tree is proved the cheapest on those sites. If false, the true extra cost lies between
            extraCost and extraCostAtMost.
        treeCostAtLeast: {type: number, format: double, description: No such tree costs less.}
        extraCostAtMost: {type: number, format: double}
        extraRatioAtMost: {type: [number, 'null'], format: double, description: Over treeCostAtLeast. Null if that is 0.}

    Verification:
      type: object
      required: [valid, cost, faults, criticalSites, criticalLinks]
      properties:
        valid: {type: boolean}
        cost: {type: [number, 'null'], format: double, description: Null if a link does not exist.}
        faults: {type: array, items: {type: string}}
        criticalSites:
          type: array
          description: The sites whose loss splits the network.
          items: {type: string}
        criticalLinks:
          type: array
          description: The links whose loss splits the network.
          items: {$ref: '#/components/schemas/LinkEnds'}
        weakPoints:
          $ref: '#/components/schemas/WeakPoints'
          description: The failures that part two protected sites. In a valid network no other links between its sites could avoid them.
        schedule:
          $ref: '#/components/schemas/Schedule'
          description: Only for a plan with sources, risks, digs or streets.

    Capabilities:
      type: object
      required: [formats, solutionFormats, options, presets, separators, heuristics, limits]
      properties:
        formats: {type: array, description: Instance formats., items: {type: string}}
        solutionFormats: {type: array, items: {type: string}}
        options: {type: array, items: {$ref: '#/components/schemas/Option'}}
        presets: {type: array, items: {type: string}}
        formulations: {type: array, items: {type: string}}
        cutPolicies: {type: array, items: {type: string}}
        separators: {type: array, description: Plug-ins too., items: {type: string}}
        heuristics: {type: array, description: Plug-ins too., items: {type: string}}
        plugIns: {type: array, description: The separators and heuristics that are plug-ins., items: {type: string}}
        limits: {$ref: '#/components/schemas/Limits'}
        tiles:
          type: [object, 'null']
          description: The operator's tile server for base maps.
          properties:
            url: {type: string}
            attribution: {type: string}

    Option:
      type: object
      required: [name, default, meaning]
      properties:
        name: {type: string}
        default: {type: [string, 'null']}
        meaning: {type: string}

    Limits:
      type: object
      required: [uploadBytes, sites, links, jsonDepth, timeLimit, threads, queuedJobs, openStreams]
      properties:
        uploadBytes: {type: integer, format: int64, description: Of a request's body as sent.}
        expandedBytes: {type: integer, format: int64, description: 'Of a file after gzip, or of all files in an archive.'}
        sites: {type: integer}
        links: {type: integer, format: int64}
        jsonDepth: {type: integer}
        timeLimit: {type: number, format: double, description: Seconds.}
        threads: {type: integer}
        queuedJobs: {type: integer}
        openStreams: {type: integer, description: 'On each node, and as many waiting requests.'}
        concurrentUploads: {type: integer}
        waitSeconds: {type: integer}
        nameLength: {type: integer, description: 'Characters of an id, a label, a name or the name of a field.'}
        optionLength: {type: integer, description: Characters of all options together.}
        memoryBytes: {type: integer, format: int64, description: The heap that one request may need.}
        openRequests: {type: integer, description: 'Under way on each node, streams and waits among them.'}
        ownQueuedJobs: {type: [integer, 'null'], description: The quota of the caller's key.}
        ownRunningJobs: {type: [integer, 'null'], description: The quota of the caller's key.}
