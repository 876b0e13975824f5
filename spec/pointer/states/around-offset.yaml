state:
  storage:
    # bool paused = true, uint64 nonce = 7, address owner
    "0x00": "0x000000010000000000000007a11ce00000000000000000000000000000000001"
    # uint256 supply = 1000
    "0x01": "0x00000000000000000000000000000000000000000000000000000000000003e8"
around:
  name: nonce
  location: storage
  slot: 0
  offset: <example>
  length: 8
