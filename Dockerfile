# Both images must be the same release of Debian or Ubuntu, as the second runs what the first links.
ARG BUILD_IMAGE=debian:12-slim
ARG RUNTIME_IMAGE=debian:12-slim

FROM ${BUILD_IMAGE} AS build
WORKDIR /src
# The tools get a layer of their own, which outlasts changes to the source.
COPY go.mod ./
COPY scripts/setup scripts/packages scripts/
RUN scripts/setup compiler kernel
COPY . .
RUN make build && scripts/bundle /bundle

FROM ${RUNTIME_IMAGE}
COPY --from=build /bundle/ /usr/local/
RUN ldconfig \
    && useradd --uid 10001 --no-create-home textcad \
    && install -d -o textcad /designs
USER 10001
WORKDIR /designs
ENTRYPOINT ["textcadc"]
CMD ["--help"]
