# From the repository's root: docker build -f docker/Dockerfile -t cuadrante .
# An image cannot set its own time to stop, so: docker run --stop-timeout 90 ...

FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY .mvn .mvn
COPY pom.xml README.md ./
COPY docs docs
COPY src src
RUN --mount=type=cache,target=/root/.m2 mvn --batch-mode -Dquick -Dmaven.test.skip package

FROM eclipse-temurin:17-jre-jammy
# The fonts let PDFs print Arabic, Chinese, Japanese and Korean names.
RUN apt-get update \
    && apt-get install --yes --no-install-recommends curl fontconfig fonts-dejavu-core fonts-wqy-microhei \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --user-group --home-dir /data --no-create-home cuadrante \
    && install --directory --owner cuadrante --group cuadrante /data
COPY --from=build /build/target/cuadrante-package /opt/cuadrante

USER 10001
ENV CUADRANTE_DATA=/data CUADRANTE_BIND=0.0.0.0 CUADRANTE_PORT=8080
VOLUME /data
EXPOSE 8080
HEALTHCHECK --interval=15s --timeout=10s --start-period=120s \
    CMD curl --fail --silent "http://127.0.0.1:$CUADRANTE_PORT/health/ready" || exit 1
ENTRYPOINT ["/opt/cuadrante/bin/cuadrante"]
CMD ["start"]
