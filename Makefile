# `make run` and `make test` set up all that they need on Debian and Ubuntu.
export PATH := $(CURDIR)/.tools/go/bin:$(CURDIR)/.tools/bin:$(PATH)
# Through the shell, so that the PATH above applies.
GO := env go
PACKAGES := ./... ./testdata
LINTER_VERSION := v2.15.0

.PHONY: run build cli test lint

run: build
	bin/beamroute $(if $(FILE),"$(FILE)")

build: cli
	@.ci/setup window
	$(GO) build -o bin/beamroute ./cmd/beamroute

cli:
	@.ci/setup go
	CGO_ENABLED=0 $(GO) build -o bin/beamroute-cli ./cmd/beamroute-cli

test:
	@.ci/setup window tests
	$(GO) test -race $(PACKAGES)

lint:
	@.ci/setup window
	@golangci-lint version 2>/dev/null | grep -q 'version $(LINTER_VERSION:v%=%) ' || { \
		echo "Installing golangci-lint $(LINTER_VERSION) into .tools/bin"; \
		GOBIN=$(CURDIR)/.tools/bin $(GO) install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINTER_VERSION); }
	env golangci-lint run $(PACKAGES)
