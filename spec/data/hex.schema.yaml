$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/data/hex
title: ethdebug/format/data/hex
description: |
  A hexadecimal string: `0x` and one or more digits.

  Use it for hashes, addresses and other values that are too large for a JSON
  number to hold exactly.
type: string
pattern: "^0x[0-9a-fA-F]+$"
examples:
  # One byte
  - "0xff"
  # An odd number of digits
  - "0x1a4"
  # An address, in mixed case
  - "0x5FbDB2315678afecb367f032d93F642f64180aa3"
