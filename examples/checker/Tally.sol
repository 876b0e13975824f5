// SPDX-License-Identifier: MIT
pragma solidity ^0.8.39;

contract Tally {
    mapping(address => uint256) votes;

    function vote() external {
        votes[msg.sender] += 1;
    }
}
