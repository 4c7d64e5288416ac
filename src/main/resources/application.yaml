# The twinpath.* settings are in docs/operation.md, docs/api.md (limits) and docs/deployment.md (access).
server:
  address: 127.0.0.1

spring:
  application:
    name: twinpath
  main:
    banner-mode: off
  lifecycle:
    timeout-per-shutdown-phase: 3s
  flyway:
    locations: classpath:db/migration/{vendor}
    postgresql:
      # Our connections are dropped when they idle in a transaction, as such a lock would.
      transactional-lock: false

# The job engine builds its own scheduler, which a node without workers does not start.
db-scheduler:
  enabled: false

management:
  endpoints:
    web:
      exposure:
        include: health,prometheus
  endpoint:
    health:
      show-components: always
  health:
    # These would report on the working directory and on certificates, which the service does not use.
    diskspace:
      enabled: false
    ssl:
      enabled: false

logging:
  pattern:
    correlation: "%replace([job %X{job}] ){'\\[job \\] ', ''}"
  level:
    com.github.kagkarlsson: warn
    com.zaxxer.hikari: warn
    # It would print the database's URL, which may hold a password.
    org.flywaydb: warn
