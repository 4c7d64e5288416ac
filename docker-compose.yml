# Needs Compose 2.6.1 or later, and four secrets in .env: see docs/operation.md.
name: twinpath

x-twinpath: &twinpath
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  depends_on:
    postgres: {condition: service_healthy}

x-settings: &settings
  SPRING_DATASOURCE_URL: jdbc:postgresql://postgres:5432/twinpath
  SPRING_DATASOURCE_USERNAME: twinpath
  SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
  TWINPATH_KEYS_PROMETHEUS_SECRET: ${METRICS_KEY:?set it in .env}
  TWINPATH_KEYS_PROMETHEUS_ROLE: monitor
  TWINPATH_RETENTION: ${TWINPATH_RETENTION:-0}

services:
  service:
    <<: *twinpath
    environment:
      <<: *settings
      TWINPATH_WORKERS: "0"
      TWINPATH_API_KEYS: ${TWINPATH_API_KEYS:?set it in .env}
    ports:
      - ${TWINPATH_BIND:-127.0.0.1}:8080:8080

  worker:
    <<: *twinpath
    environment:
      <<: *settings
      TWINPATH_API: "false"
      TWINPATH_WORKERS: ${SOLVERS_PER_WORKER:-1}
    deploy:
      replicas: 2

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_DB: twinpath
      POSTGRES_USER: twinpath
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, because the server that initialises a new volume listens on its socket alone.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=twinpath]
      interval: 5s
      timeout: 5s
      retries: 12

  prometheus:
    image: prom/prometheus:v3.5.0
    restart: unless-stopped
    secrets:
      # Compose before 2.20 would make it readable to root alone, and Prometheus runs as nobody.
      - {source: metrics_key, mode: 0444}
    volumes:
      - ./deploy/prometheus:/etc/prometheus:ro
      - prometheus:/prometheus
    healthcheck:
      test: [CMD, wget, -q, --spider, "http://127.0.0.1:9090/-/ready"]
      interval: 10s
      timeout: 5s
      retries: 6

  grafana:
    image: grafana/grafana:12.1.0
    restart: unless-stopped
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:?set it in .env}
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/dashboards/twinpath.json
    ports:
      - ${TWINPATH_BIND:-127.0.0.1}:3000:3000
    volumes:
      - ./deploy/grafana/provisioning:/etc/grafana/provisioning:ro
      - ./deploy/grafana/dashboards:/etc/grafana/dashboards:ro
      - grafana:/var/lib/grafana
    depends_on:
      prometheus: {condition: service_healthy}
    healthcheck:
      test: [CMD, wget, -q, --spider, "http://127.0.0.1:3000/api/health"]
      interval: 10s
      timeout: 5s
      retries: 6

secrets:
  metrics_key:
    environment: METRICS_KEY

volumes:
  postgres:
  prometheus:
  grafana:
