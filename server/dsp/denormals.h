#pragma once

#include <cstdint>

namespace footfall::dsp {

/// While it lives, this thread treats denormal numbers as zero. A decaying tail would otherwise
/// cost a hundred times as much as the sound before it.
class FlushDenormals {
 public:
  FlushDenormals() noexcept;
  ~FlushDenormals();
  FlushDenormals(const FlushDenormals&) = delete;
  FlushDenormals& operator=(const FlushDenormals&) = delete;

 private:
  std::uint64_t saved_mode_ = 0;
};

}  // namespace footfall::dsp
