#pragma once

#include <algorithm>
#include <atomic>
#include <span>
#include <vector>

namespace footfall::dsp {

/// Carries samples from one thread to one other, in runs, with no lock.
class SampleRing {
 public:
  explicit SampleRing(std::size_t capacity) : samples_(capacity) {}

  [[nodiscard]] std::size_t filled() const noexcept { return written_ - read_; }
  [[nodiscard]] std::size_t room() const noexcept { return samples_.size() - filled(); }

  /// Writes all of them, or none.
  bool write(std::span<const float> run) noexcept {
    if (run.size() > room()) return false;
    const auto [start, before_wrap] = stretch(written_, run.size());
    std::copy_n(run.begin(), before_wrap, samples_.begin() + start);
    std::copy(run.begin() + before_wrap, run.end(), samples_.begin());
    written_ += run.size();
    return true;
  }

  /// Reads all of them, or none.
  bool read(std::span<float> run) noexcept {
    if (run.size() > filled()) return false;
    const auto [start, before_wrap] = stretch(read_, run.size());
    std::copy_n(samples_.begin(), run.size() - before_wrap,
                std::copy_n(samples_.begin() + start, before_wrap, run.begin()));
    read_ += run.size();
    return true;
  }

 private:
  [[nodiscard]] std::pair<std::size_t, std::size_t> stretch(std::uint64_t place,
                                                            std::size_t count) const noexcept {
    const std::size_t start = place % samples_.size();
    return {start, std::min(count, samples_.size() - start)};
  }

  std::vector<float> samples_;
  std::atomic<std::uint64_t> written_ = 0;
  std::atomic<std::uint64_t> read_ = 0;
};

}  // namespace footfall::dsp
