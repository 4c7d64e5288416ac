# The twinpath.* settings are in docs/operation.md.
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

management:
  endpoints:
    web:
      exposure:
        include: health,prometheus
  endpoint:
    health:
      show-components: always
  health:
    # The job engine reports on the database itself.
    db:
      enabled: false
    # These would report on the working directory and on certificates, which the service does not use.
    diskspace:
      enabled: false
    ssl:
      enabled: false

logging:
  pattern:
    correlation: "%replace([job %X{job}] ){'\\[job \\] ', ''}"
  level:
    # These print a stack trace for each statement that fails. The service logs an outage once.
    com.zaxxer.hikari: error
    org.springframework.transaction.support.TransactionTemplate: "off"
    # It would print the database's URL, which may hold a password.
    org.flywaydb: warn
