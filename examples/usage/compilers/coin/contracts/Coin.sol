// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Initializable} from "@openzeppelin/contracts/proxy/utils/Initializable.sol";
import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";

contract Coin is ERC20, Initializable {
    constructor() ERC20("Coin", "COIN") {
        _disableInitializers();
    }

    function initialize(address holder, uint256 supply) external initializer {
        _mint(holder, supply);
    }
}
