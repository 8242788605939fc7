SHELL := bash
.SHELLFLAGS := -euo pipefail -c

# scripts/setup links build/go to a toolchain when the system's Go is missing or too old.
export PATH := $(CURDIR)/build/go/bin:$(PATH)

PREFIX ?= /usr/local
VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo unknown)
GO_BUILD = go build -trimpath -ldflags '-s -w -X main.version=$(VERSION)'
STATICCHECK_VERSION := v0.8.2
STATICCHECK := build/tools/staticcheck-$(STATICCHECK_VERSION)/staticcheck
DEMO := examples/triangle.tcad

.PHONY: build textcadc kernel demo test lint generate bench install dist setup clean

build: textcadc kernel

# The compiler alone: enough for every program without shapes, and it needs no Open CASCADE.
textcadc:
	@scripts/setup compiler
	$(GO_BUILD) -o bin/textcadc ./cmd/textcadc

kernel:
	@scripts/setup compiler kernel
	$(GO_BUILD) -o bin/textcadc-kernel ./cmd/textcadc-kernel

demo: build
	@mkdir -p build
	bin/textcadc build $(DEMO) -o build/demo.svg
	@echo "The drawing is in build/demo.svg"

test: setup build
	go test -trimpath ./...

lint: setup $(STATICCHECK)
	@scripts/setup lint
	scripts/lint $(STATICCHECK)

$(STATICCHECK):
	GOBIN="$(CURDIR)/$(@D)" go install honnef.co/go/tools/cmd/staticcheck@$(STATICCHECK_VERSION)

generate:
	@scripts/setup compiler generate
	go generate ./...

bench: build
	@scripts/setup bench
	go run -trimpath ./bench $(BENCH)

install: build
	scripts/install "$(DESTDIR)$(PREFIX)"

dist: build
	@scripts/setup dist
	scripts/dist $(VERSION)

setup:
	@scripts/setup compiler kernel test

clean:
	rm -rf bin build dist
