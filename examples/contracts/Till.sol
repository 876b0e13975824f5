contract Till {
  uint64 cash;
  mapping(address => uint64) paid;

  function take(address from, uint64 sum) external {
    cash += sum;
    paid[from] += sum;
    check(cash);
  }

  function check(uint64 held) private pure {
    require(held <= 100, "The till is full");
  }
}
