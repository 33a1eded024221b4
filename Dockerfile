FROM debian:12-slim

WORKDIR /footfall
COPY scripts/install-packages scripts/packages.txt scripts/
RUN scripts/install-packages scripts/packages.txt && rm -rf /var/lib/apt/lists/*

COPY . .
RUN cmake -S . -B build -G Ninja -DFOOTFALL_TESTS=OFF \
    && cmake --build build --parallel "$(nproc)"

EXPOSE 9000/udp 9000/tcp
ENTRYPOINT ["build/footfall"]
CMD ["serve", "--demo"]
