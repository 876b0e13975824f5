// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

// Each function of Probe does things that a node's logs leave implicit.
contract Peer {
    uint256 word;
    uint256 transient note;

    constructor(uint256 first) {
        word = first;
        require(first != 0);
    }

    function put(uint256 value) external returns (uint256 old) {
        old = word + note;
        word = value;
        note = value + 1;
    }

    function get() external view returns (uint256) {
        return word;
    }

    function end() external {
        selfdestruct(payable(msg.sender));
    }
}

contract Probe {
    struct Label {
        uint256 size;
        string text;
    }

    uint256 word = 1;
    uint256 transient note;
    Peer peer = new Peer(2);
    Label label = Label(4, "four");
    uint256[] list = [5];

    function calls() external {
        peer.put(3);
        peer.get();
        bytes memory data = abi.encodeCall(Peer.put, (4));
        address target = address(peer);
        assembly {
            pop(delegatecall(gas(), target, add(data, 32), mload(data), 0, 32))
            pop(callcode(gas(), target, 0, add(data, 32), mload(data), 0, 32))
        }
    }

    function stepless() external {
        word = uint256(sha256("x"));
        assembly {
            pop(call(gas(), 0xdead, 0, 0, 0, 0, 0))
            // It has no ether to send.
            pop(call(gas(), address(), 1, 0, 0, 0, 0))
            pop(create(0, 0, 0))
        }
    }

    function creations() external {
        try this.undone() {} catch {}
        new Peer(5).put(6);
        try new Peer(0) {} catch {}
        try new Peer{salt: "a"}(0) {} catch {}
        new Peer{salt: "b"}(7).end();
    }

    function undone() external {
        word = 8;
        note = 9;
        peer.put(10);
        new Peer(11);
        revert("undone");
    }

    function halts() external {
        try this.invalid{gas: 30000}() {} catch {}
        try peer.put{gas: 4000}(12) {} catch {}
        address target = address(peer);
        bytes memory data = abi.encodeCall(Peer.put, (13));
        assembly {
            pop(staticcall(30000, target, add(data, 32), mload(data), 0, 0))
        }
        this.invalid();
    }

    function invalid() external {
        word = 14;
        assembly {
            invalid()
        }
    }
}
