$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/type/elementary/address
title: ethdebug/format/type/elementary/address
description: |
  The 20-byte address of an account.

  If the source says which contract is at the address, use the `contract` kind
  instead.
type: object
properties:
  kind:
    description: Identifies the type as `address`.
    const: address
  class:
    description: May be omitted, since the kind implies it.
    const: elementary
  payable:
    description: |
      Whether the language lets code send ether to the address. Omitting it
      means unknown, which is not the same as `false`.
    type: boolean
required: [kind]
examples:
  # Solidity's `address payable`
  - kind: address
    payable: true
  # An address whose payability is unknown
  - kind: address
