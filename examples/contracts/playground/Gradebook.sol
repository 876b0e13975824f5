// SPDX-License-Identifier: MIT
pragma solidity ^0.8.0;

contract Gradebook {
    struct Grade { uint8 best; uint8 attempts; }

    // Storage holds no list of keys. A debugger learns
    // them from what the code hashes.
    mapping(uint256 student => mapping(string course => Grade)) public grades;

    function record(uint256 student, string calldata course, uint8 score) public {
        Grade storage grade = grades[student][course];
        grade.attempts += 1;
        if (score > grade.best) grade.best = score;
    }
}
// ----
// record(uint256,string,uint8): 7, 0x60, 62, 7, "algebra"
// record(uint256,string,uint8): 7, 0x60, 88, 6, "botany"
// record(uint256,string,uint8): 12, 0x60, 75, 7, "algebra"
// grades(uint256,string): 7, 0x40, 6, "botany" -> 88, 1
// record(uint256,string,uint8): 7, 0x60, 91, 7, "algebra"
