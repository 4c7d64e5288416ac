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

      # Only where the targets have roles, which a single service needs none of.
      - alert: TwinpathRoleAbsent
        expr: |
          (absent(up{job="twinpath", role="service"}) or absent(up{job="twinpath", role="worker"}))
            and on () count(up{job="twinpath", role!=""})
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: No container with the role "{{ $labels.role }}" runs.

      # Scaling down on purpose looks the same, and so this ends by itself after an hour.
      - alert: TwinpathNodeGone
        expr: |
          count by (role) (up{job="twinpath"})
            < max_over_time(count by (role) (up{job="twinpath"})[1h:1m])
        for: 2m
        labels: {severity: warning}
        annotations:
          summary: Fewer nodes with the role "{{ $labels.role }}" run than within the last hour.

      - alert: TwinpathDatabaseUnreachable
        expr: twinpath_database_up == 0
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: '{{ $labels.instance }} cannot reach or write the database, and refuses new jobs.'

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
