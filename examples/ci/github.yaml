# Save as .github/workflows/designs.yaml, and set the repository variable TEXTCAD_IMAGE to an
# image that you built from TextCAD's Dockerfile.
name: Designs
on: [push, pull_request]
permissions:
  contents: read
jobs:
  build:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [0, 1, 2, 3]
    steps:
      - uses: actions/checkout@v4
      - name: Build the designs
        env:
          IMAGE: ${{ vars.TEXTCAD_IMAGE }}
          SHARD: ${{ strategy.job-index }}/${{ strategy.job-total }}
        run: >-
          docker run --rm --user "$(id -u)" --volume "$PWD:/designs" "$IMAGE"
          build designs --shard "$SHARD" --require proved,constrained
          --out-dir out --emit json,svg --junit out/junit.xml --diagnostics github
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: designs-${{ matrix.shard }}
          path: out
