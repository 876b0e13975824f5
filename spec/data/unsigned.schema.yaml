$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/data/unsigned
title: ethdebug/format/data/unsigned
description: |
  A whole number, zero or greater, written as a JSON number.
type: integer
minimum: 0
examples:
  # The smallest value
  - 0
  # The size of a word in bytes
  - 32
