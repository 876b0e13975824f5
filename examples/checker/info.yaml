# The emitter counted characters instead of bytes, and lost a type.
ethdebug: { schema: ethdebug/format/info, version: 0.1.0-draft.2 }
compilation:
  id: greeting
  compiler: { name: example, version: 1.0.0 }
  sources:
    - id: 0
      path: greeting.ex
      language: Example
      contents: let café = 1
types:
  uint8: { kind: uint, bits: 8 }
pointers: {}
programs:
  - contract:
      definition: { source: { id: 0 } }
    environment: call
    instructions:
      - offset: 0
        operation: { mnemonic: PUSH1, arguments: ["0x01"] }
        context:
          code: { source: { id: 0 }, range: { offset: 4, length: 4 } }
          variables:
            - identifier: café
              type: { id: uint256 }
              pointer: { location: stack, slot: 0 }
      - offset: 2
        operation: { mnemonic: STOP }
