FROM debian:12-slim AS build
WORKDIR /footfall
COPY scripts/install-packages scripts/packages.txt scripts/packages-deb.txt scripts/
RUN scripts/install-packages scripts/packages.txt scripts/packages-deb.txt
COPY . .
RUN scripts/package

FROM debian:12-slim
COPY --from=build /footfall/build/footfall_*.deb /tmp/
RUN apt-get update \
    && apt-get install -y --no-install-recommends /tmp/footfall_*.deb \
    && rm -rf /tmp/footfall_*.deb /var/lib/apt/lists/* \
    && useradd --system --create-home --home-dir /var/lib/footfall --groups audio footfall
USER footfall
WORKDIR /var/lib/footfall

EXPOSE 8080/tcp 9000/udp 9000/tcp
ENTRYPOINT ["footfall"]
# Loopback only. Published ports need `serve --demo --listen 0.0.0.0` after the image's name.
CMD ["serve", "--demo"]
