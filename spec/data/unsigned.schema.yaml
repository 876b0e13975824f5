$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/data/unsigned
title: ethdebug/format/data/unsigned
description: |
  A whole number, zero or greater, written as a JSON number.

  Many JSON parsers round integers above 2^53 − 1. Where the format allows it,
  write larger numbers in hex.
type: integer
minimum: 0
examples:
  # The smallest value
  - 0
  # The size of a word in bytes
  - 32
