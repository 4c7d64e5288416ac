FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY . .
RUN mvn --batch-mode -Dmaven.test.skip=true package

# Ubuntu, not Alpine: libscip needs glibc and libstdc++.
FROM eclipse-temurin:17-jre-noble
RUN apt-get update \
    && apt-get install --yes --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --user-group --create-home --home-dir /data twinpath
COPY --from=build /build/target/twinpath.jar /opt/twinpath/twinpath.jar

USER 10001:10001
WORKDIR /data
VOLUME /data
# On this address the service starts only with TWINPATH_API_KEYS or an explicit waiver.
ENV SERVER_ADDRESS=0.0.0.0 TWINPATH_DATA_DIR=/data
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
    CMD ["curl", "--fail", "--silent", "http://localhost:8080/actuator/health"]
ENTRYPOINT ["java", "-jar", "/opt/twinpath/twinpath.jar"]
