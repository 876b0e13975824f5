// SPDX-License-Identifier: MIT
pragma solidity ^0.8.0;

contract Pool {
    struct Reserves {
        uint112 base;
        uint112 quote;
        uint32 updatedAt;
    }

    Reserves reserves = Reserves(1000, 2500, 1_700_000_000);
}
