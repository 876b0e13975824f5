$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/data/hex
title: ethdebug/format/data/hex
description: |
  A hexadecimal string: `0x` and one or more digits.

  Digits may be in either case, and their count may be odd. A string keeps
  every digit of a 256-bit word, which a JSON number cannot.
type: string
pattern: "^0x[0-9a-fA-F]+$"
examples:
  # One byte
  - "0xff"
  # An odd number of digits
  - "0x1a4"
  # An address, in mixed case
  - "0x5FbDB2315678afecb367f032d93F642f64180aa3"
