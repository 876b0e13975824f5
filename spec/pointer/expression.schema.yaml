$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/expression
title: ethdebug/format/pointer/expression
description: |
  A calculation that gives a slot, an offset, a length, a count or a condition.

  Many addresses are known only at run time, so wherever a pointer needs a
  number, it takes an expression that the debugger evaluates.
type: [integer, string, object]
minProperties: 1
maxProperties: 1
propertyNames:
  pattern: ^(~(sum|difference|product|quotient|remainder|read|concat|keccak256|wordsized|sized[1-9][0-9]*)|\.(slot|offset|length))$
allOf:
  - if: { type: integer }
    then: { $ref: "#/$defs/Integer" }
  - if: { type: string, pattern: "^[0-9]" }
    then: { $ref: "#/$defs/Hex" }
  - if: { type: string, pattern: "^~" }
    then: { $ref: "#/$defs/WordSize" }
  - if: { type: string, not: { pattern: "^[0-9~]" } }
    then: { $ref: "#/$defs/Variable" }
  - if: { type: object, required: [~sum] }
    then: { $ref: "#/$defs/Sum" }
  - if: { type: object, required: [~difference] }
    then: { $ref: "#/$defs/Difference" }
  - if: { type: object, required: [~product] }
    then: { $ref: "#/$defs/Product" }
  - if: { type: object, required: [~quotient] }
    then: { $ref: "#/$defs/Quotient" }
  - if: { type: object, required: [~remainder] }
    then: { $ref: "#/$defs/Remainder" }
  - if: { type: object, required: [.slot] }
    then: { $ref: "#/$defs/Slot" }
  - if: { type: object, required: [.offset] }
    then: { $ref: "#/$defs/Offset" }
  - if: { type: object, required: [.length] }
    then: { $ref: "#/$defs/Length" }
  - if: { type: object, required: [~read] }
    then: { $ref: "#/$defs/Read" }
  - if: { type: object, required: [~concat] }
    then: { $ref: "#/$defs/Concat" }
  - if: { type: object, required: [~keccak256] }
    then: { $ref: "#/$defs/Keccak256" }
  - if: { type: object, required: [~wordsized] }
    then: { $ref: "#/$defs/WordSized" }
  - if:
      {
        type: object,
        minProperties: 1,
        propertyNames: { pattern: "^~sized[1-9][0-9]*$" },
      }
    then: { $ref: "#/$defs/Sized" }
$defs:
  Integer:
    title: Integer literal
    description: A JSON integer, 0 or more. It has no width.
    $ref: schema:ethdebug/format/data/unsigned
  Hex:
    title: Hex literal
    description: |
      With an even number of digits, bytes as wide as written. With an odd
      number, an integer.
    $ref: schema:ethdebug/format/data/hex
  WordSize:
    title: Word size
    description: The integer 32, the number of bytes in an EVM word.
    const: ~wordsize
  Variable:
    title: Variable
    description: The value of a variable in scope, with its sort and width.
    $ref: schema:ethdebug/format/pointer/identifier
  Sum:
    title: Sum
    description: Adds its operands, and gives an integer.
    type: object
    properties:
      ~sum:
        description: The terms. With none, the sum is 0.
        type: array
        items: { $ref: "schema:ethdebug/format/pointer/expression" }
    required: [~sum]
  Difference:
    title: Difference
    description: Subtracts, and gives an integer, or 0 if the result would be negative.
    type: object
    properties:
      ~difference:
        description: The starting value, then the value to subtract from it.
        type: array
        minItems: 2
        maxItems: 2
        items: { $ref: "schema:ethdebug/format/pointer/expression" }
    required: [~difference]
  Product:
    title: Product
    description: Multiplies its operands, and gives an integer.
    type: object
    properties:
      ~product:
        description: The factors. With none, the product is 1.
        type: array
        items: { $ref: "schema:ethdebug/format/pointer/expression" }
    required: [~product]
  Quotient:
    title: Quotient
    description: Divides, rounding down, and gives an integer.
    type: object
    properties:
      ~quotient:
        description: The dividend, then the divisor.
        type: array
        minItems: 2
        maxItems: 2
        items: { $ref: "schema:ethdebug/format/pointer/expression" }
    required: [~quotient]
  Remainder:
    title: Remainder
    description: Gives the integer that is left over from a division.
    type: object
    properties:
      ~remainder:
        description: The dividend, then the divisor.
        type: array
        minItems: 2
        maxItems: 2
        items: { $ref: "schema:ethdebug/format/pointer/expression" }
    required: [~remainder]
  Slot:
    title: Slot lookup
    description: Gives a region's `slot` as an integer.
    type: object
    properties:
      .slot:
        description: A region on the stack, in storage or in transient storage.
        $ref: "#/$defs/RegionName"
    required: [.slot]
  Offset:
    title: Offset lookup
    description: Gives a region's `offset`, or its default, as an integer.
    type: object
    properties:
      .offset:
        description: The region whose offset is wanted.
        $ref: "#/$defs/RegionName"
    required: [.offset]
  Length:
    title: Length lookup
    description: Gives a region's `length`, or its default, as an integer.
    type: object
    properties:
      .length:
        description: The region whose length is wanted.
        $ref: "#/$defs/RegionName"
    required: [.length]
  Read:
    title: Read
    description: Gives the bytes that a region holds in the machine state.
    type: object
    properties:
      ~read:
        description: The region to read.
        $ref: "#/$defs/RegionName"
    required: [~read]
  Concat:
    title: Concatenation
    description: Joins its operands end to end, and gives bytes.
    type: object
    properties:
      ~concat:
        description: The parts, in order. Each must be bytes.
        type: array
        items: { $ref: "schema:ethdebug/format/pointer/expression" }
    required: [~concat]
  Keccak256:
    title: Hash
    description: Gives the 32-byte Keccak-256 hash of its operands, joined end to end.
    type: object
    properties:
      ~keccak256:
        description: The parts of the input, in order. Each must be bytes.
        type: array
        items: { $ref: "schema:ethdebug/format/pointer/expression" }
    required: [~keccak256]
  WordSized:
    title: Resize to a word
    description: Gives 32 bytes, by zero-padding or truncating on the left.
    type: object
    properties:
      ~wordsized:
        description: The value to resize, of either sort.
        $ref: schema:ethdebug/format/pointer/expression
    required: [~wordsized]
  Sized:
    title: Resize to N bytes
    description: |
      `~sizedN` gives N bytes, by zero-padding or truncating on the left. N
      is a decimal number from 1 up, with no leading zero.
    type: object
    patternProperties:
      "^~sized[1-9][0-9]*$":
        description: The value to resize, of either sort.
        $ref: schema:ethdebug/format/pointer/expression
  RegionName:
    title: Region name
    description: |
      The name of an earlier region, or `~this` for the region that is being
      defined. A name is looked up among the earlier siblings, latest first, and
      then outward.
    type: string
    if: { pattern: "^~" }
    then:
      title: This region
      description: The region whose field contains the expression.
      const: ~this
    else:
      $ref: schema:ethdebug/format/pointer/identifier
examples:
  # The slot of `amounts[1]`, for a `uint256[] amounts` that is declared at slot 2 [state: around-slot]
  - ~sum: [{ ~keccak256: [{ ~wordsized: 2 }] }, 1]
  # A literal, as the slot of that array's length [state: around-slot]
  - 2
  # The offset of an 8-byte value that sits 20 bytes from the low end [state: around-offset]
  - ~difference: [~wordsize, { ~sum: [20, 8] }]
  # The same offset, taking the size from the region's own length [state: around-offset]
  - ~difference: [~wordsize, { ~sum: [20, { .length: ~this }] }]
