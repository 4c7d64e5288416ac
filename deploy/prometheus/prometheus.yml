global:
  scrape_interval: 5s
  evaluation_interval: 15s

rule_files:
  - alerts.yml

scrape_configs:
  - job_name: twinpath
    metrics_path: /actuator/prometheus
    authorization:
      credentials_file: /run/secrets/metrics_key
    # Docker's DNS gives one address for each replica, so scaling needs no change here.
    dns_sd_configs:
      - names: [service, worker]
        type: A
        port: 8080
        refresh_interval: 15s
    # A stopped container leaves DNS, and its series with it. The alerts miss it by its role.
    relabel_configs:
      - source_labels: [__meta_dns_name]
        target_label: role
