FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn --batch-mode --no-transfer-progress -Dmaven.test.skip package

# Debian 13 has libheif 1.19. Before 1.18 it refuses photos from iOS 18.
FROM debian:trixie-slim
COPY --from=eclipse-temurin:17-jre /opt/java/openjdk /opt/java/openjdk
RUN apt-get update \
 && apt-get install -y --no-install-recommends ca-certificates ffmpeg fontconfig libheif-examples libheif-plugin-libde265 tzdata \
 && rm -rf /var/lib/apt/lists/*
RUN useradd --uid 10001 --user-group --no-create-home --home-dir /data commonplace \
 && install -d -o commonplace -g commonplace -m 700 /data
COPY --from=build /source/target/dist /opt/commonplace
ENV JAVA_HOME=/opt/java/openjdk \
    LANG=C.UTF-8 \
    PATH=/opt/commonplace/bin:/opt/java/openjdk/bin:$PATH \
    COMMONPLACE_DATA=/data \
    COMMONPLACE_HOST=0.0.0.0
USER 10001
WORKDIR /data
VOLUME /data
EXPOSE 8080
HEALTHCHECK --interval=30s --timeout=15s --start-period=90s CMD ["commonplace", "health"]
ENTRYPOINT ["commonplace"]
CMD ["serve"]
