$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/data/value
title: ethdebug/format/data/value
description: |
  A non-negative integer, written as a JSON number or as a hex string.

  Offsets, lengths and counts take either form, so a debugger has to accept both.
anyOf:
  - $ref: schema:ethdebug/format/data/unsigned
  - $ref: schema:ethdebug/format/data/hex
examples:
  # As a number
  - 128
  # The same value in hex
  - "0x80"
