#pragma once

#include <cstddef>

namespace footfall::dsp {

/// Starts to bring memory into the cache, and does not wait for it.
inline void prefetch(const void* start, std::size_t bytes) noexcept {
  constexpr std::size_t kLineBytes = 64;
#pragma GCC unroll 32
  for (std::size_t offset = 0; offset < bytes; offset += kLineBytes) {
    __builtin_prefetch(static_cast<const char*>(start) + offset);
  }
}

}  // namespace footfall::dsp
