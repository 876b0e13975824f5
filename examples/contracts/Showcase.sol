// SPDX-License-Identifier: MIT
pragma solidity ^0.8.39;

// The pointer widget's presets read this contract's storage once it is deployed.
contract Showcase {
    struct Account { address owner; uint48 opened; bool frozen; uint128 credit; }

    Account account;
    uint64[] scores;
    string motto;
    mapping(address => uint256) balances;
    string symbol;

    constructor() {
        address owner = 0x5B38Da6a701c568545dCfcB03FcB875f56beddC4;
        account = Account(owner, 1_700_000_000, true, 5000);
        scores = [10, 20, 30, 40, 50, 60];
        motto = "A string of 32 bytes or more moves out of its own slot.";
        balances[owner] = 1 ether;
        symbol = "TEA";
    }
}
