$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/type/elementary/contract
title: ethdebug/format/type/elementary/contract
description: |
  The address of a contract, a library or an interface that the source names, as
  in `IERC20 token`.

  The value is just an address, and the type adds what the program expects to
  find there.
type: object
properties:
  kind:
    description: Identifies the type as `contract`.
    const: contract
  class:
    description: May be omitted, since the kind implies it.
    const: elementary
  payable:
    description: Whether the contract can be sent ether.
    type: boolean
  library:
    description: True if the type is a library.
    type: boolean
  interface:
    description: True if the type is an interface.
    type: boolean
  definition:
    description: The name and the place of the declaration.
    $ref: schema:ethdebug/format/type/definition
required: [kind]
not:
  properties:
    library: { const: true }
    interface: { const: true }
  required: [library, interface]
examples:
  # The contract `Vault`, which accepts ether
  - kind: contract
    payable: true
    definition: { name: Vault }
  # The interface `IERC20`
  - kind: contract
    interface: true
    definition: { name: IERC20 }
