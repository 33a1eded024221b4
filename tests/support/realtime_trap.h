#pragma once

namespace footfall::test {

/// Counts this thread's allocations, frees and mutex locks for as long as it lives.
class RealtimeTrap {
 public:
  RealtimeTrap();
  ~RealtimeTrap();
  RealtimeTrap(const RealtimeTrap&) = delete;
  RealtimeTrap& operator=(const RealtimeTrap&) = delete;

  int violations() const { return violations_; }

 private:
  volatile int violations_ = 0;
};

}  // namespace footfall::test
