FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn --batch-mode --no-transfer-progress -Dmaven.test.skip package

FROM eclipse-temurin:17-jre-noble
RUN apt-get update \
 && apt-get install -y --no-install-recommends libheif-examples libheif-plugin-libde265 \
 && rm -rf /var/lib/apt/lists/*
RUN useradd --uid 10001 --user-group --no-create-home --home-dir /data commonplace \
 && install -d -o commonplace -g commonplace -m 700 /data
COPY --from=build /source/target/dist /opt/commonplace
ENV PATH=/opt/commonplace/bin:$PATH \
    COMMONPLACE_DATA=/data \
    COMMONPLACE_HOST=0.0.0.0
USER 10001
WORKDIR /data
VOLUME /data
EXPOSE 8080
HEALTHCHECK --interval=30s --timeout=15s --start-period=90s CMD ["commonplace", "health"]
ENTRYPOINT ["commonplace"]
CMD ["serve"]
