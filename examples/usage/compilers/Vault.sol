contract Vault {
    uint64 public limit;
    mapping(uint8 => uint256) public boxes;

    constructor(uint64 most) { limit = most; }

    function put(uint8 box) public payable returns (uint256) {
        require(msg.value <= limit, "too much");
        return boxes[box] += msg.value;
    }
}
// ----
// constructor(): 100
// put(uint8), 30 wei: 7 -> 30
// put(uint8), 12 wei: 7 -> 42
// put(uint8), 1 ether: 7 -> FAILURE, hex"08c379a0", 0x20, 8, "too much"
// Vault.runtime.environment: call
// .resources.types.t_uint64: {"kind": "uint", "bits": 64}
