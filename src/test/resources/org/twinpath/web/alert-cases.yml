# For "promtool test rules": which alerts fire after twenty minutes of each kind of trouble.
rule_files:
  - ../../../../../../deploy/prometheus/alerts.yml

tests:
  - name: a busy, healthy service
    interval: 1m
    input_series:
      - {series: 'up{job="twinpath", instance="a"}', values: 1+0x20}
      - {series: 'twinpath_database_up{instance="a"}', values: 1+0x20}
      - {series: 'twinpath_scip_up{instance="a"}', values: 1+0x20}
      - {series: 'twinpath_workers{instance="a"}', values: 2+0x20}
      - {series: 'twinpath_queue_depth{instance="a"}', values: 40+0x20}
      - {series: 'twinpath_queue_oldest_seconds{instance="a"}', values: 300+0x20}
      - {series: 'twinpath_solver_crashes_total{cause="memory"}', values: 0+0x10 1+0x10}
      - {series: 'twinpath_jobs_ended_total{state="finished"}', values: 0+50x20}
      - {series: 'twinpath_jobs_ended_total{state="failed"}', values: 0+1x20}
      - {series: 'twinpath_open_streams{instance="a"}', values: 500+0x20}
      - {series: 'twinpath_open_streams_limit{instance="a"}', values: 2000+0x20}
    promql_expr_test:
      - {expr: ALERTS, eval_time: 20m, exp_samples: []}

  - name: nothing answers
    interval: 1m
    input_series:
      - {series: 'up{job="twinpath", instance="a"}', values: 0+0x20}
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 20m
        exp_samples:
          - {labels: '{alertname="TwinpathDown"}', value: 1}
          - {labels: '{alertname="TwinpathNodeDown"}', value: 1}

  - name: one of two worker containers has stopped, and so left DNS
    interval: 1m
    input_series:
      - {series: 'up{job="twinpath", role="service", instance="a"}', values: 1+0x20}
      - {series: 'up{job="twinpath", role="worker", instance="b"}', values: 1+0x20}
      - {series: 'up{job="twinpath", role="worker", instance="c"}', values: 1+0x10 stale}
    promql_expr_test:
      - {expr: ALERTS, eval_time: 10m, exp_samples: []}
      - expr: count by (alertname, role) (ALERTS{alertstate="firing"})
        eval_time: 20m
        exp_samples:
          - {labels: '{alertname="TwinpathNodeGone", role="worker"}', value: 1}

  - name: the only service container has stopped
    interval: 1m
    input_series:
      - {series: 'up{job="twinpath", role="service", instance="a"}', values: 1+0x10 stale}
      - {series: 'up{job="twinpath", role="worker", instance="b"}', values: 1+0x20}
    promql_expr_test:
      - expr: count by (alertname, role) (ALERTS{alertstate="firing"})
        eval_time: 20m
        exp_samples:
          - {labels: '{alertname="TwinpathRoleAbsent", role="service"}', value: 1}

  - name: no node solves
    interval: 1m
    input_series:
      - {series: 'up{job="twinpath", instance="a"}', values: 1+0x20}
      - {series: 'twinpath_workers{instance="a"}', values: 0+0x20}
      - {series: 'twinpath_queue_depth{instance="a"}', values: 1+0x20}
      - {series: 'twinpath_queue_oldest_seconds{instance="a"}', values: 600+60x20}
      - {series: 'twinpath_open_streams{instance="a"}', values: 1900+0x20}
      - {series: 'twinpath_open_streams_limit{instance="a"}', values: 2000+0x20}
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 20m
        exp_samples:
          - {labels: '{alertname="TwinpathNoWorkers"}', value: 1}
          - {labels: '{alertname="TwinpathQueueSlow"}', value: 1}
          - {labels: '{alertname="TwinpathStreamsNearLimit"}', value: 1}

  - name: a broken node
    interval: 1m
    input_series:
      - {series: 'up{job="twinpath", instance="a"}', values: 1+0x20}
      - {series: 'twinpath_database_up{instance="a"}', values: 0+0x20}
      - {series: 'twinpath_scip_up{instance="a"}', values: 0+0x20}
      - {series: 'twinpath_workers{instance="a"}', values: 2+0x20}
      - {series: 'twinpath_solver_crashes_total{cause="crash"}', values: 0+1x20}
      - {series: 'twinpath_jobs_ended_total{state="finished"}', values: 0+2x20}
      - {series: 'twinpath_jobs_ended_total{state="failed"}', values: 0+1x20}
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 20m
        exp_samples:
          - {labels: '{alertname="TwinpathDatabaseUnreachable"}', value: 1}
          - {labels: '{alertname="TwinpathScipDoesNotLoad"}', value: 1}
          - {labels: '{alertname="TwinpathSolversCrash"}', value: 1}
          - {labels: '{alertname="TwinpathJobsFail"}', value: 1}
