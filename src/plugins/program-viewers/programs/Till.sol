contract Till {
  uint64 cash;
  mapping(address => uint64) paid;

  function take(address from, uint64 sum) external {
    cash += sum;
    paid[from] += sum;
    check();
  }

  function check() private view {
    require(cash <= 100, "The till is full");
  }
}
