FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY . .
RUN --mount=type=cache,target=/root/.m2 \
    mvn -B -ntp -Dmaven.test.skip=true -pl src -am package \
 && java -Djarmode=tools -jar src/target/regledger.jar extract --destination /opt/regledger

FROM eclipse-temurin:17-jre-jammy
RUN useradd --system --uid 10001 regledger \
 && install -d -o regledger -m 700 /data \
 && printf '#!/bin/sh\nexec java -XX:+UseParallelGC -XX:+UseTransparentHugePages -XX:MaxRAMPercentage=60 $REGLEDGER_JAVA_OPTIONS -jar /opt/regledger/regledger.jar "$@"\n' \
      > /usr/local/bin/regledger \
 && chmod +x /usr/local/bin/regledger
COPY --from=build /opt/regledger /opt/regledger
USER regledger
# The folder holds the signing key and the first admin token, and without REGLEDGER_DB_URL the database too.
ENV REGLEDGER_DATA=/data
VOLUME /data
EXPOSE 8080
HEALTHCHECK --start-period=60s CMD ["bash", "-c", \
    "exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /actuator/health/readiness HTTP/1.0\\r\\n\\r\\n' >&3 && grep -q '\"UP\"' <&3"]
ENTRYPOINT ["regledger"]
CMD ["serve", "--host", "0.0.0.0"]
