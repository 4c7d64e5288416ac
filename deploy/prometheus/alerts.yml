groups:
  - name: twinpath
    rules:
      - alert: TwinpathDown
        expr: absent(up{job="twinpath"} == 1)
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: No Twinpath node answers.

      - alert: TwinpathNodeDown
        expr: up{job="twinpath"} == 0
        for: 2m
        labels: {severity: warning}
        annotations:
          summary: '{{ $labels.instance }} does not answer.'

      - alert: TwinpathDatabaseUnreachable
        expr: twinpath_database_up == 0
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: '{{ $labels.instance }} cannot reach the database, and refuses new jobs.'

      - alert: TwinpathScipDoesNotLoad
        expr: twinpath_scip_up == 0 and twinpath_workers > 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: SCIP does not load on {{ $labels.instance }}. Its log says why.

      - alert: TwinpathNoWorkers
        expr: max(twinpath_queue_depth) > 0 and sum(twinpath_workers) == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: Jobs are queued and no node has a worker.

      - alert: TwinpathQueueSlow
        expr: max(twinpath_queue_oldest_seconds) > 900
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: A job has waited for more than 15 minutes. Add workers.

      - alert: TwinpathSolversCrash
        expr: sum by (cause) (increase(twinpath_solver_crashes_total[15m])) > 2
        labels: {severity: warning}
        annotations:
          summary: Solver processes keep ending with the cause "{{ $labels.cause }}".

      - alert: TwinpathJobsFail
        expr: |
          sum(increase(twinpath_jobs_ended_total{state="failed"}[15m]))
            / sum(increase(twinpath_jobs_ended_total[15m])) > 0.1
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: More than a tenth of the jobs fail. Each job's error says why.

      - alert: TwinpathStreamsNearLimit
        expr: twinpath_open_streams / twinpath_open_streams_limit > 0.9
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: '{{ $labels.instance }} is close to its limit of open streams.'
